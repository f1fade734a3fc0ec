// The subcommands that choose, name and compute columns.
import { CommandError } from '@sandbox-shell/core/command/errors';
import { compileColumns, compileOne, type Row, rowScope } from './expression.ts';
import { FUNCTIONS } from './functions.ts';
import { otherColumns, pick, select, splitNames } from './selection.ts';
import { count, SELECT, subcommand, type Table, type TableResult } from './subcommand.ts';
import { toText } from './values.ts';

export const RENAME = { rename: { short: 'r', value: 'NAMES', help: 'give the columns new names' } } as const;

/** Lazy, so that the work is done between writes, where it can be stopped. */
export function* mapRows<T>(items: T[], toRow: (item: T, index: number) => Row): Generator<Row> {
  for (let i = 0; i < items.length; i++) yield toRow(items[i], i);
}

export function replaced(row: Row, columns: number[], cells: string[]): Row {
  const copy = [...row];
  for (const [i, column] of columns.entries()) copy[column] = cells[i];
  return copy;
}

export function renamed(header: Row, columns: number[], list: string | undefined): Row {
  if (list === undefined) return header;
  const names = splitNames(list);
  if (names.length !== columns.length)
    throw new CommandError(`${columns.length} names are needed, not ${names.length}`);
  return replaced(header, columns, names);
}

const project = ({ header, rows }: Table, columns: number[]): TableResult => ({
  header: pick(header, columns),
  rows: mapRows(rows, (row) => pick(row, columns)),
});

export const COLUMN_COMMANDS = [
  subcommand({
    name: 'select',
    summary: 'Keep some columns, in the order given',
    usage: 'COLUMNS [FILE]',
    options: { evaluate: { short: 'e', help: 'COLUMNS are expressions' } },
    async run(call) {
      const table = await call.table();
      if (!call.options.evaluate) return project(table, select(table.header, call.args[0]));
      const { names, cells } = compileColumns(call.args[0], rowScope(table.header));
      return { header: names, rows: mapRows(table.rows, cells) };
    },
  }),
  subcommand({
    name: 'drop',
    summary: 'Leave out some columns',
    usage: 'COLUMNS [FILE]',
    async run(call) {
      const table = await call.table();
      return project(table, otherColumns(table.header, select(table.header, call.args[0])));
    },
  }),
  subcommand({
    name: 'rename',
    summary: 'Give columns new names',
    usage: 'NAMES [FILE]',
    options: SELECT,
    async run(call) {
      const { header, rows } = await call.table();
      return { header: renamed(header, select(header, call.options.select), call.args[0]), summary: true, rows };
    },
  }),
  subcommand({
    name: 'enum',
    summary: 'Number the rows, in a new first column',
    usage: '[FILE]',
    options: {
      columnName: { short: 'c', value: 'NAME', help: 'call the column NAME, not index' },
      start: { short: 'S', value: 'N', help: 'start from N, not 0' },
    },
    async run(call) {
      const { header, rows } = await call.table();
      const start = count(call.options.start, 0);
      return {
        header: [call.options.columnName ?? 'index', ...header],
        rows: mapRows(rows, (row, i) => [String(start + i), ...row]),
      };
    },
  }),
  subcommand({
    name: 'map',
    summary: 'Add columns, each as `EXPRESSION as NAME`',
    usage: 'EXPRESSIONS [FILE]',
    options: { overwrite: { short: 'O', help: 'replace a column that has the same name' } },
    async run(call) {
      const { header, rows } = await call.table();
      const { names, cells } = compileColumns(call.args[0], rowScope(header));
      let end = header.length;
      const columns = names.map((name) =>
        call.options.overwrite && header.includes(name) ? header.indexOf(name) : end++,
      );
      return {
        header: replaced(header, columns, names),
        rows: mapRows(rows, (row, i) => replaced(row, columns, cells(row, i))),
      };
    },
  }),
  subcommand({
    name: 'transform',
    summary: 'Replace the cells of columns with an expression, in which _ is the cell',
    usage: 'COLUMNS EXPRESSION [FILE]',
    options: RENAME,
    async run(call) {
      const { header, rows } = await call.table();
      const columns = select(header, call.args[0]);
      const source =
        FUNCTIONS.has(call.args[1]) && !header.includes(call.args[1]) ? `${call.args[1]}(_)` : call.args[1];
      const formulas = columns.map((column) => compileOne(source, rowScope(header, column)));
      const change = (row: Row, i: number): Row =>
        replaced(
          row,
          columns,
          formulas.map((formula) => toText(formula(row, i))),
        );
      return { header: renamed(header, columns, call.options.rename), rows: mapRows(rows, change) };
    },
  }),
];
