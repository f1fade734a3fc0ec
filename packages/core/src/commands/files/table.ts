import { displayWidth } from '../../format/width.ts';

/** Pads the cells of each column to one width, and joins each row with spaces. */
export function alignRows(rows: readonly string[][], alignsLeft: (column: number) => boolean = () => false): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, displayWidth(row[column])), 0),
  );
  const pad = (cell: string, column: number): string => {
    const blanks = ' '.repeat(widths[column] - displayWidth(cell));
    return alignsLeft(column) ? cell + blanks : blanks + cell;
  };
  return rows.map((row) => row.map(pad).join(' '));
}
