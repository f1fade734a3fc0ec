// Each operator has a closure of its own, which lets the JavaScript engine specialise it.

import type { State } from '../runtime/state.ts';
import { compareNumbers, fatal, type Value } from '../runtime/values.ts';
import type { ArithmeticOperator, ComparisonOperator } from '../syntax/tree.ts';

const divide = (a: number, b: number): number => (b === 0 ? fatal('division by zero attempted') : a / b);
const remainder = (a: number, b: number): number => (b === 0 ? fatal("division by zero attempted in `%'") : a % b);

/** As in gawk, a whole power is found by squaring, which decides how it rounds. */
function power(base: number, exponent: number): number {
  if (!Number.isSafeInteger(exponent)) return base === 1 ? 1 : base ** exponent;
  let result = 1;
  for (let left = Math.abs(exponent), factor = base; left > 0; left = Math.floor(left / 2), factor *= factor)
    if (left % 2 === 1) result *= factor;
  return exponent < 0 ? 1 / result : result;
}

export const OPERATIONS: Record<ArithmeticOperator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': divide,
  '%': remainder,
  '^': power,
};

export function arithmetic(operator: ArithmeticOperator, left: () => number, right: () => number): () => number {
  switch (operator) {
    case '+':
      return () => left() + right();
    case '-':
      return () => left() - right();
    case '*':
      return () => left() * right();
    case '/':
      return () => divide(left(), right());
    case '%':
      return () => remainder(left(), right());
    case '^':
      return () => power(left(), right());
  }
}

const order = (a: Value, b: Value, state: State): number =>
  typeof a === 'number' && typeof b === 'number' ? compareNumbers(a, b) : state.compare(a, b);

export function comparison(
  operator: ComparisonOperator,
  left: () => Value,
  right: () => Value,
  state: State,
): () => boolean {
  switch (operator) {
    case '<':
      return () => order(left(), right(), state) < 0;
    case '<=':
      return () => order(left(), right(), state) <= 0;
    case '==':
      return () => order(left(), right(), state) === 0;
    case '!=':
      return () => order(left(), right(), state) !== 0;
    case '>=':
      return () => order(left(), right(), state) >= 0;
    case '>':
      return () => order(left(), right(), state) > 0;
  }
}
