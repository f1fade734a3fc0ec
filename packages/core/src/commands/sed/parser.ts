import { CommandError } from '../../command/errors.ts';
import { splitIntoBytes } from '../../io/locale.ts';
import { compileRegex, type Regex, RegexSyntaxError } from '../../pattern/regex.ts';
import { parseReplacement, unescapeRegex, unescapeText } from './escapes.ts';
import { Scanner, type ScriptPiece } from './scanner.ts';
import type { Action, Address, Dialect, PlainName, Statement, Substitution } from './tree.ts';

const GNU_COMMANDS = 'eFQRTvWz';
const GNU_VERSION = 4.9;

type Jump = Action & { target: number };

/** Blocks and labels become jumps in one flat list. A mistake throws `CommandError`. */
export const parseScript = (pieces: readonly ScriptPiece[], dialect: Dialect): Statement[] =>
  new Parser(new Scanner(pieces), dialect).script();

class Parser {
  private readonly statements: Statement[] = [];
  private readonly labels = new Map<string, number>();
  private readonly jumps = new Map<Jump, string>();
  private readonly openBlocks: { jump: Jump; index: number }[] = [];

  constructor(
    private readonly scanner: Scanner,
    private readonly dialect: Dialect,
  ) {}

  script(): Statement[] {
    const { scanner, statements } = this;
    for (scanner.take(/[\s;]*/y); !scanner.atEnd; scanner.take(/[\s;]*/y)) this.statement();
    const unclosed = this.openBlocks.pop();
    if (unclosed) scanner.fail("unmatched `{'", unclosed.index, false);
    for (const [jump, label] of this.jumps) {
      const target = label ? this.labels.get(label) : statements.length;
      if (target === undefined) throw new CommandError(`can't find label for jump to \`${label}'`, 4);
      jump.target = target;
    }
    return statements;
  }

  private fail(message: string): never {
    return this.scanner.fail(message);
  }

  /** Fails at the character that comes next. */
  private reject(message: string): never {
    this.scanner.next();
    return this.fail(message);
  }

  private statement(): void {
    const { scanner } = this;
    const from = this.address();
    if (from && 'lines' in from) this.fail('invalid usage of +N or ~N as first address');
    const to = from && scanner.eat(',') ? (this.address() ?? this.reject("unexpected `,'")) : undefined;
    scanner.skipBlanks();
    if (from?.kind === 'line' && from.line === 0 && (to ? to.kind !== 'match' : scanner.peek() !== 'r')) {
      this.reject('invalid usage of line address 0');
    }
    const negated = scanner.eat('!');
    if (negated && scanner.peek() === '!') this.reject("multiple `!'s");
    if (scanner.atEndOfPiece) this.fail('missing command');
    const name = scanner.next();
    if (to && 'qQ'.includes(name)) this.fail('command only uses one address');
    if (this.dialect.posix && GNU_COMMANDS.includes(name)) this.fail(`unknown command: \`${name}'`);
    if (':#}v'.includes(name)) this.marker(name, from !== undefined);
    else this.statements.push({ from, to, negated, action: this.action(name) });
  }

  private number(): number | undefined {
    this.scanner.skipBlanks();
    const digits = this.scanner.take(/\d*/y);
    return digits ? Number(digits) : undefined;
  }

  private address(): Address | undefined {
    const { scanner } = this;
    const line = this.number();
    if (line !== undefined) {
      const step = !this.dialect.posix && scanner.peek() === '~' && scanner.eat('~') && this.number();
      return step ? { kind: 'step', first: line, step } : { kind: 'line', line };
    }
    const mark = scanner.take(this.dialect.posix ? /[$/\\]/y : /[$/\\+~]/y);
    if (mark === '') return undefined;
    if (mark === '$') return { kind: 'last' };
    if (mark === '+' || mark === '~') return { kind: mark === '+' ? 'count' : 'multiple', lines: this.number() ?? 0 };
    const source = scanner.delimited(mark === '/' ? mark : scanner.next(), 'regex');
    if (source === undefined) this.fail('unterminated address regex');
    return { kind: 'match', regex: this.regex(source, scanner.take(/[ \tIM]*[IM]/y)) };
  }

  private regex(source: string, flags: string): Regex | undefined {
    const { extended, posix, bytes } = this.dialect;
    const ignoreCase = /i/i.test(flags);
    const multiline = /m/i.test(flags);
    if (source === '')
      return ignoreCase || multiline ? this.fail('cannot specify modifiers on empty regexp') : undefined;
    const plain = posix ? `wWsSbB<>\`'${extended ? '' : '+?|'}` : '';
    const syntax = extended ? 'extended' : 'basic';
    try {
      return compileRegex(unescapeRegex(source, plain), { syntax, dialect: 'sed', ignoreCase, multiline, bytes });
    } catch (error) {
      if (error instanceof RegexSyntaxError) this.fail(error.message);
      throw error;
    }
  }

  /** The commands that do nothing when the script runs. */
  private marker(name: string, addressed: boolean): void {
    if (name === '#') {
      if (addressed) this.fail("comments don't accept any addresses");
      this.restOfLine();
    } else if (name === ':') {
      if (addressed) this.fail(": doesn't want any addresses");
      this.labels.set(this.label() || this.fail('":" lacks a label'), this.statements.length);
    } else if (name === 'v') {
      if (Number.parseFloat(this.label()) > GNU_VERSION) this.fail('expected newer version of sed');
    } else {
      const block = this.openBlocks.pop() ?? this.fail("unexpected `}'");
      if (addressed) this.fail("`}' doesn't want any addresses");
      block.jump.target = this.statements.length;
      this.endOfCommand();
    }
  }

