// A program runs as a flat list of steps, each a closure that does one statement's work and names the next step. So it
// needs no promise and no JavaScript stack to loop or call, and can still wait or be stopped between any two steps.

import type { MaybePromise } from '../../../io/maybe.ts';
import type { Task } from '../../../io/task.ts';
import { type Cell, newCell } from './array.ts';
import type { State } from './state.ts';
import { fatal, type Value } from './values.ts';

/** Gives the position of the step to run next. */
export type Step = () => number;

/** A position that jumps can name before it is known. */
export class Label {
  at = -1;
}

export const HALT = -1;
const WAIT = -2;
const STEPS_PER_PAUSE = 256;
const DEEPEST_CALL = 250_000;

interface Caller {
  readonly frame: Cell[];
  readonly resumeAt: number;
  readonly resultSlot: number;
}

export class Machine {
  readonly steps: Step[] = [];
  /** Where in the source each step came from. */
  readonly origins: string[] = [];
  /** The step that ran last. */
  position = 0;
  private callers: Caller[] = [];
  private pending?: Promise<number>;

  constructor(
    private readonly state: State,
    private readonly task: Task,
  ) {}

  async run(start: Label): Promise<void> {
    for (let next = start.at; next !== HALT; ) {
      next = this.runSome(next);
      if (next === WAIT) next = (await this.pending) ?? HALT;
      const pause = this.task.pause();
      if (pause) await pause;
    }
  }

  private runSome(start: number): number {
    const { steps } = this;
    let next = start;
    for (let left = STEPS_PER_PAUSE; left > 0 && next >= 0; left--) {
      this.position = next;
      next = steps[next]();
    }
    return next;
  }

  /** For a step to return: goes on at `next` once the work is done. */
  after(work: MaybePromise<unknown>, next: number): number {
    return work instanceof Promise ? this.waitFor(work.then(() => next)) : next;
  }

  /** For a step to return, when it takes a wait to know the next one. */
  waitFor(next: Promise<number>): number {
    this.pending = next;
    return WAIT;
  }

  call(entry: Label, frame: Cell[], resumeAt: number, resultSlot: number): number {
    if (this.callers.push({ frame: this.state.frame, resumeAt, resultSlot }) > DEEPEST_CALL)
      fatal('function calls are nested too deeply');
    this.state.frame = frame;
    return entry.at;
  }

  leave(result: Value): number {
    const { frame, resumeAt, resultSlot } = this.callers.pop() as Caller;
    frame[resultSlot] = newCell(result);
    this.state.frame = frame;
    return resumeAt;
  }

  /** Abandons all calls in progress, as `next` and `exit` do. */
  unwind(to: Label): number {
    if (this.callers.length > 0) {
      this.state.frame = this.callers[0].frame;
      this.callers = [];
    }
    return to.at;
  }
}
