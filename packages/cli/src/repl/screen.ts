import { stripVTControlCharacters } from 'node:util';
import { displayWidth } from '@sandbox-shell/core';

interface Position {
  readonly row: number;
  readonly column: number;
}

const TAB_STOP = 8;
/** What puts the cursor at the left edge: a newline, a return, "home" and a reset. */
const LINE_STARTS = ['\n', '\r', '\x1b[H', '\x1bc'];

/** A real terminal: output that stays, and after it an editing area that can be drawn again. */
export class Screen {
  /** Where the output ended, and so where the editing area starts. */
  private column = 0;
  /** The cursor's row in the editing area, while that is drawn. */
  private cursorRow?: number;

  constructor(private readonly output: NodeJS.WriteStream) {}

  get columns(): number {
    return this.output.columns || 80;
  }

  get rows(): number {
    return this.output.rows || 24;
  }

  write(text: string): void {
    this.erase();
    this.output.write(text);
    const start = Math.max(...LINE_STARTS.map((mark) => text.lastIndexOf(mark)));
    if (start >= 0) this.column = 0;
    this.column = this.advance(text.slice(Math.max(start, 0))).column;
  }

  /** For text that leaves the cursor where it was, such as all that a full-screen program writes. */
  writeAside(text: string): void {
    this.output.write(text);
  }

  freshLine(): void {
    if (this.column > 0) this.write('\n');
  }

  /** Replaces the editing area with `text`, and puts the cursor after `head`, which is how `text` starts. */
  draw(text: string, head: string): void {
    if (text === '') {
      this.erase();
      return;
    }
    if (this.column === this.columns) this.freshLine();
    const end = this.advance(text);
    const cursor = this.wrapped(this.advance(head));
    // A terminal wraps only when the next character comes.
    const wrap = end.column === this.columns ? '\r\n' : '';
    this.output.write(this.erasure() + text + wrap + moveUp(this.wrapped(end).row - cursor.row, cursor.column));
    this.cursorRow = cursor.row;
  }

  private erase(): void {
    if (this.cursorRow !== undefined) this.output.write(this.erasure());
    this.cursorRow = undefined;
  }

  private erasure(): string {
    return this.cursorRow === undefined ? '' : `${moveUp(this.cursorRow, this.column)}\x1b[J`;
  }

  private wrapped(position: Position): Position {
    return position.column < this.columns ? position : { row: position.row + 1, column: 0 };
  }

  /** Where the cursor is once `text` has followed the output. */
  private advance(text: string): Position {
    const { columns } = this;
    let { column } = this;
    let row = 0;
    for (const character of stripVTControlCharacters(text)) {
      const width = displayWidth(character);
      if (character === '\n' || column + width > columns) [row, column] = [row + 1, width];
      else if (character === '\t') column = Math.min(column + TAB_STOP - (column % TAB_STOP), columns - 1);
      else column += width;
    }
    return { row, column };
  }
}

const moveUp = (rows: number, column: number): string => `${rows > 0 ? `\x1b[${rows}A` : ''}\x1b[${column + 1}G`;
