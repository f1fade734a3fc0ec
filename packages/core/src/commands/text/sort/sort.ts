import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { openOperand } from '../../../command/inputs.ts';
import { quoteName, quoteNameIfNeeded, quoteValue } from '../../../format/quote.ts';
import { concatBytes, encode } from '../../../io/encoding.ts';
import { checkLimit } from '../../../io/errors.ts';
import type { Output } from '../../../io/output.ts';
import { files0From, inputNames, orFail, terminatorOf, zeroTerminated } from '../arguments.ts';
import { copyBytes, viewOf } from '../byte-blocks.ts';
import { readable } from '../byte-text.ts';
import { randomSeed, randomSource } from '../random.ts';
import { type Key, parseKey, rewriteOldKeys, wholeLineKey } from './keys.ts';
import { MergeSort } from './merge.ts';
import { compareLines, type Ordering, orderByKeys } from './orderings.ts';
import { RadixSort } from './radix.ts';
import { findLines, type Spans } from './spans.ts';

const orderingOptions = {
  ignoreLeadingBlanks: { short: 'b', help: 'skip the blanks at the start of a key' },
  dictionaryOrder: { short: 'd', help: 'look only at letters, digits and blanks' },
  ignoreCase: { short: 'f', help: 'treat lower case as upper case' },
  generalNumericSort: { short: 'g', help: 'compare floating-point numbers, such as 1e3' },
  humanNumericSort: { short: 'h', help: 'compare sizes, such as 2K and 1G' },
  ignoreNonprinting: { short: 'i', help: 'look only at printable characters' },
  monthSort: { short: 'M', help: 'compare month names' },
  numericSort: { short: 'n', help: 'compare decimal numbers' },
  randomSort: { short: 'R', help: 'shuffle, but keep equal keys together' },
  reverse: { short: 'r', help: 'reverse the order' },
  versionSort: { short: 'V', help: 'compare the numbers within text, as in v1.10' },
} as const;

const SORT_LETTERS = {
  'general-numeric': 'g',
  'human-numeric': 'h',
  month: 'M',
  numeric: 'n',
  random: 'R',
  version: 'V',
};

const options = {
  ...orderingOptions,
  sort: {
    value: 'KIND',
    choices: Object.keys(SORT_LETTERS) as (keyof typeof SORT_LETTERS)[],
    help: 'name the ordering',
  },
  key: { short: 'k', value: 'KEY', repeat: true, help: 'compare this part of each line; later keys break ties' },
  fieldSeparator: { short: 't', value: 'CHAR', help: 'fields are separated by CHAR, not by blanks' },
  checkAndTell: { short: 'c', long: [], help: 'only check the order, and name the first line out of it' },
  checkQuietly: { short: 'C', long: [], help: 'like -c, with no message' },
  check: {
    value: 'HOW',
    implied: 'diagnose-first',
    choices: ['quiet', 'silent', 'diagnose-first'],
    help: 'like -c or -C',
  },
  merge: { short: 'm', help: 'merge files that are sorted already' },
  output: { short: 'o', value: 'FILE', help: 'write to FILE, which may be an input' },
  stable: { short: 's', help: 'keep lines with equal keys in their first order' },
  unique: { short: 'u', help: 'keep only the first of lines with equal keys' },
  zeroTerminated,
  files0From,
  randomSource,
  bufferSize: { short: 'S', value: 'SIZE', help: 'has no effect: sorting is done in memory' },
  temporaryDirectory: { short: 'T', value: 'DIR', help: 'has no effect: no temporary files are made' },
  parallel: { value: 'COUNT', help: 'has no effect: there is one thread' },
} as const;

type Context = CommandContext<typeof options>;

const OUTPUT_BATCH = 65_536;

function parseSeparator(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (text === '') throw new CommandError('empty tab');
  const bytes = encode(text === '\\0' ? '\0' : text);
  if (bytes.length > 1) throw new CommandError(`multi-character tab ${quoteValue(text)}`);
  return bytes[0];
}

/** Unless told otherwise, the whole line is the last resort. */
function chooseKeys({ options: chosen }: Context): Key[] {
  const flags = Object.entries(orderingOptions).filter(([name]) => chosen[name as keyof typeof orderingOptions]);
  const letters = flags.map(([, { short }]) => short).join('') + (chosen.sort ? SORT_LETTERS[chosen.sort] : '');
  const keys = chosen.key.length > 0 ? chosen.key.map((text) => parseKey(text, letters)) : [wholeLineKey(letters)];
  const plain = chosen.key.length === 0 && /^r?$/.test(letters);
  return plain || chosen.stable || chosen.unique ? keys : [...keys, wholeLineKey(chosen.reverse ? 'r' : '')];
}

