import { CommandError } from '../../command/errors.ts';
import { characterAt } from '../../pattern/characters.ts';

/** One `-e` expression, or the content of one `-f` file. */
export interface ScriptPiece {
  readonly text: string;
  readonly file?: string;
}

/** A cursor over the pieces of a script, which read as if joined by newlines. */
export class Scanner {
  index = 0;
  private readonly source: string;

  constructor(private readonly pieces: readonly ScriptPiece[]) {
    this.source = pieces.map(({ text }) => text).join('\n');
  }

  get atEnd(): boolean {
    return this.index >= this.source.length;
  }

  get atEndOfPiece(): boolean {
    const { piece, offset } = this.locate(this.index);
    return offset === piece.text.length;
  }

  peek(): string {
    return characterAt(this.source, this.index);
  }

  next(): string {
    const character = this.peek();
    this.index += character.length;
    return character;
  }

  /** Consumes a match of a sticky expression, and gives it. */
  take(expression: RegExp): string {
    expression.lastIndex = this.index;
    const text = expression.exec(this.source)?.[0] ?? '';
    this.index += text.length;
    return text;
  }

  skipBlanks(): void {
    this.take(/[ \t\r]*/y);
  }

  /** Consumes `character`, and blanks on both sides. */
  eat(character: string): boolean {
    this.skipBlanks();
    if (this.peek() !== character) return false;
    this.index++;
    this.skipBlanks();
    return true;
  }

  /** The text up to the next `delimiter`, which loses its backslash inside. Nothing if the line ends first. */
  delimited(delimiter: string, kind: 'regex' | 'text'): string | undefined {
    let text = '';
    while (!this.atEnd && this.peek() !== '\n') {
      const character = this.next();
      if (character === delimiter) return text;
      if (character === '\\') {
        const quoted = this.next();
        const bare = quoted === '\n' || (quoted === delimiter && (kind === 'regex' || quoted !== '&'));
        text += bare ? quoted : `\\${quoted}`;
      } else text += character === '[' && kind === 'regex' ? this.bracket() : character;
    }
    return undefined;
  }

  /** A delimiter inside brackets is an ordinary member. */
  private bracket(): string {
    let text = `[${this.take(/\^?\]?/y)}`;
    while (!this.atEnd && !']\n'.includes(this.peek())) text += this.take(/\[([:=.])[^\n]{1,12}?\1\]|./sy);
    return text + this.take(/\]?/y);
  }

  /** Reports a mistake just before `index`. Without `exact`, an expression is only named. */
  fail(message: string, index = this.index, exact = true): never {
    const { piece, offset } = this.locate(Math.max(index - 1, 0));
    if (piece.file !== undefined) {
      throw new CommandError(`file ${piece.file} line ${piece.text.slice(0, offset).split('\n').length}: ${message}`);
    }
    const number = this.pieces.filter(({ file }) => file === undefined).indexOf(piece) + 1;
    const column = exact ? Math.min(offset + 1, piece.text.length) : 0;
    throw new CommandError(`-e expression #${number}, char ${column}: ${message}`);
  }

  private locate(index: number): { piece: ScriptPiece; offset: number } {
    let offset = index;
    let number = 0;
    for (; number < this.pieces.length - 1 && offset > this.pieces[number].text.length; number++) {
      offset -= this.pieces[number].text.length + 1;
    }
    return { piece: this.pieces[number], offset };
  }
}
