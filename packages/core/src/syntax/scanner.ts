import { ShellSyntaxError, type SyntaxErrorDetails } from './error.ts';
import { Input } from './input.ts';
import type { MarkRole, ParserOptions, WordRole } from './options.ts';
import type { List, Word } from './tree.ts';

export const METACHARACTERS = ' \t\n|&;()<>';
export const EXTGLOB_SIGNS = '?*+@!';

const DEFAULT_MAX_DEPTH = 200;
/** For one alias and those in it. Aliases that each name the next one twice would otherwise never finish. */
const MAX_ALIAS_EXPANSIONS = 1000;
const MAX_ALIAS_CHARACTERS = 1_000_000;

const PLAIN_WORD = /(?:[^ \t\n|&;()<>'"\\$`]|\\\n){1,255}(?![^ \t\n|&;()<>])/y;
const ANY_TOKEN = /;;&|<<[<-]|&>>|;[;&]|&[&>]|\|[|&]|<[<>&]|>[>&|]|[|&;()<>]|(?:"[^"]*"|'[^']*'|[^ \t\n|&;()<>])+/y;

export interface PendingHereDocument {
  readonly stripsTabs: boolean;
  readonly line: number;
  readonly document: { body: string; readonly expands: boolean; readonly delimiter: string };
}

/** The cursor that every part of the grammar shares: blanks, operators, keywords, aliases, positions and errors. */
export class Scanner {
  readonly source: string;
  readonly options: ParserOptions;
  /** Words hold commands and commands hold words. Passing this in keeps the modules free of cycles. */
  readonly readList: (scanner: Scanner) => List;
  input: Input;
  /** An index into `text`, which differs from the source once an alias is expanded. */
  position = 0;
  /** The source offset at which the last token ended. */
  tokenEnd = 0;
  hereDocuments: PendingHereDocument[] = [];
  /** How much text follows the here-documents that an alias took from the lines after its own. */
  afterHereDocuments?: number;
  inSubstitution = false;
  private depth = 0;
  private aliasExpansions = 0;
  private aliasCharacters = 0;
  private continuations?: Set<number>;
  private failedAttempts?: Set<string>;
  private countedOffset = 0;
  private countedLine: number;

  constructor(source: string, text: string, options: ParserOptions, readList: (scanner: Scanner) => List) {
    this.source = source;
    this.input = new Input(text);
    this.options = options;
    this.readList = readList;
    this.countedLine = options.firstLine ?? 1;
  }

  get text(): string {
    return this.input.text;
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** The source offset of something that starts at `position`. */
  startAt(position = this.position): number {
    return Math.min(this.input.sourceOffset(position, 'sourceStart'), this.source.length);
  }

  /** The source offset of something that ends here. */
  get end(): number {
    return Math.min(this.input.sourceOffset(this.position, 'sourceEnd'), this.source.length);
  }

  lineAt(offset = this.startAt()): number {
    const { source } = this;
    for (; this.countedOffset < offset; this.countedOffset++) {
      if (source.charCodeAt(this.countedOffset) === 10) this.countedLine++;
    }
    while (this.countedOffset > offset) {
      if (source.charCodeAt(--this.countedOffset) === 10) this.countedLine--;
    }
    return this.countedLine;
  }

  /** The next character, past any line continuations. Empty at the end. */
  peek(): string {
    const { text } = this;
    while (text[this.position] === '\\' && text[this.position + 1] === '\n') {
      this.continuations ??= new Set();
      this.continuations.add(this.position);
      this.position += 2;
    }
    return text.charAt(this.position);
  }

  eat(expected: string): boolean {
    const from = this.position;
    for (let i = 0; i < expected.length; i++, this.position++) {
      if (this.peek() === expected[i]) continue;
      this.position = from;
      return false;
    }
    return true;
  }

  /** What a sticky pattern matches here, without moving. */
  look(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? this.text.slice(this.position, pattern.lastIndex) : undefined;
  }

  take(pattern: RegExp): string | undefined {
    const found = this.look(pattern);
    if (found) this.position += found.length;
    return found;
  }

  /** The text from `from` to here, less line continuations. */
  textFrom(from: number): string {
    const { continuations } = this;
    const text = this.text.slice(from, this.position);
    return continuations ? text.replace(/\\\n/g, (pair, at) => (continuations.has(from + at) ? '' : pair)) : text;
  }

  skipLine(): void {
    const newline = this.text.indexOf('\n', this.position);
    this.position = newline < 0 ? this.text.length : newline;
  }

  /** Moves to the next token, past blanks and any comment, and returns its first character. */
  skipBlanks(): string {
    let next = this.peek();
    for (; next === ' ' || next === '\t'; next = this.peek()) this.position++;
    if (next === '#') {
      const start = this.startAt();
      this.skipLine();
      this.options.observe?.({ role: 'comment', start, end: this.end });
    }
    const finished = this.input.finishedAt(this.position);
    if (finished) {
      this.input = this.input.without(finished);
      if (finished.endsInBlank) this.expandAliases();
    }
    return this.peek();
  }

  /** The next word, if it is free of quotes and expansions, as keywords and aliases must be. */
  plainWord(): string | undefined {
    const word = this.look(PLAIN_WORD);
    if (word === undefined) return undefined;
    const opensGroup = this.text[this.position + word.length] === '(' && EXTGLOB_SIGNS.includes(word[word.length - 1]);
    if (opensGroup && this.options.extglob?.()) return undefined;
    return word.includes('\\') ? word.replaceAll('\\\n', '') : word;
  }

  /** Replaces the word here with its alias, and the first word of that in turn. */
  expandAliases(): void {
    if (!this.options.alias) return;
    for (let name = this.plainWord(); name && !this.input.isExpanding(name); name = this.plainWord()) {
      const value = this.options.alias(name);
      if (value === undefined) return;
      if (this.position >= this.input.aliasEnd) this.aliasExpansions = this.aliasCharacters = 0;
      this.aliasCharacters += value.length;
      if (++this.aliasExpansions > MAX_ALIAS_EXPANSIONS || this.aliasCharacters > MAX_ALIAS_CHARACTERS) {
        throw this.error(`${name}: alias expansion is too large`, { tooDeep: true });
      }
      const start = this.position;
      this.eat(name);
      this.input = this.input.expand(name, value, start, this.position);
      this.position = start;
      this.nested(() => this.skipBlanks());
    }
  }

  eatOperator(operator: string, role: MarkRole = 'operator'): boolean {
    if (this.skipBlanks() !== operator[0]) return false;
    const start = this.startAt();
    if (!this.eat(operator)) return false;
    this.mark(role, start);
    return true;
  }

  eatKeyword(keyword: string): boolean {
    return this.skipBlanks() === keyword[0] && this.plainWord() === keyword && this.eatOperator(keyword, 'keyword');
  }

  expectOperator(operator: string): void {
    if (!this.eatOperator(operator)) throw this.unexpected();
  }

  expectKeyword(keyword: string): void {
    if (!this.eatKeyword(keyword)) throw this.unexpected();
  }

  /** Notes a token that ends here. */
  mark(role: MarkRole, start: number): void {
    this.tokenEnd = this.end;
    this.options.observe?.({ role, start, end: this.tokenEnd });
  }

  markWord<T extends Word>(role: WordRole, word: T): T {
    this.tokenEnd = word.end;
    this.options.observe?.({ ...word, role });
    return word;
  }

  /** Forgets what the last complete command left behind, even if it was cut short by an error. */
  reset(): void {
    this.depth = 0;
    this.hereDocuments = [];
    this.inSubstitution = false;
  }

  nested<T>(read: () => T): T {
    const max = this.options.maxDepth ?? DEFAULT_MAX_DEPTH;
    if (++this.depth > max) throw this.error(`syntax error: nested more than ${max} deep`, { tooDeep: true });
    const result = read();
    this.depth--;
    return result;
  }

  /** Goes back if `read` gives nothing. Failures are remembered, or nested attempts would take exponential time. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { position, input } = this;
    const place = `${this.startAt()} ${this.text.length - position}`;
    if (this.failedAttempts?.has(place)) return undefined;
    const hereDocuments = [...this.hereDocuments];
    const result = read();
    if (result !== undefined) return result;
    this.failedAttempts ??= new Set();
    this.failedAttempts.add(place);
    this.position = position;
    this.input = input;
    this.hereDocuments = hereDocuments;
    return undefined;
  }

  /** The next token, as messages name it. */
  tokenText(): string {
    return this.atEnd ? 'EOF' : (this.look(ANY_TOKEN) ?? 'newline');
  }

  error(message: string, details?: SyntaxErrorDetails, offset = this.startAt()): ShellSyntaxError {
    return new ShellSyntaxError(message, this.lineAt(offset), offset - this.lineStart(offset) + 1, details);
  }

  unclosed(closer: string, opened: number): ShellSyntaxError {
    return this.error(`unexpected EOF while looking for matching \`${closer}'`, { incomplete: true, closer }, opened);
  }

  unexpected(): ShellSyntaxError {
    if (this.skipBlanks() === '') return this.unexpectedEnd();
    const [sourceLine] = this.source.slice(this.lineStart(this.startAt())).split('\n', 1);
    return this.error(`syntax error near unexpected token \`${this.tokenText()}'`, { sourceLine });
  }

  private unexpectedEnd(): ShellSyntaxError {
    const line = this.lineAt() + (this.source.endsWith('\n') ? 0 : 1);
    const closer = this.inSubstitution ? ')' : undefined;
    const message = closer ? "unexpected EOF while looking for matching `)'" : 'syntax error: unexpected end of file';
    return new ShellSyntaxError(message, line, 1, { incomplete: true, closer });
  }

  private lineStart(offset: number): number {
    return offset === 0 ? 0 : this.source.lastIndexOf('\n', offset - 1) + 1;
  }
}
