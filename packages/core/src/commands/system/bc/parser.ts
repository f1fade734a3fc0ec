export type Place = { readonly type: 'place'; readonly name: string; readonly index?: Expression };

export type Expression =
  | Place
  | { readonly type: 'number'; readonly text: string }
  /** `name[]`, as an argument. */
  | { readonly type: 'array'; readonly name: string }
  | { readonly type: 'group' | 'negate' | 'not'; readonly operand: Expression }
  | { readonly type: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  /** The operator is empty for a plain `=`. */
  | { readonly type: 'assign'; readonly operator: string; readonly place: Place; readonly value: Expression }
  | { readonly type: 'step'; readonly by: 1 | -1; readonly prefix: boolean; readonly place: Place }
  | { readonly type: 'call'; readonly name: string; readonly args: readonly Expression[] };

export interface Local {
  readonly name: string;
  readonly kind: 'number' | 'array' | 'reference';
}

export interface Definition {
  readonly type: 'define';
  readonly name: string;
  readonly isVoid: boolean;
  readonly parameters: readonly Local[];
  readonly autos: readonly Local[];
  readonly body: Statement;
}

export type Statement =
  | Definition
  | { readonly type: 'block'; readonly body: readonly Statement[] }
  | { readonly type: 'expression'; readonly expression: Expression }
  | { readonly type: 'print'; readonly items: readonly (string | Expression)[] }
  | { readonly type: 'if'; readonly test: Expression; readonly body: Statement; readonly otherwise?: Statement }
  | {
      readonly type: 'loop';
      readonly start?: Expression;
      readonly test?: Expression;
      readonly step?: Expression;
      readonly body: Statement;
    }
  | { readonly type: 'return'; readonly value?: Expression }
  | { readonly type: 'break' | 'continue' | 'halt' };

export class BcSyntaxError extends Error {}
/** The text so far is the start of something longer. */
export class Unfinished extends BcSyntaxError {}
/** `quit` acts when it is read, not when it is run. */
export class Quit extends Error {}

const TOKEN =
  /[ \t\r]+|\\\n|#[^\n]*|\/\*.*?(?:\*\/|$)|"[^"]*"?|(?:[\dA-Z]|\\\n)*\.(?:[\dA-Z]|\\\n)*|(?:[\dA-Z]|\\\n)+|[a-z][a-z\d_]*|\+\+|--|&&|\|\||[-+*/%^<>=!]=?|./gs;
const KEYWORDS = new Set('define auto if else while for break continue return halt quit print'.split(' '));
const LEVELS = [['||'], ['&&'], ['<', '<=', '>', '>=', '==', '!='], ['+', '-'], ['*', '/', '%'], ['^']];
const [RELATION, SUM, POWER] = [2, 3, 5];
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', q: '"', '\\': '\\' };
const DEEPEST_NESTING = 400;

function tokenize(text: string): string[] {
  const tokens = text.match(TOKEN) ?? [];
  // The text ends with a newline, so any other last token is an open string or comment, or a continued line.
  if (tokens.at(-1) !== '\n') throw new Unfinished('syntax error');
  return tokens
    .filter((token) => !/^([ \t\r#]|\/\*|\\\n$)/.test(token))
    .map((token) => (token[0] === '"' ? token : token.replaceAll('\\\n', '')));
}

/** Reads whole lines. */
export const parseLines = (text: string): Statement => new Parser(tokenize(text)).all();

class Parser {
  private position = 0;
  private depth = 0;
  private loops = 0;
  private inFunction = false;

  constructor(private readonly tokens: readonly string[]) {}

  private get token(): string {
    return this.tokens[this.position] ?? '';
  }

  private eat(token: string): boolean {
    if (this.token === token) this.position++;
    else return false;
    return true;
  }

  private expect(token: string): void {
    if (!this.eat(token)) this.fail();
  }

  private fail(message = 'syntax error'): never {
    if (this.token === '') throw new Unfinished(message);
    const illegal = /^[^\w\n".(){}[\],;+*/%^<>=!-]$/.test(this.token);
    throw new BcSyntaxError(illegal ? `illegal character: ${this.token}` : message);
  }

  private nested<T>(parse: () => T): T {
    if (++this.depth > DEEPEST_NESTING) this.fail('nested too deeply');
    const result = parse();
    this.depth--;
    return result;
  }

  private list<T>(parse: () => T): T[] {
    const items = [parse()];
    while (this.eat(',')) items.push(parse());
    return items;
  }

  private name(): string {
    return /^[a-z]/.test(this.token) && !KEYWORDS.has(this.token) ? this.tokens[this.position++] : this.fail();
  }

  all(): Statement {
    return this.statementsUntil('');
  }

  private statementsUntil(closer: string): Statement {
    const body: Statement[] = [];
    while (!this.eat(closer)) {
      if (this.eat(';') || this.eat('\n')) continue;
      const defines = closer === '' && this.eat('define');
      body.push(defines ? this.definition() : this.statement());
      if (!defines && ![';', '\n', closer].includes(this.token)) this.fail();
    }
    return { type: 'block', body };
  }

  private local(): Local {
    const byReference = this.eat('*');
    const name = this.name();
    if (!this.eat('[')) return byReference ? this.fail() : { name, kind: 'number' };
    this.expect(']');
    return { name, kind: byReference ? 'reference' : 'array' };
  }

  private definition(): Definition {
    const isVoid = this.eat('void');
    const name = this.name();
    this.expect('(');
    const parameters = this.token === ')' ? [] : this.list(() => this.local());
    this.expect(')');
    this.eat('\n');
    this.expect('{');
    while (this.eat('\n'));
    const autos = this.eat('auto') ? this.list(() => this.local()) : [];
    this.inFunction = true;
    const body = this.statementsUntil('}');
    this.inFunction = false;
    return { type: 'define', name, isVoid, parameters, autos, body };
  }

  private body(): Statement {
    this.eat('\n');
    return this.nested(() => this.statement());
  }

  private loopBody(): Statement {
    this.loops++;
    const body = this.body();
    this.loops--;
    return body;
  }

  private optional(closer: string): Expression | undefined {
    const expression = this.token === closer ? undefined : this.expression();
    this.expect(closer);
    return expression;
  }

  private parenthesised(): Expression {
    this.expect('(');
    return this.optional(')') ?? this.fail();
  }

  private statement(): Statement {
    const { token } = this;
    if (token[0] === '"') return { type: 'print', items: [this.tokens[this.position++].slice(1, -1)] };
    if (token !== '{' && !KEYWORDS.has(token)) return { type: 'expression', expression: this.expression() };
    this.position++;
    switch (token) {
      case '{':
        return this.nested(() => this.statementsUntil('}'));
      case 'if':
        return {
          type: 'if',
          test: this.parenthesised(),
          body: this.body(),
          otherwise: this.eat('else') ? this.body() : undefined,
        };
      case 'while':
        return { type: 'loop', test: this.parenthesised(), body: this.loopBody() };
      case 'for':
        this.expect('(');
        return {
          type: 'loop',
          start: this.optional(';'),
          test: this.optional(';'),
          step: this.optional(')'),
          body: this.loopBody(),
        };
      case 'print':
        return { type: 'print', items: this.list(() => this.printItem()) };
      case 'return':
        if (!this.inFunction) this.fail('Return outside of a function.');
        return { type: 'return', value: [';', '\n', '}', 'else'].includes(this.token) ? undefined : this.expression() };
      case 'break':
      case 'continue':
        return this.loops > 0 ? { type: token } : this.fail(`${token} outside a for/while`);
      case 'halt':
        return { type: token };
      case 'quit':
        throw new Quit();
    }
    return this.fail();
  }

  private printItem(): string | Expression {
    if (this.token[0] !== '"') return this.expression();
    return this.tokens[this.position++].slice(1, -1).replace(/\\(.?)/gs, (_, letter) => ESCAPES[letter] ?? '');
  }

  private expression(loosest = 0): Expression {
    let left = this.nested(() => this.operand());
    for (;;) {
      const operator = this.token;
      const level = LEVELS.findIndex((operators) => operators.includes(operator));
      if (level < loosest) return left;
      this.position++;
      left = {
        type: 'binary',
        operator,
        left,
        right: this.nested(() => this.expression(level === POWER ? level : level + 1)),
      };
    }
  }

  private operand(): Expression {
    const { token } = this;
    if (/^(\.?[\dA-Z])/.test(token)) return { type: 'number', text: this.tokens[this.position++] };
    if (token === '(') return { type: 'group', operand: this.parenthesised() };
    if (this.eat('-')) return { type: 'negate', operand: this.nested(() => this.operand()) };
    if (this.eat('!')) return { type: 'not', operand: this.expression(RELATION) };
    if (this.eat('++') || this.eat('--'))
      return { type: 'step', by: token === '++' ? 1 : -1, prefix: true, place: this.place() };
    if (this.tokens[this.position + 1] === '(') return this.call();
    const place = this.place();
    const operator = this.token;
    if (this.eat('++') || this.eat('--')) return { type: 'step', by: operator === '++' ? 1 : -1, prefix: false, place };
    if (!/^[-+*/%^]?=$/.test(operator)) return place;
    this.position++;
    // Assignment binds tighter than comparison: `a = 3 < 5` sets a to 3.
    return { type: 'assign', operator: operator.slice(0, -1), place, value: this.expression(SUM) };
  }

  private place(): Place {
    const name = this.eat('.') ? 'last' : this.name();
    return { type: 'place', name, index: this.eat('[') ? (this.optional(']') ?? this.fail()) : undefined };
  }

  private call(): Expression {
    const name = this.name();
    this.expect('(');
    const argument = (): Expression =>
      this.tokens[this.position + 2] === ']' && this.tokens[this.position + 1] === '['
        ? { type: 'array', name: this.local().name }
        : this.expression();
    const args = this.token === ')' ? [] : this.list(argument);
    this.expect(')');
    return { type: 'call', name, args };
  }
}
