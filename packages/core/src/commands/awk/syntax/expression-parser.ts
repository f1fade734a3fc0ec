import { BUILTIN_ARITY } from './arity.ts';
import { expandAwkEscapes, type Lexer } from './lexer.ts';
import {
  type ArithmeticOperator,
  type ComparisonOperator,
  constant,
  type Expression,
  isAssignable,
  WHOLE_RECORD,
} from './tree.ts';

const OPERAND_STARTS = '<number> <string> <name> <call> <builtin> $ ( ! ++ -- @';
/** From the loosest to the tightest. An operand that follows another is concatenated to it. */
const LEVELS = ['?', '||', '&&', 'in', '~ !~', '< <= == != >= >', '| |&', OPERAND_STARTS, '+ -', '* / %', '^'];
const PRECEDENCE = new Map(LEVELS.flatMap((tokens, level) => tokens.split(' ').map((token) => [token, level])));
const CONCATENATION = LEVELS.indexOf(OPERAND_STARTS);
const POWER = LEVELS.indexOf('^');
const UNARY = new Map<string, 'not' | 'negate' | 'plus'>([
  ['!', 'not'],
  ['-', 'negate'],
  ['+', 'plus'],
]);
const DEEPEST_NESTING = 400;

/** Program text, unlike input, may be in octal or hexadecimal. */
const numberFrom = (text: string): number => (/^0[0-7]+$/.test(text) ? parseInt(text, 8) : Number(text));

export class ExpressionParser {
  /** Those of the function being read. */
  parameters: readonly string[] = [];
  /** Among the arguments of `print`, outside any brackets, `>` and `|` redirect. */
  private inPrint = false;
  private depth = 0;

  constructor(private readonly lexer: Lexer) {}

  expression(): Expression {
    return this.single(this.binary(0));
  }

  printArguments(): readonly Expression[] {
    this.inPrint = true;
    const args = this.commaSeparated(() => this.binary(0));
    this.inPrint = false;
    return args.length === 1 && args[0].type === 'list' ? args[0].operands : args.map((arg) => this.single(arg));
  }

  redirectTarget(): Expression {
    return this.single(this.binary(CONCATENATION));
  }

  /** A name, with any subscripts. */
  reference(): Expression {
    let reference = this.variable(this.lexer.expect('<name>'));
    while (this.lexer.eat('[')) reference = { type: 'element', operands: [reference, this.group(']')] };
    return reference;
  }

  /** Keeps the recursion of the parser, and of all that walks its tree, within the stack. */
  nested<T>(parse: () => T): T {
    if (++this.depth > DEEPEST_NESTING) this.lexer.fail('nested too deeply');
    const result = parse();
    this.depth--;
    return result;
  }

  private single(expression: Expression): Expression {
    return expression.type === 'list' ? this.lexer.fail() : expression;
  }

  private variable(name: string): Expression {
    const slot = this.parameters.indexOf(name);
    return { type: 'variable', name, slot: slot < 0 ? undefined : slot, operands: [] };
  }

  private binary(loosest: number): Expression {
    const { lexer } = this;
    let left = this.nested(() => this.unary());
    for (;;) {
      const level = PRECEDENCE.get(lexer.token) ?? -1;
      if (level < loosest || (this.inPrint && lexer.at('>', '|', '|&'))) return left;
      if (lexer.eat('in')) left = { type: 'in', operands: [left, this.reference()] };
      else left = this.nested(() => this.infix(this.single(left), level));
    }
  }

  private infix(left: Expression, level: number): Expression {
    const { lexer } = this;
    const right = (): Expression => this.single(this.binary(level === POWER ? level : level + 1));
    if (level === CONCATENATION)
      return { type: 'concatenate', operands: [...(left.type === 'concatenate' ? left.operands : [left]), right()] };
    const { token } = lexer;
    lexer.advance();
    switch (token) {
      case '?': {
        lexer.skipNewlines();
        const chosen = this.expression();
        lexer.expect(':');
        lexer.skipNewlines();
        return { type: 'conditional', operands: [left, chosen, this.expression()] };
      }
      case '||':
      case '&&':
        lexer.skipNewlines();
        return { type: token === '||' ? 'or' : 'and', operands: [left, right()] };
      case '~':
        return { type: 'match', operands: [left, right()] };
      case '!~':
        return { type: 'not', operands: [{ type: 'match', operands: [left, right()] }] };
      case '|':
      case '|&':
        lexer.expect('getline');
        return { type: 'getline', mode: token, operands: [this.getlineTarget(), left] };
    }
    return level < CONCATENATION
      ? { type: 'compare', operator: token as ComparisonOperator, operands: [left, right()] }
      : { type: 'arithmetic', operator: token as ArithmeticOperator, operands: [left, right()] };
  }