  private action(name: string): Action {
    if (this.dialect.sandbox && 'erRwW'.includes(name)) this.refuseInSandbox();
    switch (name) {
      case '{': {
        const jump: Jump = { name, target: 0 };
        this.openBlocks.push({ jump, index: this.scanner.index });
        return jump;
      }
      case 'b':
      case 't':
      case 'T': {
        const jump: Jump = { name, target: 0 };
        this.jumps.set(jump, this.label());
        return jump;
      }
      case 'a':
      case 'i':
      case 'c':
        return { name, text: this.text() };
      case 'e':
        return { name, text: this.restOfLine() };
      case 'r':
      case 'R':
      case 'w':
      case 'W':
        return { name, file: this.fileName() };
      case 'l':
      case 'q':
      case 'Q': {
        const number = this.number();
        this.endOfCommand();
        return { name, number };
      }
      case 's':
        return this.substitution();
      case 'y':
        return this.transliteration();
      default:
        if (!'=dDFgGhHnNpPxz'.includes(name)) this.fail(`unknown command: \`${name}'`);
        this.endOfCommand();
        return { name: name as PlainName };
    }
  }

  private refuseInSandbox(): never {
    return this.fail('e/r/w commands disabled in sandbox mode');
  }

  private atEndOfCommand(): boolean {
    this.scanner.skipBlanks();
    return '\n;}#'.includes(this.scanner.peek());
  }

  private endOfCommand(): void {
    if (!this.atEndOfCommand()) this.reject('extra characters after command');
  }

  private label(): string {
    this.scanner.skipBlanks();
    return this.scanner.take(/[^\s;}#]*/y);
  }

  private restOfLine(): string {
    this.scanner.skipBlanks();
    return this.scanner.take(/[^\n]*/y);
  }

  private fileName(): string {
    return this.restOfLine() || this.fail('missing filename in r/R/w/W commands');
  }

  /** With its final newline. Empty after a backslash that ends the script. */
  private text(): string {
    const { scanner } = this;
    scanner.skipBlanks();
    if (scanner.atEndOfPiece) this.fail("expected \\ after `a', `c' or `i'");
    const opening = scanner.take(/\\\n?/y);
    if (scanner.atEnd && opening === '\\') return '';
    if (this.dialect.posix && !opening) this.reject("expected \\ after `a', `c' or `i'");
    // In `a\\text`, the character after the opening backslash stands for itself.
    let text = opening === '\\' ? scanner.next() : '';
    for (let run = ' '; run !== ''; text += run) run = scanner.take(/[^\\\n]+|\\.?/sy);
    return `${unescapeText(text)}\n`;
  }

  private operands(name: string): [string, string] {
    const { scanner } = this;
    const delimiter = scanner.take(/[^\n]/uy);
    const unterminated = (): never => this.fail(`unterminated \`${name}' command`);
    const first = scanner.delimited(delimiter, name === 's' ? 'regex' : 'text') ?? unterminated();
    return [first, scanner.delimited(delimiter, 'text') ?? unterminated()];
  }

  private inLocale(text: string): string {
    return this.dialect.bytes ? splitIntoBytes(text) : text;
  }

  private transliteration(): Action {
    const [from, to] = this.operands('y').map((text) => [...this.inLocale(unescapeText(text))]);
    if (from.length !== to.length) this.fail("strings for `y' command are different lengths");
    this.endOfCommand();
    return { name: 'y', mapping: new Map(from.map((character, i) => [character, to[i]] as const).reverse()) };
  }

  private substitution(): Substitution {
    const [source, replacementSource] = this.operands('s');
    const { flags, occurrence = 1, file } = this.substitutionFlags();
    this.scanner.take(/;/y);
    const regex = this.regex(source, flags);
    const replacement = parseReplacement(replacementSource).map((part) =>
      typeof part === 'string' ? this.inLocale(part) : part,
    );
    const highest = replacement.reduce<number>(
      (most, part) => (typeof part === 'number' ? Math.max(most, part) : most),
      0,
    );
    if (regex && highest > regex.groupCount) this.fail(`invalid reference \\${highest} on \`s' command's RHS`);
    const printCommand = /p.*e/.test(flags);
    const print = !printCommand && flags.includes('p');
    const [global, evaluate] = [flags.includes('g'), flags.includes('e')];
    return { name: 's', regex, replacement, occurrence, global, print, printCommand, evaluate, file };
  }

  private substitutionFlags(): { flags: string; occurrence?: number; file?: string } {
    let flags = '';
    let occurrence: number | undefined;
    while (!this.atEndOfCommand()) {
      const number = this.number();
      if (number !== undefined) {
        if (occurrence) this.fail("multiple number options to `s' command");
        occurrence = number || this.fail("number option to `s' command may not be zero");
        continue;
      }
      const flag = this.scanner.next();
      if (!(this.dialect.posix ? 'gpw' : 'gpweiImM').includes(flag)) this.fail("unknown option to `s'");
      if (this.dialect.sandbox && 'we'.includes(flag)) this.refuseInSandbox();
      if (flag === 'w') return { flags, occurrence, file: this.fileName() };
      if ('gp'.includes(flag) && flags.includes(flag)) this.fail(`multiple \`${flag}' options to \`s' command`);
      flags += flag;
    }
    return { flags, occurrence };
  }
}
