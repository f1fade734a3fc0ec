import { PLAIN, type Style } from './style.ts';

export interface Run {
  text: string;
  readonly style: Style;
}

const TAB_WIDTH = 8;

export const nextTabStop = (column: number): number => column - (column % TAB_WIDTH) + TAB_WIDTH;

/** One line of output, which the browser wraps. A column is one character. */
export class Row {
  runs: Run[] = [];
  /** In UTF-16 units. */
  size = 0;
  /** The line is too long for one row, and goes on in the next. */
  continues = false;
  changed = true;

  get width(): number {
    return this.cells().length;
  }

  append(text: string, style: Style): void {
    const last = this.runs.at(-1);
    if (last?.style === style) last.text += text;
    else this.runs.push({ text, style });
    this.size += text.length;
    this.changed = true;
  }

  /** Puts text in the place of `count` columns, by default as many as it has. */
  overwrite(column: number, text: string, style: Style, count?: number): void {
    const cells = this.cells();
    const written = Array.from(text, (character) => ({ text: character, style }));
    while (text && cells.length < column) cells.push({ text: ' ', style: PLAIN });
    cells.splice(column, count ?? written.length, ...written);
    this.runs = [];
    this.size = 0;
    this.changed = true;
    for (const cell of cells) this.append(cell.text, cell.style);
  }

  private cells(): Run[] {
    const cells: Run[] = [];
    for (const { text, style } of this.runs) {
      for (const character of text) {
        if (character !== '\t') cells.push({ text: character, style });
        else for (const stop = nextTabStop(cells.length); cells.length < stop; ) cells.push({ text: ' ', style });
      }
    }
    return cells;
  }
}
