import type { Regex } from '../../../pattern/regex.ts';
import { BOLD, type Cell, crop, emphasize, RESET, render, toCells, withoutColours, wrap } from '../cells.ts';
import type { Screen } from '../screen.ts';
import type { Document } from './document.ts';

const NUMBER_WIDTH = 8;

/** How text is shown. Keys can change it. */
export interface Look {
  lineNumbers: boolean;
  chop: boolean;
  colours: boolean;
  tabSize: number;
  highlight?: Regex;
  /** Only the lines that pass are shown. */
  filter?: (text: string) => boolean;
}

export interface Position {
  readonly line: number;
  /** Within a line that wraps. */
  readonly row: number;
}

/** The part of a document that is on the screen. */
export class Viewport {
  top: Position = { line: 0, row: 0 };
  left = 0;
  private laidOut?: { readonly text: string; readonly settings: string; readonly rows: Cell[][] };

  constructor(
    readonly document: Document,
    private readonly screen: Pick<Screen, 'columns' | 'rows'>,
    private readonly look: Look,
  ) {}

  get height(): number {
    return this.screen.rows - 1;
  }

  /** A line as searches see it. */
  textOf(line: number): string {
    const text = this.document.lines[line];
    return this.look.colours ? withoutColours(text) : text;
  }

  // The last line is remembered, because one of a megabyte would otherwise be laid out again for each of its rows.
  private rowsOf(line: number): Cell[][] {
    const { look, left } = this;
    if (look.filter && !look.filter(this.textOf(line))) return [];
    const text = this.document.lines[line];
    const width = Math.max(1, this.screen.columns - (look.lineNumbers ? NUMBER_WIDTH : 0));
    const settings = [width, left, look.chop, look.colours].join();
    if (this.laidOut?.text !== text || this.laidOut.settings !== settings) {
      const cells = toCells(text, look);
      this.laidOut = { text, settings, rows: look.chop || left > 0 ? [crop(cells, left, width)] : wrap(cells, width) };
    }
    return this.laidOut.rows;
  }

  /** Up to `count` rows, from the top of the screen on. */
  positions(count = this.height): Position[] {
    const found: Position[] = [];
    for (let { line, row } = this.top; line < this.document.lines.length && found.length < count; line++, row = 0) {
      for (const { length } = this.rowsOf(line); row < length && found.length < count; row++) found.push({ line, row });
    }
    return found;
  }

  /** Whether all that has been read so far is on or above the screen. */
  get showsLastRow(): boolean {
    return this.positions(this.height + 1).length <= this.height;
  }

  /** Stops where the last row is at the bottom. */
  down(count: number): void {
    const ahead = this.positions(this.height + count);
    if (ahead.length > this.height) this.top = ahead[ahead.length - this.height];
  }

  up(count: number): void {
    let { line, row } = this.top;
    row -= count;
    while (row < 0 && line > 0) row += this.rowsOf(--line).length;
    this.top = { line, row: Math.max(row, 0) };
  }

  toEnd(): void {
    this.top = { line: this.document.lines.length, row: 0 };
    this.up(this.height);
  }

  /** Puts a line at the top, or as near as leaves the screen full. */
  toLine(line: number): void {
    this.top = { line: Math.max(0, line), row: 0 };
    if (this.showsLastRow) this.toEnd();
  }

  render(): string[] {
    return this.positions().map(({ line, row }) => {
      const text = render(this.highlighted(this.rowsOf(line)[row], line));
      if (!this.look.lineNumbers) return text;
      return `${BOLD}${(row === 0 ? `${line + 1} ` : '').padStart(NUMBER_WIDTH)}${RESET}${text}`;
    });
  }

  private highlighted(cells: Cell[], line: number): Cell[] {
    const { highlight } = this.look;
    if (!highlight || cells.length === 0) return cells;
    const text = this.textOf(line);
    let shown = cells;
    for (let from = 0; from <= cells[cells.length - 1].offset; ) {
      const match = highlight.exec(text, from);
      if (!match) break;
      if (match.end > cells[0].offset) shown = emphasize(shown, match.start, match.end);
      from = Math.max(match.end, match.start + 1);
    }
    return shown;
  }
}
