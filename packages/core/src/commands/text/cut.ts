import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { quoteValue } from '../../format/quote.ts';
import { encode } from '../../io/encoding.ts';
import { terminatorOf, zeroTerminated } from './arguments.ts';
import { byteBlocks } from './byte-blocks.ts';
import { Cutter, type Range, type Selection } from './cut-block.ts';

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

const separatorFrom = (text: string | undefined, standard: string): Uint8Array =>
  encode(text === undefined ? standard : text || '\0');

function parseSelection(chosen: Options, list: string): Selection {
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
  return {
    ranges,
    delimiter: unit === 'fields' ? delimiter[0] : undefined,
    joiner: separatorFrom(chosen.outputDelimiter ?? chosen.delimiter, unit === 'fields' ? '\t' : ''),
    terminator: terminatorOf(chosen).charCodeAt(0),
    onlyDelimited: chosen.onlyDelimited,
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
    const selection = parseSelection(ctx.options, lists[0].value);
    const cutter = new Cutter(selection);
    return forEachInput(ctx, async (input) => {
      if (selection.delimiter === selection.terminator) return ctx.stdout.write(cutter.cut(await input.bytes()));
      for await (const block of byteBlocks(input, selection.terminator, ctx.task.limits)) {
        await ctx.stdout.write(cutter.cut(block));
      }
    });
  },
});
