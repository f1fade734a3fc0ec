// A shell's list of jobs.
import { CommandError } from '../command/errors.ts';
import { byCurrency, Job } from './job.ts';
import type { Process } from './process.ts';
import type { Running } from './running.ts';

const MOST_JOBS_LISTED = 256;

export function addJob(shell: Process, processes: readonly Running[], text: string): Job {
  const known = shell.jobs.find((job) => job.processes === processes);
  const others = shell.jobs.filter((job) => job !== known && !(job.isDone && shell.jobs.length > MOST_JOBS_LISTED));
  const job = new Job(known?.id ?? (others.at(-1)?.id ?? 0) + 1, processes, text, shell.options.pipefail);
  for (const process of processes) process.inBackground = true;
  shell.jobs = [...others, job].sort((a, b) => a.id - b.id);
  return job;
}

export function removeJobs(shell: Process, jobs: readonly Job[]): void {
  shell.jobs = shell.jobs.filter((job) => !jobs.includes(job));
}

/** Takes the jobs that have ended off the list, and gives the lines to show before a prompt. */
export function takeFinishedJobs(shell: Process): string {
  const finished = shell.jobs.filter((job) => job.isDone);
  const lines = finished.map((job) => job.describe(shell.jobs)).join('');
  removeJobs(shell, finished);
  return lines;
}

/** Reads `%1`, `%+`, `%-`, `%name` or `%?text`. Without one, it gives the current job. */
export function findJob({ jobs }: Process, written?: string): Job {
  const spec = written?.replace(/^%/, '') ?? '';
  const fits = ({ id, text }: Job): boolean =>
    /^\d+$/.test(spec) ? id === Number(spec) : spec[0] === '?' ? text.includes(spec.slice(1)) : text.startsWith(spec);
  const rank = ['', '%', '+'].includes(spec) ? 0 : spec === '-' ? Math.min(1, jobs.length - 1) : undefined;
  const [job, another] = rank === undefined ? jobs.filter(fits) : [byCurrency(jobs)[rank]];
  if (another) throw new CommandError(`${spec}: ambiguous job spec`);
  if (!job) throw new CommandError(`${written ?? 'current'}: no such job`);
  return job;
}
