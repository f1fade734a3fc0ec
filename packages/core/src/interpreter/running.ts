import { checkLimit, Killed, type LimitError } from '../io/errors.ts';
import type { Limits } from '../io/limits.ts';
import { Notifier } from '../io/maybe.ts';
import { SIGCHLD, SIGCONT, SIGINT, SIGKILL, SIGNAL_NAMES, SIGSTOP } from '../io/signals.ts';
import { Task } from '../io/task.ts';
import { Traps } from './traps.ts';

const FIRST_PID = 1000;
const STOPPING = ['STOP', 'TSTP', 'TTIN', 'TTOU'];
const HARMLESS = ['EXIT', 'CHLD', 'CONT', 'URG', 'WINCH'];

/** The live processes of one shell. */
export class ProcessTable extends Map<number, Running> {
  lastPid = FIRST_PID;
}

/** What one script or typed line may use, together with all that it starts. */
export class Budget {
  commands = 0;
  exceeded?: LimitError;

  constructor(
    readonly limits: Limits,
    private readonly table: ProcessTable,
  ) {}

  get processes(): Running[] {
    return [...this.table.values()].filter((process) => process.budget === this);
  }

  exceed(error: LimitError): void {
    if (this.exceeded) return;
    this.exceeded = error;
    for (const process of this.processes) process.task.stop(error);
  }
}

/** A process as others see it: an entry in the table, which takes signals and ends with a status. */
export class Running {
  readonly pid: number;
  task: Task;
  traps = new Traps();
  /** The program that it has become, unless it is a shell. */
  argv?: readonly string[];
  exitStatus?: number;
  killedBy?: number;
  stoppedBy?: number;
  /** Out of reach of the keyboard's signals. */
  inBackground = false;
  /** Tells of a child that has ended or stopped, and of a trapped signal. */
  readonly events = new Notifier();
  /** While it waits for a child, a shell lets that child decide what Ctrl-C means. */
  interruption: 'acts' | 'waits' | 'arrived' = 'acts';

  constructor(
    readonly table: ProcessTable,
    public budget: Budget,
    readonly parent: Running | undefined,
  ) {
    if (budget.exceeded) throw budget.exceeded;
    checkLimit(budget.limits, 'processes', table.size + 1);
    this.task = new Task(budget.limits);
    this.pid = ++table.lastPid;
    table.set(this.pid, this);
  }

  get isAlive(): boolean {
    return this.exitStatus === undefined;
  }

  signal(signal: number): void {
    if (!this.isAlive || (signal === SIGINT && this.task.ignoresInterrupt)) return;
    const name = SIGNAL_NAMES[signal];
    const action = signal === 0 || signal === SIGKILL || signal === SIGSTOP ? undefined : this.traps.get(name);
    if (signal === SIGCONT) this.setStopped(undefined);
    if (action) {
      if (!this.traps.pending.includes(signal)) this.traps.pending.push(signal);
      this.events.notify();
    } else if (action === '' || HARMLESS.includes(name) || this.shrugsOff(name)) return;
    else if (STOPPING.includes(name)) this.setStopped(signal);
    else if (signal === SIGINT && this.task.onInterrupt) this.task.onInterrupt();
    else if (signal === SIGINT && this.interruption !== 'acts') this.interruption = 'arrived';
    else this.task.stop(new Killed(signal));
  }

  /** Signals this process and all below it, or with `foreground` only those that the keyboard reaches. */
  signalTree(signal: number, reach: 'all' | 'foreground' = 'all'): void {
    const isReached = (process: Running | undefined): boolean =>
      process === this ||
      (process !== undefined && (reach === 'all' || !process.inBackground) && isReached(process.parent));
    for (const process of [...this.table.values()].filter(isReached)) process.signal(signal);
  }

  /** Whether a signal with no trap leaves the process alone. */
  protected shrugsOff(_name: string): boolean {
    return false;
  }

  finish(status: number): void {
    this.exitStatus = status;
    this.stoppedBy = undefined;
    this.table.delete(this.pid);
    if (this.parent?.traps.get('CHLD')) this.parent.signal(SIGCHLD);
    this.parent?.events.notify();
  }

  private setStopped(signal: number | undefined): void {
    this.stoppedBy = signal;
    if (signal === undefined) this.task.resume();
    else this.task.suspend();
    this.parent?.events.notify();
  }
}