  private unary(): Expression {
    const { lexer } = this;
    const type = UNARY.get(lexer.token);
    if (type) {
      lexer.advance();
      const operand = this.single(this.binary(POWER));
      const isNumber = operand.type === 'constant' && typeof operand.value === 'number';
      return type === 'negate' && isNumber ? constant(-operand.value) : { type, operands: [operand] };
    }
    const grouped = lexer.at('(');
    const operand = this.primary();
    if (grouped || !isAssignable(operand)) return operand;
    if (lexer.at('++', '--'))
      return { type: 'increment', by: lexer.advance() === '++' ? 1 : -1, prefix: false, operands: [operand] };
    // Read here, and not at the loosest level, so that `a && b = c` assigns to b.
    if (!/^[-+*/%^]?=$/.test(lexer.token)) return operand;
    const operator = (lexer.token.slice(0, -1) || undefined) as ArithmeticOperator | undefined;
    lexer.advance();
    return { type: 'assign', operator, operands: [operand, this.expression()] };
  }

  private primary(): Expression {
    const { lexer } = this;
    switch (lexer.token) {
      case '<number>':
        return constant(numberFrom(lexer.advance()));
      case '<string>':
        return constant(expandAwkEscapes(lexer.advance().slice(1, -1)));
      case '/':
      case '/=':
        return { type: 'regex', source: lexer.readRegex(), typed: false, operands: [] };
      case '<name>':
        return this.reference();
      case '<call>':
        return { type: 'call', name: lexer.advance(), operands: this.callArguments() };
      case '<builtin>':
        return this.builtin();
      case '++':
      case '--': {
        const by = lexer.advance() === '++' ? 1 : -1;
        return { type: 'increment', by, prefix: true, operands: [this.assignable()] };
      }
    }
    if (lexer.eat('(')) return this.group(')');
    if (lexer.eat('$')) return { type: 'field', operands: [this.nested(() => this.fieldNumber())] };
    if (lexer.eat('@')) return this.afterAtSign();
    lexer.expect('getline');
    const target = this.getlineTarget();
    if (!lexer.eat('<')) return { type: 'getline', operands: [target] };
    return { type: 'getline', mode: '<', operands: [target, this.single(this.binary(CONCATENATION + 1))] };
  }

  private assignable(): Expression {
    return this.lexer.at('<name>', '$') ? this.primary() : this.lexer.fail();
  }

  private fieldNumber(): Expression {
    const type = UNARY.get(this.lexer.token);
    if (!type) return this.single(this.primary());
    this.lexer.advance();
    return { type, operands: [this.nested(() => this.fieldNumber())] };
  }

  private getlineTarget(): Expression {
    return this.lexer.at('<name>', '$') ? this.primary() : WHOLE_RECORD;
  }

  private afterAtSign(): Expression {
    const { lexer } = this;
    if (lexer.at('/', '/=')) return { type: 'regex', source: lexer.readRegex(), typed: true, operands: [] };
    return { type: 'indirectCall', operands: [this.variable(lexer.expect('<call>')), ...this.callArguments()] };
  }

  private builtin(): Expression {
    const name = this.lexer.advance();
    const operands = name === 'length' && !this.lexer.at('(') ? [] : this.callArguments();
    const [least, most] = BUILTIN_ARITY.get(name) ?? [0, 0];
    if (operands.length < least || operands.length > most)
      this.lexer.fail(`${operands.length} is invalid as number of arguments for ${name}`);
    if (name === 'sub' || name === 'gsub') {
      operands[2] ??= WHOLE_RECORD;
      if (!isAssignable(operands[2]) && operands[2].type !== 'constant')
        this.lexer.fail(`${name} third parameter is not a changeable object`);
    }
    return { type: 'builtin', name, operands };
  }

  private callArguments(): Expression[] {
    this.lexer.expect('(');
    return this.lexer.eat(')') ? [] : this.enclosed(')');
  }

  private group(closer: string): Expression {
    const operands = this.enclosed(closer);
    return operands.length === 1 ? operands[0] : { type: 'list', operands };
  }

  private enclosed(closer: string): Expression[] {
    const { inPrint } = this;
    this.inPrint = false;
    const expressions = this.commaSeparated(() => this.expression());
    this.inPrint = inPrint;
    this.lexer.expect(closer);
    return expressions;
  }

  commaSeparated<T>(parse: () => T): T[] {
    const items = [parse()];
    while (this.lexer.eat(',')) {
      this.lexer.skipNewlines();
      items.push(parse());
    }
    return items;
  }
}
