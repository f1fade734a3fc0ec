// Runs in the browser, in place of the element's own worker.

import type { Display, DisplayEvent, Session } from '@sandbox-shell/core';
import { carryErrorsWhole } from '@sandbox-shell/worker/errors';
import { forwarding, READY, type ShellHost } from '@sandbox-shell/worker/protocol';
import { expose, proxy } from 'comlink';

/** Calls that carry typing. Separate requests may overtake each other, so these go one at a time. */
const ORDERED = ['enter', 'sendKeys', 'interrupt', 'suspend', 'endInput', 'resize'];
const token = new URLSearchParams(location.search).get('token');

async function post<T>(path: string, body: object = {}): Promise<T> {
  const response = await fetch(`../${path}`, {
    method: 'POST',
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    body: JSON.stringify(body),
  });
  if (response.status === 401) throw new Error("Add the server's token to this page's address: ?token=TOKEN");
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

async function showEvents(id: string, display: Display): Promise<void> {
  try {
    for (;;) await display.show(await post<DisplayEvent[]>(`terminal/${id}/poll`));
  } catch (error) {
    const reason = error instanceof TypeError ? 'The server cannot be reached.' : (error as Error).message;
    await display.show([{ type: 'output', text: `\n${reason} Reset starts a new session.\n` }]);
  }
}

function remoteSession(id: string): Session {
  let typing: Promise<unknown> = Promise.resolve();
  const call = async (method: string, args: unknown[]): Promise<unknown> =>
    (await post<{ value: unknown }>(`terminal/${id}/call`, { method, args })).value;
  return forwarding<Session>((method, given) => {
    const args = given.length === 0 && (method === 'interrupt' || method === 'endInput') ? [''] : given;
    if (!ORDERED.includes(method)) return call(method, args);
    const sent = typing.then(() => call(method, args));
    typing = sent.catch(() => {});
    return sent;
  });
}

async function open(): Promise<ShellHost> {
  const { id } = await post<{ id: string }>('terminal');
  const refuse = (): Promise<never> =>
    Promise.reject(new Error('This shell is on the server. Use its HTTP interface.'));
  return proxy(
    forwarding<ShellHost>(refuse, {
      storage: () => ({ state: 'off' }),
      async openSession(display) {
        void showEvents(id, display);
        return proxy(remoteSession(id));
      },
    }),
  );
}

carryErrorsWhole();
expose({ ping: () => {}, open });
postMessage(READY);
