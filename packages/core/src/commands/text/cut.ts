import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { quoteValue } from '../../format/quote.ts';
import { terminatorOf, zeroTerminated } from './arguments.ts';
import { convertLines, fromByteText, toByteText } from './byte-text.ts';

const options = {
  bytes: { short: 'b', value: 'LIST', help: 'keep these bytes' },
  characters: { short: 'c', value: 'LIST', help: 'the same as -b, as in GNU cut' },
  delimiter: { short: 'd', value: 'CHAR', help: 'fields are separated by CHAR, not by tabs' },
  fields: { short: 'f', value: 'LIST', help: 'keep these fields' },
  compatible: { short: 'n', long: [], help: 'has no effect, as in GNU cut' },
  complement: { help: 'keep what LIST leaves out' },
  onlyDelimited: { short: 's', help: 'drop lines that have no delimiter' },
  outputDelimiter: { value: 'STRING', help: 'join the kept parts with STRING' },
  zeroTerminated,
} as const;

const WORDING = {
  fields: { zero: 'fields are', range: 'field range', value: 'field value' },
  bytes: { zero: 'byte/character positions are', range: 'byte or character range', value: 'byte/character position' },
};

type Options = CommandContext<typeof options>['options'];
type Unit = keyof typeof WORDING;
/** From zero, with the end left out. */
type Range = [start: number, end: number];

function parseRange(text: string, unit: Unit): Range {
  const [, first, dash, last, rest] = /^(\d*)(-?)(\d*)(.*)$/s.exec(text) ?? [];
  if (rest.startsWith('-')) throw new UsageError(`invalid ${WORDING[unit].range}`);
  if (rest) throw new UsageError(`invalid ${WORDING[unit].value} ${quoteValue(rest)}`);
  if (text === '-') throw new UsageError('invalid range with no endpoint: -');
  const start = dash && !first ? 1 : Number(first);
  const end = dash ? Number(last || Infinity) : start;
  if (start === 0) throw new UsageError(`${WORDING[unit].zero} numbered from 1`);
  if (end < start) throw new UsageError('invalid decreasing range');
  return [start - 1, end];
}

/** Sorted, and with no overlap. */
function parseList(list: string, unit: Unit): Range[] {
  const merged: Range[] = [];
  const ranges = list.split(/[, \t]/).map((text) => parseRange(text, unit));
  for (const range of ranges.sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && range[0] < previous[1]) previous[1] = Math.max(previous[1], range[1]);
    else merged.push(range);
  }
  return merged;
}

function complement(ranges: readonly Range[]): Range[] {
  const gaps = [...ranges, [Infinity]].map(([start], i): Range => [ranges[i - 1]?.[1] ?? 0, start]);
  return gaps.filter(([start, end]) => start < end);
}

function selectBytes(line: string, ranges: readonly Range[], joiner: string): string {
  let kept = '';
  for (const [start, end] of ranges) {
    if (start >= line.length) break;
    kept += kept ? joiner + line.slice(start, end) : line.slice(start, end);
  }
  return kept;
}

function selectFields(line: string, ranges: readonly Range[], delimiter: string, joiner: string): string {
  let kept: string | undefined;
  let position = 0;
  let field = 0;
  for (const range of ranges) {
    for (; field < range[1] && position <= line.length; field++) {
      const found = line.indexOf(delimiter, position);
      const end = found < 0 ? line.length : found;
      if (field >= range[0]) kept = (kept === undefined ? '' : kept + joiner) + line.slice(position, end);
      position = end + 1;
    }
  }
  return kept ?? '';
}

const separatorFrom = (text: string | undefined, standard: string): string =>
  text === undefined ? standard : toByteText(text) || '\0';

function createCutter(chosen: Options, list: string): (line: string) => string {
  const terminator = terminatorOf(chosen);
  const unit = chosen.fields === undefined ? 'bytes' : 'fields';
  const delimiter = separatorFrom(chosen.delimiter, '\t');
  if (delimiter.length > 1) throw new UsageError('the delimiter must be a single character');
  if (unit === 'bytes' && chosen.delimiter !== undefined) {
    throw new UsageError('an input delimiter may be specified only when operating on fields');
  }
  if (unit === 'bytes' && chosen.onlyDelimited) {
    throw new UsageError('suppressing non-delimited lines makes sense\n\tonly when operating on fields');
  }
  const ranges = chosen.complement ? complement(parseList(list, unit)) : parseList(list, unit);
  const joiner = separatorFrom(chosen.outputDelimiter, unit === 'bytes' ? '' : delimiter);
  if (unit === 'bytes') return (line) => selectBytes(line, ranges, joiner) + terminator;
  return (line) => {
    if (line.includes(delimiter)) return selectFields(line, ranges, delimiter, joiner) + terminator;
    return chosen.onlyDelimited ? '' : line + terminator;
  };
}

export const cut = defineCommand({
  name: 'cut',
  summary: 'Keep some fields or bytes of each line',
  usage: '[FILE]...',
  description: 'A LIST holds numbers and ranges, counted from 1 and separated by commas: 2,4-6,9- or -3.',
  options,
  examples: [
    ['cut -d, -f1,3 table.csv', 'keep the first and third columns'],
    ['cut -c1-20 notes.txt', 'shorten each line'],
  ],
  run(ctx) {
    const lists = ctx.given.filter(({ key }) => key === 'bytes' || key === 'characters' || key === 'fields');
    if (lists.length === 0) throw new UsageError('you must specify a list of bytes, characters, or fields');
    if (lists.length > 1) throw new UsageError('only one list may be specified');
    const cutLine = createCutter(ctx.options, lists[0].value);
    const terminator = terminatorOf(ctx.options);
    return forEachInput(ctx, async (input) => {
      if (ctx.options.delimiter !== terminator) return convertLines(input, ctx.stdout, cutLine, terminator);
      // The lines themselves are the fields.
      const all = toByteText(await input.text());
      if (all) await ctx.stdout.write(fromByteText(cutLine(all.endsWith(terminator) ? all.slice(0, -1) : all)));
    });
  },
});
