import { CommandError } from '@sandbox-shell/core/command/errors';
import { compareText } from '@sandbox-shell/core/io/encoding';
import { compile, type Row, rowScope, type Scope } from './expression.ts';
import { isEmpty, isTrue, toNumber, toText, type Value } from './values.ts';

/** Gets the values that are not empty, and its second argument if it has one. */
type Aggregate = (values: Value[], parameter?: Value) => Value;

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Each distinct text with its count, the commonest first. */
export const tally = (values: Value[]): [text: string, count: number][] =>
  Array.from(groupBy(values, toText), ([text, { length }]): [string, number] => [text, length]).sort(
    (a, b) => b[1] - a[1] || compareText(a[0], b[0]),
  );

/** Carries what each addition rounds away, so that cents add up. */
function sum(numbers: number[]): number {
  let [total, lost] = [0, 0];
  for (const number of numbers) {
    const next = total + number;
    lost += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
    total = next;
  }
  return total + (lost || 0);
}

function variance(numbers: number[], lostDegrees = 0): number {
  const mean = sum(numbers) / numbers.length;
  return sum(numbers.map((number) => (number - mean) ** 2)) / (numbers.length - lostDegrees);
}

function quantile(numbers: number[], share: number): number {
  const sorted = Float64Array.from(numbers).sort();
  const place = (sorted.length - 1) * share;
  return sorted[Math.floor(place)] + (sorted[Math.ceil(place)] - sorted[Math.floor(place)]) * (place % 1);
}

const numeric =
  (reduce: (numbers: number[], parameter: Value) => number): Aggregate =>
  (values, parameter = null) => {
    const result = values.length === 0 ? Number.NaN : reduce(values.map(toNumber), parameter);
    return Number.isNaN(result) ? null : result;
  };

const sortedTexts = (values: Value[]): string[] => [...new Set(values.map(toText))].sort(compareText);
const mean = numeric((numbers) => sum(numbers) / numbers.length);

export const AGGREGATES = {
  count: (values) => values.filter((value) => value !== false).length,
  sum: (values) => sum(values.map(toNumber)),
  mean,
  avg: mean,
  min: numeric((numbers) => numbers.reduce((a, b) => Math.min(a, b))),
  max: numeric((numbers) => numbers.reduce((a, b) => Math.max(a, b))),
  median: numeric((numbers) => quantile(numbers, 0.5)),
  q1: numeric((numbers) => quantile(numbers, 0.25)),
  q3: numeric((numbers) => quantile(numbers, 0.75)),
  quantile: numeric((numbers, share) => quantile(numbers, toNumber(share))),
  var: numeric((numbers) => variance(numbers)),
  var_sample: numeric((numbers) => variance(numbers, 1)),
  stddev: numeric((numbers) => Math.sqrt(variance(numbers))),
  stddev_sample: numeric((numbers) => Math.sqrt(variance(numbers, 1))),
  first: (values) => values[0] ?? null,
  last: (values) => values.at(-1) ?? null,
  lex_first: (values) => sortedTexts(values)[0] ?? null,
  lex_last: (values) => sortedTexts(values).at(-1) ?? null,
  mode: (values) => tally(values)[0]?.[0] ?? null,
  cardinality: (values) => new Set(values.map(toText)).size,
  values: (values, separator) => values.map(toText).join(toText(separator ?? '|')),
  distinct_values: (values, separator) => sortedTexts(values).join(toText(separator ?? '|')),
  all: (values) => values.every(isTrue),
  any: (values) => values.some(isTrue),
} satisfies Record<string, Aggregate>;

export function groupScope(header: Row): Scope<Row[]> {
  return (expression) => {
    if (expression.type !== 'call' || !Object.hasOwn(AGGREGATES, expression.name)) return undefined;
    const aggregate: Aggregate = AGGREGATES[expression.name as keyof typeof AGGREGATES];
    const [formula, parameter] = expression.args.map((arg) => compile(arg, rowScope(header)));
    if (!formula && expression.name === 'count') return (rows) => rows.length;
    if (!formula) throw new CommandError(`${expression.name} needs a column`);
    return (rows) =>
      aggregate(
        rows.map(formula).filter((value) => !isEmpty(value)),
        parameter?.(rows[0] ?? [], 0),
      );
  };
}
