import type { BinaryOperator, Expression, Integer, Reference } from './arithmetic-tree.ts';
import { closingBracket } from './names.ts';

export class ArithmeticError extends Error {
  override readonly name = 'ArithmeticError';
  readonly reason: string;
  readonly token: string;
  /** What bash shows before the message, when that is not the whole expression. */
  expression?: string;

  constructor(reason: string, token: string) {
    super(`${reason} (error token is "${token}")`);
    this.reason = reason;
    this.token = token;
  }
}

const MAX_DEPTH = 512;
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@_';
const SMALL_DECIMAL = /^(?:0|[1-9]\d{0,14})$/;
const BLANKS = /[ \t\n\r]*/y;
const TOKEN = /[A-Za-z_]\w*|\d[\w#@]*|\$\d+|(?:<<|>>|[-+*/%&|^<>=!])=|\+\+|--|\*\*|<<|>>|&&|\|\||[-+*/%&|^<>=!~?:,()]/y;
const NAME_START = /^[A-Za-z_$]/;
const NAME_AHEAD = /[ \t\n\r]*[A-Za-z_]/y;
const ASSIGNMENT = /^(?:<<|>>|[-+*/%&|^])?=$/;

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %', '**'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, rank) => level.split(' ').map((operator) => [operator, rank])));

/** Parses text whose expansions are done. With `placeholders`, `$0`, `$1` and so on are variable names. */
export function parseArithmetic(text: string, placeholders = false): Expression {
  return new ArithmeticParser(text, placeholders).readAll();
}

class ArithmeticParser {
  private readonly text: string;
  private readonly placeholders: boolean;
  private position = 0;
  private depth = 0;
  /** Empty at the end. */
  private token = '';
  /** Where the latest token starts. At the end it stays on the last one, which is what bash's messages show. */
  private tokenStart = 0;
  /** Set when the token is a number or a variable. */
  private operand?: Expression;

  constructor(text: string, placeholders: boolean) {
    this.text = text;
    this.placeholders = placeholders;
  }

  readAll(): Expression {
    this.advance();
    const expression: Expression = this.token === '' ? { type: 'number', value: 0 } : this.readSequence();
    if (this.token !== '') throw this.error('syntax error in expression');
    return expression;
  }

  private get rest(): string {
    return this.text.slice(this.tokenStart);
  }

  private error(reason: string): ArithmeticError {
    return new ArithmeticError(reason, this.rest);
  }

  private look(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  private advance(): void {
    const previous = this.operand;
    this.operand = undefined;
    this.position += this.look(BLANKS)?.length ?? 0;
    this.token = '';
    if (this.position === this.text.length) return;
    this.tokenStart = this.position;
    const token = this.look(TOKEN);
    if (!token || (token[0] === '$' && !this.placeholders)) {
      throw this.error(previous ? 'syntax error: invalid arithmetic operator' : 'syntax error: operand expected');
    }
    this.token = token;
    this.position += token.length;
    if (NAME_START.test(token)) this.operand = this.readReference(token);
    else if (token[0] >= '0' && token[0] <= '9') this.operand = { type: 'number', value: this.numberValue(token) };
    else if ((token === '++' || token === '--') && previous?.type !== 'variable' && !this.look(NAME_AHEAD)) {
      // Away from a variable these are two signs.
      this.token = token[0];
      this.position--;
    }
  }

  private eat(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private readReference(name: string): Reference {
    if (this.text[this.position] !== '[') return { type: 'variable', name };
    const close = closingBracket(this.text, this.position);
    if (close < 0) throw this.error('bad array subscript');
    const subscript = this.text.slice(this.position + 1, close);
    this.position = close + 1;
    return { type: 'variable', name, subscript };
  }

  private numberValue(token: string): Integer {
    if (SMALL_DECIMAL.test(token)) return Number(token);
    const value = parseInteger(token);
    if (typeof value !== 'string') return value;
    const error = new ArithmeticError(value, token);
    error.expression = this.text.slice(0, this.position).trimStart();
    throw error;
  }

  private nested(read: () => Expression): Expression {
    if (++this.depth > MAX_DEPTH) {
      throw new ArithmeticError('expression recursion level exceeded', this.rest.slice(0, 20));
    }
    const expression = read();
    this.depth--;
    return expression;
  }

  private readSequence(): Expression {
    let left = this.readAssignment();
    while (this.eat(',')) left = { type: 'comma', left, right: this.readAssignment() };
    return left;
  }

  private readAssignment(): Expression {
    const first = this.operand;
    const target = this.readChoice();
    if (!ASSIGNMENT.test(this.token)) return target;
    if (target !== first || target.type !== 'variable') throw this.error('attempted assignment to non-variable');
    const operator = (this.token.slice(0, -1) || undefined) as BinaryOperator | undefined;
    this.advance();
    const value = this.nested(() => this.readAssignment());
    return { type: 'assign', operator, target, value, token: this.rest };
  }

  private readChoice(): Expression {
    const condition = this.readBinary(0);
    if (!this.eat('?')) return condition;
    if (this.token === '' || this.token === ':') throw this.error('expression expected');
    const whenTrue = this.nested(() => this.readSequence());
    if (!this.eat(':')) throw this.error("`:' expected for conditional expression");
    if (this.token === '') throw this.error('expression expected');
    return { type: 'choice', condition, whenTrue, whenFalse: this.nested(() => this.readChoice()) };
  }

  private readBinary(lowest: number): Expression {
    let left = this.readUnary();
    for (;;) {
      const operator = this.token;
      const rank = PRECEDENCE.get(operator) ?? -1;
      if (rank < lowest) return left;
      this.advance();
      const divisor = operator === '/' || operator === '%' ? this.rest : undefined;
      const right = this.nested(() => this.readBinary(operator === '**' ? rank : rank + 1));
      if (operator === '&&' || operator === '||') left = { type: operator === '&&' ? 'and' : 'or', left, right };
      else left = { type: 'binary', operator: operator as BinaryOperator, left, right, token: divisor ?? this.rest };
    }
  }

  private readUnary(): Expression {
    const operator = this.token;
    if (operator === '+' || operator === '-' || operator === '!' || operator === '~') {
      this.advance();
      return { type: 'unary', operator, operand: this.nested(() => this.readUnary()) };
    }
    if (this.eat('(')) {
      const inner = this.nested(() => this.readSequence());
      if (this.token !== ')') throw this.error("missing `)'");
      this.advance();
      return inner;
    }
    const prefix = this.readStep();
    const target = this.operand;
    if (!target) throw this.error('syntax error: operand expected');
    this.advance();
    if (target.type !== 'variable') return target;
    if (prefix && (this.token === '++' || this.token === '--')) {
      throw this.error(`${this.token}: assignment requires lvalue`);
    }
    const by = prefix ?? this.readStep();
    return by ? { type: 'step', by, prefix: prefix !== undefined, target } : target;
  }

  private readStep(): 1 | -1 | undefined {
    return this.eat('++') ? 1 : this.eat('--') ? -1 : undefined;
  }
}

/** The value of a constant in any base, or the reason why it has none. */
function parseInteger(token: string): Integer | string {
  const [, prefix = '', digits] = /^(0[xX]?|\d+#)?(.*)$/.exec(token) ?? [];
  const isExplicit = prefix.endsWith('#');
  const base = isExplicit ? Number.parseInt(prefix, 10) : [10, 8, 16][prefix.length];
  if (base < 2 || base > 64) return 'invalid arithmetic base';
  if (isExplicit && (digits === '' || digits[0] === '#')) return 'invalid integer constant';
  let value = 0n;
  for (const character of base <= 36 ? digits.toLowerCase() : digits) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0) return 'invalid number';
    if (digit >= base) return 'value too great for base';
    value = BigInt.asIntN(64, value * BigInt(base) + BigInt(digit));
  }
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
