import { within } from './error.ts';
import { skipNewlines } from './here-documents.ts';
import type { Scanner } from './scanner.ts';
import type { Argument, ArrayElement, ArrayLiteral, Word, WordPart } from './tree.ts';
import { ARGUMENT_SUBSCRIPT, COMMAND_WORD, SUBSCRIPT } from './word-rules.ts';
import { appendPart, atWord, readWord } from './words.ts';

const ASSIGNED_NAME = /[A-Za-z_]\w*(?=\[|\+?=)/y;

/** Before the command's name, after the name of a command that declares variables, or after any other. */
export type Place = 'prefix' | 'declaration' | 'argument';

/** Puts together a word whose pieces are also needed one by one. */
class WordBuilder {
  private readonly scanner: Scanner;
  private readonly start: number;
  private readonly parts: WordPart[] = [];
  private text = '';

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.start = scanner.startAt();
  }

  /** Takes `text` from the input if it comes next. */
  eat(text: string): boolean {
    const start = this.scanner.startAt();
    if (!this.scanner.eat(text)) return false;
    this.addLiteral(text, start, this.scanner.end);
    return true;
  }

  addLiteral(text: string, start: number, end: number): void {
    appendPart(this.parts, { type: 'literal', text, start, end });
    this.text += text;
  }

  add(word: Word): Word {
    for (const part of word.parts) appendPart(this.parts, part);
    this.text += word.text;
    return word;
  }

  finish(): Word {
    return { parts: this.parts, text: this.text, start: this.start, end: this.scanner.end };
  }
}

/** Reads a word of a simple command, noting whether it has the shape of an assignment. */
export function readArgument(scanner: Scanner, place: Place): Argument {
  const name = scanner.look(ASSIGNED_NAME);
  if (!name) return readWord(scanner, COMMAND_WORD);
  const builder = new WordBuilder(scanner);
  builder.eat(name);
  let subscript: Word | undefined;
  if (builder.eat('[')) {
    subscript = builder.add(readWord(scanner, place === 'prefix' ? SUBSCRIPT : ARGUMENT_SUBSCRIPT));
    builder.eat(']');
  }
  const append = builder.eat('+=');
  const assigns = append || builder.eat('=');
  const isArray = assigns && place !== 'argument' && scanner.peek() === '(';
  const value = isArray ? readArrayValue(scanner, builder) : builder.add(readWord(scanner, COMMAND_WORD));
  const word = builder.finish();
  if (!assigns) return word;
  const { parts, text, start, end } = word;
  return { parts, text, start, end, assignment: { name, subscript, append, value, text, word, start, end } };
}

/** With more text after its `)`, an array literal is only a string. */
function readArrayValue(scanner: Scanner, whole: WordBuilder): Word | ArrayLiteral {
  const builder = new WordBuilder(scanner);
  const array = readArrayLiteral(scanner);
  builder.addLiteral('(', array.start, array.start);
  array.elements.forEach(({ word }, index) => {
    if (index > 0) builder.addLiteral(' ', word.start, word.start);
    builder.add(word);
  });
  builder.addLiteral(')', array.end, array.end);
  const rest = builder.add(readWord(scanner, COMMAND_WORD));
  const word = whole.add(builder.finish());
  return rest.text === '' ? array : word;
}

export function readArrayLiteral(scanner: Scanner): ArrayLiteral {
  const start = scanner.startAt();
  const elements: ArrayElement[] = [];
  return within('array', () => {
    scanner.expectOperator('(');
    for (skipNewlines(scanner); !scanner.eatOperator(')'); skipNewlines(scanner)) {
      if (!atWord(scanner)) throw scanner.atEnd ? scanner.unclosed(')', start) : scanner.unexpected();
      const element = readElement(scanner);
      scanner.markWord('operand', element.word);
      elements.push(element);
    }
    return { elements, start, end: scanner.end };
  });
}

function readElement(scanner: Scanner): ArrayElement {
  if (scanner.peek() !== '[') return { word: readWord(scanner, COMMAND_WORD) };
  const builder = new WordBuilder(scanner);
  builder.eat('[');
  const key = builder.add(readWord(scanner, SUBSCRIPT));
  builder.eat(']');
  const append = builder.eat('+=');
  const assigns = append || builder.eat('=');
  const value = builder.add(readWord(scanner, COMMAND_WORD));
  return { word: builder.finish(), keyed: assigns ? { key, append, value } : undefined };
}
