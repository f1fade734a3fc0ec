import { setTimeout as delay } from 'node:timers/promises';
import type { Completion, DisplayEvent, ExecResult, Limits, Session, Shell } from '@sandbox-shell/core';
import { makeShell, type ShellSettings } from '../../settings/settings.ts';

export interface RunRequest {
  readonly script: string;
  readonly stdin?: string;
}

export interface RunResult extends ExecResult {
  /** Both streams, in the order written. */
  readonly output: string;
  readonly cwd: string;
}

const MIB = 2 ** 20;
/** Proxies give up on a request that stays open much longer. */
const LONGEST_POLL_MS = 20_000;

const UNWIND_MS = 100;

/** Tighter than a shell's own, because many share one process. */
const SERVER_LIMITS: Partial<Limits> = {
  timeMs: 30_000,
  outputBytes: 8 * MIB,
  stringLength: 32 * MIB,
  arrayLength: 1_000_000,
  expansionWords: 500_000,
  processes: 128,
  storageBytes: 128 * MIB,
  undoBytes: 8 * MIB,
  programMemoryBytes: 256 * MIB,
};

/** One session's shell, as the server calls it. */
export class ServedShell {
  private readonly shell: Shell;
  private readonly runs = new Map<number, AbortController>();
  private terminal?: Promise<Session>;
  /** What the terminal has yet to fetch. */
  private batch?: { readonly events: readonly DisplayEvent[]; taken(): void };
  private wakePoll?: () => void;

  constructor(settings: ShellSettings) {
    this.shell = makeShell(settings, { limits: SERVER_LIMITS });
  }

  async run(key: number, { script, stdin }: RunRequest): Promise<RunResult> {
    const stop = new AbortController();
    this.runs.set(key, stop);
    let output = '';
    const keep = (text: string): void => {
      output += text;
    };
    // Asked for together, so that no other call's `cd` comes between them.
    const [result, cwd] = await Promise.all([
      this.shell.exec(script, { stdin, signal: stop.signal, onStdout: keep, onStderr: keep }),
      this.shell.getCwd(),
    ]).finally(() => this.runs.delete(key));
    return { output, cwd, ...result };
  }

  async abort(key: number): Promise<void> {
    this.runs.get(key)?.abort();
  }

  complete(input: string, cursor?: number): Promise<Completion> {
    return this.shell.complete(input, cursor);
  }

  async snapshot(): Promise<string> {
    return (await this.shell.snapshot()).toJson();
  }

  /** Gives the directory that the shell is in afterwards. */
  async restore(snapshot: string): Promise<string> {
    await this.shell.restore(snapshot);
    return this.shell.getCwd();
  }

  async useTerminal(method: keyof Session, args: unknown[]): Promise<unknown> {
    this.terminal ??= this.shell.openSession({
      show: (events) =>
        new Promise((taken) => {
          this.batch = { events, taken };
          this.wakePoll?.();
        }),
    });
    const terminal = await this.terminal;
    return Reflect.apply(terminal[method], terminal, args);
  }

  /** The terminal's next events. Until they are fetched, a program that writes is held back. */
  async poll(): Promise<readonly DisplayEvent[]> {
    if (!this.batch) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wakePoll = resolve;
        timer = setTimeout(resolve, LONGEST_POLL_MS);
      });
      clearTimeout(timer);
    }
    const { batch } = this;
    this.batch = undefined;
    batch?.taken();
    return batch?.events ?? [];
  }

  /** Kills until nothing is left, because a waiting call or `PROMPT_COMMAND` starts when the one before it ends. */
  async close(): Promise<void> {
    for (const stop of this.runs.values()) stop.abort();
    await (await this.terminal)?.interrupt();
    for (let isIdle = false; !isIdle; ) {
      this.shell.dispose();
      await delay(UNWIND_MS);
      isIdle = await Promise.race([this.shell.getCwd().then(() => true), delay(UNWIND_MS, false)]);
    }
  }
}
