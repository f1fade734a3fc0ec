import { randomUUID } from 'node:crypto';
import type { NetworkUsage } from '@sandbox-shell/core';
import { HTTPException } from 'hono/http-exception';
import type { Pool, PooledShell } from './pool.ts';
import type { RunRequest, RunResult } from './process/served-shell.ts';

interface Usage {
  runs: number;
  /** Runs whose status was not 0. */
  failures: number;
  runtimeMs: number;
  outputBytes: number;
  network?: NetworkUsage;
}

const SESSION_ID = /^[\w-][\w.-]{0,127}$/;
/** Calls on one shell run in order, and each that waits holds its body in memory. */
const MOST_PENDING = 64;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class ServerSession {
  cwd?: string;
  private readonly usage: Usage = { runs: 0, failures: 0, runtimeMs: 0, outputBytes: 0 };
  private readonly createdAt = new Date();
  private lastUsedAt = this.createdAt;
  private pending = 0;
  private expiry?: NodeJS.Timeout;
  private lastRun = 0;

  constructor(
    readonly id: string,
    private readonly shell: PooledShell,
    private readonly ttlMs: number,
    private readonly onClose: () => void,
  ) {}

  get isAlive(): boolean {
    return !this.shell.ended;
  }

  /** A session is idle only while nothing uses it. One whose shell has ended is closed once a caller has heard why. */
  async use<T>(work: (shell: PooledShell) => Promise<T>): Promise<T> {
    if (this.pending >= MOST_PENDING)
      throw new HTTPException(429, { message: 'This session has too many calls waiting.' });
    this.pending++;
    clearTimeout(this.expiry);
    try {
      return await work(this.shell);
    } finally {
      this.lastUsedAt = new Date();
      this.pending--;
      if (!this.isAlive) this.close();
      else if (this.pending === 0 && this.ttlMs < LONGEST_TIMER_MS)
        this.expiry = setTimeout(() => this.close(), this.ttlMs);
    }
  }

  run(request: RunRequest, signal: AbortSignal): Promise<RunResult> {
    return this.use(async (shell) => {
      const key = ++this.lastRun;
      const start = performance.now();
      signal.addEventListener('abort', () => shell.call('abort', key).catch(() => {}));
      const result = await shell.call('run', key, request);
      this.cwd = result.cwd;
      this.count(result, performance.now() - start);
      return result;
    });
  }

  close(): void {
    clearTimeout(this.expiry);
    this.shell.close();
    this.onClose();
  }

  toJSON(): object {
    const { id, cwd, createdAt, lastUsedAt, pending, usage } = this;
    return { id, cwd, createdAt, lastUsedAt, pending, usage };
  }

  private count({ exitCode, output, network }: RunResult, elapsedMs: number): void {
    const { usage } = this;
    usage.runs++;
    if (exitCode !== 0) usage.failures++;
    usage.runtimeMs += Math.round(elapsedMs);
    usage.outputBytes += Buffer.byteLength(output);
    usage.network = network;
  }
}

export class Sessions {
  private readonly byId = new Map<string, ServerSession>();

  constructor(
    private readonly pool: Pool,
    private readonly most: number,
    private readonly ttlMs: number,
  ) {}

  list(): ServerSession[] {
    return [...this.byId.values()].filter((session) => session.isAlive);
  }

  has(id: string): boolean {
    return this.byId.has(id);
  }

  get(id: string): ServerSession {
    const session = this.byId.get(id);
    if (!session) throw new HTTPException(404, { message: `There is no session '${id}'.` });
    return session;
  }

  /** Makes the session if there is none by that id. For `new`, it picks the id. */
  open(given: string): ServerSession {
    const known = this.byId.get(given);
    if (known) return known;
    if (!SESSION_ID.test(given))
      throw new HTTPException(400, {
        message: 'A session id is up to 128 letters, digits, dots, dashes or underscores.',
      });
    if (this.byId.size >= this.most)
      throw new HTTPException(503, { message: `The server holds its limit of ${this.most} sessions. Delete one.` });
    const id = given === 'new' ? randomUUID() : given;
    const session: ServerSession = new ServerSession(id, this.pool.open(), this.ttlMs, () => {
      if (this.byId.get(id) === session) this.byId.delete(id);
    });
    this.byId.set(id, session);
    return session;
  }
}
