import { controlForLetter } from '../../../format/escapes.ts';
import { byteToText, normalize } from '../../../io/encoding.ts';
import { BUILTIN_ARITY } from './arity.ts';
import { PHASES } from './tree.ts';

export interface Source {
  /** A file's name, or `cmd. line`. */
  readonly name: string;
  readonly text: string;
}

/** Each of `lines` is to be printed after the command's name. */
export class AwkSyntaxError extends Error {
  constructor(readonly lines: readonly string[]) {
    super(lines.join('\n'));
  }
}

const KEYWORDS = new Set([
  ...PHASES,
  ...'function func if else while for do break continue next nextfile exit return'.split(' '),
  ...'delete in getline print printf switch case default'.split(' '),
]);

/** The keywords and functions that are ordinary names with `--posix`. */
const GAWK_WORDS = new Set(
  `BEGINFILE ENDFILE func switch case default gensub patsplit asort asorti strftime mktime systime strtonum typeof
  isarray and or xor compl lshift rshift`.split(/\s+/),
);

const BLANKS = /(?:[ \t\r]|\\\r?\n)*(?:#[^\n]*)?/y;
const NUMBER = /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const WORD = /[A-Za-z_]\w*/y;
const STRING = /"(?:[^"\\\n]|\\.)*"/sy;
const OPERATOR = /\*\*=?|\+\+|--|&&|\|[|&]|>>|!~|[-+*/%^<>=!]=?|[\n{}()[\];,?:~$|@]/y;
const BRACKET = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\\n])*\]/y;

/** Expands the escapes of a string literal, or of a value on the command line. */
export function expandAwkEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  const expanded = text.replace(/\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/gs, (_, octal, hex, letter) => {
    if (letter === undefined) return byteToText((octal ? parseInt(octal, 8) : parseInt(hex, 16)) & 0xff);
    if (letter === '\n') return '';
    return ('abfnrtv'.includes(letter) && controlForLetter(letter)) || letter;
  });
  return normalize(expanded);
}

/** Holds one token at a time, because only the parser knows whether a slash starts a regular expression. */
export class Lexer {
  /** A keyword or operator itself, or one of `<number> <string> <name> <call> <builtin> <end>`. */
  token = '';
  text = '';
  private start = 0;
  private end = 0;
  private line = 1;

  constructor(
    private readonly source: Source,
    private readonly posix = false,
  ) {
    this.advance();
  }

  get where(): string {
    return `${this.source.name}:${this.line}`;
  }

  /** Moves on, and gives the text of the token that it leaves. */
  advance(): string {
    const { text } = this;
    const from = this.start;
    this.start = this.end + (this.textAt(BLANKS, this.end)?.length ?? 0);
    for (let i = from; i < this.start; i++) if (this.source.text[i] === '\n') this.line++;
    [this.token, this.text] = this.scan();
    this.end = this.start + this.text.length;
    return text;
  }

  private scan(): [token: string, text: string] {
    const first = this.source.text[this.start];
    if (first === undefined) return ['<end>', ''];
    if (first === '"') return ['<string>', this.textAt(STRING) ?? this.fail('unterminated string')];
    const number = this.textAt(NUMBER);
    if (number) return ['<number>', number];
    const word = this.textAt(WORD);
    if (word) {
      const known = !(this.posix && GAWK_WORDS.has(word));
      if (known && KEYWORDS.has(word)) return [word, word];
      if (known && BUILTIN_ARITY.has(word)) return ['<builtin>', word];
      return [this.source.text[this.start + word.length] === '(' ? '<call>' : '<name>', word];
    }
    if (first === '\\') this.fail('backslash not last character on line');
    const operator = this.textAt(OPERATOR) ?? this.fail(`invalid char '${first}' in expression`);
    if (this.posix && /^(\*\*|\|&|@)/.test(operator)) this.fail();
    return [operator.replace('**', '^'), operator];
  }

  private textAt(pattern: RegExp, position = this.start): string | undefined {
    pattern.lastIndex = position;
    return pattern.exec(this.source.text)?.[0];
  }

  /** Reads again from the current token, a slash, as a regular expression. */
  readRegex(): string {
    const { text } = this.source;
    let end = this.start + 1;
    while (text[end] !== '/') {
      if (end >= text.length || text[end] === '\n') this.fail('unterminated regexp', this.start + 1);
      end += text[end] === '\\' ? 2 : (this.textAt(BRACKET, end)?.length ?? 1);
    }
    const source = text.slice(this.start + 1, end).replaceAll('\\\n', '');
    this.end = end + 1;
    this.advance();
    return source;
  }

  at(...tokens: string[]): boolean {
    return tokens.includes(this.token);
  }

  eat(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: string): string {
    return this.token === token ? this.advance() : this.fail();
  }

  skipNewlines(): void {
    while (this.eat('\n'));
  }

  /** Shows the line, and points at the place in it. */
  fail(problem?: string, position = this.start): never {
    const { text } = this.source;
    const lineStart = text.slice(0, position).lastIndexOf('\n') + 1;
    const indent = text.slice(lineStart, position).replace(/[^\t]/g, ' ');
    const usual = this.at('\n', '<end>') ? 'unexpected newline or end of string' : 'syntax error';
    const lines = [text.slice(lineStart).split('\n', 1)[0], `${indent}^ ${problem ?? usual}`];
    throw new AwkSyntaxError(lines.map((line) => `${this.where}: ${line}`));
  }

  /** For a fault that is not in one token. */
  refuse(problem: string): never {
    throw new AwkSyntaxError([`${this.where}: error: ${problem}`]);
  }
}
