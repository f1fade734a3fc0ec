import { describeSignal, KILLED_STATUS, SIGCONT } from '../io/signals.ts';
import type { Process } from './process.ts';
import type { Running } from './running.ts';

const STATE_WIDTH = 24;
let moves = 0;

/** A pipeline that runs in the background or is stopped. */
export class Job {
  /** Orders jobs by when each was last started or stopped, which decides `%+` and `%-`. */
  recency = ++moves;

  constructor(
    readonly id: number,
    readonly processes: readonly Running[],
    readonly text: string,
    private readonly pipefail: boolean,
  ) {}

  get last(): Running {
    return this.processes[this.processes.length - 1];
  }

  get isDone(): boolean {
    return this.processes.every((process) => !process.isAlive);
  }

  get isStopped(): boolean {
    return this.processes.some((process) => process.stoppedBy !== undefined);
  }

  get status(): number {
    return pipelineStatus(this.processes.map(statusOf), this.pipefail);
  }

  signal(signal: number): void {
    for (const process of this.processes) process.signalTree(signal);
  }

  resume(inBackground: boolean): void {
    this.recency = ++moves;
    for (const process of this.processes) process.inBackground = inBackground;
    this.signal(SIGCONT);
  }

  /** Its line in `jobs`, among `all` the shell's jobs. */
  describe(all: readonly Job[], withPid = false): string {
    const mark = '+-'[byCurrency(all).indexOf(this)] ?? ' ';
    const pid = withPid ? `${String(this.processes[0].pid).padStart(5)} ` : ' ';
    const state = this.state();
    return `[${this.id}]${mark} ${pid}${state.padEnd(STATE_WIDTH)}${this.text}${state === 'Running' ? ' &' : ''}\n`;
  }

  private state(): string {
    if (!this.isDone) return this.isStopped ? 'Stopped' : 'Running';
    if (this.last.killedBy) return describeSignal(this.last.killedBy);
    return this.status === 0 ? 'Done' : `Exit ${this.status}`;
  }
}

/** The current job first, then the previous one. */
export const byCurrency = (jobs: readonly Job[]): Job[] =>
  jobs.toSorted((a, b) => Number(b.isStopped) - Number(a.isStopped) || b.recency - a.recency);

/** Holds back an `exit` that would end stopped jobs, unless the person has just been told of them. */
export function warnsOfStoppedJobs(shell: Process): boolean {
  const wasTold = shell.jobsShownAt !== undefined && shell.jobsShownAt >= shell.linesEntered - 1;
  if (wasTold || !shell.jobs.some((job) => job.isStopped)) return false;
  shell.note('There are stopped jobs.\n');
  shell.jobsShownAt = shell.linesEntered;
  return true;
}

export const statusOf = (process: Running): number => process.exitStatus ?? KILLED_STATUS + (process.stoppedBy ?? 0);

export const pipelineStatus = (statuses: readonly number[], pipefail: boolean): number =>
  statuses.findLast((status) => status !== 0 || !pipefail) ?? 0;
