// Variables as `declare -p`, `set` and `${name@A}` show them.
import { doubleQuote, quoteIfNeeded } from '../../format/quote.ts';
import type { Process } from '../process.ts';
import { keysOf, ownValue } from './access.ts';
import { AssociativeArray } from './associative-array.ts';
import {
  ASSOCIATIVE,
  CAPITALIZED,
  EXPORTED,
  INDEXED,
  INTEGER,
  LOWERCASE,
  NAMEREF,
  READONLY,
  type ShellArray,
  TRACED,
  UPPERCASE,
} from './store.ts';

/** In the order that bash prints them. */
export const ATTRIBUTE_LETTERS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    a: INDEXED,
    A: ASSOCIATIVE,
    i: INTEGER,
    n: NAMEREF,
    r: READONLY,
    t: TRACED,
    x: EXPORTED,
    c: CAPITALIZED,
    l: LOWERCASE,
    u: UPPERCASE,
  }),
);

export const attributeLetters = (flags: number): string =>
  [...ATTRIBUTE_LETTERS].map(([letter, flag]) => (flags & flag ? letter : '')).join('');

const quoteKey = (key: string): string => (quoteIfNeeded(key) === key && key !== '@' ? key : doubleQuote(key));

/** Each key and value, quoted. */
export function quotedPairs(array: ShellArray): [string, string][] {
  const values = array.values();
  return keysOf(array).map((key, i) => [quoteKey(key), doubleQuote(values[i])]);
}

export function printArray(array: ShellArray): string {
  const items = quotedPairs(array).map(([key, value]) => `[${key}]=${value}`);
  return `(${items.join(' ')}${array instanceof AssociativeArray && items.length > 0 ? ' ' : ''})`;
}

/** `name=value`, or only the name if it has no value. */
export function printAssignment(shell: Process, name: string, quote: (text: string) => string): string {
  const value = ownValue(shell, name);
  if (value === undefined) return name;
  return `${name}=${typeof value === 'object' ? printArray(value) : quote(String(value))}`;
}

export function printDeclaration(shell: Process, name: string): string {
  const letters = attributeLetters(shell.variables.get(name)?.flags ?? 0);
  return `declare -${letters || '-'} ${printAssignment(shell, name, doubleQuote)}`;
}
