import type { Termination } from './errors.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';
import { type MaybePromise, Notifier } from './maybe.ts';
import { nextSlice, sliceIsSpent } from './time-slice.ts';

const TICKS_PER_CLOCK_READING = 64;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A running piece of work that can be stopped or suspended. Once stopped, each of its waits throws the reason. */
export class Task {
  /** With SIGPIPE ignored, a write to a closed pipe is an error and no longer a kill. */
  ignoresBrokenPipe = false;
  /** SIGINT does nothing. */
  ignoresInterrupt = false;
  /** While this is set, SIGINT calls it and stops nothing. */
  onInterrupt?: () => void;
  stopReason?: Termination;
  private ticks = TICKS_PER_CLOCK_READING;
  private resumed?: Notifier;
  private waits?: Set<(reason: Termination) => void>;
  private controller?: AbortController;

  constructor(readonly limits: Limits = DEFAULT_LIMITS) {}

  /** For hot loops with small steps: `const pause = task.tick(); if (pause) await pause;` */
  tick(): Promise<void> | undefined {
    return --this.ticks > 0 ? undefined : this.pause();
  }

  /** Gives a promise when it is time to let others run. Reads and writes call it by themselves. */
  pause(): Promise<void> | undefined {
    if (this.stopReason) throw this.stopReason;
    this.ticks = TICKS_PER_CLOCK_READING;
    if (this.resumed) return this.wait(this.resumed.next());
    return sliceIsSpent() ? this.wait(nextSlice()) : undefined;
  }

  /** The same outcome, unless the task is stopped first. A suspended task gets it once resumed. */
  wait<T>(pending: Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waits ??= new Set();
      const { waits } = this;
      const finish = (value: T): MaybePromise<void> => {
        if (this.resumed) return this.resumed.next().then(() => finish(value));
        waits.delete(reject);
        resolve(value);
      };
      if (this.stopReason) reject(this.stopReason);
      else waits.add(reject);
      pending.then(finish, (error) => {
        waits.delete(reject);
        reject(error);
      });
    });
  }

  async sleep(ms: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const elapsed = new Promise<void>((resolve) => {
      timer = setTimeout(resolve, Math.min(Math.ceil(ms), LONGEST_TIMER_MS));
    });
    await this.wait(elapsed).finally(() => clearTimeout(timer));
    if (ms > LONGEST_TIMER_MS) await this.sleep(ms - LONGEST_TIMER_MS);
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.stopReason) this.controller.abort(this.stopReason);
    return this.controller.signal;
  }

  get suspended(): boolean {
    return this.resumed !== undefined;
  }

  stop(reason: Termination): void {
    this.stopReason ??= reason;
    this.ticks = 0;
    this.resume();
    for (const reject of this.waits ?? []) reject(this.stopReason);
    this.waits?.clear();
    this.controller?.abort(this.stopReason);
  }

  /** Lets a stopped task do more, such as run its EXIT trap. */
  revive(): void {
    this.stopReason = this.controller = undefined;
  }

  suspend(): void {
    this.resumed ??= new Notifier();
    this.ticks = 0;
  }

  resume(): void {
    this.resumed?.notify();
    this.resumed = undefined;
  }
}
