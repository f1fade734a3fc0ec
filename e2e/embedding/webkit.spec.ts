// Drives WebKitGTK through plain WebDriver. It needs a display, so it runs only when asked:
//   WEBKIT_DRIVER=WebKitWebDriver xvfb-run npx playwright test webkit
import { spawn } from 'node:child_process';
import { expect, startSite, test } from '../support/site.ts';
import { SMOKE_LINE, SMOKE_OUTPUT } from '../support/smoke.ts';

const { WEBKIT_DRIVER = '' } = process.env;
const [ENTER, CONTROL] = ['\uE007', '\uE009'];

test.skip(!WEBKIT_DRIVER, 'Set WEBKIT_DRIVER to test in WebKitGTK.');

async function post(address: string, body: object) {
  const { value } = await (await fetch(address, { method: 'POST', body: JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

async function withSession(use: (session: string) => Promise<void>): Promise<void> {
  const placeholder = await startSite();
  const { origin } = placeholder;
  placeholder.close();
  const driver = spawn(WEBKIT_DRIVER, [`--port=${new URL(origin).port}`], { stdio: 'ignore' });
  try {
    await expect(() => fetch(`${origin}/status`)).toPass({ timeout: 45_000 });
    const session = `${origin}/session/${(await post(`${origin}/session`, { capabilities: {} })).sessionId}`;
    await use(session).finally(() => fetch(session, { method: 'DELETE' }));
  } finally {
    driver.kill();
  }
}

test('in WebKitGTK, from another origin: types, runs, stops a loop, and keeps files', ({ site, cdn }) =>
  withSession(async (session) => {
    const url = site.page(
      `<script type="module" src="${cdn.origin}/dist/sandbox-shell.js"></script><sandbox-shell persist="t"></sandbox-shell>`,
    );
    const evaluate = (expression: string) =>
      post(`${session}/execute/sync`, {
        script: `const shell = document.querySelector('sandbox-shell'); return ${expression}`,
        args: [],
      });
    const visit = async () => {
      await post(`${session}/url`, { url });
      await evaluate(`customElements.whenDefined('sandbox-shell').then(() => shell.ready).then(() => shell.focus())`);
    };
    const send = (actions: object[]) =>
      post(`${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] });
    const press = (...keys: string[]) => [
      ...keys.map((value) => ({ type: 'keyDown', value })),
      ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
    ];
    const enter = (line: string) => send([...line, ENTER].flatMap((key) => press(key)));
    const expectLog = (text: string) =>
      expect.poll(() => evaluate(`shell.shadowRoot.querySelector('[role=log]').textContent`)).toContain(text);

    await visit();
    await enter(SMOKE_LINE);
    await expectLog(SMOKE_OUTPUT);
    await enter('echo loop$((1 + 1)); while :; do :; done');
    await expectLog('loop2');
    await send(press(CONTROL, 'c'));
    await expectLog('^C');
    await enter('echo status $?');
    await expectLog('status 130');
    await visit();
    await enter('cat result');
    await expectLog(SMOKE_OUTPUT);
  }));
