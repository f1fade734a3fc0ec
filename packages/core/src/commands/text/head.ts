import { defineCommand } from '../../command/define.ts';
import { forEachInput } from '../../command/inputs.ts';
import { toBytes } from '../../io/encoding.ts';
import type { Input } from '../../io/input.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import { describeOpenFailure } from './arguments.ts';
import { createTitler, parsePortion, portionOptions, takeFirst, takeLast } from './portion.ts';

const READ_SIZE = 8192;

/** The old form: `-5`, `-5c`, `-2kq`. */
function rewrite(args: string[]): string[] {
  const [, count, unit, flags] = /^-(\d+)([bkmcl]?)([qvz]*)$/.exec(args[0] ?? '') ?? [];
  if (count === undefined) return args;
  return [`-${flags}${unit === '' || unit === 'l' ? 'n' : 'c'}${count}${unit.replace(/[cl]/, '')}`, ...args.slice(1)];
}

/** GNU's head reads a block at a time and cannot seek back in a pipe, so the next reader misses the rest of the block. */
function dropRestOfBlock({ stream }: Input, taken: number): void {
  if (stream.kind !== 'pipe' || taken % READ_SIZE === 0) return;
  const rest = stream.read();
  if (rest === null || rest instanceof Promise) return;
  stream.unread(toBytes(rest).subarray(READ_SIZE - (taken % READ_SIZE)));
}

export const head = defineCommand({
  name: 'head',
  summary: 'Print the start of files',
  usage: '[FILE]...',
  options: {
    bytes: { short: 'c', value: '[-]COUNT', group: 'unit', help: 'print COUNT bytes; with -, all but the last COUNT' },
    lines: {
      short: 'n',
      value: '[-]COUNT',
      group: 'unit',
      help: 'print COUNT lines, not 10; with -, all but the last COUNT',
    },
    ...portionOptions,
  },
  examples: [
    ['head -n 3 notes.txt', 'show the first three lines'],
    ['head -n -1 notes.txt', 'drop the last line'],
  ],
  rewrite,
  run(ctx) {
    const portion = parsePortion(ctx.options);
    const title = createTitler(ctx.options, ctx.args.length);
    const print = (bytes: Uint8Array): MaybePromise<void> => ctx.stdout.write(bytes);
    const visit = async (input: Input, name: string): Promise<void> => {
      await ctx.stdout.write(title(name));
      if (portion.sign === '-') {
        const last = await takeLast(input, portion, ctx.task.limits, print);
        if (input.stream.kind === 'file') input.unread(last);
        return;
      }
      const taken = await takeFirst(input, portion, print);
      if (portion.terminator !== undefined) dropRestOfBlock(input, taken);
    };
    return forEachInput(ctx, visit, { describe: describeOpenFailure });
  },
});
