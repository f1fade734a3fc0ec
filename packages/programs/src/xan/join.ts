import { CommandError, UsageError } from '@sandbox-shell/core/command/errors';
import { groupBy } from './aggregates.ts';
import type { Row } from './expression.ts';
import { keyOf, pick, select } from './selection.ts';
import { type Call, subcommand, type Table } from './subcommand.ts';

const OPTIONS = {
  left: { group: 'kind', help: 'also keep rows of the first file that have no match' },
  right: { group: 'kind', help: 'also keep rows of the second file that have no match' },
  full: { group: 'kind', help: 'keep all rows of both' },
  semi: { group: 'kind', help: 'give only the rows of the first file that have a match' },
  anti: { group: 'kind', help: 'give only the rows of the first file that have none' },
  cross: { group: 'kind', help: 'pair every row with every other; takes no COLUMNS' },
  ignoreCase: { short: 'i', help: 'take capitals and small letters for the same' },
  nulls: { help: 'let empty cells match each other' },
} as const;

type Options = Call<typeof OPTIONS>['options'];
type Side = Table & { readonly keys: number[] };

function* joined(left: Side, right: Side, options: Options): Generator<Row> {
  const key = (row: Row, { keys }: Side): string =>
    options.ignoreCase ? keyOf(row, keys).toLowerCase() : keyOf(row, keys);
  const canMatch = (row: Row): boolean => options.cross || options.nulls || pick(row, right.keys).some(Boolean);
  const index = groupBy(right.rows.filter(canMatch), (row) => key(row, right));
  const unmatched = new Set(options.right || options.full ? right.rows : []);
  for (const row of left.rows) {
    const matches = index.get(key(row, left));
    if (options.semi || options.anti) {
      if (options.semi === Boolean(matches)) yield row;
      continue;
    }
    for (const match of matches ?? (options.left || options.full ? [right.header.map(() => '')] : [])) {
      unmatched.delete(match);
      yield [...row, ...match];
    }
  }
  for (const row of unmatched) yield [...left.header.map(() => ''), ...row];
}

export const join = subcommand({
  name: 'join',
  summary: 'Pair the rows of two files that agree in some columns',
  usage: '[COLUMNS] FILE1 [COLUMNS2] FILE2',
  options: OPTIONS,
  async run(call) {
    const { args, options } = call;
    if (options.cross !== (args.length === 2)) throw new UsageError('join takes COLUMNS, except with --cross');
    const open = async (path: string, columns: string): Promise<Side> => {
      const table = await call.table(path);
      return { ...table, keys: options.cross ? [] : select(table.header, columns) };
    };
    const left = await open(args[options.cross ? 0 : 1], args[0]);
    const right = await open(args[args.length - 1], args[args.length === 4 ? 2 : 0]);
    if (left.keys.length !== right.keys.length) throw new CommandError('both files must be joined on as many columns');
    const header = options.semi || options.anti ? left.header : [...left.header, ...right.header];
    return { header, rows: joined(left, right, options) };
  },
});
