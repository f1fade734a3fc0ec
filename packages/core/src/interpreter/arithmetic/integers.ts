// 64-bit operations. They stay on numbers while the result is exact, and go through BigInt otherwise.
import type { BinaryOperator, Integer } from '../../syntax/arithmetic-tree.ts';

type Operation = (a: Integer, b: Integer) => Integer;

const MAX = Number.MAX_SAFE_INTEGER;

export function narrow(value: bigint): Integer {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped >= -MAX && wrapped <= MAX ? Number(wrapped) : wrapped;
}

const isSafe = (value: number): boolean => value <= MAX && value >= -MAX;

const isInt32 = (value: Integer): value is number => typeof value === 'number' && (value | 0) === value;

function power(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (let factor = base, rest = exponent; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = BigInt.asIntN(64, result * factor);
    factor = BigInt.asIntN(64, factor * factor);
  }
  return result;
}

// Each is written out, so that the engine sees one operation at each place. Adding 0 turns -0 into 0.
export const OPERATIONS: Readonly<Record<BinaryOperator, Operation>> = {
  '+': (a, b) =>
    typeof a === 'number' && typeof b === 'number' && isSafe(a + b) ? a + b : narrow(BigInt(a) + BigInt(b)),
  '-': (a, b) =>
    typeof a === 'number' && typeof b === 'number' && isSafe(a - b) ? a - b : narrow(BigInt(a) - BigInt(b)),
  '*': (a, b) =>
    typeof a === 'number' && typeof b === 'number' && isSafe(a * b) ? a * b + 0 : narrow(BigInt(a) * BigInt(b)),
  '/': (a, b) =>
    typeof a === 'number' && typeof b === 'number' ? (a - (a % b)) / b + 0 : narrow(BigInt(a) / BigInt(b)),
  '%': (a, b) => (typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : narrow(BigInt(a) % BigInt(b))),
  '**': (a, b) => narrow(power(BigInt(a), BigInt(b))),
  '<<': (a, b) =>
    isInt32(a) && isInt32(b) && b >= 0 && b <= 21 ? a * (1 << b) : narrow(BigInt(a) << (BigInt(b) & 63n)),
  '>>': (a, b) => (isInt32(a) && isInt32(b) && b >= 0 && b < 32 ? a >> b : narrow(BigInt(a) >> (BigInt(b) & 63n))),
  '&': (a, b) => (isInt32(a) && isInt32(b) ? a & b : narrow(BigInt(a) & BigInt(b))),
  '|': (a, b) => (isInt32(a) && isInt32(b) ? a | b : narrow(BigInt(a) | BigInt(b))),
  '^': (a, b) => (isInt32(a) && isInt32(b) ? a ^ b : narrow(BigInt(a) ^ BigInt(b))),
  '<': (a, b) => (a < b ? 1 : 0),
  '>': (a, b) => (a > b ? 1 : 0),
  '<=': (a, b) => (a <= b ? 1 : 0),
  '>=': (a, b) => (a >= b ? 1 : 0),
  '==': (a, b) => (a === b ? 1 : 0),
  '!=': (a, b) => (a !== b ? 1 : 0),
};

/** The value of a short run of decimal digits with no leading zero, which is what most variables hold; otherwise -1. */
export function plainNumber(text: string): number {
  if (text.length === 0 || text.length > 15 || (text.length > 1 && text[0] === '0')) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** A decimal argument, as builtins read one: blanks and a sign are allowed, and it must fit 64 bits. */
export function parseDecimal(text: string): Integer | undefined {
  const plain = plainNumber(text);
  if (plain >= 0) return plain;
  if (!/^\s*[-+]?\d+[ \t]*$/.test(text)) return undefined;
  const value = BigInt(text.trim());
  return value === BigInt.asIntN(64, value) ? narrow(value) : undefined;
}
