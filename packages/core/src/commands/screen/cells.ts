import { charWidth, displayWidth } from '../../format/width.ts';

/** One character as the screen shows it. */
export interface Cell {
  text: string;
  readonly width: number;
  /** The escape sequences that give its look. */
  style: string;
  /** Where it starts in its line. */
  readonly offset: number;
}

export const REVERSE = '\x1b[7m';
export const BOLD = '\x1b[1m';
export const RESET = '\x1b[m';
const COLOUR = /\x1b\[([\d;:]*)([mK])/y;
const ANY_COLOUR = new RegExp(COLOUR.source, 'g');

export const withoutColours = (text: string): string => text.replace(ANY_COLOUR, '');

export interface CellOptions {
  readonly tabSize?: number;
  /** Obey colour sequences. Offsets then count the text without them. */
  readonly colours?: boolean;
}

/** Lays out a line. What a terminal would obey, or could not show, becomes a visible code. */
export function toCells(line: string, { tabSize = 8, colours = false }: CellOptions = {}): Cell[] {
  const cells: Cell[] = [];
  let style = '';
  let column = 0;
  for (let i = 0, offset = 0; i < line.length; ) {
    COLOUR.lastIndex = i;
    const colour = colours && line[i] === '\x1b' && COLOUR.exec(line);
    if (colour) {
      if (colour[2] === 'm') style = /^0*$/.test(colour[1]) ? '' : style + colour[0];
      i += colour[0].length;
      continue;
    }
    const code = line.codePointAt(i) ?? 0;
    const character = String.fromCodePoint(code);
    const standIn = character === '\t' ? ' '.repeat(tabSize - (column % tabSize)) : visibleCode(code);
    const width = standIn?.length ?? charWidth(code);
    if (width === 0 && cells.length > 0) cells[cells.length - 1].text += character;
    else cells.push({ text: standIn ?? character, width, style: standIn?.trim() ? REVERSE : style, offset });
    column += width;
    offset += character.length;
    i += character.length;
  }
  return cells;
}

function visibleCode(code: number): string | undefined {
  if (code === 0x1b) return 'ESC';
  if (code < 0x20 || code === 0x7f) return `^${String.fromCharCode(code ^ 0x40)}`;
  const isBadByte = code >= 0xdc80 && code <= 0xdcff;
  return isBadByte || (code >= 0x80 && code < 0xa0) ? `<${(code & 0xff).toString(16).toUpperCase()}>` : undefined;
}

export const widthOf = (cells: readonly Cell[]): number => cells.reduce((sum, { width }) => sum + width, 0);

/** Always gives at least one row. */
export function wrap(cells: readonly Cell[], columns: number): Cell[][] {
  const rows: Cell[][] = [[]];
  let used = 0;
  for (const cell of cells) {
    if (used > 0 && used + cell.width > columns) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(cell);
    used += cell.width;
  }
  return rows;
}

/** The part that shows through a window. A cell that an edge cuts becomes blanks. */
export function crop(cells: readonly Cell[], left: number, columns: number): Cell[] {
  const shown: Cell[] = [];
  let start = -left;
  for (const cell of cells) {
    if (start >= columns) break;
    const width = Math.min(start + cell.width, columns) - Math.max(start, 0);
    if (width === cell.width && start >= 0) shown.push(cell);
    else if (width > 0) shown.push({ ...cell, text: ' '.repeat(width), width });
    start += cell.width;
  }
  return shown;
}

/** Shows the cells between two offsets in reverse video. */
export const emphasize = (cells: readonly Cell[], start: number, end: number): Cell[] =>
  cells.map((cell) => (cell.offset >= start && cell.offset < end ? { ...cell, style: cell.style + REVERSE } : cell));

export function render(cells: readonly Cell[]): string {
  let text = '';
  let current = '';
  for (const { style, text: shown } of cells) {
    if (style !== current) text += (current && RESET) + style;
    current = style;
    text += shown;
  }
  return text + (current && RESET);
}

/** Text, such as a file's name, made safe to show and cut to a width. */
export const fit = (text: string, columns: number): string =>
  crop(toCells(text), 0, columns)
    .map((cell) => cell.text)
    .join('');

export const pad = (text: string, columns: number): string =>
  text + ' '.repeat(Math.max(0, columns - displayWidth(text)));

export const reversed = (text: string): string => REVERSE + text + RESET;
