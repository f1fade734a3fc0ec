import { PatternCache } from '../../pattern/cache.ts';
import { ArithmeticError, parseArithmetic } from '../../syntax/arithmetic.ts';
import type { BinaryOperator, Expression, Integer, Reference } from '../../syntax/arithmetic-tree.ts';
import type { Process } from '../process.ts';
import { ArithmeticFailure, Fatal } from '../unwinding.ts';
import { evaluateSubscript, getElement, getValue, type Key } from '../variables/access.ts';
import { assignElement } from '../variables/assign.ts';
import { Site } from '../variables/site.ts';
import { OPERATIONS, plainNumber } from './integers.ts';

/** `operands` are the values of the placeholders `$0`, `$1` and so on. */
export type Calculation = (shell: Process, operands: readonly number[]) => Integer;

export const NO_OPERANDS: readonly number[] = [];
/** For variables whose values name other variables. */
const MAX_DEPTH = 256;
const cache = new PatternCache<Calculation>();
let depth = 0;

/** Evaluates text whose expansions are done. `label` names the command in a message. */
export function evaluate(shell: Process, text: string, label = ''): Integer {
  const plain = plainNumber(text);
  if (plain >= 0) return plain;
  try {
    return calculate(shell, text);
  } catch (error) {
    throw explain(shell, error, label);
  }
}

/** Reports an `ArithmeticError`, and gives what to throw in its place. */
export function explain(shell: Process, error: unknown, label: string): unknown {
  if (!(error instanceof ArithmeticError)) return error;
  shell.report(`${label && `${label}: `}${error.expression}: ${error.message}`);
  return new ArithmeticFailure();
}

function calculate(shell: Process, text: string): Integer {
  try {
    if (++depth > MAX_DEPTH) throw new ArithmeticError('expression recursion level exceeded', text);
    return (cache.get(text) ?? cache.add(text, compileExpression(parseArithmetic(text))))(shell, NO_OPERANDS);
  } catch (error) {
    if (error instanceof ArithmeticError) error.expression ??= text.trimStart();
    throw error;
  } finally {
    depth--;
  }
}

export function compileExpression(node: Expression): Calculation {
  switch (node.type) {
    case 'number': {
      const { value } = node;
      return () => value;
    }
    case 'variable':
      return compileRead(node);
    case 'unary':
      return compileUnary(node.operator, compileExpression(node.operand));
    case 'binary':
      return compileBinary(node.operator, node.token, compileExpression(node.left), compileExpression(node.right));
    case 'choice': {
      const [test, whenTrue, whenFalse] = [node.condition, node.whenTrue, node.whenFalse].map(compileExpression);
      return (shell, operands) => (test(shell, operands) ? whenTrue(shell, operands) : whenFalse(shell, operands));
    }
    case 'assign':
      return compileAssignment(
        node.target,
        compileExpression(node.value),
        node.operator && operation(node.operator, node.token),
      );
    case 'step':
      return compileStep(node.target, node.by, node.prefix);
    default:
      return compileSequence(node.type, compileExpression(node.left), compileExpression(node.right));
  }
}

function compileUnary(operator: string, operand: Calculation): Calculation {
  if (operator === '+') return operand;
  if (operator === '!') return (shell, operands) => (operand(shell, operands) ? 0 : 1);
  const from = operator === '-' ? 0 : -1;
  return (shell, operands) => OPERATIONS['-'](from, operand(shell, operands));
}

function compileBinary(operator: BinaryOperator, token: string, left: Calculation, right: Calculation): Calculation {
  const apply = operation(operator, token);
  return (shell, operands) => apply(left(shell, operands), right(shell, operands));
}

function compileSequence(type: 'and' | 'or' | 'comma', left: Calculation, right: Calculation): Calculation {
  if (type === 'and') return (shell, operands) => (left(shell, operands) && right(shell, operands) ? 1 : 0);
  if (type === 'or') return (shell, operands) => (left(shell, operands) || right(shell, operands) ? 1 : 0);
  return (shell, operands) => {
    left(shell, operands);
    return right(shell, operands);
  };
}

type Operation = (typeof OPERATIONS)[BinaryOperator];

function operation(operator: BinaryOperator, token: string): Operation {
  const apply = OPERATIONS[operator];
  if (operator !== '/' && operator !== '%' && operator !== '**') return apply;
  return (a, b) => {
    if (operator === '**' ? b >= 0 : b !== 0) return apply(a, b);
    throw new ArithmeticError(operator === '**' ? 'exponent less than 0' : 'division by 0', token);
  };
}

function keyOf(shell: Process, { name, subscript }: Reference): Key | undefined {
  return subscript === undefined ? undefined : evaluateSubscript(shell, name, subscript);
}

function read(shell: Process, site: Site, key: Key | undefined): Integer {
  const value = key === undefined ? site.read(shell) : getElement(shell, site.name, key);
  return typeof value === 'number' ? value : interpret(shell, site.name, value);
}

function interpret(shell: Process, name: string, value: string | undefined): Integer {
  if (value) {
    const plain = plainNumber(value);
    return plain >= 0 ? plain : calculate(shell, value);
  }
  if (shell.options.nounset && getValue(shell, name) === undefined)
    throw shell.failure(`${name}: unbound variable`, Fatal);
  return 0;
}

function write(shell: Process, site: Site, key: Key | undefined, value: Integer): Integer {
  if (key !== undefined) assignElement(shell, site.name, key, `${value}`);
  else site.write(shell, typeof value === 'number' ? value : `${value}`);
  return value;
}

function compileRead(reference: Reference): Calculation {
  const { name } = reference;
  if (name[0] === '$') {
    const index = Number(name.slice(1));
    return (_, operands) => operands[index];
  }
  const site = new Site(name);
  if (reference.subscript === undefined) return (shell) => read(shell, site, undefined);
  return (shell) => read(shell, site, keyOf(shell, reference));
}

function compileAssignment(target: Reference, value: Calculation, apply: Operation | undefined): Calculation {
  const site = new Site(target.name);
  if (!apply) {
    return (shell, operands) => {
      const result = value(shell, operands);
      return write(shell, site, keyOf(shell, target), result);
    };
  }
  return (shell, operands) => {
    const key = keyOf(shell, target);
    return write(shell, site, key, apply(read(shell, site, key), value(shell, operands)));
  };
}

function compileStep(target: Reference, by: number, prefix: boolean): Calculation {
  const site = new Site(target.name);
  const add = OPERATIONS['+'];
  return (shell) => {
    const key = keyOf(shell, target);
    const before = read(shell, site, key);
    const after = write(shell, site, key, add(before, by));
    return prefix ? after : before;
  };
}
