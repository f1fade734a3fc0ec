import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { parseSize } from '../../format/size.ts';
import { LAUNCHER_FAILED, launch } from './launch.ts';

export const stdbuf = defineCommand({
  name: 'stdbuf',
  summary: 'Run a command, for scripts that ask for less buffering',
  usage: 'COMMAND [ARG]...',
  description:
    'Tools here pass on their output before they wait for input, so no MODE (0, L or a size) changes anything.',
  options: {
    input: { short: 'i', value: 'MODE', help: 'the buffering to ask for on standard input' },
    output: { short: 'o', value: 'MODE', help: 'the same for standard output' },
    error: { short: 'e', value: 'MODE', help: 'the same for standard error' },
  },
  examples: [['tail -f app.log | stdbuf -oL cut -c-40', 'run cut']],
  optionsFirst: true,
  failureStatus: LAUNCHER_FAILED,
  async run(ctx) {
    for (const { value } of ctx.given)
      if (value !== 'L' && parseSize(value) === undefined) throw new CommandError(`invalid mode ${quoteValue(value)}`);
    if (ctx.args.length === 0) throw new UsageError('missing operand');
    if (ctx.given.length === 0) throw new UsageError('you must specify a buffering mode option');
    return (await launch(ctx, ctx.args, 'failed to run command ')).exited;
  },
});
