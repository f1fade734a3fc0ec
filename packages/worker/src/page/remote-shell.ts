import type { Completion, ExecOptions, ExecResult, Shell, ShellFiles } from '@sandbox-shell/core';
import type { Display, Session } from '@sandbox-shell/core/interactive/session-api';
import { proxy, type Remote } from 'comlink';
import { callMethod, FILE_METHODS, forwarding, type ShellHost } from '../protocol.ts';
import { execRemotely } from './exec.ts';
import type { Thread } from './thread.ts';

/** A shell, and the worker where it lives. */
export interface Link {
  readonly thread: Thread;
  readonly host: Remote<ShellHost>;
  /** The time limit of a call that names none. */
  readonly timeMs: number;
}

/** The page's handle on one shell. Each method has its other half in `HostedShell`. */
export class RemoteShell implements Shell {
  readonly fs = Object.fromEntries(
    FILE_METHODS.map((method) => [method, (...args: unknown[]) => this.call((host) => host.useFiles(method, args))]),
  ) as unknown as ShellFiles;

  /** `link` is asked at each call, because a restart replaces it. */
  constructor(protected readonly link: () => Promise<Link>) {}

  async exec(script: string, options: ExecOptions = {}): Promise<ExecResult> {
    return execRemotely(await this.link(), script, options);
  }

  complete(input: string, cursor?: number): Promise<Completion> {
    return this.call((host) => host.complete(input, cursor));
  }

  fork(): Shell {
    const forked = this.link().then(async (link) => ({
      ...link,
      host: await link.thread.call(() => link.host.fork()),
    }));
    // Each call on the fork reports a failure.
    forked.catch(() => {});
    return new RemoteShell(() => forked);
  }

  dispose(): void {
    // A worker that has ended has nothing left to kill.
    this.call((host) => host.dispose()).catch(() => {});
  }

  async openSession(display: Display): Promise<Session> {
    const { thread, host } = await this.link();
    const shown: Display = { show: (events) => display.show(events) };
    const session = await thread.call(() => host.openSession(proxy(shown)));
    return forwarding<Session>((method, args) => {
      if (method === 'interrupt') thread.watch();
      return thread.call(async () => callMethod(session, method, args));
    });
  }

  protected async call<T>(send: (host: Remote<ShellHost>) => Promise<T>): Promise<T> {
    const { thread, host } = await this.link();
    return thread.call(() => send(host));
  }
}
