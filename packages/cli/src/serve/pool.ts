// Scripts run in child processes, so the server itself always answers, and outlives any crash.
import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { HEARTBEAT_MS, type ProcessSettings, type Reply, type Request } from './process/protocol.ts';
import type { ServedShell } from './process/served-shell.ts';

type Method = Exclude<keyof ServedShell, 'close'>;

interface Waiter {
  readonly shell: PooledShell;
  resolve(value: never): void;
  reject(error: Error): void;
}

const MIB = 2 ** 20;
/** Counted in ticks, so that a machine which slept does not blame its processes. */
const SILENT_TICKS = 30;
/** Room for what scripts take between two checks of the budget. */
const HEAP_MARGIN_MIB = 1024;

/** The shell is gone, and the message says why. */
export class ShellEnded extends Error {
  constructor(
    message: string,
    readonly limit?: { readonly name: string; readonly max: number },
  ) {
    super(message);
  }
}

/** The shell refused what it was given, and lives on. */
export class CallRefused extends Error {}

let lastKey = 0;

export class PooledShell {
  readonly key = ++lastKey;
  ended?: ShellEnded;

  constructor(private readonly home: ShellProcess) {}

  call<Name extends Method>(
    method: Name,
    ...args: Parameters<ServedShell[Name]>
  ): Promise<Awaited<ReturnType<ServedShell[Name]>>> {
    return this.ended ? Promise.reject(this.ended) : this.home.call(this, method, args);
  }

  close(): void {
    this.home.end(this, new ShellEnded('The session was closed.'));
  }
}

class ShellProcess {
  readonly shells = new Map<number, PooledShell>();
  isAlive = true;
  private readonly waiting = new Map<number, Waiter>();
  private readonly child: ChildProcess;
  private readonly watchdog = setInterval(() => ++this.silence > SILENT_TICKS && this.kill(), HEARTBEAT_MS);
  private silence = 0;

  constructor(private readonly settings: ProcessSettings) {
    const heap = Math.ceil((2 * settings.memoryBytes) / MIB) + HEAP_MARGIN_MIB;
    this.child = fork(fileURLToPath(new URL('./process/shell-process.ts', import.meta.url)), {
      // The ledger's collections are small, and on a busy machine they would mostly wait for helper threads.
      execArgv: ['--expose-gc', '--no-parallel-scavenge', `--max-old-space-size=${heap}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    this.child.on('message', (reply: Reply) => this.receive(reply));
    for (const event of ['exit', 'error']) this.child.on(event, () => this.kill());
    this.send({ type: 'settings', settings });
  }

  get load(): number {
    return this.waiting.size + this.shells.size / 100;
  }

  call(shell: PooledShell, method: Method, args: unknown[]): Promise<never> {
    return new Promise((resolve, reject) => {
      const id = ++lastKey;
      this.waiting.set(id, { shell, resolve, reject });
      this.send({ type: 'call', id, shell: shell.key, method, args });
    });
  }

  end(shell: PooledShell, reason: ShellEnded): void {
    if (!this.shells.delete(shell.key)) return;
    shell.ended = reason;
    this.send({ type: 'close', shell: shell.key });
    for (const [id, waiter] of this.waiting) if (waiter.shell === shell) this.take(id)?.reject(reason);
  }

  kill(): void {
    this.isAlive = false;
    clearInterval(this.watchdog);
    this.child.kill('SIGKILL');
    for (const shell of this.shells.values()) this.end(shell, new ShellEnded("The session's process has ended."));
  }

  private send(request: Request): void {
    if (this.isAlive) this.child.send(request);
  }

  private take(id: number): Waiter | undefined {
    const waiter = this.waiting.get(id);
    this.waiting.delete(id);
    return waiter;
  }

  private receive(reply: Reply): void {
    this.silence = 0;
    if (reply.type === 'result') this.take(reply.id)?.resolve(reply.value as never);
    else if (reply.type === 'error') this.take(reply.id)?.reject(new CallRefused(reply.message));
    const evicted = reply.type === 'evicted' && this.shells.get(reply.shell);
    const limit = { name: 'memoryBytes', max: this.settings.memoryBytes };
    if (evicted) this.end(evicted, new ShellEnded('The session used too much memory, and was ended.', limit));
  }
}

export class Pool {
  private processes: ShellProcess[];

  constructor(
    size: number,
    private readonly settings: ProcessSettings,
  ) {
    this.processes = Array.from({ length: size }, () => new ShellProcess(settings));
  }

  /** A new shell, in the process that has the least to do. */
  open(): PooledShell {
    this.processes = this.processes.map((old) => (old.isAlive ? old : new ShellProcess(this.settings)));
    const home = this.processes.reduce((best, next) => (next.load < best.load ? next : best));
    const shell = new PooledShell(home);
    home.shells.set(shell.key, shell);
    return shell;
  }

  close(): void {
    for (const child of this.processes) child.kill();
  }
}
