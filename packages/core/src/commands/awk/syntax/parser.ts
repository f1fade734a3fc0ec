import { ExpressionParser } from './expression-parser.ts';
import { Lexer, type Source } from './lexer.ts';
import {
  type Expression,
  type OutputMode,
  PHASES,
  type Phase,
  type Program,
  type Statement,
  type StatementBody,
  type SwitchCase,
  WHOLE_RECORD,
} from './tree.ts';

const STATEMENT_ENDS = [';', '\n', '}', '<end>'];
const OUTPUT_MODES = ['>', '>>', '|', '|&'];

/** Reads the sources as one program. Throws `AwkSyntaxError`. */
export function parseProgram(sources: readonly Source[], posix = false): Program {
  const program: Program = { BEGIN: [], END: [], BEGINFILE: [], ENDFILE: [], rules: [], functions: new Map() };
  for (const source of sources) new Parser(new Lexer(source, posix), program).items();
  return program;
}

class Parser {
  private readonly expressions: ExpressionParser;
  private context: Phase | 'rule' | 'function' = 'rule';
  private readonly enclosing: ('loop' | 'switch')[] = [];

  constructor(
    private readonly lexer: Lexer,
    private readonly program: Program,
  ) {
    this.expressions = new ExpressionParser(lexer);
  }

  items(): void {
    const { lexer } = this;
    for (this.skipTerminators(); !lexer.at('<end>'); this.skipTerminators()) {
      const phase = PHASES.find((name) => lexer.eat(name));
      this.context = phase ?? (lexer.eat('function') || lexer.eat('func') ? 'function' : 'rule');
      if (phase && lexer.at('\n', ';', '<end>')) lexer.refuse(`${phase} blocks must have an action part`);
      if (phase) this.program[phase].push(this.block());
      else if (this.context === 'function') this.definition();
      else this.rule();
    }
  }

  private skipTerminators(): void {
    while (this.lexer.eat('\n') || this.lexer.eat(';'));
  }

  private definition(): void {
    const { lexer, expressions } = this;
    if (lexer.at('<builtin>')) lexer.fail(`\`${lexer.text}' is a built-in function, it cannot be redefined`);
    const name = lexer.at('<name>') ? lexer.advance() : lexer.expect('<call>');
    if (this.program.functions.has(name)) lexer.refuse(`function name \`${name}' previously defined`);
    lexer.expect('(');
    const parameters = lexer.at(')') ? [] : expressions.commaSeparated(() => lexer.expect('<name>'));
    if (parameters.includes(name)) lexer.refuse(`function \`${name}': cannot use function name as parameter name`);
    const repeated = parameters.find((parameter, i) => parameters.indexOf(parameter) < i);
    if (repeated) lexer.refuse(`function \`${name}': parameter \`${repeated}' is given twice`);
    lexer.expect(')');
    lexer.skipNewlines();
    expressions.parameters = parameters;
    this.program.functions.set(name, { parameters, body: this.block() });
    expressions.parameters = [];
  }

  private rule(): void {
    const { lexer, expressions } = this;
    const { where } = lexer;
    const [pattern, rangeEnd, extra] = lexer.at('{') ? [] : expressions.commaSeparated(() => expressions.expression());
    if (extra || !lexer.at('{', ';', '\n', '<end>')) lexer.fail();
    const action: Statement = lexer.at('{') ? this.block() : { type: 'print', args: [WHOLE_RECORD], where };
    this.program.rules.push({ pattern, rangeEnd, action });
  }

  private block(): Statement {
    this.lexer.expect('{');
    const block = this.statementsUntil('}');
    this.lexer.advance();
    return block;
  }

  private statementsUntil(...closers: string[]): Statement {
    const { where } = this.lexer;
    const body: Statement[] = [];
    for (this.skipTerminators(); !this.lexer.at(...closers); this.skipTerminators()) body.push(this.statement());
    return { type: 'block', body, where };
  }

  private statement(): Statement {
    this.lexer.skipNewlines();
    const { where } = this.lexer;
    return { ...this.expressions.nested(() => this.compound() ?? this.terminated()), where };
  }

