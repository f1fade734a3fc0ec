import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { openOperand } from '../../command/inputs.ts';
import { splitAfter } from '../../format/lines.ts';
import { quoteName, quoteNameIfNeeded, quoteValue } from '../../format/quote.ts';
import { parseSize } from '../../format/size.ts';
import { FileStream } from '../../fs/file-stream.ts';
import type { Input } from '../../io/input.ts';
import { checkOperandCount, MOST_COLUMNS, numberMeans, orFail, parseInteger } from './arguments.ts';
import { fromByteText, toByteText } from './byte-text.ts';
import { takeFirst } from './portion.ts';
import { type Naming, Pieces } from './split-pieces.ts';

const options = {
  lines: { short: 'l', value: 'COUNT', help: 'put COUNT lines in each piece; the default is 1000' },
  bytes: { short: 'b', value: 'SIZE', help: 'put SIZE bytes in each piece' },
  lineBytes: { short: 'C', value: 'SIZE', help: 'put as many whole lines in each piece as fit in SIZE bytes' },
  number: {
    short: 'n',
    value: '[l/|r/][K/]N',
    help: 'make N pieces: l keeps lines whole, r deals them in turn, K prints only that piece',
  },
  separator: { short: 't', value: 'CHAR', help: 'lines end with CHAR, not newline' },
  suffixLength: { short: 'a', value: 'LENGTH', help: 'the length of a suffix; the default is 2' },
  decimal: { short: 'd', long: [], help: 'count with digits, not letters' },
  numericSuffixes: { value: 'FIRST', implied: '', help: 'like -d, starting at FIRST' },
  hexadecimal: { short: 'x', long: [], help: 'count with hexadecimal digits' },
  hexSuffixes: { value: 'FIRST', implied: '', help: 'like -x, starting at FIRST' },
  additionalSuffix: { value: 'SUFFIX', help: 'end each name with SUFFIX' },
  elideEmptyFiles: { short: 'e', help: 'with -n, make no empty pieces' },
  filter: { value: 'COMMAND', help: 'pipe each piece into COMMAND, with its name in $FILE' },
  verbose: { help: 'name each piece as it is made' },
} as const;

type Context = CommandContext<typeof options>;

interface Shares {
  readonly kind: string;
  readonly count: number;
  /** From zero. */
  readonly only?: number;
}

function parseBytes(text: string): number {
  const size = parseSize(text);
  if (!size)
    throw new CommandError(
      `invalid number of bytes: ${quoteValue(text)}${size === 0 ? ': Numerical result out of range' : ''}`,
    );
  return size;
}

function parseShares(text: string): Shares {
  const [, kind = '', only, total] = /^(?:([lr])\/)?(?:([^/]*)\/)?(.*)$/s.exec(text) ?? [];
  const count = parseInteger(total, 'invalid number of chunks', 1);
  if (Number(only) > count)
    throw new CommandError(`invalid chunk number: ${quoteValue(only)}: Numerical result out of range`);
  return { kind, count, only: only === undefined ? undefined : parseInteger(only, 'invalid chunk number', 1) - 1 };
}

function chooseNaming({ options: chosen, args }: Context, pieces: number | undefined): Naming {
  const { decimal, numericSuffixes, hexadecimal, hexSuffixes, suffixLength, additionalSuffix: ending = '' } = chosen;
  if (ending.includes('/')) throw new UsageError(`invalid suffix ${quoteValue(ending)}, contains directory separator`);
  const base = hexadecimal || hexSuffixes !== undefined ? 16 : decimal || numericSuffixes !== undefined ? 10 : 26;
  const alphabet = base === 26 ? 'abcdefghijklmnopqrstuvwxyz' : '0123456789abcdef'.slice(0, base);
  const start = hexSuffixes || numericSuffixes || '';
  if ([...start].some((digit) => !alphabet.includes(digit))) {
    throw new UsageError(
      `${quoteValue(start)}: invalid start value for ${base === 16 ? 'hexadecimal' : 'numerical'} suffix`,
    );
  }
  const first = Number.parseInt(start || '0', base);
  const needed = pieces === undefined ? 1 : (pieces - 1 + (first < pieces ? first : 0)).toString(base).length;
  const given = parseInteger(suffixLength ?? '0', 'invalid suffix length', 0, MOST_COLUMNS);
  if (given > 0 && given < needed) throw new CommandError(`the suffix length needs to be at least ${needed}`);
  const length = given || Math.max(2, needed);
  if (first >= base ** length) throw new UsageError('numerical suffix start value is too large for the suffix length');
  return { prefix: args[1] ?? 'x', alphabet, length, first, ending, grows: !given && !start && pieces === undefined };
}

