import type { Builtin } from '../compile/expressions.ts';
import { fatal, parseNumber } from '../runtime/values.ts';

const unary =
  (operate: (operand: number) => number): Builtin =>
  ([node], compile) => {
    const operand = compile.number(node);
    return () => operate(operand());
  };

/** gawk works on 64 bits, then drops high bits until a double holds the rest exactly. */
function fromBits(bits: bigint): number {
  const value = BigInt.asUintN(64, bits);
  const lowest = value & -value;
  return lowest === 0n ? 0 : Number(BigInt.asUintN(53, value / lowest) * lowest);
}

const bitwise =
  (name: string, operate: (operands: bigint[]) => bigint): Builtin =>
  (args, compile) => {
    const operands = args.map((arg) => compile.number(arg));
    const toBits = (operand: () => number): bigint => {
      const number = operand();
      return number >= 0 && number < Infinity
        ? BigInt(Math.trunc(number))
        : fatal(`${name}: negative values are not allowed`);
    };
    return () => fromBits(operate(operands.map(toBits)));
  };

const strtonum: Builtin = ([node], compile) => {
  const operand = compile.value(node);
  return () => {
    const value = operand();
    if (typeof value === 'number') return value;
    const text = compile.state.toText(value).trim();
    if (/^0x[\da-f]/i.test(text)) return parseInt(text, 16);
    return /^0[0-7]+(?![\d.eE])/.test(text) ? parseInt(text, 8) : parseNumber(text);
  };
};

export const NUMBER_FUNCTIONS: Record<string, Builtin> = {
  int: unary(Math.trunc),
  sqrt: unary(Math.sqrt),
  exp: unary(Math.exp),
  log: unary(Math.log),
  sin: unary(Math.sin),
  cos: unary(Math.cos),
  atan2(args, compile) {
    const [y, x] = args.map((arg) => compile.number(arg));
    return () => Math.atan2(y(), x());
  },
  strtonum,
  and: bitwise('and', (operands) => operands.reduce((a, b) => a & b)),
  or: bitwise('or', (operands) => operands.reduce((a, b) => a | b)),
  xor: bitwise('xor', (operands) => operands.reduce((a, b) => a ^ b)),
  compl: bitwise('compl', ([bits]) => BigInt.asUintN(53, ~bits)),
  lshift: bitwise('lshift', ([bits, count]) => bits << (count & 63n)),
  rshift: bitwise('rshift', ([bits, count]) => bits >> (count & 63n)),
};
