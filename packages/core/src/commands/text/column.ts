import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { splitAfter } from '../../format/lines.ts';
import { displayWidth } from '../../format/width.ts';
import { parseInteger } from './arguments.ts';

const options = {
  table: { short: 't', help: 'line up the fields of each line' },
  separator: { short: 's', value: 'CHARS', help: 'fields end at any of these characters, not at blanks' },
  outputSeparator: { short: 'o', value: 'STRING', help: 'put STRING between columns, not two spaces' },
  tableColumns: { short: 'N', value: 'NAMES', help: 'name the columns, with commas between the names' },
  tableNoheadings: { short: 'd', help: 'do not print the names' },
  tableRight: { short: 'R', value: 'COLUMNS', help: 'align these columns, by name or number, to the right' },
  tableHide: { short: 'H', value: 'COLUMNS', help: 'leave these columns out' },
  tableTruncate: { short: 'T', value: 'COLUMNS', help: 'cut these columns short if the table is too wide' },
  tableWrap: { short: 'W', value: 'COLUMNS', help: 'continue these columns on further lines instead' },
  tableOrder: { short: 'O', value: 'COLUMNS', help: 'put these columns first' },
  tableColumnsLimit: { short: 'l', value: 'COUNT', help: 'the last of COUNT columns takes the rest of the line' },
  json: { short: 'J', help: 'print the table as JSON; needs -N' },
  tableName: { short: 'n', value: 'NAME', help: 'the name of the table in JSON' },
  keepEmptyLines: { short: 'L', help: 'do not drop empty lines' },
  outputWidth: { short: 'c', value: 'COLUMNS', help: 'the width to fill' },
  fillrows: { short: 'x', help: 'fill rows before columns' },
} as const;

type Options = CommandContext<typeof options>['options'];

const TAB = 8;

/** Colour codes take no room. */
const widthOf = (text: string): number => displayWidth(text.replace(/\x1b\[[\d;]*m/g, ''));

const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

function* fillColumns(items: readonly string[], lineWidth: number, byRows: boolean): Generator<string> {
  const stops = Math.floor(widest(items) / TAB) + 1;
  const columns = Math.min(items.length, Math.floor(lineWidth / (stops * TAB)) || 1);
  const rows = Math.ceil(items.length / columns);
  const tabsAfter = (item: string): string => '\t'.repeat(stops - Math.floor(widthOf(item) / TAB));
  for (let row = 0; row < rows; row++) {
    const places = Array.from({ length: columns }, (_, column) =>
      byRows ? row * columns + column : column * rows + row,
    );
    const cells = places.filter((place) => place < items.length).map((place) => items[place]);
    yield `${cells.map((cell, i) => (i < cells.length - 1 ? cell + tabsAfter(cell) : cell)).join('')}\n`;
  }
}

function createSplitter({ separator, tableColumnsLimit }: Options): (line: string) => string[] {
  const limit =
    tableColumnsLimit === undefined ? Infinity : parseInteger(tableColumnsLimit, 'invalid columns limit argument', 1);
  const set = (separator ?? ' \t').replace(/[\\\]^-]/g, '\\$&');
  const field = new RegExp(separator === undefined ? `[^${set}]+` : `(?<=^|[${set}])[^${set}]*`, 'gu');
  return (line) =>
    [...line.matchAll(field)]
      .slice(0, limit)
      .map(({ 0: text, index }, i) => (i === limit - 1 ? line.slice(index) : text));
}

/** Besides names and numbers, `0` is every column, and `-` those that have no name. */
function findColumns(list: string | undefined, names: readonly string[], all: readonly number[]): number[] {
  return (list?.split(',') ?? []).flatMap((word) => {
    if (word === '0' || word === '-') return all.slice(word === '0' ? 0 : names.length);
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(word) ?? [];
    if (first) return all.slice(Number(first) - 1, Number(last));
    if (!names.includes(word)) throw new CommandError(`undefined column name '${word}'`);
    return [names.indexOf(word)];
  });
}

