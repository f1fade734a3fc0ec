import type { Child } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { KILLED_STATUS, parseSignal, SIGCONT, SIGKILL, SIGNAL_NAMES } from '../../io/signals.ts';
import type { Task } from '../../io/task.ts';
import { parseDuration } from './duration.ts';
import { LAUNCHER_FAILED, launch } from './launch.ts';

const TIMED_OUT = 124;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A time of 0 means no limit. */
async function outlives(child: Child, ms: number, task: Task): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expired = new Promise<boolean>((resolve) => {
    if (ms > 0 && ms <= LONGEST_TIMER_MS) timer = setTimeout(() => resolve(true), ms);
  });
  return task.wait(Promise.race([expired, child.exited.then(() => false)])).finally(() => clearTimeout(timer));
}

export const timeout = defineCommand({
  name: 'timeout',
  summary: 'Run a command with a time limit',
  usage: 'DURATION COMMAND [ARG]...',
  description: 'DURATION is in seconds, or ends in s, m, h or d. The status is 124 if the time runs out.',
  options: {
    signal: { short: 's', value: 'SIGNAL', help: 'send SIGNAL instead of TERM' },
    killAfter: { short: 'k', value: 'DURATION', help: 'send KILL if the command still runs this much later' },
    preserveStatus: { help: "exit with the command's status, even after a timeout" },
    foreground: { help: 'let the command read the terminal, as it always can here' },
    verbose: { short: 'v', help: 'report each signal sent' },
  },
  examples: [['timeout 1 sleep 10', 'stop waiting after one second']],
  optionsFirst: true,
  failureStatus: LAUNCHER_FAILED,
  async run(ctx) {
    const { signal: signalName = 'TERM', killAfter = '0', preserveStatus, verbose } = ctx.options;
    const signal = parseSignal(signalName);
    if (signal === undefined) throw new UsageError(`${quoteValue(signalName)}: invalid signal`);
    const [duration, ...argv] = ctx.args;
    if (argv.length === 0) throw new UsageError('missing operand');
    const [limit, grace] = [duration, killAfter].map(parseDuration);
    const child = await launch(ctx, argv, 'failed to run command ');
    const send = async (number: number): Promise<void> => {
      if (verbose) await ctx.warn(`sending signal ${SIGNAL_NAMES[number]} to command ${quoteValue(argv[0])}`);
      if (number !== 0) child.kill(number);
      child.kill(SIGCONT);
    };
    if (!(await outlives(child, limit, ctx.task))) return child.exited;
    await send(signal);
    if (await outlives(child, grace, ctx.task)) await send(SIGKILL);
    const status = await child.exited;
    return preserveStatus || status === KILLED_STATUS + SIGKILL ? status : TIMED_OUT;
  },
});
