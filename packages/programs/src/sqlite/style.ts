import type { GridStyle } from '../grid.ts';

export const MODES = 'ascii box column csv html insert json line list markdown quote table tabs'.split(' ');

/** How rows are shown. */
export interface Style extends GridStyle {
  columnSeparator: string;
  rowSeparator: string;
  nullValue: string;
  /** For the mode `insert`, as SQL. */
  table: string;
}

const SEPARATORS: Record<string, readonly [column: string, row: string]> = {
  ascii: ['\x1f', '\x1e'],
  csv: [',', '\r\n'],
  list: ['|', '\n'],
  quote: [',', '\n'],
  tabs: ['\t', '\n'],
};

export const defaultStyle = (): Style => ({
  mode: 'list',
  columnSeparator: '|',
  rowSeparator: '\n',
  nullValue: '',
  widths: [],
  table: '"table"',
});

export function setMode(style: Style, mode: string): void {
  style.mode = mode;
  [style.columnSeparator, style.rowSeparator] = SEPARATORS[mode] ?? [style.columnSeparator, '\n'];
}
