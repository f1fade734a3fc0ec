import { CommandError } from '../../command/errors.ts';
import { type Job, pipelineStatus } from '../job.ts';
import { findJob, removeJobs } from '../jobs.ts';
import type { Process } from '../process.ts';
import { waitInForeground } from '../subshell.ts';
import { defineBuiltin, forEachOperand, print } from './define.ts';

export const jobs = defineBuiltin({
  name: 'jobs',
  summary: 'List the jobs of this shell',
  usage: '[-lprs] [jobspec ...]',
  options: {
    long: { short: 'l', long: [], help: 'show process numbers too' },
    pids: { short: 'p', long: [], help: 'show only process numbers' },
    running: { short: 'r', long: [], help: 'only running jobs' },
    stopped: { short: 's', long: [], help: 'only stopped jobs' },
  },
  async run(shell, { options, args }) {
    shell.jobsShownAt = shell.linesEntered;
    const reported: Job[] = [];
    const status = await forEachOperand(
      shell,
      'jobs',
      args.length > 0 ? args : shell.jobs.map(({ id }) => `%${id}`),
      (spec) => {
        const job = findJob(shell, spec);
        if ((options.running && (job.isDone || job.isStopped)) || (options.stopped && !job.isStopped)) return;
        if (job.isDone && !options.pids) reported.push(job);
        return print(shell, options.pids ? `${job.processes[0].pid}\n` : job.describe(shell.jobs, options.long));
      },
    );
    removeJobs(shell, reported);
    return status;
  },
});

function requireJobControl(shell: Process): void {
  if (!shell.options.monitor && !shell.isAtPrompt) throw new CommandError('no job control');
}

export const fg = defineBuiltin({
  name: 'fg',
  summary: 'Bring a job to the foreground',
  usage: '[job_spec]',
  options: {},
  async run(shell, { args }) {
    requireJobControl(shell);
    const job = findJob(shell, args[0]);
    await print(shell, `${job.text}\n`);
    job.resume(false);
    try {
      return pipelineStatus(await waitInForeground(shell, job.processes, () => job.text), shell.options.pipefail);
    } finally {
      removeJobs(shell, [job]);
    }
  },
});

export const bg = defineBuiltin({
  name: 'bg',
  summary: 'Let stopped jobs go on in the background',
  usage: '[job_spec ...]',
  options: {},
  run(shell, { args }) {
    requireJobControl(shell);
    return forEachOperand(shell, 'bg', args.length > 0 ? args : [`%${findJob(shell).id}`], (spec) => {
      const job = findJob(shell, spec);
      if (!job.isStopped) return shell.report(`bg: job ${job.id} already in background`);
      job.resume(true);
      shell.adopt(job.last);
      return print(shell, `[${job.id}]+ ${job.text} &\n`);
    });
  },
});

export const disown = defineBuiltin({
  name: 'disown',
  summary: 'Take jobs off the list, and leave them running',
  usage: '[-h] [-ar] [jobspec ... | pid ...]',
  options: {
    all: { short: 'a', long: [], help: 'every job' },
    keep: { short: 'h', long: [], help: 'keep it listed; this shell never hangs up on its jobs' },
    running: { short: 'r', long: [], help: 'only running jobs' },
  },
  run(shell, { options, args }) {
    const everyJob = (): Job[] =>
      options.all || options.running
        ? shell.jobs.filter((job) => !options.running || !job.isStopped)
        : [findJob(shell)];
    return forEachOperand(shell, 'disown', args.length > 0 ? args : everyJob().map(({ id }) => `%${id}`), (spec) => {
      const job =
        shell.jobs.find(({ processes }) => processes.some(({ pid }) => `${pid}` === spec)) ?? findJob(shell, spec);
      if (!options.keep) removeJobs(shell, [job]);
    });
  },
});
