// jq's values and operators, for the cases where JavaScript's are sure to agree.
import { compareText } from '@sandbox-shell/core/io/encoding';

export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

/** Leaves the whole job to jq itself. */
class Declined {}

export function decline(): never {
  throw new Declined();
}

let stepsLeft = 0;

/** This code cannot be interrupted, so it may only do work in proportion to its input. */
export function allowSteps(count: number): void {
  stepsLeft = count;
}

export function spend(steps: number): void {
  stepsLeft -= steps;
  if (stepsLeft < 0) decline();
}

export const typeOf = (value: Json): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
const isObject = (value: Json): value is JsonObject => typeOf(value) === 'object';
export const isTrue = (value: Json): boolean => value !== null && value !== false;
export const asArray = (value: Json): Json[] => (Array.isArray(value) ? value : decline());
export const asObject = (value: Json): JsonObject => (isObject(value) ? value : decline());
export const asString = (value: Json): string => (typeof value === 'string' ? value : decline());
export const asNumber = (value: Json): number => (typeof value === 'number' ? value : decline());
export const finite = (number: number): number => (Number.isFinite(number) ? number : decline());

function paidFor<T>(items: T[]): T[] {
  spend(items.length);
  return items;
}

export const membersOf = (value: Json): Json[] =>
  Array.isArray(value) ? value : paidFor(Object.values(asObject(value)));
export const keysOf = (value: Json): string[] => paidFor(Object.keys(asObject(value)));
export const sortedKeys = (value: Json): string[] => keysOf(value).sort(compareText);

/** JavaScript would move a key that is a number to the front. */
export const asNewKey = (key: Json): string => (/^\d+$/.test(asString(key)) ? decline() : (key as string));

export function index(value: Json, key: Json): Json {
  if (typeof key === 'string')
    return value !== null && Object.hasOwn(asObject(value), key) ? (value as JsonObject)[key] : null;
  if (!Number.isInteger(key)) decline();
  return value === null ? null : (asArray(value).at(key as number) ?? null);
}

const TYPE_ORDER = ['null', 'boolean', 'number', 'string', 'array', 'object'];

export function compare(a: Json, b: Json): number {
  spend(typeof a === 'string' ? 1 + (a.length >> 6) : 1);
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = compare(a[i], b[i]);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  if (!isObject(a) || !isObject(b))
    return TYPE_ORDER.indexOf(typeOf(a)) - TYPE_ORDER.indexOf(typeOf(b)) || Number(a) - Number(b);
  const [keys, otherKeys] = [sortedKeys(a), sortedKeys(b)];
  return (
    compare(keys, otherKeys) ||
    compare(
      keys.map((key) => a[key]),
      keys.map((key) => b[key]),
    )
  );
}

export function add(a: Json, b: Json): Json {
  if (a === null || b === null) return a ?? b;
  if (typeof a === 'number') return finite(a + asNumber(b));
  const sum =
    typeof a === 'string'
      ? a + asString(b)
      : Array.isArray(a)
        ? a.concat(asArray(b))
        : { ...asObject(a), ...asObject(b) };
  spend(typeof sum === 'string' || Array.isArray(sum) ? sum.length : Object.keys(sum).length);
  return sum;
}

const MOST_DEPTH = 200;

/** Both write a number alike only while neither uses an exponent. */
function checkPrintable(value: Json, depth: number): void {
  spend(typeof value === 'string' ? 1 + value.length : 1 + depth);
  if (typeof value === 'number' && !Object.is(value, 0) && !(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15))
    decline();
  if (typeof value !== 'object' || value === null) return;
  if (depth > MOST_DEPTH) decline();
  if (isObject(value)) spend(Object.keys(value).join('').length);
  for (const member of membersOf(value)) checkPrintable(member, depth + 1);
}

export function toJson(value: Json, indent = 0): string {
  checkPrintable(value, 0);
  return JSON.stringify(value, null, indent).replaceAll('\x7f', '\\u007f');
}

export const toText = (value: Json): string => (typeof value === 'string' ? value : toJson(value));