function tableAsJson(
  rows: readonly string[][],
  names: readonly string[],
  shown: readonly number[],
  title: string,
): string {
  const unnamed = shown.find((column) => column >= names.length);
  if (unnamed !== undefined) throw new CommandError(`for JSON the name of the column ${unnamed + 1} is required`);
  const member = (row: string[], column: number): string =>
    `         ${JSON.stringify(names[column].toLowerCase())}: ${JSON.stringify(row[column] || null)}`;
  const objects = rows.map((row) => `{\n${shown.map((column) => member(row, column)).join(',\n')}\n      }`);
  return `{\n   ${JSON.stringify(title)}: [\n      ${objects.join(',')}\n   ]\n}\n`;
}

/** Takes `excess` from the columns that may shrink, a little from each in turn. */
function shrink(widths: number[], flexible: readonly number[], excess: number): void {
  for (let left = excess; left > 0 && flexible.some((column) => widths[column] > 1); ) {
    for (const column of flexible) if (widths[column] > 1 && left-- > 0) widths[column]--;
  }
}

function wrap(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const pieces = [''];
  for (const character of text) {
    const last = pieces.length - 1;
    if (pieces[last] && widthOf(pieces[last] + character) > width) pieces.push(character);
    else pieces[last] += character;
  }
  return pieces;
}

function* layOutTable(lines: readonly string[], chosen: Options, lineWidth: number): Generator<string> {
  const names = chosen.tableColumns?.split(',') ?? [];
  const rows = lines.map(createSplitter(chosen));
  const all = Array.from({ length: rows.reduce((most, row) => Math.max(most, row.length), names.length) }, (_, i) => i);
  const [right, hidden, first, cut, wrapped] = [
    chosen.tableRight,
    chosen.tableHide,
    chosen.tableOrder,
    chosen.tableTruncate,
    chosen.tableWrap,
  ].map((list) => findColumns(list, names, all));
  const shown = [...new Set([...first, ...all])].filter((column) => !hidden.includes(column));
  if (chosen.json) return yield tableAsJson(rows, names, shown, chosen.tableName ?? 'table');
  if (names.length > 0 && !chosen.tableNoheadings) rows.unshift(names);
  const widths = all.map((column) => widest(rows.map((row) => row[column] ?? '')));
  const gap = chosen.outputSeparator ?? '  ';
  const total = shown.reduce((sum, column) => sum + widthOf(gap) + widths[column], -widthOf(gap));
  shrink(
    widths,
    shown.filter((column) => cut.includes(column) || wrapped.includes(column)),
    total - lineWidth,
  );
  const align = (cell: string, column: number): string => {
    const padding = ' '.repeat(Math.max(0, widths[column] - widthOf(cell)));
    if (right.includes(column)) return padding + cell;
    return column === shown.at(-1) ? cell : cell + padding;
  };
  for (const row of rows) {
    const cells = shown.map((column) =>
      wrap(row[column] ?? '', widths[column]).slice(0, cut.includes(column) ? 1 : undefined),
    );
    for (let line = 0; cells.some((pieces) => line < pieces.length); line++)
      yield `${shown.map((column, i) => align(cells[i][line] ?? '', column)).join(gap)}\n`;
  }
}

export const column = defineCommand({
  name: 'column',
  summary: 'Lay out a list or a table in columns',
  usage: '[FILE]...',
  options,
  examples: [
    ['column -t -s, table.csv', 'line up a table'],
    ['seq 100 | column', 'spread a list across the screen'],
  ],
  async run(ctx) {
    const { table, json, keepEmptyLines, outputWidth, fillrows } = ctx.options;
    const isTable = table || json;
    if (isTable && fillrows) throw new CommandError('mutually exclusive arguments: --table --fillrows');
    if (!isTable && ctx.given.some(({ key }) => key.startsWith('table'))) {
      throw new CommandError('option --table required for all --table-*');
    }
    const screenWidth = ctx.stdout.terminal?.columns ?? (Number(ctx.env.get('COLUMNS')) || 80);
    const width = outputWidth === undefined ? screenWidth : parseInteger(outputWidth, 'invalid columns argument');
    const lines: string[] = [];
    await forEachInput(ctx, async (input) => {
      for (const line of splitAfter(await input.text())) {
        if (/\S/.test(line)) lines.push(line.replace('\n', ''));
        else if (keepEmptyLines) lines.push('');
      }
    });
    if (lines.length === 0) return;
    for (const row of isTable ? layOutTable(lines, ctx.options, width) : fillColumns(lines, width, fillrows))
      await ctx.stdout.write(row);
  },
});
