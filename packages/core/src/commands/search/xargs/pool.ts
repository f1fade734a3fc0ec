import type { Child, ProcessContext } from '../../../command/context.ts';
import { CommandError } from '../../../command/errors.ts';
import { asSystemError } from '../../../io/errors.ts';
import { Notifier } from '../../../io/maybe.ts';
import type { Stream } from '../../../io/stream.ts';

const STATUS = { failed: 123, aborted: 124, killed: 125, cannotRun: 126, notFound: 127 };

export interface PoolSettings {
  readonly size: number;
  readonly stdin?: Stream;
  /** Tells each command which of the places it has. */
  readonly slotVariable?: string;
}

/** Runs commands, at most so many at a time. */
export class Pool {
  private status = 0;
  private readonly busySlots = new Set<number>();
  private readonly freed = new Notifier();
  private fatal?: CommandError;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly settings: PoolSettings,
  ) {}

  /** Starts a command, and returns once there is room for another. Throws if xargs must give up. */
  async run(argv: string[]): Promise<void> {
    const { size, stdin, slotVariable } = this.settings;
    if (this.fatal) throw this.fatal;
    let slot = 0;
    while (this.busySlots.has(slot)) slot++;
    const env = slotVariable ? new Map(this.ctx.env).set(slotVariable, String(slot)) : undefined;
    const child = await this.ctx.spawn(argv, { stdin, env }).catch((error) => {
      const { code, message } = asSystemError(error);
      throw new CommandError(`${argv[0]}: ${message}`, code === 'ENOENT' ? STATUS.notFound : STATUS.cannotRun);
    });
    this.busySlots.add(slot);
    void child.exited.then((status) => {
      this.record(argv[0], child, status);
      this.busySlots.delete(slot);
      this.freed.notify();
    });
    await this.waitUntilFewerThan(size);
  }

  /** Waits for every command. As in GNU's, an earlier failure decides the status if `error` cut the run short. */
  async finish(error?: CommandError): Promise<number> {
    await this.waitUntilFewerThan(1);
    if (error) throw new CommandError(error.message, this.status || error.status);
    if (this.fatal) throw this.fatal;
    return this.status;
  }

  private async waitUntilFewerThan(count: number): Promise<void> {
    while (this.busySlots.size >= count) await this.ctx.task.wait(this.freed.next());
  }

  private record(name: string, { killedBy }: Child, status: number): void {
    if (killedBy) this.fatal ??= new CommandError(`${name}: terminated by signal ${killedBy}`, STATUS.killed);
    else if (status === 255)
      this.fatal ??= new CommandError(`${name}: exited with status 255; aborting`, STATUS.aborted);
    else if (status !== 0) this.status = STATUS.failed;
  }
}
