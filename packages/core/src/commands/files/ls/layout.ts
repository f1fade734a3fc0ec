// Arranges names on lines.

import type { Settings } from './settings.ts';

export interface Cell {
  readonly text: string;
  /** Without the colour codes. */
  readonly width: number;
}

const GAP = 2;
const NARROWEST_COLUMN = 1 + GAP;

export function arrange(cells: readonly Cell[], settings: Settings): string[] {
  const { layout, width } = settings;
  if (layout === 'single-column' || cells.length === 0) return cells.map(({ text }) => text);
  if (layout === 'commas') return flow(cells, ',', width);
  return width === Infinity ? flow(cells, ' ', width) : columns(cells, settings);
}

function flow(cells: readonly Cell[], separator: string, lineWidth: number): string[] {
  const lines = [cells[0].text];
  let position = cells[0].width;
  for (const { text, width } of cells.slice(1)) {
    const fits = position + width + GAP < lineWidth;
    lines[lines.length - 1] += fits ? `${separator} ${text}` : separator;
    if (!fits) lines.push(text);
    position = fits ? position + GAP + width : width;
  }
  return lines;
}

function columns(cells: readonly Cell[], { layout, width, tabSize }: Settings): string[] {
  const across = layout === 'across';
  let count = Math.min(cells.length, Math.ceil(width / NARROWEST_COLUMN));
  let widths = columnWidths(cells, count, across);
  while (count > 1 && !fit(widths, width)) widths = columnWidths(cells, --count, across);
  const rows = Math.ceil(cells.length / count);
  return Array.from({ length: rows }, (_, row) => {
    const line = widths.flatMap((_, column) => cells[across ? row * count + column : column * rows + row] ?? []);
    let start = 0;
    const padded = line.map((cell, column) => {
      const end = start + cell.width;
      start += widths[column];
      return column === line.length - 1 ? cell.text : cell.text + padding(end, start, tabSize);
    });
    return padded.join('');
  });
}

/** GNU never measures columns that are all as narrow as can be. */
const fit = (widths: number[], lineWidth: number): boolean =>
  widths.every((width) => width === NARROWEST_COLUMN) || widths.reduce((sum, width) => sum + width) < lineWidth;

function columnWidths(cells: readonly Cell[], count: number, across: boolean): number[] {
  const rows = Math.ceil(cells.length / count);
  const widths = new Array<number>(count).fill(NARROWEST_COLUMN);
  cells.forEach(({ width }, index) => {
    const column = across ? index % count : Math.floor(index / rows);
    widths[column] = Math.max(widths[column], width + (column === count - 1 ? 0 : GAP));
  });
  return widths;
}

function padding(from: number, to: number, tabSize: number): string {
  let text = '';
  for (let position = from; position < to; ) {
    const useTab = tabSize > 0 && Math.floor(to / tabSize) > Math.floor((position + 1) / tabSize);
    text += useTab ? '\t' : ' ';
    position += useTab ? tabSize - (position % tabSize) : 1;
  }
  return text;
}
