// The subcommands that choose and order rows.
import { compareText } from '@sandbox-shell/core/io/encoding';
import { escapeRegex } from '@sandbox-shell/core/pattern/regex';
import { groupBy } from './aggregates.ts';
import { compileOne, type Row, rowScope } from './expression.ts';
import { regexOf } from './functions.ts';
import { findColumn, keyOf, pick, select } from './selection.ts';
import { count, LIMIT, SELECT, subcommand } from './subcommand.ts';
import { isTrue, toNumber } from './values.ts';

const INVERT = { invertMatch: { short: 'v', help: 'keep the other rows' } } as const;
const REVERSE = { reverse: { short: 'R', help: 'turn the order round' } } as const;
const SEED = { seed: { value: 'N', help: 'make the same choice each time' } } as const;

function shuffled<T>(items: T[], seed: string | undefined): T[] {
  let state = count(seed, Math.random() * 2 ** 32) >>> 0;
  for (let i = items.length - 1; i > 0; i--) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    const other = Math.floor(((Math.imul(state ^ (state >>> 16), 0x45d9f3b) >>> 0) / 2 ** 32) * (i + 1));
    [items[i], items[other]] = [items[other], items[i]];
  }
  return items;
}

function sorted<Key>(
  rows: Row[],
  keysOf: (row: Row) => Key[],
  compare: (a: Key, b: Key) => number,
  reverse: boolean,
): Row[] {
  const keyed = rows.map((row) => ({ row, keys: keysOf(row) }));
  keyed.sort((a, b) => {
    let order = 0;
    for (let i = 0; !order && i < a.keys.length; i++) order = compare(a.keys[i], b.keys[i]);
    return (reverse ? -order : order) || 0;
  });
  return keyed.map(({ row }) => row);
}

const subtract = (a: number, b: number): number => a - b;

const distinct = (rows: Row[], columns: number[], place = 0): Row[] =>
  Array.from(groupBy(rows, (row) => keyOf(row, columns)).values(), (group) => group.at(place) as Row);

