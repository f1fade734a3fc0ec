// The subcommands whose input or output is not CSV.
import { CommandError } from '@sandbox-shell/core/command/errors';
import { openInput } from '@sandbox-shell/core/command/inputs';
import { choose } from '@sandbox-shell/core/command/options';
import { displayWidth } from '@sandbox-shell/core/format/width';
import { decodeSavedText } from '@sandbox-shell/core/io/saved-text';
import { toObjects, toRows, typedCell } from '../csv/objects.ts';
import { findAmbiguousNumber } from '../csv/table.ts';
import { renderGrid } from '../grid.ts';
import { indentJson, parseJson, toJson } from '../json-value.ts';
import { pick, select } from './selection.ts';
import { count, LIMIT, SELECT, subcommand } from './subcommand.ts';

const VIEWED_ROWS = 100;

export const VIEW_COMMANDS = [
  subcommand({
    name: 'headers',
    summary: 'List the columns',
    usage: '[FILE]',
    options: { justNames: { short: 'j', help: 'leave out their numbers' } },
    async run(call) {
      const { header } = await call.table(undefined, { most: 0 });
      return { text: header.map((name, i) => `${call.options.justNames ? '' : `${i} `.padEnd(4)}${name}\n`) };
    },
  }),
  subcommand({
    name: 'view',
    summary: `Show a table, of ${VIEWED_ROWS} rows by default`,
    usage: '[FILE]',
    options: { ...SELECT, ...LIMIT, all: { short: 'A', help: 'show every row' } },
    async run(call) {
      const { header, rows } = await call.table();
      const columns = select(header, call.options.select);
      const shown = rows.slice(0, call.options.all ? Infinity : count(call.options.limit, VIEWED_ROWS));
      const grid = renderGrid(
        pick(header, columns),
        shown.map((row) => pick(row, columns)),
        { mode: 'box', widths: [] },
      );
      return {
        text: [...grid, shown.length < rows.length ? `${shown.length} of ${rows.length} rows; -A shows all\n` : ''],
      };
    },
  }),
  subcommand({
    name: 'flatten',
    summary: 'Show each row with a line for each cell',
    usage: '[FILE]',
    options: { ...SELECT, ...LIMIT },
    async run(call) {
      const { header, rows } = await call.table();
      const columns = select(header, call.options.select);
      const width = Math.max(...pick(header, columns).map(displayWidth));
      const labels = header.map((name) => name + ' '.repeat(Math.max(0, width - displayWidth(name))));
      const show = (row: string[], i: number): string =>
        `${i > 0 ? '\n' : ''}Row n°${i}\n${columns.map((column) => `${labels[column]} ${row[column] || '<empty>'}\n`).join('')}`;
      return { text: rows.slice(0, count(call.options.limit, Infinity)).map(show) };
    },
  }),
  subcommand({
    name: 'to',
    summary: 'Convert to json, jsonl or md',
    usage: 'FORMAT [FILE]',
    options: { strings: { help: 'keep every cell a string, even a number' } },
    async run(call) {
      const format = choose(call.args[0], ['json', 'jsonl', 'ndjson', 'md'], 'to');
      const { header, rows } = await call.table();
      if (format === 'md') {
        const escaped = (row: string[]): string[] =>
          row.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', '<br>'));
        return { text: renderGrid(escaped(header), rows.map(escaped), { mode: 'markdown', widths: [] }) };
      }
      const ambiguity =
        !call.options.strings && findAmbiguousNumber(rows.map((cells, i) => ({ cells, line: i + 2, blank: false })));
      if (ambiguity) await call.ctx.warn(ambiguity);
      const objects = toObjects(header, rows, call.options.strings ? String : typedCell);
      return {
        text: (format === 'json' ? [indentJson(objects, '  ')] : objects.map(toJson)).map((json) => `${json}\n`),
      };
    },
  }),
  subcommand({
    name: 'from',
    summary: 'Convert from a JSON array, or from a JSON value on each line',
    usage: '[FILE]',
    options: {
      format: { short: 'f', value: 'FORMAT', choices: ['json', 'jsonl', 'ndjson'], help: 'what the input is' },
    },
    async run({ ctx, args: [path], options: { format = 'json' } }) {
      const text = decodeSavedText(await (await openInput(ctx, path)).bytes());
      try {
        const values = parseJson(text);
        return {
          rows: toRows(format === 'json' && values.length === 1 && Array.isArray(values[0]) ? values[0] : values),
        };
      } catch (error) {
        throw error instanceof SyntaxError ? new CommandError(`${path}: ${error.message}`) : error;
      }
    },
  }),
];
