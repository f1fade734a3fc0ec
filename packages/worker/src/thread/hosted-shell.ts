import type { Completion, ExecOptions, ExecResult, Shell, Snapshot } from '@sandbox-shell/core';
import type { Display, Session } from '@sandbox-shell/core/interactive/session-api';
import type { Chunk } from '@sandbox-shell/core/io/encoding';
import { openSession } from '@sandbox-shell/core/open-session';
import { type ProxyMarked, proxy, type Remote, releaseProxy } from 'comlink';
import type { StorageStatus } from '../api.ts';
import {
  callMethod,
  type ExecSettings,
  type ExecStreams,
  type MountOutline,
  type MountPort,
  type ShellHost,
} from '../protocol.ts';
import type { Persistence } from '../storage/persistence.ts';
import { Outbox } from './outbox.ts';
import { pageMount } from './page-mount.ts';

const snapshots = new Map<number, Snapshot>();
let lastSnapshot = 0;

/** A shell as the page calls it. Each method has its other half in `RemoteShell`. */
export class HostedShell implements ShellHost {
  private readonly running = new Map<number, AbortController>();

  constructor(
    private readonly shell: Shell,
    private readonly persistence?: Persistence,
  ) {}

  async exec(script: string, settings: ExecSettings, streams?: ExecStreams): Promise<ExecResult> {
    const { id, aborted, streamed, ...plain } = settings;
    const page = streams as unknown as Remote<ExecStreams>;
    const outbox = new Outbox((batch) => page.write(batch));
    const controller = new AbortController();
    this.running.set(id, controller);
    if (aborted) controller.abort();
    const options: ExecOptions = {
      ...plain,
      signal: controller.signal,
      stdin: streamed.stdin ? chunksFrom(page) : plain.stdin,
      onStdout: streamed.stdout ? (text) => outbox.write('stdout', text) : undefined,
      onStderr: streamed.stderr ? (text) => outbox.write('stderr', text) : undefined,
    };
    try {
      const result = await this.withStore(() => this.shell.exec(script, options));
      // A page that has stopped reading must not hold up a call that was stopped.
      if (!result.limit) await Promise.race([outbox.drained(), abortOf(controller.signal)]);
      return result;
    } finally {
      this.running.delete(id);
      outbox.discard();
      if (streams) page[releaseProxy]();
    }
  }

  abort(id: number): void {
    this.running.get(id)?.abort();
  }

  useFiles(method: string, args: unknown[]): Promise<unknown> {
    return this.withStore(() => callMethod(this.shell.fs, method, args));
  }

  useState(method: string, args: unknown[]): Promise<unknown> {
    return this.withStore(() => callMethod(this.shell, method, args));
  }

  complete(input: string, cursor?: number): Promise<Completion> {
    return this.withStore(() => this.shell.complete(input, cursor));
  }

  async openSession(display: Display): Promise<Session & ProxyMarked> {
    return proxy(
      openSession(this.shell, display, {
        beforeCommand: async () => this.persistence?.sync(),
        beforePrompt: async () => this.persistence?.save(),
      }),
    );
  }

  async snapshot(): Promise<number> {
    const id = ++lastSnapshot;
    snapshots.set(id, await this.withStore(() => this.shell.snapshot()));
    return id;
  }

  snapshotJson(id: number): Promise<string> {
    return (snapshots.get(id) as Snapshot).toJson();
  }

  releaseSnapshot(id: number): void {
    snapshots.delete(id);
  }

  restore(snapshot: number | string): Promise<void> {
    const source = typeof snapshot === 'string' ? snapshot : (snapshots.get(snapshot) as Snapshot);
    return this.withStore(() => this.shell.restore(source));
  }

  // It must work when the store does not, since that is when it is needed most.
  exportTar(folder?: string): Promise<Uint8Array> {
    return this.shell.exportTar(folder);
  }

  importTar(archive: Uint8Array, folder?: string): Promise<void> {
    return this.withStore(() => this.shell.importTar(archive, folder));
  }

  mount(outline: MountOutline, port: MountPort): Promise<void> {
    return this.shell.mount(outline.path, pageMount(outline, Promise.resolve(port as unknown as Remote<MountPort>)));
  }

  unmount(path: string): Promise<void> {
    return this.shell.unmount(path);
  }

  fork(): HostedShell & ProxyMarked {
    return proxy(new HostedShell(this.shell.fork()));
  }

  dispose(): void {
    this.shell.dispose();
  }

  storage(): StorageStatus {
    return this.persistence?.status ?? { state: 'off' };
  }

  async close(): Promise<void> {
    await this.persistence?.close();
  }

  /** The work sees what other tabs have saved, and what it writes is saved before the page hears of it. */
  private async withStore<T>(work: () => T | Promise<T>): Promise<T> {
    await this.persistence?.sync();
    try {
      return await work();
    } finally {
      await this.persistence?.save();
    }
  }
}

async function* chunksFrom(page: Remote<ExecStreams>): AsyncGenerator<Chunk> {
  for (let chunk = await page.read(); chunk !== null; chunk = await page.read()) yield chunk;
}

const abortOf = (signal: AbortSignal): Promise<unknown> =>
  signal.aborted ? Promise.resolve() : new Promise((resolve) => signal.addEventListener('abort', resolve));
