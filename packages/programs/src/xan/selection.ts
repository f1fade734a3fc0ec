// Names a set of columns: `name,2,-1`, a range `a:c`, a pattern `sales_*`, or `!` and what to leave out.
import { CommandError } from '@sandbox-shell/core/command/errors';
import { RecordReader } from '../csv/records.ts';

/** The one column whose name differs only in capitals and outer spaces. */
function findLoosely(header: readonly string[], name: string): number {
  const names = header.map((other) => other.trim().toLowerCase());
  const column = names.indexOf(name.toLowerCase());
  return column === names.lastIndexOf(name.toLowerCase()) ? column : -1;
}

/** By name, or else by number from 0. */
export function findColumn(header: readonly string[], name: string): number {
  const named = header.includes(name) ? header.indexOf(name) : findLoosely(header, name);
  const column = named < 0 && /^-?\d+$/.test(name) ? Number(name) + (name[0] === '-' ? header.length : 0) : named;
  if (column >= 0 && column < header.length) return column;
  if (header.length === 0) throw new CommandError('the input is empty');
  throw new CommandError(
    `there is no column "${name}"; the columns are ${header.map((other) => `"${other}"`).join(', ')}`,
  );
}

export const splitNames = (list: string): string[] => new RecordReader(list, ',').next()?.cells ?? [];

function findColumns(header: readonly string[], item: string): number[] {
  const all = [...header.keys()];
  if (header.includes(item) || !/[*:]/.test(item)) return [findColumn(header, item)];
  if (item.includes('*')) {
    const [start, end] = [item.slice(0, item.indexOf('*')), item.slice(item.indexOf('*') + 1)];
    const matches = all.filter((column) => header[column].startsWith(start) && header[column].endsWith(end));
    return matches.length > 0 || item === '*' ? matches : [findColumn(header, item)];
  }
  const [from, to] = item.split(':').map((name, side) => findColumn(header, name || String(-side)));
  return from <= to ? all.slice(from, to + 1) : all.slice(to, from + 1).reverse();
}

export const otherColumns = (header: readonly string[], columns: number[]): number[] =>
  [...header.keys()].filter((column) => !columns.includes(column));

export function select(header: readonly string[], selection = '*'): number[] {
  if (selection[0] === '!') return otherColumns(header, select(header, selection.slice(1)));
  return splitNames(selection).flatMap((item) => findColumns(header, item));
}

export const pick = (row: readonly string[], columns: number[]): string[] => columns.map((column) => row[column]);

/** Equal for rows that are equal in these columns. */
export const keyOf = (row: readonly string[], columns: number[]): string =>
  columns.length === 1 ? row[columns[0]] : JSON.stringify(pick(row, columns));
