import type { Completion, ExecOptions, ExecResult, Shell } from '@sandbox-shell/core';
import { openSession } from '@sandbox-shell/core/interactive/session';
import type { Display, Session } from '@sandbox-shell/core/interactive/session-api';
import { type Chunk, encode } from '@sandbox-shell/core/io/encoding';
import { type ProxyMarked, proxy, type Remote, releaseProxy } from 'comlink';
import type { StorageStatus } from '../api.ts';
import { callMethod, type ExecSettings, type ExecStreams, type ShellHost } from '../protocol.ts';
import type { Persistence } from '../storage/persistence.ts';
import { Outbox } from './outbox.ts';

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

  async exportFiles(): Promise<Uint8Array> {
    const { stdout, stderr, exitCode } = await this.shell.fork().exec('command tar -cf - -C ~ .');
    if (exitCode !== 0) throw new Error(stderr);
    return encode(stdout);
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
