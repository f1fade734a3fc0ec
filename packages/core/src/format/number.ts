// C's printf conversions of one number. Callers that take the width or precision from a script check them against
// their size limit first.

import { type BinaryFloat, bitLength, fromDouble, scaleAndRound } from './binary-float.ts';
import { pad, type Spec } from './printf.ts';

export const INTEGER_CONVERSIONS = 'diouxX';
export const FLOAT_CONVERSIONS = 'eEfFgGaA';

/** A double, or a long double from `parseLongDouble`. */
type Float = number | BinaryFloat;

const MOST_NATIVE_DIGITS = 100;

/** `d i o u x X`. A number loses its fraction, and the unsigned conversions wrap a negative value to 64 bits. */
export function formatInteger(spec: Spec, value: number | bigint): string {
  const { conversion, precision, flags } = spec;
  const signed = conversion === 'd' || conversion === 'i';
  let whole = typeof value === 'number' ? Math.trunc(value) : value;
  if (typeof whole === 'number' && !Number.isSafeInteger(whole)) whole = BigInt(whole);
  if (!signed && whole < 0) whole = BigInt.asUintN(64, BigInt(whole));
  const radix = signed || conversion === 'u' ? 10 : conversion === 'o' ? 8 : 16;
  let digits = (whole < 0 ? -whole : whole).toString(radix);
  let prefix = signed ? signOf(spec, whole < 0) : '';
  if (flags.includes('#') && radix === 16 && digits !== '0') prefix = `0${conversion}`;
  if (precision !== undefined) digits = (digits === '0' ? '' : digits).padStart(precision, '0');
  if (flags.includes('#') && radix === 8 && digits[0] !== '0') digits = `0${digits}`;
  if (conversion === 'X') digits = digits.toUpperCase();
  return precision === undefined ? padNumber(spec, prefix, digits) : pad(spec, prefix + digits);
}

/** `e E f F g G a A`, rounded on the exact binary value, ties to even. */
export function formatFloat(spec: Spec, value: Float): string {
  const negative = typeof value === 'number' ? value < 0 || Object.is(value, -0) : value.negative;
  const sign = signOf(spec, negative);
  const style = spec.conversion.toLowerCase();
  let text: string;
  if (typeof value === 'number' && !Number.isFinite(value)) {
    text = pad(spec, sign + (Number.isNaN(value) ? 'nan' : 'inf'));
  } else {
    let body = unsignedFloat(spec, style, typeof value === 'number' ? Math.abs(value) : value);
    if (spec.flags.includes('#') && !body.includes('.')) body = body.replace(style === 'a' ? 'p' : /e|$/, '.$&');
    text = padNumber(spec, style === 'a' ? `${sign}0x` : sign, body);
  }
  return style === spec.conversion ? text : text.toUpperCase();
}

function signOf({ flags }: Spec, negative: boolean): string {
  if (negative) return '-';
  return flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

function padNumber(spec: Spec, prefix: string, digits: string): string {
  if (spec.width === 0) return prefix + digits;
  const withZeros = spec.flags.includes('0') && !spec.flags.includes('-');
  return withZeros ? prefix + digits.padStart(spec.width - prefix.length, '0') : pad(spec, prefix + digits);
}

function unsignedFloat(spec: Spec, style: string, value: Float): string {
  const { precision = 6 } = spec;
  if (style === 'a') return hexadecimal(value, spec.precision);
  if (style === 'f') return fixed(value, precision);
  if (style === 'e') return scientific(...significantDigits(value, precision + 1));
  const [digits, power] = significantDigits(value, precision || 1);
  const shown = spec.flags.includes('#') ? digits : withoutTrailingZeros(digits);
  if (power < -4 || power >= digits.length) return scientific(shown, power);
  return power < 0 ? `0.${'0'.repeat(-power - 1)}${shown}` : withPoint(shown.padEnd(power + 1, '0'), power + 1);
}

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 1 && digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

const withPoint = (digits: string, before: number): string =>
  before < digits.length ? `${digits.slice(0, before)}.${digits.slice(before)}` : digits;

const scientific = (digits: string, power: number): string =>
  `${withPoint(digits, 1)}e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;

/** JavaScript rounds exactly too, but sends ties upwards. */
const mayBeTie = (value: number, places: number): boolean =>
  places < 0 ? Number.isInteger(value) : (value * 2 ** (places + 1)) % 2 === 1;

const exact = (value: Float): BinaryFloat => (typeof value === 'number' ? fromDouble(value) : value);

/** The digits of value × 10^places, rounded to an integer. */
function scaledDigits({ mantissa, exponent }: BinaryFloat, places: number): string {
  // Past its last binary place a value has only zeros, which need no arithmetic.
  const computed = Math.min(places, Math.max(-exponent, 0));
  return scaleAndRound(mantissa, exponent, computed) + '0'.repeat(places - computed);
}

function fixed(value: Float, places: number): string {
  const native = typeof value === 'number' && value < 1e21 && places <= MOST_NATIVE_DIGITS;
  if (native && !mayBeTie(value, places)) return value.toFixed(places);
  const digits = scaledDigits(exact(value), places).padStart(places + 1, '0');
  return withPoint(digits, digits.length - places);
}

function significantDigits(value: Float, count: number): [digits: string, power: number] {
  if (value === 0) return ['0'.repeat(count), 0];
  if (typeof value === 'number' && count <= MOST_NATIVE_DIGITS) {
    const [digits, power] = value.toExponential(count - 1).split('e');
    if (!mayBeTie(value, count - 1 - Number(power))) return [digits.replace('.', ''), Number(power)];
  }
  const binary = exact(value);
  for (let power = Math.floor((bitLength(binary.mantissa) + binary.exponent - 1) * Math.log10(2)); ; power++) {
    const digits = scaledDigits(binary, count - 1 - power);
    if (digits.length <= count) return [digits, power];
  }
}

/** glibc puts one bit of a double before the point, and four bits of a long double. */
function hexadecimal(value: Float, precision: number | undefined): string {
  const { mantissa, exponent } = exact(value);
  const available = typeof value === 'number' ? 13 : 15;
  const places = Math.min(precision ?? available, available);
  let power = mantissa === 0n ? 0 : exponent + 4 * available;
  let digits = scaleAndRound(mantissa, 4 * (places - available), 0).toString(16);
  if (digits.length > places + 1) [digits, power] = [digits.slice(0, -1), power + 4];
  digits = digits.padStart(places + 1, '0');
  digits = precision === undefined ? withoutTrailingZeros(digits) : digits.padEnd(precision + 1, '0');
  return `${withPoint(digits, 1)}p${power < 0 ? '' : '+'}${power}`;
}
