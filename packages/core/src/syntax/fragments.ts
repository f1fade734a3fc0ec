// Pieces of the grammar, for text that is parsed while a command runs. Each may throw a `ShellSyntaxError`.

import { readArrayLiteral } from './assignments.ts';
import { skipNewlines } from './here-documents.ts';
import { readList } from './lists.ts';
import { closingBracket, identifierLength } from './names.ts';
import type { ParserOptions } from './options.ts';
import { Scanner } from './scanner.ts';
import type { ArrayLiteral, Word } from './tree.ts';
import { ARITHMETIC_TEXT, HERE_DOCUMENT, WHOLE_TEXT } from './word-rules.ts';
import { readWord } from './words.ts';

const scan = (text: string, options: ParserOptions = {}): Scanner => new Scanner(text, text, options, readList);

/** The whole text as one unquoted word, blanks included. */
export const parseWord = (text: string, options?: ParserOptions): Word => readWord(scan(text, options), WHOLE_TEXT);

export const parseHereDocument = (body: string, options?: ParserOptions): Word =>
  readWord(scan(body, options), HERE_DOCUMENT);

/** The text as it would be read between `$((` and `))`. */
export const parseArithmeticText = (text: string): Word => readWord(scan(text), ARITHMETIC_TEXT);

/** `text` includes the parentheses. */
export function parseArrayLiteral(text: string, options?: ParserOptions): ArrayLiteral {
  const scanner = scan(text, options);
  const array = readArrayLiteral(scanner);
  skipNewlines(scanner);
  if (!scanner.atEnd) throw scanner.unexpected();
  return array;
}

/** Splits off a leading `name` or `name[subscript]`. A `[` that is never closed stays in `rest`. */
export function splitReference(text: string): { name: string; subscript?: string; rest: string } | undefined {
  const name = text.slice(0, identifierLength(text));
  if (!name) return undefined;
  const close = text[name.length] === '[' ? closingBracket(text, name.length) : -1;
  if (close < 0) return { name, rest: text.slice(name.length) };
  return { name, subscript: text.slice(name.length + 1, close), rest: text.slice(close + 1) };
}
