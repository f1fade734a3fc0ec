// POSIX leaves the order of `for (key in array)` open, but people compare our output with gawk's, so this gives the
// order that gawk's hash tables would have, had the keys been added one by one and none deleted.

import { encode, isAscii, toLatin1 } from '../../../io/encoding.ts';
import type { AwkArray, Key } from './array.ts';

const TABLE_SIZES = [13, 127, 1021, 8191, 16381, 32749, 65497, 131101, 262147, 524309, 1048583, 2097169];
const KEYS_PER_BUCKET = 3;

function hash(text: string): number {
  const bytes = isAscii(text) ? text : toLatin1(encode(text));
  let code = 0;
  // The bytes count as signed.
  for (let i = 0; i < bytes.length; i++) code = (Math.imul(code, 65599) + ((bytes.charCodeAt(i) << 24) >> 24)) | 0;
  return code >>> 0;
}

function hashOrder(keys: readonly Key[]): Key[] {
  const codes = keys.map((key) => hash(String(key)));
  const below = new Int32Array(keys.length);
  let order: number[] = [];
  for (const size of TABLE_SIZES) {
    const count = size === TABLE_SIZES.at(-1) ? keys.length : Math.min(keys.length, size * KEYS_PER_BUCKET - 1);
    const tops = new Int32Array(size).fill(-1);
    for (let i = 0; i < count; i++) {
      const index = i < order.length ? order[i] : i;
      below[index] = tops[codes[index] % size];
      tops[codes[index] % size] = index;
    }
    order = [];
    for (const top of tops) for (let index = top; index >= 0; index = below[index]) order.push(index);
    if (count === keys.length) break;
  }
  return order.map((index) => keys[index]);
}

/** A numbered array has its whole-number keys in rising order, after the rest. */
export function defaultOrder(array: AwkArray): Key[] {
  const keys = array.keys();
  if (!array.numbered) return hashOrder(keys);
  if (array.isList) return keys;
  const numbers = Int32Array.from(keys.filter((key) => typeof key === 'number')).sort();
  return [...hashOrder(keys.filter((key) => typeof key === 'string')), ...numbers];
}
