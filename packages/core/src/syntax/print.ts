// Commands as text again, laid out as bash lays them out.

import { singleQuote } from '../format/quote.ts';
import { KEYWORDS } from './names.ts';
import type { Case, Command, If, List, Pipeline, Redirect, Statement, Test, Word, WordPart } from './tree.ts';
import { innerParts } from './walk.ts';

/** As `declare -f` prints it, without the final newline. */
export function printFunction(name: string, body: Command): string {
  return new Printer().definition(KEYWORDS.includes(name) ? `function ${name}` : name, body).text;
}

/** As in `$BASH_COMMAND`. Loops, `if` and `case` take several lines. */
export function printCommand(command: Command): string {
  return new Printer().command(command).text;
}

/** As in `jobs`, without any final `&`. */
export function printStatement(statement: Statement): string {
  return new Printer().list([{ ...statement, background: false }]).text;
}

const INDENT = '    ';

class Printer {
  text = '';
  private readonly inSubstitution: boolean;
  private level = 0;
  private functions = 0;
  /** Here-documents wait for the operator that follows their command. */
  private bodies = '';
  private afterBodies = false;

  constructor(inSubstitution = false) {
    this.inSubstitution = inSubstitution;
  }

  definition(heading: string, body: Command): this {
    this.write(`${heading} () `).newline('{ ');
    this.functions++;
    this.indented(() => (body.type === 'group' ? this.list(body.body) : this.command(body).flushBodies()));
    this.functions--;
    this.afterBodies = false;
    return this.newline('}').redirects(body.type === 'group' ? body.redirects : []);
  }

  list(list: List): this {
    list.forEach((statement, index) => {
      this.pipeline(statement.first);
      for (const { operator, pipeline } of statement.rest) this.connect(` ${operator} `).pipeline(pipeline);
      const isLast = index === list.length - 1;
      if (statement.background) this.connect(' &').write(isLast ? '' : ' ');
      else if (!isLast) this.separate(statement);
    });
    return this.flushBodies();
  }

  command(command: Command): this {
    this.bareCommand(command);
    const isBlank = command.type === 'simple' && command.assignments.length + command.words.length === 0;
    return this.redirects(command.redirects, isBlank ? '' : ' ');
  }

  private write(text: string): this {
    this.text += text;
    return this;
  }

  private newline(text = ''): this {
    return this.write(`\n${INDENT.repeat(this.level)}${text}`);
  }

  private indented(print: () => void): this {
    this.level++;
    this.newline();
    print();
    this.level--;
    return this;
  }

  private semicolon(): this {
    return this.text.endsWith('&') || this.text.endsWith('\n') ? this : this.write(';');
  }

  private block(list: List): this {
    return this.indented(() => this.list(list).semicolon());
  }

  private flushBodies(after = ''): this {
    if (this.bodies === '') return this;
    this.write(`\n${this.bodies}${after}`);
    this.bodies = '';
    this.afterBodies = true;
    return this;
  }

  private connect(operator: string): this {
    return this.write(operator).flushBodies(' ');
  }

  private separate({ endsLine }: Statement): void {
    const keepsLine = this.inSubstitution && endsLine && this.functions === 0;
    this.flushBodies();
    if (!this.afterBodies && !keepsLine) this.write(';');
    this.afterBodies = false;
    if (this.functions > 0 || keepsLine) this.newline();
    else this.write(' ');
  }

  private pipeline({ commands, negated, timed }: Pipeline): void {
    if (timed) this.write(timed === 'posix' ? 'time -p ' : 'time ');
    if (negated) this.write('! ');
    commands.forEach((command, index) => {
      if (index > 0) this.connect(' |').write(' ');
      this.command(command);
    });
  }

  private redirects(redirects: readonly Redirect[], before = ' '): this {
    if (redirects.length === 0) return this;
    this.afterBodies = false;
    for (const { hereDocument } of redirects) {
      if (hereDocument) this.bodies += `${hereDocument.body}${hereDocument.delimiter}\n`;
    }
    return this.write(before + redirects.map(printRedirect).join(' '));
  }

