import type { Completion, ExecOptions, ExecResult, FileSystem, Shell, ShellFiles, Snapshot } from '@sandbox-shell/core';
import type { Display, Session } from '@sandbox-shell/core/interactive/session-api';
import { stateMethods } from '@sandbox-shell/core/state-methods';
import { proxy, type Remote } from 'comlink';
import { callMethod, FILE_METHODS, forwarding, type ShellHost } from '../protocol.ts';
import { execRemotely } from './exec.ts';
import { outlineMount, portFor } from './mount.ts';
import { RemoteSnapshot } from './remote-snapshot.ts';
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

  private readonly state = stateMethods((method, args) => this.call((host) => host.useState(method, args)));
  readonly getVariable = this.state.getVariable;
  readonly setVariable = this.state.setVariable;
  readonly getAliases = this.state.getAliases;
  readonly setAlias = this.state.setAlias;
  readonly getHistory = this.state.getHistory;
  readonly setHistory = this.state.setHistory;
  readonly getCwd = this.state.getCwd;
  readonly setCwd = this.state.setCwd;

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

  async snapshot(): Promise<Snapshot> {
    const { thread, host } = await this.link();
    return new RemoteSnapshot(thread, host, await thread.call(() => host.snapshot()));
  }

  async restore(snapshot: Snapshot | string): Promise<void> {
    const { thread, host } = await this.link();
    const isThere = snapshot instanceof RemoteSnapshot && snapshot.thread === thread;
    const source = isThere ? snapshot.id : typeof snapshot === 'string' ? snapshot : await snapshot.toJson();
    return thread.call(() => host.restore(source));
  }

  exportTar(folder?: string): Promise<Uint8Array> {
    return this.call((host) => host.exportTar(folder));
  }

  importTar(archive: Uint8Array, folder?: string): Promise<void> {
    return this.call((host) => host.importTar(archive, folder));
  }

  async mount(path: string, fs: FileSystem): Promise<void> {
    const outline = outlineMount(path, fs);
    return this.call((host) => host.mount(outline, portFor(fs)));
  }

  unmount(path: string): Promise<void> {
    return this.call((host) => host.unmount(path));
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