export const ROW_COMMANDS = [
  subcommand({
    name: 'head',
    summary: 'Keep the first rows, 10 by default',
    usage: '[FILE]',
    options: LIMIT,
    async run(call) {
      const most = count(call.options.limit, 10);
      const { header, rows } = await call.table(undefined, { most });
      return { header, rows: rows.slice(0, most) };
    },
  }),
  subcommand({
    name: 'tail',
    summary: 'Keep the last rows, 10 by default',
    usage: '[FILE]',
    options: LIMIT,
    async run(call) {
      const { header, rows } = await call.table();
      return { header, rows: rows.slice(Math.max(0, rows.length - count(call.options.limit, 10))) };
    },
  }),
  subcommand({
    name: 'slice',
    summary: 'Keep a range of rows, counted from 0',
    usage: '[FILE]',
    options: {
      start: { short: 's', long: ['start', 'skip'], value: 'N', help: 'start at row N' },
      end: { short: 'e', value: 'N', group: 'end', help: 'stop before row N' },
      len: { short: 'l', value: 'N', group: 'end', help: 'give N rows' },
      index: { short: 'i', value: 'N', group: 'end', help: 'give only row N' },
    },
    async run(call) {
      const { start, end, len, index } = call.options;
      const first = count(index ?? start, 0);
      const most = count(end, first + count(len, index === undefined ? Infinity : 1));
      const { header, rows } = await call.table(undefined, { most });
      return { header, rows: rows.slice(first, most) };
    },
  }),
  subcommand({
    name: 'filter',
    summary: 'Keep the rows for which an expression is true',
    usage: 'EXPRESSION [FILE]',
    options: { ...INVERT, ...LIMIT },
    async run(call) {
      const { header, rows } = await call.table();
      const holds = compileOne(call.args[0], rowScope(header));
      const kept = await call.filter(rows, (row, i) => isTrue(holds(row, i)) !== call.options.invertMatch);
      return { header, rows: kept.slice(0, count(call.options.limit, Infinity)) };
    },
  }),
  subcommand({
    name: 'search',
    summary: 'Keep the rows in which a cell contains a text',
    usage: 'PATTERN [FILE]',
    options: {
      ...SELECT,
      regex: { short: 'r', group: 'kind', help: 'PATTERN is a regular expression' },
      whole: { short: 'e', long: [], group: 'kind', help: 'PATTERN must be the whole cell' },
      ignoreCase: { short: 'i', help: 'take capitals and small letters for the same' },
      ...INVERT,
      ...LIMIT,
    },
    async run(call) {
      const { options, args } = call;
      const { header, rows } = await call.table();
      const source = options.regex ? args[0] : escapeRegex(args[0]);
      const pattern = regexOf(options.whole ? `^${source}$` : source, options.ignoreCase);
      const columns = select(header, options.select);
      const kept = await call.filter(
        rows,
        (row) => columns.some((column) => pattern.test(row[column])) !== options.invertMatch,
      );
      return { header, rows: kept.slice(0, count(options.limit, Infinity)) };
    },
  }),
  subcommand({
    name: 'sort',
    summary: 'Sort rows',
    usage: '[FILE]',
    options: {
      ...SELECT,
      numeric: { short: 'N', help: 'compare as numbers, with empty cells first' },
      ...REVERSE,
      uniq: { short: 'u', help: 'keep only the first of equal rows' },
    },
    async run(call) {
      const { numeric, reverse, uniq } = call.options;
      const { header, rows } = await call.table();
      const columns = select(header, call.options.select);
      const numbers = (row: Row): number[] =>
        pick(row, columns).map((cell) => (cell === '' ? -Infinity : toNumber(cell)));
      const ordered = numeric
        ? sorted(rows, numbers, subtract, reverse)
        : sorted(rows, (row) => pick(row, columns), compareText, reverse);
      return { header, rows: uniq ? distinct(ordered, columns) : ordered };
    },
  }),
  subcommand({
    name: 'top',
    summary: 'Keep the rows with the largest numbers in a column, 10 by default',
    usage: 'COLUMN [FILE]',
    options: { ...LIMIT, ...REVERSE },
    async run(call) {
      const { header, rows } = await call.table();
      const column = findColumn(header, call.args[0]);
      const filled = rows.filter((row) => row[column] !== '');
      const ordered = sorted(filled, (row) => [toNumber(row[column])], subtract, !call.options.reverse);
      return { header, rows: ordered.slice(0, count(call.options.limit, 10)) };
    },
  }),
  subcommand({
    name: 'reverse',
    summary: 'Put the last row first',
    usage: '[FILE]',
    async run(call) {
      const { header, rows } = await call.table();
      return { header, rows: rows.reverse() };
    },
  }),
  subcommand({
    name: 'behead',
    summary: 'Drop the header',
    usage: '[FILE]',
    run: async (call) => ({ rows: (await call.table()).rows }),
  }),
  subcommand({
    name: 'shuffle',
    summary: 'Put rows in random order',
    usage: '[FILE]',
    options: SEED,
    async run(call) {
      const { header, rows } = await call.table();
      return { header, rows: shuffled(rows, call.options.seed) };
    },
  }),
  subcommand({
    name: 'sample',
    summary: 'Keep COUNT rows, chosen at random',
    usage: 'COUNT [FILE]',
    options: SEED,
    async run(call) {
      const { header, rows } = await call.table();
      const chosen = new Set(shuffled([...rows], call.options.seed).slice(0, count(call.args[0], 0)));
      return { header, rows: rows.filter((row) => chosen.has(row)) };
    },
  }),
  subcommand({
    name: 'dedup',
    summary: 'Drop repeated rows',
    usage: '[FILE]',
    options: { ...SELECT, keepLast: { short: 'l', help: 'keep the last of equal rows, not the first' } },
    async run(call) {
      const { header, rows } = await call.table();
      return { header, rows: distinct(rows, select(header, call.options.select), call.options.keepLast ? -1 : 0) };
    },
  }),
];
