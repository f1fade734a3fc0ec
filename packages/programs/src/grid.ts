// Tables with their columns lined up, as sqlite3 draws them.
import { displayWidth } from '@sandbox-shell/core/format/width';

export interface GridStyle {
  mode: string;
  /** Only the mode `column` can do without. `undefined` until the user chooses. */
  headers?: boolean;
  /** Fixed widths. A negative one aligns to the right. */
  widths: number[];
}

export const GRID_MODES = ['box', 'column', 'markdown', 'table'];
const TAB_STOP = 8;

/** Each rule is its left end, its line, its crossing and its right end. */
const FRAMES: Record<string, { bar: string; top?: string; middle: string; bottom?: string }> = {
  box: { bar: '│', top: '┌─┬┐', middle: '├─┼┤', bottom: '└─┴┘' },
  table: { bar: '|', top: '+-++', middle: '+-++', bottom: '+-++' },
  markdown: { bar: '|', middle: '|-||' },
};

const expandTabs = (line: string): string =>
  line.split('\t').reduce((done, part) => done + ' '.repeat(TAB_STOP - (displayWidth(done) % TAB_STOP)) + part);

/** The lines of a cell. With a width, longer ones are wrapped. */
function linesOf(text: string, width = 0): string[] {
  const lines = text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map(expandTabs);
  return width === 0 ? lines : lines.flatMap((line) => line.match(new RegExp(`.{1,${Math.abs(width)}}`, 'gsu')) ?? '');
}

function align(text: string, width: number, shareOnLeft: number): string {
  const room = Math.max(0, width - displayWidth(text));
  const left = Math.floor(room * shareOnLeft);
  return ' '.repeat(left) + text + ' '.repeat(room - left);
}

export function* renderGrid(names: string[], texts: string[][], style: GridStyle): Generator<string> {
  const titles = names.map((name, i) => linesOf(name, style.widths[i])[0]);
  const rows = texts.map((row) => row.map((text, i) => linesOf(text, style.widths[i])));
  const widths = titles.map((title, i) => Math.max(displayWidth(title), Math.abs(style.widths[i] ?? 0)));
  for (const row of rows) {
    for (const [i, lines] of row.entries())
      for (const line of lines) widths[i] = Math.max(widths[i], displayWidth(line));
  }
  const frame = FRAMES[style.mode];
  const line = (cells: string[], shareOnLeft?: number): string => {
    const padded = cells.map((cell, i) => align(cell, widths[i], shareOnLeft ?? Number(style.widths[i] < 0)));
    return frame ? `${frame.bar} ${padded.join(` ${frame.bar} `)} ${frame.bar}\n` : `${padded.join('  ')}\n`;
  };
  const rule = (signs?: string): string =>
    signs ? `${signs[0]}${widths.map((width) => signs[1].repeat(width + 2)).join(signs[2])}${signs[3]}\n` : '';

  if (frame) yield rule(frame.top) + line(titles, 0.5) + rule(frame.middle);
  else if (style.headers) yield line(titles) + line(widths.map((width) => '-'.repeat(width)));
  const hasTallRows = rows.some((row) => row.some((lines) => lines.length > 1));
  for (const [index, row] of rows.entries()) {
    if (hasTallRows && index > 0) yield frame ? rule(frame.top && frame.middle) : '\n';
    const height = Math.max(...row.map((lines) => lines.length));
    for (let i = 0; i < height; i++) yield line(row.map((lines) => lines[i] ?? ''));
  }
  yield rule(frame?.bottom);
}
