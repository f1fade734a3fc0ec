import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { LAUNCHER_FAILED, launch } from './launch.ts';

export const nice = defineCommand({
  name: 'nice',
  summary: 'Run a command, for scripts that ask for a lower priority',
  usage: '[COMMAND [ARG]...]',
  description: 'All commands take equal turns on one thread, so the niceness is always 0.',
  options: { adjustment: { short: 'n', value: 'N', help: 'the change of priority to ask for' } },
  examples: [['nice sort big.txt', 'run sort']],
  optionsFirst: true,
  failureStatus: LAUNCHER_FAILED,
  rewrite: (args) => (/^-[-+]?\d/.test(args[0] ?? '') ? ['-n', args[0].slice(1), ...args.slice(1)] : args),
  async run(ctx) {
    const { adjustment } = ctx.options;
    if (adjustment !== undefined && !/^[-+]?\d+$/.test(adjustment))
      throw new CommandError(`invalid adjustment ${quoteValue(adjustment)}`);
    if (ctx.args.length === 0) {
      if (adjustment !== undefined) throw new UsageError('a command must be given with an adjustment');
      return ctx.stdout.write('0\n');
    }
    if (Number(adjustment) < 0) await ctx.warn('cannot set niceness: Permission denied');
    return (await launch(ctx, ctx.args)).exited;
  },
});
