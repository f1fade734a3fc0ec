import { checkLimit } from '../../../io/errors.ts';
import type { Regex } from '../../../pattern/regex.ts';
import { type AwkArray, asArray, asScalar, type Cell, type Key, newCell } from '../runtime/array.ts';
import type { State } from '../runtime/state.ts';
import { fatal, isTrue, NumericText, RegexValue, toNumber, UNSET, type Value } from '../runtime/values.ts';
import { type Expression, type ExpressionOf, isAssignable } from '../syntax/tree.ts';
import { arithmetic, comparison, OPERATIONS } from './operators.ts';

export type Builtin = (args: readonly Expression[], compile: ExpressionCompiler) => () => Value;

/**
 * Turns an expression that neither waits nor calls a function of the program into a closure. There is one method for
 * each type that a consumer may want, so that most conversions are settled here and not at run time.
 */
export class ExpressionCompiler {
  constructor(
    readonly state: State,
    private readonly builtins: ReadonlyMap<string, Builtin>,
  ) {}

  value(node: Expression): () => Value {
    const { state } = this;
    const [first, second, third] = node.operands;
    switch (node.type) {
      case 'constant': {
        const value = typeof node.value === 'string' ? state.characters.admit(node.value) : node.value;
        return () => value;
      }
      case 'variable':
        return this.variable(node);
      case 'element': {
        const cell = this.cell(node);
        return () => asScalar(cell().value);
      }
      case 'field': {
        const index = this.fieldIndex(first);
        return () => state.record.field(index());
      }
      case 'assign':
        return this.assignment(node);
      case 'increment':
        return this.increment(node);
      case 'conditional': {
        const [test, chosen, otherwise] = [this.truth(first), this.value(second), this.value(third)];
        return () => (test() ? chosen() : otherwise());
      }
      case 'builtin':
        return (this.builtins.get(node.name) as Builtin)(node.operands, this);
      case 'concatenate':
      case 'list':
        return this.text(node);
      case 'arithmetic':
      case 'negate':
      case 'plus':
        return this.number(node);
    }
    if (node.type === 'regex' && node.typed) {
      const value = new RegexValue(state.characters.admit(node.source));
      return () => value;
    }
    const test = this.truth(node);
    return () => (test() ? 1 : 0);
  }

  /** Like `value`, for a consumer that will convert it to text or a number, and not compare it. */
  convertible(node: Expression): () => Value {
    if (node.type !== 'field') return this.value(node);
    const { record } = this.state;
    const index = this.fieldIndex(node.operands[0]);
    return () => record.fieldAsWritten(index());
  }

  number(node: Expression): () => number {
    const [first, second] = node.operands;
    if (node.type === 'arithmetic') {
      // A trial run finds a division by a literal 0 before the program starts.
      if (second.type === 'constant' && second.value === 0) OPERATIONS[node.operator](1, 0);
      return arithmetic(node.operator, this.number(first), this.number(second));
    }
    if (node.type === 'plus') return this.number(first);
    if (node.type === 'negate') {
      const operand = this.number(first);
      return () => -operand();
    }
    if (node.type === 'constant') {
      const number = toNumber(node.value);
      return () => number;
    }
    if (node.type === 'variable') return this.numberInVariable(node);
    const value = this.convertible(node);
    return () => toNumber(value());
  }

  text(node: Expression): () => string {
    const { state } = this;
    if (node.type === 'concatenate' || node.type === 'list') {
      const [first, ...rest] = node.operands.map((operand) => this.text(operand));
      const separated = node.type === 'list';
      return () => {
        let text = first();
        for (const part of rest) text += separated ? state.subscriptSeparator + part() : part();
        if (text.length > state.limits.stringLength) checkLimit(state.limits, 'stringLength', text.length);
        return text;
      };
    }
    const value = this.convertible(node);
    return () => state.toText(value());
  }

  truth(node: Expression): () => boolean {
    const { state } = this;
    const [first, second] = node.operands;
    switch (node.type) {
      case 'compare':
        return comparison(node.operator, this.value(first), this.value(second), state);
      case 'not': {
        const operand = this.truth(first);
        return () => !operand();
      }
      case 'and':
      case 'or': {
        const [left, right] = [this.truth(first), this.truth(second)];
        return node.type === 'and' ? () => left() && right() : () => left() || right();
      }
      case 'in': {
        const [key, array] = [this.key(first), this.array(second)];
        return () => array().find(key()) !== undefined;
      }
      case 'match': {
        const [text, regex] = [this.text(first), this.regex(second)];
        return () => {
          const subject = text();
          return regex().test(subject);
        };
      }
      case 'regex': {
        const regex = this.regex(node);
        return () => regex().test(state.record.text);
      }
    }
    const value = this.value(node);
    return () => isTrue(value());
  }

