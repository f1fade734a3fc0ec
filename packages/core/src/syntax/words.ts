import { expandEscapes } from '../format/escapes.ts';
import { within } from './error.ts';
import { readBracedParameter, readShortParameter } from './parameters.ts';
import { EXTGLOB_SIGNS, METACHARACTERS, type Scanner } from './scanner.ts';
import type { List, Word, WordPart } from './tree.ts';
import {
  ARITHMETIC,
  BRACKET_ARITHMETIC,
  COMMAND_WORD,
  DOUBLE_QUOTED,
  QUOTED_OPERAND,
  TWICE_QUOTED,
  type WordRules,
} from './word-rules.ts';

const ORDINARY_RUN = /[^ \t\n|&;()<>'"\\$`[\]}/:?]*/y;
const PROCESS_OPENER = /[<>]\(/y;

export function atWord(scanner: Scanner): boolean {
  // The empty string that stands for the end is found in any string.
  return !METACHARACTERS.includes(scanner.skipBlanks()) || scanner.look(PROCESS_OPENER) !== undefined;
}

export function expectWord(scanner: Scanner): Word {
  if (!atWord(scanner)) throw scanner.unexpected();
  return readWord(scanner, COMMAND_WORD);
}

/** The first `verbatim` characters are taken as they are, even if they would end the word. */
export function readWord(scanner: Scanner, rules: WordRules, verbatim = 0): Word {
  const from = scanner.position;
  const start = scanner.startAt();
  const parts = readParts(scanner, rules, verbatim);
  return { parts, text: scanner.textFrom(from), start, end: scanner.end };
}

/** Reads `((...))`, or nothing if the parentheses turn out to close one by one, as subshells do. */
export function readDoubleParentheses(scanner: Scanner): Word | undefined {
  if (!scanner.look(/\((?:\\\n)*\(/y)) return undefined;
  return scanner.attempt(() => {
    scanner.eat('((');
    const expression = readWord(scanner, ARITHMETIC);
    return scanner.eat('))') ? expression : undefined;
  });
}

/** Adds a part, joining neighbouring literals. */
export function appendPart(parts: WordPart[], part: WordPart): void {
  const last = parts.at(-1);
  if (part.type !== 'literal' || last?.type !== 'literal') parts.push(part);
  else parts[parts.length - 1] = { type: 'literal', text: last.text + part.text, start: last.start, end: part.end };
}

/** Tells which unquoted characters end a word, by following its pairs, groups and kept quotes. */
class Boundary {
  private readonly scanner: Scanner;
  private readonly rules: WordRules;
  private readonly opened: number;
  private pairs = 0;
  groups = 0;
  inKeptQuotes = false;

  constructor(scanner: Scanner, rules: WordRules) {
    this.scanner = scanner;
    this.rules = rules;
    this.opened = scanner.startAt();
  }

  isAt(next: string, literalFrom: number): boolean {
    const { ends, pair, quotes, closer } = this.rules;
    if (next === '') return this.allowEndOfInput();
    if (next === "'" && quotes === 'kept') this.inKeptQuotes = !this.inKeptQuotes;
    else if (this.inKeptQuotes) return false;
    else if (next === '(' && (this.groups > 0 || this.opensGroup(literalFrom))) this.groups++;
    else if (this.groups > 0) this.groups -= next === ')' ? 1 : 0;
    else if (next === pair?.[0]) this.pairs++;
    else if (this.pairs > 0 && next === pair?.[1]) this.pairs--;
    else return ends.includes(next) && (this.pairs === 0 || closer !== pair?.[1]);
    return false;
  }

  private allowEndOfInput(): true {
    const { closer } = this.rules;
    if (this.groups > 0) throw this.scanner.unclosed(')', this.opened);
    if (closer) throw this.scanner.unclosed(this.inKeptQuotes ? "'" : closer, this.opened);
    return true;
  }

  private opensGroup(literalFrom: number): boolean {
    const { groups } = this.rules;
    if (!groups || groups === 'always') return groups === 'always';
    const { text, position, options } = this.scanner;
    const afterSign = position > literalFrom && EXTGLOB_SIGNS.includes(text[position - 1]);
    return afterSign && (groups === 'extglob' || options.extglob?.() === true);
  }
}

function readParts(scanner: Scanner, rules: WordRules, verbatim = 0): WordPart[] {
  const parts: WordPart[] = [];
  const boundary = new Boundary(scanner, rules);
  let literalFrom = scanner.position;
  scanner.position += verbatim;
  for (;;) {
    scanner.take(ORDINARY_RUN);
    const next = scanner.text.charAt(scanner.position);
    const special = beginsPart(scanner, next, rules, boundary);
    if (!special && !boundary.isAt(next, literalFrom)) {
      scanner.position++;
      continue;
    }
    if (scanner.position > literalFrom) {
      const text = scanner.text.slice(literalFrom, scanner.position);
      appendPart(parts, { type: 'literal', text, start: scanner.startAt(literalFrom), end: scanner.end });
    }
    if (!special) return parts;
    const part = readPart(scanner, next, rules, boundary.inKeptQuotes);
    if (part) appendPart(parts, part);
    literalFrom = scanner.position;
  }
}

function beginsPart(scanner: Scanner, next: string, rules: WordRules, boundary: Boundary): boolean {
  switch (next) {
    case '$':
    case '`':
    case '\\':
      return true;
    case "'":
      return rules.quotes === undefined;
    case '"':
      return rules.quotes !== 'plain';
    case '<':
    case '>':
      return rules.processes === true && boundary.groups === 0 && scanner.text[scanner.position + 1] === '(';
    default:
      return false;
  }
}

function readPart(scanner: Scanner, next: string, rules: WordRules, inKeptQuotes: boolean): WordPart | undefined {
  const start = scanner.startAt();
  if (next === '\\') return readEscape(scanner, rules, start);
  scanner.position++;
  switch (next) {
    case '$':
      return scanner.nested(() => readDollar(scanner, rules, start, inKeptQuotes));
    case "'":
      return { type: 'quoted', text: readUntil(scanner, "'", start, false), start, end: scanner.end };
    case '"':
      return inKeptQuotes ? undefined : readDoubleQuoted(scanner, rules, start);
    case '`': {
      const escapes = rules.ends === '"' ? /\\(?:([$`\\"])|\n)/g : /\\(?:([$`\\])|\n)/g;
      const source = readUntil(scanner, '`', start, true).replace(escapes, '$1');
      return { type: 'backquoted', source, start, end: scanner.end };
    }
    default: {
      const direction = next === '<' ? '<' : '>';
      return {
        type: 'process-substitution',
        direction,
        ...readSubstitution(scanner, scanner.position - 1),
        start,
        end: scanner.end,
      };
    }
  }
}

function readEscape(scanner: Scanner, rules: WordRules, start: number): WordPart | undefined {
  const code = scanner.text.codePointAt(scanner.position + 1);
  const text = code === undefined ? '' : String.fromCodePoint(code);
  if (text === '\n') {
    scanner.peek();
    return undefined;
  }
  scanner.position += 1 + text.length;
  const { end } = scanner;
  const quotes = text !== '' && (rules.escapes?.includes(text) ?? true);
  return quotes ? { type: 'quoted', text, start, end } : { type: 'literal', text: `\\${text}`, start, end };
}

/** The raw text up to `closer`, which is consumed too. */
function readUntil(scanner: Scanner, closer: string, opened: number, escapable: boolean): string {
  const { text, position: from } = scanner;
  let end = from;
  while (end < text.length && text[end] !== closer) end += escapable && text[end] === '\\' ? 2 : 1;
  if (end >= text.length) throw scanner.unclosed(closer, opened);
  scanner.position = end + 1;
  return text.slice(from, end);
}

function readDoubleQuoted(scanner: Scanner, outer: WordRules, start: number): WordPart {
  const parts = readParts(scanner, outer === QUOTED_OPERAND ? TWICE_QUOTED : DOUBLE_QUOTED);
  scanner.position++;
  return { type: 'double-quoted', parts, start, end: scanner.end };
}

function readDollar(scanner: Scanner, rules: WordRules, start: number, inKeptQuotes: boolean): WordPart {
  const from = scanner.position - 1;
  const next = scanner.peek();
  if (next === '(') {
    const expression = readDoubleParentheses(scanner);
    if (expression) return { type: 'arithmetic', expression, start, end: scanner.end };
    return { type: 'command-substitution', ...readSubstitution(scanner, from), start, end: scanner.end };
  }
  if (scanner.eat('{')) return readBracedParameter(scanner, { from, start, inside: rules.inside, readWord });
  if (scanner.eat('[')) {
    const expression = readWord(scanner, BRACKET_ARITHMETIC);
    scanner.position++;
    return { type: 'arithmetic', expression, start, end: scanner.end };
  }
  if (rules.quotes !== 'plain' && rules.inside !== 'here-document' && !inKeptQuotes) {
    if (scanner.eat('"')) return readDoubleQuoted(scanner, rules, start);
    if (scanner.eat("'")) {
      const { text } = expandEscapes(readUntil(scanner, "'", start, true), 'ansi-c');
      return { type: 'quoted', text, written: scanner.textFrom(from), start, end: scanner.end };
    }
  }
  return readShortParameter(scanner, start) ?? { type: 'literal', text: '$', start, end: scanner.end };
}

/** From `(` through `)`. Here-documents begun outside it wait for a newline outside it. */
function readSubstitution(scanner: Scanner, from: number): { body: List; written: string } {
  const { hereDocuments, inSubstitution } = scanner;
  scanner.hereDocuments = [];
  scanner.inSubstitution = true;
  const body = within('substitution', () => {
    scanner.expectOperator('(');
    const list = scanner.readList(scanner);
    scanner.expectOperator(')');
    return list;
  });
  const open = scanner.hereDocuments.length;
  if (open > 0) {
    const message = `warning: command substitution: ${open} unterminated here-document${open > 1 ? 's' : ''}`;
    scanner.options.warn?.(message, scanner.lineAt());
  }
  scanner.hereDocuments.push(...hereDocuments);
  scanner.inSubstitution = inSubstitution;
  return { body, written: scanner.textFrom(from) };
}
