import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteName } from '../../format/quote.ts';
import { checkOperandCount, numberMeans, orFail, requireInput, terminatorOf, zeroTerminated } from './arguments.ts';
import { convertLines, foldCase, fromByteText, isBlank } from './byte-text.ts';

const options = {
  count: { short: 'c', help: 'start each line with the number of its repeats' },
  repeated: { short: 'd', help: 'print only lines that repeat, once each' },
  everyRepeat: { short: 'D', long: [], help: 'print only lines that repeat, every time' },
  allRepeated: {
    value: 'HOW',
    implied: 'none',
    choices: ['none', 'prepend', 'separate'],
    help: 'like -D, with empty lines between groups',
  },
  skipFields: { short: 'f', value: 'COUNT', help: 'leave the first fields out of the comparison' },
  group: {
    value: 'HOW',
    implied: 'separate',
    choices: ['prepend', 'append', 'separate', 'both'],
    help: 'print all lines, with empty lines between groups',
  },
  ignoreCase: { short: 'i', help: 'treat upper and lower case alike' },
  skipChars: { short: 's', value: 'COUNT', help: 'leave the first bytes out of the comparison' },
  unique: { short: 'u', help: 'print only lines that do not repeat' },
  checkChars: { short: 'w', value: 'COUNT', help: 'compare at most this many bytes' },
  zeroTerminated,
} as const;

type Options = CommandContext<typeof options>['options'];

/** Says what to print as the lines of a group go by. `size` counts the group's lines so far. */
interface Reporter {
  line(line: string, size: number, previous: string): string;
  endGroup(first: string, size: number, last: string): string;
  readonly ending?: string;
}

function parseCount(text: string, what: string): number {
  if (!/^\+?\d+$/.test(text)) throw new CommandError(`${text}: invalid number of ${what}`);
  return Number(text);
}

function createKey({ skipFields, skipChars, checkChars, ignoreCase }: Options): (line: string) => string {
  if ((skipFields ?? skipChars ?? checkChars) === undefined && !ignoreCase) return (line) => line;
  const fields = parseCount(skipFields ?? '0', 'fields to skip');
  const bytes = parseCount(skipChars ?? '0', 'bytes to skip');
  const length = checkChars === undefined ? Infinity : parseCount(checkChars, 'bytes to compare');
  return (line) => {
    let start = 0;
    for (let field = 0; field < fields && start < line.length; field++) {
      while (isBlank(line.charCodeAt(start))) start++;
      while (start < line.length && !isBlank(line.charCodeAt(start))) start++;
    }
    const key = line.slice(start + bytes, start + bytes + length);
    return ignoreCase ? foldCase(key) : key;
  };
}

function createReporter(chosen: Options, end: string): Reporter {
  const { count, repeated, unique, group } = chosen;
  const allRepeated = chosen.allRepeated ?? (chosen.everyRepeat ? 'none' : undefined);
  const spacing = group ?? allRepeated;
  let groups = 0;
  const gap = (): string =>
    spacing === 'prepend' || spacing === 'both' || (groups++ > 0 && spacing !== 'none') ? end : '';
  if (group) {
    if (count || repeated || unique || allRepeated)
      throw new UsageError('--group is mutually exclusive with -c/-d/-D/-u');
    const ending = group === 'append' || group === 'both' ? end : '';
    return { line: (line, size) => (size === 1 ? gap() : '') + line + end, endGroup: () => '', ending };
  }
  if (allRepeated) {
    if (count) throw new UsageError('printing all duplicated lines and repeat counts is meaningless');
    return {
      line: (_, size, previous) => (size === 1 ? '' : (size === 2 ? gap() : '') + previous + end),
      endGroup: (_, size, last) => (size > 1 && !unique ? last + end : ''),
    };
  }
  if (!count && !repeated && !unique)
    return { line: (line, size) => (size === 1 ? line + end : ''), endGroup: () => '' };
  return {
    line: () => '',
    endGroup: (first, size) =>
      (size > 1 ? unique : repeated) ? '' : (count ? `${String(size).padStart(7)} ` : '') + first + end,
  };
}

export const uniq = defineCommand({
  name: 'uniq',
  summary: 'Drop or count adjacent repeated lines',
  usage: '[INPUT [OUTPUT]]',
  options,
  examples: [['sort words.txt | uniq -c | sort -rn', 'rank lines by how often they occur']],
  rewrite: (args) => numberMeans('f', 'fsw')(args.map((arg, i) => (i === 0 ? arg.replace(/^\+(?=\d+$)/, '-s') : arg))),
  async run(ctx) {
    checkOperandCount(ctx.args, 0, 2);
    const [source = '-', target = '-'] = ctx.args;
    const terminator = terminatorOf(ctx.options);
    const keyOf = createKey(ctx.options);
    const reporter = createReporter(ctx.options, terminator);
    const input = await requireInput(ctx, source);
    const output = target === '-' ? ctx.stdout : await ctx.fs.openWrite(target);
    const group = { key: '', first: '', last: '', size: 0 };
    const endGroup = (): string => (group.size > 0 ? reporter.endGroup(group.first, group.size, group.last) : '');
    const convert = (line: string): string => {
      const key = keyOf(line);
      let text = '';
      if (group.size === 0 || key !== group.key) {
        text = endGroup();
        group.key = key;
        group.first = line;
        group.size = 0;
      }
      text += reporter.line(line, ++group.size, group.last);
      group.last = line;
      return text;
    };
    await orFail(`error reading ${quoteName(source)}`, () => convertLines(input, output, convert, terminator));
    if (group.size > 0) await output.write(fromByteText(endGroup() + (reporter.ending ?? '')));
  },
});
