import { AwkArray, type Key } from './array.ts';
import { defaultOrder } from './default-order.ts';
import type { State } from './state.ts';
import { compareNumbers, compareStrings, fatal, isNumeric, parseNumber, toNumber, type Value } from './values.ts';

export interface Entry {
  readonly key: Key;
  readonly value: Value | AwkArray;
}

/** Compares by `rank`, then `number`, then `text`. */
interface SortKey {
  readonly rank: number;
  readonly number: number;
  readonly text: string;
}

export const entriesOf = (array: AwkArray): Entry[] =>
  defaultOrder(array).map((key) => ({ key, value: array.at(key).value }));

function sortKey({ key, value }: Entry, by: string, state: State): SortKey {
  if (by.startsWith('ind')) return { rank: 0, number: by === 'ind_num' ? parseNumber(`${key}`) : 0, text: `${key}` };
  if (value instanceof AwkArray) return { rank: 2, number: 0, text: '' };
  if (by === 'val_type' && isNumeric(value)) return { rank: 0, number: toNumber(value), text: '' };
  return { rank: 1, number: by === 'val_num' ? toNumber(value) : 0, text: state.toText(value) };
}

/** Sorts in one of gawk's named orders, such as `@val_num_desc`. */
export function sortByName(entries: Entry[], order: string, state: State): Entry[] {
  if (order === '@unsorted' || order === '') return entries;
  const [, by, direction] =
    /^@(ind_(?:str|num)|val_(?:type|str|num))_(asc|desc)$/.exec(order) ??
    fatal(`sort comparison function \`${order}' is not defined`);
  const sorted = entries
    .map((entry) => ({ entry, ...sortKey(entry, by, state) }))
    .sort(
      (a, b) =>
        a.rank - b.rank ||
        compareNumbers(a.number, b.number) ||
        compareStrings(a.text, b.text, state.ignoreCase) ||
        compareStrings(`${a.entry.key}`, `${b.entry.key}`, false),
    )
    .map(({ entry }) => entry);
  return direction === 'desc' ? sorted.reverse() : sorted;
}

/** A merge sort that yields each pair to compare, because a comparison in awk may have to wait. */
export function* sortByAsking(entries: Entry[]): Generator<[Entry, Entry], Entry[], number> {
  if (entries.length < 2) return entries;
  const left = yield* sortByAsking(entries.slice(0, entries.length >> 1));
  const right = yield* sortByAsking(entries.slice(entries.length >> 1));
  const merged: Entry[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) merged.push((yield [left[i], right[j]]) > 0 ? right[j++] : left[i++]);
  return merged.concat(left.slice(i), right.slice(j));
}