/** All the input, with every line terminated, and the offset at which each file ends. */
async function readInputs(ctx: Context, names: readonly string[]): Promise<{ lines: Spans; fileEnds: number[] }> {
  const terminator = terminatorOf(ctx.options).charCodeAt(0);
  const pieces: Uint8Array[] = [];
  const fileEnds: number[] = [];
  let size = 0;
  const add = (bytes: Uint8Array): void => {
    size += bytes.length;
    checkLimit(ctx.task.limits, 'stringLength', size);
    pieces.push(bytes);
  };
  for (const name of names) {
    const input = await orFail(`cannot read: ${quoteNameIfNeeded(name)}`, () => openOperand(ctx, name));
    await orFail(`read failed: ${quoteNameIfNeeded(name)}`, async () => {
      for await (const bytes of input) add(bytes);
    });
    ctx.fs.close(input);
    if (size > 0 && pieces.at(-1)?.at(-1) !== terminator) add(Uint8Array.of(terminator));
    fileEnds.push(size);
  }
  return { lines: await findLines(ctx.task, concatBytes(pieces), terminator), fileEnds };
}

async function checkOrder(ctx: Context, lines: Spans, ordering: Ordering, name: string): Promise<number> {
  const { unique, checkAndTell, check } = ctx.options;
  for (let line = 1; line < lines.count; line++) {
    const pause = ctx.task.tick();
    if (pause) await pause;
    const order = compareLines(ordering, line - 1, line);
    if (order < 0 || (order === 0 && !unique)) continue;
    if (checkAndTell || check === 'diagnose-first')
      await ctx.warn(`${name}:${line + 1}: disorder: ${readable(lines.text(line))}`);
    return 1;
  }
  return 0;
}

async function arrange(ctx: Context, ordering: Ordering, lines: Spans, fileEnds: number[]): Promise<Int32Array> {
  const sorter = new MergeSort(lines.count, ctx.task);
  if (!ctx.options.merge) await new RadixSort(sorter, ctx.task).sort(ordering);
  else {
    let end = 0;
    for (const offset of fileEnds) {
      const merged = end;
      while (lines.ends[end] < offset) end++;
      await sorter.merge(ordering, 0, merged, end);
    }
  }
  return sorter.order;
}

/** With `uniqueBy`, a line that equals the one before it is left out. */
async function printLines(
  output: Output,
  { bytes, starts, ends }: Spans,
  order: Int32Array,
  uniqueBy?: Ordering,
): Promise<void> {
  const source = viewOf(bytes);
  let next = 0;
  const fillBatch = (): Uint8Array => {
    const batch = new Uint8Array(
      Math.max(Math.min(OUTPUT_BATCH, bytes.length), ends[order[next]] - starts[order[next]] + 1),
    );
    const target = viewOf(batch);
    let size = 0;
    for (; next < order.length; next++) {
      const line = order[next];
      if (next > 0 && uniqueBy && compareLines(uniqueBy, order[next - 1], line) === 0) continue;
      const end = ends[line];
      if (size + end - starts[line] >= batch.length) break;
      size = copyBytes(source, starts[line], end + 1, target, size);
    }
    return batch.subarray(0, size);
  };
  while (next < order.length) await output.write(fillBatch());
}

export const sort = defineCommand({
  name: 'sort',
  summary: 'Sort lines',
  usage: '[FILE]...',
  description:
    'A KEY is START[,END], each FIELD[.BYTE] counted from 1, with any of the letters bdfghiMnRrV.\n' +
    'Without END, a key runs to the end of the line. Text is ordered by its bytes.',
  options,
  failureStatus: 2,
  examples: [
    ['sort -u names.txt', 'sort, and drop repeats'],
    ['sort -t, -k2,2nr table.csv', 'put the largest second column first'],
  ],
  rewrite: rewriteOldKeys,
  async run(ctx) {
    const { output: target, unique, check, checkAndTell, checkQuietly } = ctx.options;
    const keys = chooseKeys(ctx);
    const separator = parseSeparator(ctx.options.fieldSeparator);
    const names = await inputNames(ctx, ctx.options.files0From);
    const checks = checkAndTell || checkQuietly || check !== undefined;
    if (checks && names.length > 1) throw new CommandError(`extra operand ${quoteName(names[1])} not allowed with -c`);
    if (checks && target !== undefined) throw new CommandError("options '-co' are incompatible");
    const { lines, fileEnds } = await readInputs(ctx, names.length > 0 ? names : ['-']);
    const salt = await randomSeed(ctx, ctx.options.randomSource);
    const ordering = await orderByKeys({ task: ctx.task, lines, separator, salt }, keys);
    if (checks) return checkOrder(ctx, lines, ordering, names[0] ?? '-');
    const order = await arrange(ctx, ordering, lines, fileEnds);
    const output =
      target === undefined
        ? ctx.stdout
        : await orFail(`open failed: ${quoteNameIfNeeded(target)}`, () => ctx.fs.openWrite(target));
    await printLines(output, lines, order, unique ? ordering : undefined);
  },
});
