import { compareText } from '../../../io/encoding.ts';

/** Ends the program with status 2. */
export class Fatal extends Error {}

export function fatal(message: string): never {
  throw new Fatal(message);
}

/** Input that looks like a number: it compares as one, and prints as it was written. */
export class NumericText {
  constructor(
    readonly text: string,
    readonly number: number,
  ) {}
}

/** The value of `@/text/`. In all but `typeof`, it acts as its text. */
export class RegexValue {
  constructor(readonly text: string) {}
}

export type Value = number | string | NumericText | RegexValue;

/** What a variable holds before its first assignment: both 0 and the empty string. */
export const UNSET = new NumericText('', 0);

const DECIMAL = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const WHOLE_NUMBER = new RegExp(String.raw`^[ \t-\r]*${DECIMAL}[ \t-\r]*$`);
const SPECIAL_NUMBER = /^\s*[-+](inf|nan)\s*$/i;
const LONGEST_EXACT_DIGITS = 15;

/** The value of a short run of digits, the usual case, or -1. */
export function plainInteger(text: string): number {
  if (text.length === 0 || text.length > LONGEST_EXACT_DIGITS) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** The number that the text starts with, or 0. */
export function parseNumber(text: string): number {
  const integer = plainInteger(text);
  if (integer >= 0) return integer;
  const number = Number.parseFloat(text);
  if (Number.isFinite(number)) return number;
  if (SPECIAL_NUMBER.test(text)) return /nan/i.test(text) ? Number.NaN : text.includes('-') ? -Infinity : Infinity;
  // JavaScript also reads the word "Infinity".
  return Number.isNaN(number) || /^\s*[-+]?I/.test(text) ? 0 : number;
}

export function fromInput(text: string): Value {
  if (text.charCodeAt(0) > 57) return text;
  const integer = plainInteger(text);
  if (integer >= 0) return new NumericText(text, integer);
  return WHOLE_NUMBER.test(text) || SPECIAL_NUMBER.test(text) ? new NumericText(text, parseNumber(text)) : text;
}

export function toNumber(value: Value): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return parseNumber(value);
  return value instanceof NumericText ? value.number : 0;
}

export function isTrue(value: Value): boolean {
  if (typeof value === 'number') return value !== 0;
  if (typeof value === 'string') return value !== '';
  return value instanceof NumericText ? value.number !== 0 : value.text !== '';
}

export const isNumeric = (value: Value): value is number | NumericText =>
  typeof value === 'number' || value instanceof NumericText;

/** The text of a number that no format applies to: a whole one, or one that is not finite. */
export function exactText(number: number): string | undefined {
  if (Number.isSafeInteger(number)) return `${number}`;
  if (Number.isInteger(number)) return String(BigInt(number));
  if (Number.isFinite(number)) return undefined;
  return Number.isNaN(number) ? '-nan' : number > 0 ? '+inf' : '-inf';
}

/** Negative, zero or positive; NaN if either is. */
export const compareNumbers = (a: number, b: number): number => (a === b ? 0 : a - b);

export function compareStrings(a: string, b: string, ignoreCase: boolean): number {
  if (a === b) return 0;
  return ignoreCase ? compareText(a.toLowerCase(), b.toLowerCase()) : compareText(a, b);
}
