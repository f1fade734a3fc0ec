// The values of xan's expressions. A cell is text until an operation needs a number.
import { CommandError } from '@sandbox-shell/core/command/errors';
import { compareText } from '@sandbox-shell/core/io/encoding';
import { commaAdvice, isNumberWithComma, isNumeric } from '../csv/numbers.ts';

export type Value = null | boolean | number | string | Value[];

export const toText = (value: Value): string =>
  value === null ? '' : Array.isArray(value) ? value.map(toText).join('|') : String(value);

export const isEmpty = (value: Value): boolean => value === null || value === '';

export const isTrue = (value: Value): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

export const toList = (value: Value): Value[] => (Array.isArray(value) ? value : [...toText(value)]);

/** The number, if it is one. One with a comma is never passed over in silence. */
export function asNumber(value: Value): number | undefined {
  if (typeof value !== 'string') return value === null || Array.isArray(value) ? undefined : Number(value);
  if (isNumeric(value)) return Number(value);
  if (isNumberWithComma(value)) throw new CommandError(commaAdvice(value));
  return undefined;
}

export function toNumber(value: Value): number {
  const number = asNumber(value);
  if (number === undefined) throw new CommandError(`"${toText(value)}" is not a number`);
  return number;
}

/** As numbers if both are, or if one is not text. An empty cell has no place among numbers, and gives NaN. */
export function compare(a: Value, b: Value): number {
  if (typeof a === 'number' || typeof b === 'number')
    return isEmpty(a) || isEmpty(b) ? Number.NaN : toNumber(a) - toNumber(b);
  const [x, y] = [asNumber(a), asNumber(b)];
  return x !== undefined && y !== undefined ? x - y : compareText(toText(a), toText(b));
}