async function splitByCount(input: Input, pieces: Pieces, count: number, terminator?: number): Promise<void> {
  while ((await takeFirst(input, { count, terminator }, (bytes) => pieces.write(bytes))) > 0) await pieces.end();
}

async function splitByWholeLines(input: Input, pieces: Pieces, size: number, terminator: string): Promise<void> {
  let room = size;
  for await (const block of input.blocks(terminator)) {
    for (let rest = toByteText(block); rest !== ''; ) {
      const whole = rest.length <= room ? rest.length : rest.slice(0, room).lastIndexOf(terminator) + 1;
      const end = whole === 0 && room === size ? size : whole;
      if (end > 0) await pieces.write(fromByteText(rest.slice(0, end)));
      rest = rest.slice(end);
      room = rest === '' ? room - end : size;
      if (rest !== '') await pieces.end();
    }
  }
}

function* shareOut(text: string, { kind, count }: Shares, terminator: string): Generator<string> {
  const lines = kind === 'r' ? splitAfter(text, terminator) : [];
  const size = Math.max(1, Math.floor(text.length / count));
  for (let index = 0, start = 0; index < count; index++) {
    let end = index === count - 1 ? text.length : (index + 1) * size;
    if (kind === 'l') end = Math.max(start, text.indexOf(terminator, end - 1) + 1 || text.length);
    let share = kind === 'r' ? '' : text.slice(start, end);
    for (let line = index; line < lines.length; line += count) share += lines[line];
    yield share;
    start = end;
  }
}

async function splitIntoShares(
  ctx: Context,
  input: Input,
  pieces: Pieces,
  shares: Shares,
  terminator: string,
): Promise<void> {
  let index = 0;
  for (const share of shareOut(toByteText(await input.text()), shares, terminator)) {
    if (index++ === shares.only) return ctx.stdout.write(fromByteText(share));
    await ctx.task.tick();
    if (shares.only !== undefined || (share === '' && ctx.options.elideEmptyFiles)) continue;
    await pieces.write(fromByteText(share));
    await pieces.end();
  }
}

export const split = defineCommand({
  name: 'split',
  summary: 'Cut a file into pieces',
  usage: '[FILE [PREFIX]]',
  description: 'The pieces are named xaa, xab and so on, or start with PREFIX.',
  options,
  examples: [['split -l 100 -d big.csv part-', 'make part-00, part-01, ... of 100 lines each']],
  rewrite: numberMeans('l', 'lbCnta'),
  async run(ctx) {
    const { lines, bytes, lineBytes, number, separator = '\n', verbose, filter } = ctx.options;
    checkOperandCount(ctx.args, 0, 2);
    if ([lines, bytes, lineBytes, number].filter((way) => way !== undefined).length > 1) {
      throw new UsageError('cannot split in more than one way');
    }
    const terminator = separator === '\\0' ? '\0' : toByteText(separator);
    if (terminator === '') throw new CommandError('empty record separator');
    if (terminator.length > 1) throw new CommandError(`multi-character separator ${quoteValue(separator)}`);
    const shares = number === undefined ? undefined : parseShares(number);
    const naming = chooseNaming(ctx, shares?.count);
    const [name = '-'] = ctx.args;
    const input = await orFail(`cannot open ${quoteName(name)} for reading`, () => openOperand(ctx, name));
    const source = input.stream instanceof FileStream ? input.stream.handle.stat() : undefined;
    const pieces = new Pieces(ctx, naming, { verbose, filter, source });
    await orFail(quoteNameIfNeeded(name), () => {
      if (shares) return splitIntoShares(ctx, input, pieces, shares, terminator);
      if (lineBytes !== undefined) return splitByWholeLines(input, pieces, parseBytes(lineBytes), terminator);
      if (bytes !== undefined) return splitByCount(input, pieces, parseBytes(bytes));
      return splitByCount(
        input,
        pieces,
        parseInteger(lines ?? '1000', 'invalid number of lines', 1),
        terminator.charCodeAt(0),
      );
    });
    await pieces.end();
  },
});
