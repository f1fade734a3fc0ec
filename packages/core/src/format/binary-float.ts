// Exact arithmetic on floating-point values, for the digits that JavaScript's own conversions round differently.

/** A finite value: ±mantissa × 2^exponent. */
export interface BinaryFloat {
  readonly negative: boolean;
  readonly mantissa: bigint;
  readonly exponent: number;
}

const LONG_DOUBLE_BITS = 64;
const LONG_DOUBLE_BINARY_RANGE = 16384;
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d+))?/i;
const HEXADECIMAL = /^([-+]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?/i;
const NOT_FINITE = /^([-+]?)(?:(inf(?:inity)?)|nan)/i;

export const bitLength = (value: bigint): number => value.toString(2).length;

export function fromDouble(value: number): BinaryFloat {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const biased = Number((bits >> 52n) & 0x7ffn);
  const mantissa = BigInt.asUintN(52, bits) | (biased > 0 ? 1n << 52n : 0n);
  return { negative: bits >> 63n === 1n, mantissa, exponent: Math.max(biased, 1) - 1075 };
}

/** The integer nearest to value × 2^twos × 10^tens. A tie goes to the even one. */
export function scaleAndRound(value: bigint, twos: number, tens: number): bigint {
  const factor = (sign: number): bigint =>
    (10n ** BigInt(Math.max(sign * tens, 0))) << BigInt(Math.max(sign * twos, 0));
  const numerator = value * factor(1);
  const denominator = factor(-1);
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/**
 * Reads the number at the start of `text` as C's `strtold` does, to the 64 bits that bash and coreutils work with.
 * `length` is 0 if there is none. Zero, the infinities and NaN come as plain numbers.
 */
export function parseLongDouble(text: string): { value: BinaryFloat | number; length: number } {
  const hexadecimal = HEXADECIMAL.exec(text);
  const match = hexadecimal ?? DECIMAL.exec(text);
  if (!match) {
    const [word = '', sign, infinite] = NOT_FINITE.exec(text) ?? [];
    return { value: infinite ? Number(`${sign}Infinity`) : word ? Number.NaN : 0, length: word.length };
  }
  const [{ length }, sign, whole, fraction, power = '0'] = match;
  const value = hexadecimal
    ? toLongDouble(sign === '-', BigInt(`0x${whole}${fraction}`), Number(power) - 4 * fraction.length, 0)
    : toLongDouble(sign === '-', BigInt(whole + fraction), 0, Number(power) - fraction.length);
  return { value, length };
}

function toLongDouble(negative: boolean, digits: bigint, twos: number, tens: number): BinaryFloat | number {
  const size = bitLength(digits) + twos + Math.floor(tens * Math.log2(10));
  if (digits === 0n || size < -LONG_DOUBLE_BINARY_RANGE - LONG_DOUBLE_BITS) return negative ? -0 : 0;
  if (size > LONG_DOUBLE_BINARY_RANGE) return negative ? -Infinity : Infinity;
  for (let exponent = size - LONG_DOUBLE_BITS - 1; ; exponent++) {
    const mantissa = scaleAndRound(digits, twos - exponent, tens);
    if (bitLength(mantissa) <= LONG_DOUBLE_BITS) return { negative, mantissa, exponent };
  }
}
