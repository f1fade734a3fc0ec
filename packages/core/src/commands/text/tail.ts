import type { ProcessContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { openOperand } from '../../command/inputs.ts';
import { quoteValue } from '../../format/quote.ts';
import { FileStream } from '../../fs/file-stream.ts';
import { asSystemError } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';
import { describeOpenFailure, parseInteger } from './arguments.ts';
import { createTitler, type Portion, parsePortion, portionOptions, takeFirst, takeLast } from './portion.ts';
import { type Followed, Follower } from './tail-follow.ts';

/** The old form: `-5`, `+5`, `-5c`, `-20f`. */
function rewrite(args: string[]): string[] {
  const [, count, unit, follow] = /^([-+]\d+)([bcl]?)(f?)$/.exec(args[0]?.replace(/^-l/, '-10l') ?? '') ?? [];
  if (count === undefined) return args;
  const option = unit === 'b' || unit === 'c' ? 'c' : 'n';
  return [`-${follow}${option}${count}${unit === 'b' ? 'b' : ''}`, ...args.slice(1)];
}

function parseInterval(text = '0.05'): number {
  if (!(Number(text) >= 0)) throw new CommandError(`invalid number of seconds: ${quoteValue(text)}`);
  return Number(text) * 1000;
}

async function printEnd(ctx: ProcessContext, input: Input, portion: Portion): Promise<void> {
  if (portion.sign !== '+') return ctx.stdout.write(await takeLast(input, portion, ctx.task.limits));
  await takeFirst(input, { ...portion, count: portion.count - 1 });
  for (let chunk = await input.read(); chunk !== null; chunk = await input.read()) await ctx.stdout.write(chunk);
}

export const tail = defineCommand({
  name: 'tail',
  summary: 'Print the end of files',
  usage: '[FILE]...',
  options: {
    bytes: { short: 'c', value: '[+]COUNT', group: 'unit', help: 'print COUNT bytes; with +, start at byte COUNT' },
    lines: {
      short: 'n',
      value: '[+]COUNT',
      group: 'unit',
      help: 'print COUNT lines, not 10; with +, start at line COUNT',
    },
    followDescriptor: { short: 'f', long: [], help: 'keep printing as the file grows' },
    followName: { short: 'F', long: [], help: 'the same as --follow=name --retry' },
    follow: {
      value: 'HOW',
      implied: 'descriptor',
      choices: ['descriptor', 'name'],
      help: 'like -f; by name, notice a replaced file',
    },
    pid: { value: 'PID', help: 'stop following when this process ends' },
    retry: { help: 'wait for a file that cannot be opened' },
    sleepInterval: { short: 's', value: 'SECONDS', help: 'how long to wait between looks at a followed file' },
    ...portionOptions,
  },
  examples: [
    ['tail -n +2 table.csv', 'drop the header line'],
    ['tail -f server.log', 'watch a log grow'],
  ],
  rewrite,
  async run(ctx) {
    const { options } = ctx;
    const portion = parsePortion(options);
    const intervalMs = parseInterval(options.sleepInterval);
    const pid = options.pid === undefined ? undefined : parseInteger(options.pid, 'invalid PID');
    const follows = options.followDescriptor || options.followName || options.follow !== undefined;
    // With nothing to print, GNU's tail opens no file.
    if (portion.count === 0 && portion.sign !== '+' && !follows) return;
    const title = createTitler(options, ctx.args.length);
    const files: Followed[] = [];
    for (const name of ctx.args.length > 0 ? ctx.args : ['-']) {
      try {
        const input = await openOperand(ctx, name);
        await ctx.stdout.write(title(name));
        await printEnd(ctx, input, portion);
        if (!follows) ctx.fs.close(input);
        else if (name !== '-' || input.stream instanceof FileStream) files.push({ name, input });
      } catch (error) {
        await ctx.fail(describeOpenFailure(name, asSystemError(error)));
        files.push({ name });
      }
    }
    if (!follows || files.length === 0) return;
    const byName = options.followName || options.follow === 'name';
    await new Follower(ctx, files, {
      byName,
      retry: options.retry || options.followName,
      intervalMs,
      pid,
      title,
    }).run();
  },
});
