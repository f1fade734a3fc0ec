// bc's numbers. Every operation cuts off what does not fit the scale; none rounds.

import { formatDecimal } from '../../../format/decimal.ts';

/** units × 10^-scale */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

/** Abandons the current line of the program. */
export class RuntimeError extends Error {}

/** One BigInt operation cannot be interrupted, so none may be much larger than this. */
export const MOST_DIGITS = 1_000_000;
const TOO_LARGE = 1n << BigInt(Math.ceil(MOST_DIGITS * Math.log2(10)));
const TOO_SMALL = -TOO_LARGE;

export function refuseSize(): never {
  throw new RuntimeError(`a number may have at most ${MOST_DIGITS} digits`);
}

export const ZERO: Decimal = { units: 0n, scale: 0 };
export const integer = (value: number | boolean): Decimal => ({ units: BigInt(value), scale: 0 });
export const tenTo = (power: number): bigint => 10n ** BigInt(power);
export const magnitude = (units: bigint): bigint => (units < 0 ? -units : units);

export function unitsAt({ units, scale }: Decimal, wanted: number): bigint {
  if (wanted === scale) return units;
  return wanted > scale ? units * tenTo(wanted - scale) : units / tenTo(scale - wanted);
}

export const rescale = (value: Decimal, scale: number): Decimal => ({ units: unitsAt(value, scale), scale });
export const wholePart = (value: Decimal): number => Number(unitsAt(value, 0));
export const negate = ({ units, scale }: Decimal): Decimal => ({ units: -units, scale });

export function add(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) + unitsAt(b, scale), scale };
}

export const subtract = (a: Decimal, b: Decimal): Decimal => add(a, negate(b));

export function multiply(a: Decimal, b: Decimal, scale: number): Decimal {
  const exact = { units: a.units * b.units, scale: a.scale + b.scale };
  if (exact.units > TOO_LARGE || exact.units < TOO_SMALL) refuseSize();
  return rescale(exact, Math.min(exact.scale, Math.max(scale, a.scale, b.scale)));
}

export function divide(a: Decimal, b: Decimal, scale: number): Decimal {
  if (b.units === 0n) throw new RuntimeError('Divide by zero');
  return { units: unitsAt(a, scale + b.scale) / b.units, scale };
}

export function remainder(a: Decimal, b: Decimal, scale: number): Decimal {
  if (b.units === 0n) throw new RuntimeError('Modulo by zero');
  return subtract(a, multiply(divide(a, b, scale), b, scale + b.scale));
}

export function raise(base: Decimal, exponent: Decimal, scale: number): Decimal {
  const power = wholePart(exponent);
  const count = Math.abs(power);
  const size = magnitude(base.units);
  const digits = size < 1e15 ? Math.log10(Number(size)) : size.toString(16).length * Math.log10(16);
  if (!Number.isSafeInteger(count) || count * Math.max(digits, base.scale) > MOST_DIGITS) refuseSize();
  const exact = { units: base.units ** BigInt(count), scale: base.scale * count };
  return power < 0
    ? divide(integer(1), exact, scale)
    : rescale(exact, Math.min(exact.scale, Math.max(scale, base.scale)));
}

export function integerRoot(square: bigint): bigint {
  if (square < 2 ** 52) return BigInt(Math.floor(Math.sqrt(Number(square))));
  // The root of the upper half is right to half the digits, and each of Newton's steps doubles that.
  const shift = BigInt(square.toString(16).length);
  let root = (integerRoot(square >> (2n * shift)) + 1n) << shift;
  for (let next = (root + square / root) >> 1n; next < root; next = (root + square / root) >> 1n) root = next;
  return root;
}

export function squareRoot(value: Decimal, least: number): Decimal {
  if (value.units < 0) throw new RuntimeError('Square root of a negative number');
  if (value.units === 0n || value.units === tenTo(value.scale)) return rescale(value, 0);
  const scale = Math.max(least, value.scale);
  return { units: integerRoot(unitsAt(value, 2 * scale)), scale };
}

export const digitCount = ({ units, scale }: Decimal): number => Math.max(String(magnitude(units)).length, scale);

/** A lone digit keeps its value in any base. In a longer number, one that is too large counts as the largest. */
export function parseDecimal(text: string, base: number): Decimal {
  const [whole, fraction = ''] = text.split('.');
  if (whole.length === 1 && fraction === '') return integer(parseInt(whole, 36));
  const scale = fraction.length;
  if (base === 10) return { units: BigInt((whole + fraction).replace(/[A-Z]/g, '9')), scale };
  const radix = BigInt(base);
  const digits = [...(whole + fraction)].map((digit) => BigInt(Math.min(parseInt(digit, 36), base - 1)));
  return {
    units: (digits.reduce((sum, digit) => sum * radix + digit, 0n) * tenTo(scale)) / radix ** BigInt(scale),
    scale,
  };
}

function digitsIn(value: bigint, base: number, least: number): string {
  if (base <= 16) return (value > 0 ? value.toString(base).toUpperCase() : '').padStart(least, '0');
  const [radix, width] = [BigInt(base), String(base - 1).length];
  let text = '';
  for (let rest = value, count = 0; rest > 0 || count < least; rest /= radix, count++)
    text = ` ${String(rest % radix).padStart(width, '0')}${text}`;
  return text;
}

export function showDecimal({ units, scale }: Decimal, base: number): string {
  if (units === 0n) return '0';
  if (base === 10) return formatDecimal(units, scale).replace(/^(-?)0\./, '$1.');
  const [size, one] = [magnitude(units), tenTo(scale)];
  const places = Math.ceil(scale / Math.log10(base) - 1e-9);
  const fraction = digitsIn(((size % one) * BigInt(base) ** BigInt(places)) / one, base, places).trimStart();
  return `${units < 0 ? '-' : ''}${digitsIn(size / one, base, 0)}${fraction && '.'}${fraction}`;
}
