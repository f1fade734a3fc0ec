import { CommandError } from '@sandbox-shell/core/command/errors';
import { expandEscapes } from '@sandbox-shell/core/format/escapes';
import type { Value } from './values.ts';

export type Expression =
  | { readonly type: 'literal'; readonly value: Value }
  | { readonly type: 'column'; readonly name: string }
  | { readonly type: 'call'; readonly name: string; readonly args: Expression[] };

/** `EXPRESSION as NAME`. Without `as`, the name is the expression's own text. */
export interface Clause {
  readonly expression: Expression;
  readonly name: string;
}

const TOKEN =
  /\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?|not\s+in\b|[\p{L}_][\p{L}\p{N}_]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[=!<>]=|&&|\|\||\*\*|\/\/|\+\+|\S/gu;
const WORD = /^[\p{L}_]/u;
const CONSTANTS = new Map<string, Value>(Object.entries({ true: true, false: false, null: null }));
const MOST_TOKENS = 1000;

/** From the loosest to the tightest, each with the function that it calls. */
const OPERATORS: Record<string, string>[] = [
  { '||': 'or', or: 'or' },
  { '&&': 'and', and: 'and' },
  Object.fromEntries([...'== != < <= > >= eq ne lt le gt ge in'.split(' '), 'not in'].map((name) => [name, name])),
  { '+': 'add', '-': 'sub', '++': 'concat' },
  { '*': 'mul', '/': 'div', '//': 'idiv', '%': 'mod' },
];

const call = (name: string, ...args: Expression[]): Expression => ({ type: 'call', name, args });
const literal = (value: Value): Expression => ({ type: 'literal', value });
const isString = (token: string): boolean => token.length > 1 && `"'`.includes(token[0]);
const unquote = (token: string): string =>
  token.slice(1, -1).replace(/\\[\\"'nrt]/g, (sequence) => expandEscapes(sequence, 'ansi-c').text);

class Parser {
  private readonly tokens: RegExpExecArray[];
  private position = 0;

  constructor(private readonly source: string) {
    this.tokens = [...source.matchAll(TOKEN)];
    if (this.tokens.length > MOST_TOKENS) throw new CommandError('the expression is too long');
  }

  private get token(): string {
    return this.tokens[this.position]?.[0].replace(/^not\s+/, 'not ') ?? '';
  }

  private take(): string {
    const { token } = this;
    this.position++;
    return token;
  }

  private accept(token: string): boolean {
    return this.token === token && this.take() === token;
  }

  private fault(): CommandError {
    const hint = this.token === '=' ? '; compare with ==' : '';
    return new CommandError(
      `unexpected ${this.token ? `"${this.token}"` : 'end'} in the expression: ${this.source}${hint}`,
    );
  }

  list<T>(close: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(close)) {
      items.push(read());
      if (!this.accept(',') && this.token !== close) throw this.fault();
    }
    return items;
  }

  clause(): Clause {
    const start = this.tokens[this.position].index;
    const expression = this.binary();
    if (!this.accept('as'))
      return { expression, name: this.source.slice(start, this.tokens[this.position]?.index).trim() };
    if (!isString(this.token) && !WORD.test(this.token)) throw this.fault();
    return { expression, name: isString(this.token) ? unquote(this.take()) : this.take() };
  }

  private binary(level = 0): Expression {
    if (level === OPERATORS.length) return this.unary();
    if (level === 2 && this.accept('not')) return call('not', this.binary(level));
    let left = this.binary(level + 1);
    while (Object.hasOwn(OPERATORS[level], this.token))
      left = call(OPERATORS[level][this.take()], left, this.binary(level + 1));
    return left;
  }

  private unary(): Expression {
    if (this.accept('!')) return call('not', this.unary());
    if (this.accept('-')) return call('neg', this.unary());
    const base = this.postfix(this.primary());
    return this.accept('**') ? call('pow', base, this.unary()) : base;
  }

  private postfix(subject: Expression): Expression {
    if (this.accept('.')) {
      const name = this.take();
      if (!this.accept('(')) throw this.fault();
      return this.postfix(call(name, subject, ...this.list(')', () => this.binary())));
    }
    if (!this.accept('[')) return subject;
    const bound = (end: string): Expression => (this.token === end ? literal(null) : this.binary());
    const start = bound(':');
    const part = this.accept(':') ? call('slice', subject, start, bound(']')) : call('get', subject, start);
    if (!this.accept(']')) throw this.fault();
    return this.postfix(part);
  }

  private primary(): Expression {
    if (/^\d/.test(this.token)) return literal(Number(this.take().replaceAll('_', '')));
    if (isString(this.token)) return literal(unquote(this.take()));
    if (this.accept('[')) return call('list', ...this.list(']', () => this.binary()));
    if (this.accept('(')) {
      const inner = this.binary();
      if (!this.accept(')')) throw this.fault();
      return inner;
    }
    if (!WORD.test(this.token)) throw this.fault();
    const name = this.take();
    if (this.accept('(')) return call(name, ...this.list(')', () => this.binary()));
    return CONSTANTS.has(name) ? literal(CONSTANTS.get(name) as Value) : { type: 'column', name };
  }
}

export function parseClauses(source: string): Clause[] {
  const parser = new Parser(source);
  const clauses = parser.list('', () => parser.clause());
  if (clauses.length === 0) throw new CommandError('the expression is empty');
  return clauses;
}

export const columnsIn = (expression: Expression): string[] =>
  expression.type === 'call'
    ? expression.args.flatMap(columnsIn)
    : expression.type === 'column'
      ? [expression.name]
      : [];