  private bareCommand(command: Command): this {
    switch (command.type) {
      case 'simple': {
        const assignments = command.assignments.map(({ word }) => word);
        return this.write(printWords([...assignments, ...command.words]));
      }
      case 'subshell':
        return this.write('( ').list(command.body).write(' )');
      case 'group':
        this.write('{ ');
        if (this.functions === 0) return this.list(command.body).semicolon().write(' }');
        return this.indented(() => this.list(command.body)).newline('}');
      case 'if':
        return this.branches(command.branches, command.otherwise);
      case 'while':
      case 'until':
        this.write(`${command.type} `).list(command.condition).semicolon();
        return this.write(' do').block(command.body).newline('done');
      case 'for':
      case 'select':
        this.write(`${command.type} ${command.name} in ${command.words ? printWords(command.words) : '"$@"'};`);
        return this.newline('do').block(command.body).newline('done');
      case 'arithmetic-for': {
        const clauses = [command.initial, command.condition, command.step];
        this.write(`for ((${clauses.map((clause) => printWord(clause).replace(/^[ \t]+/, '') || '1').join('; ')}))`);
        return this.newline('do').block(command.body).newline('done');
      }
      case 'case':
        return this.clauses(command);
      case 'arithmetic':
        return this.write(`((${printWord(command.expression)}))`);
      case 'conditional':
        return this.write(`[[ ${printTest(command.test)} ]]`);
      case 'function':
        return this.definition(`function ${command.name.text}`, command.body);
      case 'coproc':
        return this.write(`coproc ${command.name} `).command(command.body);
    }
  }

  /** Each `elif` comes out as an `if` inside an `else`. */
  private branches(branches: If['branches'], otherwise?: List): this {
    branches.forEach(({ condition, body }, index) => {
      if (index > 0) {
        this.newline('else').newline(INDENT);
        this.level++;
      }
      this.write('if ').list(condition).semicolon().write(' then').block(body);
    });
    if (otherwise) this.newline('else').block(otherwise);
    for (let open = branches.length; open > 1; open--, this.level--) this.newline('fi;');
    return this.newline('fi');
  }

  private clauses({ subject, clauses }: Case): this {
    this.write(`case ${printWord(subject)} in `);
    for (const { patterns, body, terminator } of clauses) {
      this.indented(() => {
        this.write(`${printWords(patterns, ' | ')})`);
        if (body.length === 0) this.write('\n');
        else this.indented(() => this.list(body));
        this.newline(terminator);
      });
    }
    return this.newline('esac');
  }
}

function printRedirect({ operator, descriptor, target, hereDocument }: Redirect): string {
  const usual = operator[0] === '<' ? 0 : 1;
  const written = typeof descriptor === 'string' ? `{${descriptor}}` : String(descriptor ?? usual);
  const unlessUsual = written === String(usual) ? '' : written;
  const word = printWord(target);
  if (hereDocument) return unlessUsual + operator + (hereDocument.expands ? word : singleQuote(hereDocument.delimiter));
  if (operator === '<>') return `${descriptor === 1 ? '' : written}<> ${word}`;
  if (!operator.endsWith('&')) return `${unlessUsual}${operator} ${word}`;
  if (word === '-') return `${written}>&-`;
  return (/^\d+$|-$/.test(word) ? written : unlessUsual) + operator + word;
}

function printTest(test: Test): string {
  switch (test.type) {
    case 'unary':
      return `${test.operator} ${printWord(test.operand)}`;
    case 'binary':
      return `${printWord(test.left)} ${test.operator} ${printWord(test.right)}`;
    case 'not':
      return test.operand.type === 'not' ? printTest(test.operand.operand) : `! ${printTest(test.operand)}`;
    case 'parentheses':
      return `( ${printTest(test.operand)} )`;
    default:
      return `${printTest(test.left)} ${test.type === 'and' ? '&&' : '||'} ${printTest(test.right)}`;
  }
}

const printWords = (words: readonly Word[], separator = ' '): string => words.map(printWord).join(separator);

/** A word prints as written, except that substituted commands are laid out afresh and `$'...'` is decoded. */
function printWord(word: Word): string {
  if (!/[$<>][('"]/.test(word.text)) return word.text;
  let printed = '';
  let done = 0;
  const replace = (written: string, replacement: string): void => {
    if (written.startsWith('$((')) return;
    const at = word.text.indexOf(written, done);
    if (at < 0) return;
    printed += word.text.slice(done, at) + replacement;
    done = at + written.length;
  };
  const visit = (part: WordPart): void => {
    if (part.type === 'quoted' && part.written) replace(part.written, singleQuote(part.text));
    else if (part.type === 'command-substitution') replace(part.written, `$${printSubstitution(part.body)}`);
    else if (part.type === 'process-substitution') replace(part.written, part.direction + printSubstitution(part.body));
    else innerParts(part).forEach(visit);
  };
  word.parts.forEach(visit);
  return printed + word.text.slice(done);
}

function printSubstitution(body: List): string {
  const { text } = new Printer(true).list(body);
  return text.startsWith('(') ? `( ${text})` : `(${text})`;
}
