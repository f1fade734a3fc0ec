import { CommandError } from '@sandbox-shell/core/command/errors';
import { type Expression, parseClauses } from './expression-parser.ts';
import { FUNCTIONS } from './functions.ts';
import { findColumn } from './selection.ts';
import { isTrue, toText, type Value } from './values.ts';

export type Row = string[];
export type Formula<Subject = Row> = (subject: Subject, index: number) => Value;

/** Compiles the names that depend on what an expression is about: a row, or a group of rows. */
export type Scope<Subject> = (expression: Expression) => Formula<Subject> | undefined;

export function compile<Subject>(expression: Expression, scope: Scope<Subject>): Formula<Subject> {
  if (expression.type === 'literal') return () => expression.value;
  const own = scope(expression);
  if (own) return own;
  const { name } = expression;
  if (expression.type === 'column')
    throw new CommandError(`"${name}" must be inside an aggregate, such as sum(${name})`);
  const args = expression.args.map((arg) => compile(arg, scope));
  const [a, b, c = () => null] = args;
  const operation = FUNCTIONS.get(name);
  if (!operation && !['if', 'and', 'or'].includes(name)) throw new CommandError(`unknown function "${name}"`);
  if (args.length < (operation?.length ?? 2)) throw new CommandError(`${name} needs more arguments`);
  if (operation) return (subject, i) => operation(...args.map((arg) => arg(subject, i)));
  if (name === 'if') return (subject, i) => (isTrue(a(subject, i)) ? b : c)(subject, i);
  return (subject, i) => {
    let value: Value = null;
    for (const arg of args) {
      value = arg(subject, i);
      if (isTrue(value) === (name === 'or')) break;
    }
    return value;
  };
}

/** `current` is the column that `_` stands for. */
export function rowScope(header: Row, current?: number): Scope<Row> {
  const scope: Scope<Row> = (expression) => {
    if (expression.type === 'column') {
      const column = expression.name === '_' && current !== undefined ? current : findColumn(header, expression.name);
      return (row) => row[column];
    }
    if (expression.type !== 'call') return undefined;
    if (expression.name === 'index') return (_row, i) => i;
    if (expression.name !== 'col' || expression.args.length !== 1) return undefined;
    const name = compile(expression.args[0], scope);
    return (row, i) => row[findColumn(header, toText(name(row, i)))];
  };
  return scope;
}

export interface Columns<Subject> {
  readonly names: string[];
  readonly formulas: Formula<Subject>[];
  cells(subject: Subject, index?: number): Row;
}

/** Compiles `EXPRESSION as NAME, ...`. */
export function compileColumns<Subject>(source: string, scope: Scope<Subject>): Columns<Subject> {
  const clauses = parseClauses(source);
  const formulas = clauses.map(({ expression }) => compile(expression, scope));
  return {
    names: clauses.map(({ name }) => name),
    formulas,
    cells: (subject, index = 0) => formulas.map((formula) => toText(formula(subject, index))),
  };
}

export function compileOne<Subject>(source: string, scope: Scope<Subject>): Formula<Subject> {
  const { formulas } = compileColumns(source, scope);
  if (formulas.length > 1) throw new CommandError('only one expression can be given here');
  return formulas[0];
}