  private compound(): StatementBody | undefined {
    const { lexer } = this;
    if (lexer.at('{')) return this.block();
    if (lexer.eat(';')) return { type: 'block', body: [] };
    if (lexer.eat('for')) return this.forLoop();
    if (lexer.eat('switch')) return this.switchStatement();
    if (lexer.eat('while')) return { type: 'loop', condition: this.condition(), body: this.loopBody() };
    if (lexer.eat('do')) {
      const body = this.loopBody();
      this.skipTerminators();
      lexer.expect('while');
      const condition = this.condition();
      return { type: 'loop', body, condition, bodyFirst: true };
    }
    if (!lexer.eat('if')) return undefined;
    const condition = this.condition();
    const body = this.statement();
    this.skipTerminators();
    return { type: 'if', condition, body, otherwise: lexer.eat('else') ? this.statement() : undefined };
  }

  private condition(): Expression {
    this.lexer.expect('(');
    const condition = this.expressions.expression();
    this.lexer.expect(')');
    return condition;
  }

  private loopBody(): Statement {
    this.enclosing.push('loop');
    const body = this.statement();
    this.enclosing.pop();
    return body;
  }

  private forLoop(): StatementBody {
    const { lexer } = this;
    const { where } = lexer;
    lexer.expect('(');
    const start = lexer.at(';') ? undefined : { ...this.simple(), where };
    if (start?.type === 'expression' && start.expression.type === 'in' && lexer.at(')')) {
      const [key, array] = start.expression.operands;
      if (key.type !== 'variable') lexer.fail();
      lexer.advance();
      return { type: 'forIn', key, array, body: this.loopBody() };
    }
    lexer.expect(';');
    lexer.skipNewlines();
    const condition = lexer.at(';') ? undefined : this.expressions.expression();
    lexer.expect(';');
    lexer.skipNewlines();
    const step = lexer.at(')') ? undefined : { ...this.simple(), where };
    lexer.expect(')');
    return { type: 'loop', start, condition, step, body: this.loopBody() };
  }

  private switchStatement(): StatementBody {
    const { lexer } = this;
    const subject = this.condition();
    lexer.skipNewlines();
    lexer.expect('{');
    lexer.skipNewlines();
    const cases: SwitchCase[] = [];
    this.enclosing.push('switch');
    while (!lexer.eat('}')) {
      const label = lexer.eat('case') ? this.expressions.expression() : undefined;
      if (!label) lexer.expect('default');
      else if (label.type !== 'constant' && label.type !== 'regex') lexer.fail();
      lexer.expect(':');
      cases.push({ label, body: this.statementsUntil('case', 'default', '}') });
    }
    this.enclosing.pop();
    return { type: 'switch', subject, cases };
  }

  private terminated(): StatementBody {
    const statement = this.jump() ?? this.simple();
    if (!this.lexer.at(...STATEMENT_ENDS)) this.lexer.fail();
    return statement;
  }

  private jump(): StatementBody | undefined {
    const { lexer, context, enclosing } = this;
    const type = lexer.token;
    switch (type) {
      case 'break':
      case 'continue':
        if (type === 'break' ? enclosing.length === 0 : !enclosing.includes('loop'))
          lexer.refuse(`\`${type}' is not allowed outside a loop${type === 'break' ? ' or switch' : ''}`);
        lexer.advance();
        return { type };
      case 'next':
      case 'nextfile':
        if (context !== 'rule' && context !== 'function' && (type === 'next' || context !== 'BEGINFILE'))
          lexer.refuse(`\`${type}' used in ${context} action`);
        lexer.advance();
        return { type };
      case 'exit':
      case 'return':
        if (type === 'return' && context !== 'function') lexer.fail("`return' used outside function context");
        lexer.advance();
        return { type, value: lexer.at(...STATEMENT_ENDS) ? undefined : this.expressions.expression() };
    }
  }

  private simple(): StatementBody {
    const { lexer, expressions } = this;
    if (lexer.eat('delete')) {
      const parenthesised = lexer.eat('(');
      const target = expressions.reference();
      if (parenthesised) lexer.expect(')');
      return { type: 'delete', target };
    }
    const type = lexer.token;
    if (type !== 'print' && type !== 'printf') return { type: 'expression', expression: expressions.expression() };
    lexer.advance();
    const bare = type === 'print' && lexer.at(...STATEMENT_ENDS, ...OUTPUT_MODES, ')');
    const args = bare ? [WHOLE_RECORD] : expressions.printArguments();
    if (!lexer.at(...OUTPUT_MODES)) return { type, args };
    return { type, args, redirect: { mode: lexer.advance() as OutputMode, target: expressions.redirectTarget() } };
  }
}
