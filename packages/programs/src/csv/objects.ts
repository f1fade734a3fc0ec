// Between rows of cells and JSON's objects.
import { JSON_NUMBER, Numeral, toPlainText, type Value } from '../json-value.ts';
import { CsvError, type CsvRecord } from './records.ts';

/** A cell becomes a number only if it is written as JSON writes one, so that `007` keeps its zeros. */
export const typedCell = (cell: string): Value =>
  JSON_NUMBER.test(cell) ? new Numeral(cell) : cell === 'true' || cell === 'false' ? cell === 'true' : cell;

export function checkWidth({ cells, line }: CsvRecord, width: number): string[] {
  if (cells.length === width) return cells;
  const found = `line ${line} has ${cells.length} field${cells.length === 1 ? '' : 's'}, but the first row has ${width}`;
  throw new CsvError(`${found}; check the delimiter, or even them out with xan fixlengths`);
}

export function toObjects(header: string[], rows: string[][], convert = typedCell): Value[] {
  const repeated = header.find((name, i) => header.indexOf(name) < i);
  if (repeated !== undefined) throw new CsvError(`two columns are called "${repeated}"; rename one with xan rename`);
  return rows.map((cells) => new Map(header.map((name, i) => [name, convert(cells[i])])));
}

/** Objects give a header with every key, and a row each. Arrays are rows as they stand. */
export function toRows(items: readonly Value[]): string[][] {
  if (!items.every((item) => item instanceof Map))
    return items.map((item) => (Array.isArray(item) ? item : [item]).map(toPlainText));
  const header = [...new Set(items.flatMap((item) => [...item.keys()]))];
  return header.length === 0
    ? []
    : [header, ...items.map((item) => header.map((key) => toPlainText(item.get(key) ?? null)))];
}
