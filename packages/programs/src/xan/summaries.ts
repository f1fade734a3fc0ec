// The subcommands that count and summarize.
import { AGGREGATES, groupBy, groupScope, tally } from './aggregates.ts';
import { mapRows } from './columns.ts';
import { compileColumns, type Row } from './expression.ts';
import { keyOf, pick, select } from './selection.ts';
import { count, SELECT, subcommand } from './subcommand.ts';
import { asNumber, toText, type Value } from './values.ts';

function typeOf(cell: string): string {
  if (cell === '') return 'empty';
  if (asNumber(cell) === undefined) return 'string';
  return /^\s*[-+]?\d+\s*$/.test(cell) ? 'int' : 'float';
}

function describe(
  field: string,
  cells: string[],
  wants: { quartiles: boolean; cardinality: boolean },
): Record<string, Value> {
  const { sum, mean, q1, median, q3, stddev, min, max, cardinality, mode, lex_first, lex_last } = AGGREGATES;
  const filled = cells.filter(Boolean);
  const numbers = filled.map(asNumber).filter((number) => number !== undefined);
  const lengths = cells.map((cell) => [...cell].length);
  const found = new Set(cells.map(typeOf));
  const types = ['string', 'float', 'int', 'empty'].filter((type) => found.has(type));
  return {
    field,
    count: filled.length,
    count_empty: cells.length - filled.length,
    type: found.has('string') && numbers.length > 0 ? 'mixed' : (types[0] ?? null),
    types,
    sum: sum(numbers),
    mean: mean(numbers),
    ...(wants.quartiles && { q1: q1(numbers), median: median(numbers), q3: q3(numbers) }),
    variance: AGGREGATES.var(numbers),
    stddev: stddev(numbers),
    min: min(numbers),
    max: max(numbers),
    ...(wants.cardinality && { cardinality: cardinality(filled), mode: mode(filled) }),
    lex_first: lex_first(filled),
    lex_last: lex_last(filled),
    min_length: min(lengths),
    max_length: max(lengths),
  };
}

function frequencies(field: string, cells: string[], limit: number, extra: boolean): Row[] {
  const counts = tally(extra ? cells : cells.filter(Boolean));
  const rest = counts.slice(limit).reduce((total, [, times]) => total + times, 0);
  const rows = counts.slice(0, limit).map(([text, times]) => [field, text || '<empty>', String(times)]);
  return extra && rest > 0 ? [...rows, [field, '<rest>', String(rest)]] : rows;
}

export const SUMMARY_COMMANDS = [
  subcommand({
    name: 'count',
    summary: 'Count the rows',
    usage: '[FILE]',
    run: async (call) => ({ text: [`${(await call.table()).rows.length}\n`] }),
  }),
  subcommand({
    name: 'stats',
    summary: 'Describe each column',
    usage: '[FILE]',
    options: {
      ...SELECT,
      quartiles: { short: 'q', help: 'add the median and quartiles' },
      cardinality: { short: 'c', help: 'add the number of distinct values, and the commonest' },
      all: { short: 'A', help: 'add both' },
    },
    async run(call) {
      const { all, quartiles, cardinality } = call.options;
      const wants = { quartiles: all || quartiles, cardinality: all || cardinality };
      const { header, rows } = await call.table();
      const summarize = (column: number): Row =>
        Object.values(
          describe(
            header[column],
            rows.map((row) => row[column]),
            wants,
          ),
        ).map(toText);
      return {
        header: Object.keys(describe('', [], wants)),
        summary: true,
        rows: mapRows(select(header, call.options.select), summarize),
      };
    },
  }),
  subcommand({
    name: 'frequency',
    summary: 'Count the commonest values of each column',
    usage: '[FILE]',
    options: {
      ...SELECT,
      limit: { short: 'l', value: 'N', help: 'give N values for a column, 10 by default' },
      all: { short: 'A', help: 'give every value' },
      noExtra: { short: 'N', help: 'count neither empty cells nor the rest' },
    },
    async run(call) {
      const { options } = call;
      const { header, rows } = await call.table();
      const limit = (!options.all && count(options.limit, 10)) || Infinity;
      const counts = select(header, options.select).flatMap((column) =>
        frequencies(
          header[column],
          rows.map((row) => row[column]),
          limit,
          !options.noExtra,
        ),
      );
      return { header: ['field', 'value', 'count'], summary: true, rows: counts };
    },
  }),
  subcommand({
    name: 'agg',
    summary: 'Summarize all rows, as in `sum(price) as total, count()`',
    usage: 'AGGREGATES [FILE]',
    async run(call) {
      const { header, rows } = await call.table();
      const { names, cells } = compileColumns(call.args[0], groupScope(header));
      return { header: names, summary: true, rows: [cells(rows)] };
    },
  }),
  subcommand({
    name: 'groupby',
    summary: 'Summarize the rows that agree in COLUMNS',
    usage: 'COLUMNS AGGREGATES [FILE]',
    async run(call) {
      const { header, rows } = await call.table();
      const keys = select(header, call.args[0]);
      const { names, cells } = compileColumns(call.args[1], groupScope(header));
      const groups = [...groupBy(rows, (row) => keyOf(row, keys)).values()];
      return {
        header: [...pick(header, keys), ...names],
        summary: true,
        rows: mapRows(groups, (group) => [...pick(group[0], keys), ...cells(group)]),
      };
    },
  }),
];
