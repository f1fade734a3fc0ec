// The subcommands that change a table's shape, or combine and divide tables.
import { CommandError, UsageError } from '@sandbox-shell/core/command/errors';
import { checkLimit } from '@sandbox-shell/core/io/errors';
import { groupBy, groupScope } from './aggregates.ts';
import { mapRows, RENAME, renamed, replaced } from './columns.ts';
import { compileOne, type Row } from './expression.ts';
import { columnsIn, parseClauses } from './expression-parser.ts';
import { findColumn, keyOf, otherColumns, pick, select } from './selection.ts';
import { count, subcommand, type Table, type TableResult } from './subcommand.ts';
import { toText } from './values.ts';

const LISTS = { sep: { value: 'TEXT', help: 'what divides the items in a cell, | by default' }, ...RENAME } as const;

const fitted = (row: Row | undefined, length: number): Row => Array.from({ length }, (_, i) => row?.[i] ?? '');
const longest = (rows: { length: number }[]): number => rows.reduce((most, { length }) => Math.max(most, length), 0);

function sideBySide(tables: Table[], pad: boolean): TableResult {
  const lengths = tables.map(({ rows }) => rows.length);
  if (!pad && new Set(lengths).size > 1)
    throw new CommandError(`the files have ${lengths.join(' and ')} rows; --pad fills the shorter`);
  const row = (_: unknown, i: number): Row => tables.flatMap(({ header, rows }) => fitted(rows[i], header.length));
  return { header: tables.flatMap(({ header }) => header), rows: Array.from({ length: Math.max(...lengths) }, row) };
}

/** Files with the same columns in another order are lined up by name. */
function stacked(tables: Table[], pad: boolean): TableResult {
  const [first] = tables;
  const header = [
    ...first.header,
    ...new Set(tables.flatMap((table) => table.header.filter((name) => !first.header.includes(name)))),
  ];
  const rows = tables.flatMap((table) => {
    if (String(table.header) === String(header)) return table.rows;
    const columns = header.map((name) => table.header.indexOf(name));
    if (!pad && table.rows.length > 0 && columns.includes(-1))
      throw new CommandError('the files have different columns; --pad fills the gaps');
    return table.rows.map((row) => columns.map((column) => row[column] ?? ''));
  });
  return { header, rows };
}

export const SHAPE_COMMANDS = [
  subcommand({
    name: 'cat',
    summary: 'Put files one below the other, or side by side',
    usage: 'rows|columns [FILE]...',
    options: { pad: { short: 'p', help: 'fill with empty cells where the files differ in shape' } },
    async run(call) {
      const [direction, ...paths] = call.args;
      if (!/^(rows|col(umn)?s)$/.test(direction)) throw new UsageError('cat needs rows or columns before the files');
      const tables: Table[] = [];
      for (const path of paths) tables.push(await call.table(path));
      return (direction === 'rows' ? stacked : sideBySide)(tables, call.options.pad);
    },
  }),
  subcommand({
    name: 'transpose',
    summary: 'Turn rows into columns',
    usage: '[FILE]',
    async run(call) {
      const table = await call.table();
      const rows = call.allRows(table);
      return { rows: table.header.map((_, column) => rows.map((row) => row[column])) };
    },
  }),
  subcommand({
    name: 'fixlengths',
    summary: 'Give every row as many cells as the longest',
    usage: '[FILE]',
    options: { length: { short: 'l', value: 'N', help: 'pad or cut to N cells' } },
    async run(call) {
      const rows = call.allRows(await call.table(undefined, { ragged: true }));
      const length = count(call.options.length, longest(rows));
      checkLimit(call.ctx.system.limits, 'arrayLength', length);
      return { rows: mapRows(rows, (row) => fitted(row, length)) };
    },
  }),
  subcommand({
    name: 'explode',
    summary: 'Give each item of a list in a cell its own row',
    usage: 'COLUMNS [FILE]',
    options: LISTS,
    async run(call) {
      const { header, rows } = await call.table();
      const columns = select(header, call.args[0]);
      const explode = (row: Row): Row[] => {
        const lists = pick(row, columns).map((cell) => cell.split(call.options.sep ?? '|'));
        return Array.from({ length: longest(lists) }, (_, i) =>
          replaced(
            row,
            columns,
            lists.map((list) => list[i] ?? ''),
          ),
        );
      };
      return { header: renamed(header, columns, call.options.rename), rows: rows.flatMap(explode) };
    },
  }),
  subcommand({
    name: 'implode',
    summary: 'Merge neighbouring rows that differ only in COLUMNS',
    usage: 'COLUMNS [FILE]',
    options: LISTS,
    async run(call) {
      const { header, rows } = await call.table();
      const columns = select(header, call.args[0]);
      const others = otherColumns(header, columns);
      const merged: Row[] = [];
      for (const row of rows) {
        const last = merged.at(-1);
        if (!last || keyOf(last, others) !== keyOf(row, others)) merged.push(row);
        else for (const column of columns) last[column] += (call.options.sep ?? '|') + row[column];
      }
      return { header: renamed(header, columns, call.options.rename), rows: merged };
    },
  }),
  subcommand({
    name: 'pivot',
    summary: 'Make a column of each value in COLUMN, filled with an aggregate',
    usage: 'COLUMN AGGREGATE [FILE]',
    options: { groupby: { short: 'g', value: 'COLUMNS', help: 'what makes a row; by default, the unused columns' } },
    async run(call) {
      const { header, rows } = await call.table();
      const column = findColumn(header, call.args[0]);
      const aggregate = compileOne(call.args[1], groupScope(header));
      const used = columnsIn(parseClauses(call.args[1])[0].expression).map((name) => findColumn(header, name));
      const keys = call.options.groupby
        ? select(header, call.options.groupby)
        : otherColumns(header, [column, ...used]);
      const names = [...new Set(rows.map((row) => row[column]))];
      const summarize = (group: Row[]): Row => {
        const parts = groupBy(group, (row) => row[column]);
        const cells = names.map((name) => parts.get(name)).map((part) => (part ? toText(aggregate(part, 0)) : ''));
        return [...pick(group[0], keys), ...cells];
      };
      const groups = [...groupBy(rows, (row) => keyOf(row, keys)).values()];
      return { header: [...pick(header, keys), ...names], summary: true, rows: mapRows(groups, summarize) };
    },
  }),
  subcommand({
    name: 'split',
    summary: 'Divide into files, each named after the number of its first row',
    usage: '[FILE]',
    options: {
      size: { short: 'S', value: 'N', group: 'size', help: 'put N rows in a file, 4096 by default' },
      chunks: { short: 'c', value: 'N', group: 'size', help: 'make N files' },
      outDir: { short: 'O', value: 'DIR', help: 'put the files in DIR' },
      filename: { short: 'f', value: 'NAME', help: 'name them so, with {} for the number' },
    },
    async run(call) {
      const { chunks, outDir = '.', filename = '{}.csv' } = call.options;
      const { header, rows } = await call.table();
      const size = chunks ? Math.ceil(Math.max(1, rows.length) / count(chunks, 1)) : count(call.options.size, 4096);
      if (size === 0 || size === Infinity) throw new UsageError('the count must be at least 1');
      if (!filename.includes('{}')) throw new UsageError('the file name must contain {}');
      await call.ctx.fs.mkdir(outDir, { parents: true });
      for (let i = 0; i < rows.length; i += size)
        await call.write(
          { header, rows: rows.slice(i, i + size) },
          `${outDir}/${filename.replaceAll('{}', String(i))}`,
        );
      return { rows: [] };
    },
  }),
];