  regex(node: Expression): () => Regex {
    const { state } = this;
    if (node.type === 'regex') {
      const exact = state.ignoreCase ? undefined : state.regex(node.source);
      return () => (exact && !state.ignoreCase ? exact : state.regex(node.source));
    }
    const source = this.text(node);
    return () => state.regex(source());
  }

  key(node: Expression): () => Key {
    const { state } = this;
    const value = this.convertible(node);
    return () => state.toKey(value());
  }

  array(node: Expression): () => AwkArray {
    const cell = node.type === 'variable' || node.type === 'element' ? this.cell(node) : this.argument(node);
    const name = nameOf(node);
    const { arrayLength } = this.state.limits;
    return () => asArray(cell(), name, arrayLength);
  }

  /** The place that an expression names. For any other expression, a copy of its value. */
  cell(node: Expression): () => Cell {
    const { state } = this;
    if (node.type === 'variable') {
      const { slot } = node;
      if (slot !== undefined) return () => state.frame[slot];
      const cell = state.global(node.name);
      return () => cell;
    }
    if (node.type === 'element') return this.element(node.operands[0], node.operands[1]);
    if (node.type !== 'field') return this.argument(node);
    const index = this.fieldIndex(node.operands[0]);
    return () => state.record.cell(index());
  }

  /** A new cell, as a parameter gets: scalars are copied, and arrays are shared. */
  argument(node: Expression): () => Cell {
    if (!isAssignable(node) || node.type === 'field') {
      const value = this.value(node);
      return () => newCell(value());
    }
    const cell = this.cell(node);
    return () => {
      const origin = cell();
      const { value } = origin;
      return value === UNSET ? { value, origin } : newCell(value);
    };
  }

  private element(owner: Expression, subscript: Expression): () => Cell {
    const { state } = this;
    const [arrayOf, subscriptOf, isField] = [
      this.array(owner),
      this.convertible(subscript),
      subscript.type === 'field',
    ];
    return () => {
      const value = subscriptOf();
      const array = arrayOf();
      if (isField || value instanceof NumericText) array.hasInputKeys = true;
      return array.at(state.toKey(value));
    };
  }

  private variable({ name, slot }: ExpressionOf<'variable'>): () => Value {
    const { state } = this;
    if (slot !== undefined) return () => asScalar(state.frame[slot].value, name);
    const cell = state.global(name);
    return () => asScalar(cell.value, name);
  }

  private numberInVariable({ name, slot }: ExpressionOf<'variable'>): () => number {
    const { state } = this;
    if (slot !== undefined) return () => numberIn(state.frame[slot], name);
    const cell = state.global(name);
    return () => numberIn(cell, name);
  }

  private fieldIndex(node: Expression): () => number {
    if (node.type === 'constant' && toNumber(node.value) >= 0) {
      const index = Math.trunc(toNumber(node.value));
      return () => index;
    }
    const number = this.number(node);
    return () => {
      const index = Math.trunc(number());
      return index >= 0 ? index : fatal(`attempt to access field ${index}`);
    };
  }

  private assignment({ operator, operands: [target, source] }: ExpressionOf<'assign'>): () => Value {
    const [place, name] = [this.cell(target), nameOf(target)];
    if (operator) {
      const [operate, operand] = [OPERATIONS[operator], this.number(source)];
      return () => {
        const right = operand();
        const cell = place();
        const result = operate(numberIn(cell, name), right);
        cell.value = result;
        return result;
      };
    }
    const value = this.value(source);
    const mayHoldArray = target.type !== 'field';
    return () => {
      const result = value();
      const cell = place();
      if (mayHoldArray) asScalar(cell.value, name);
      cell.value = result;
      return result;
    };
  }

  private increment({ by, prefix, operands: [target] }: ExpressionOf<'increment'>): () => number {
    const [place, name] = [this.cell(target), nameOf(target)];
    return () => {
      const cell = place();
      const before = numberIn(cell, name);
      cell.value = before + by;
      return prefix ? before + by : before;
    };
  }
}

function numberIn({ value }: Cell, name: string): number {
  return typeof value === 'number' ? value : toNumber(asScalar(value, name));
}

/** For messages. */
function nameOf(node: Expression): string {
  if (node.type === 'element') return `${nameOf(node.operands[0])}[...]`;
  return node.type === 'variable' ? node.name : 'expression';
}
