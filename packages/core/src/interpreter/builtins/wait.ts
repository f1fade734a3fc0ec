import { CommandError } from '../../command/errors.ts';
import { KILLED_STATUS, SIGTERM } from '../../io/signals.ts';
import { type Job, statusOf } from '../job.ts';
import { findJob, removeJobs } from '../jobs.ts';
import type { Process } from '../process.ts';
import type { Running } from '../running.ts';
import { reportKill } from '../subshell.ts';
import { parseTarget } from '../variables/access.ts';
import { assignTarget } from '../variables/assign.ts';
import { defineBuiltin, invalidIdentifier } from './define.ts';
import { unsetVariable } from './unset.ts';

const NOT_A_CHILD = 127;

interface Awaited {
  readonly process: Running;
  readonly job?: Job;
}

/** Gives the status for a trapped signal, if one cuts the wait short. */
async function waitFor(shell: Process, isOver: () => boolean): Promise<number | undefined> {
  while (!isOver() && shell.traps.pending.length === 0) await shell.task.wait(shell.events.next());
  return isOver() ? undefined : KILLED_STATUS + shell.traps.pending[0];
}

/** The status in place of a child, after a message, if there is no such child. */
function lookUp(shell: Process, id: string): Awaited | number {
  try {
    if (!/^%|^\d+$/.test(id)) throw new CommandError(`\`${id}': not a pid or valid job spec`, 1);
    const job =
      id[0] === '%'
        ? findJob(shell, id)
        : shell.jobs.find(({ processes }) => processes.some(({ pid }) => pid === Number(id)));
    const process = job?.last ?? shell.backgroundChildren?.get(Number(id));
    if (process?.parent !== shell) throw new CommandError(`pid ${id} is not a child of this shell`);
    return { process, job };
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    shell.report(`wait: ${error.message}`);
    return error.status ?? NOT_A_CHILD;
  }
}

export const wait = defineBuiltin({
  name: 'wait',
  summary: 'Wait for background jobs, and give their status',
  usage: '[-fn] [-p var] [id ...]',
  options: {
    untilEnd: { short: 'f', long: [], help: 'wait for the end, not only for a stop' },
    any: { short: 'n', long: [], help: 'wait only for the first to finish' },
    variable: { short: 'p', long: [], value: 'var', help: 'put its process number into var' },
  },
  async run(shell, { options, args }) {
    const target = options.variable === undefined ? undefined : parseTarget(options.variable);
    if (options.variable !== undefined && !target) throw invalidIdentifier(options.variable);
    if (target) unsetVariable(shell, target);
    const isOver = ({ process, job }: Awaited): boolean =>
      (job?.isDone ?? !process.isAlive) || (!!job?.isStopped && shell.options.monitor && !options.untilEnd);
    const collect = ({ process, job }: Awaited): number => {
      if (job?.isDone) removeJobs(shell, [job]);
      if (job && process.killedBy !== SIGTERM) reportKill(shell, process, job.text);
      if (target) assignTarget(shell, target, `${process.pid}`);
      return job?.status ?? statusOf(process);
    };
    const own = shell.jobs
      .filter(({ last }) => last.parent === shell)
      .map((job): Awaited => ({ process: job.last, job }));
    if (options.any) {
      const candidates =
        args.length > 0 ? args.map((id) => lookUp(shell, id)).filter((found) => typeof found !== 'number') : own;
      if (candidates.length === 0) return NOT_A_CHILD;
      return (await waitFor(shell, () => candidates.some(isOver))) ?? collect(candidates.filter(isOver)[0]);
    }
    if (args.length === 0) {
      const last = shell.lastBackground;
      const all = last?.parent === shell && !last.inBackground ? [...own, { process: last }] : own;
      const interrupted = await waitFor(shell, () => all.every(isOver));
      removeJobs(
        shell,
        shell.jobs.filter((job) => job.isDone),
      );
      return interrupted ?? 0;
    }
    let status = 0;
    for (const id of args) {
      const found = lookUp(shell, id);
      const interrupted = typeof found === 'number' ? undefined : await waitFor(shell, () => isOver(found));
      if (interrupted) return interrupted;
      status = typeof found === 'number' ? found : collect(found);
    }
    return status;
  },
});
