const PLAIN = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;
const WITH_COMMA = /^\s*[-+]?\d[\d.,\s']*,[\d.]+\s*$/;
const CONTINENTAL = /^\s*[-+]?(?:\d+|[1-9]\d{0,2}(?:[.\s']\d{3})+)(?:,\d+)?\s*$/;
const GROUPED = /^\s*[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\s*$/;

/** What a comma in a number means. */
export type Comma = 'decimal' | 'thousands';

export const isNumeric = (cell: string): boolean => PLAIN.test(cell);

export const isNumberWithComma = (cell: string): boolean =>
  WITH_COMMA.test(cell) && (CONTINENTAL.test(cell) || GROUPED.test(cell));

/** Rewrites a number with a decimal point and no grouping. Any other cell stays as it is. */
export function withDecimalPoint(cell: string, comma: Comma): string {
  if (comma === 'thousands') return GROUPED.test(cell) ? cell.replaceAll(',', '') : cell;
  return CONTINENTAL.test(cell) ? cell.replace(/[.\s']/g, '').replace(',', '.') : cell;
}

export const commaAdvice = (cell: string): string =>
  `"${cell}" has a comma; use --decimal-comma or --thousands-comma to read it as a number`;
