import { LimitError } from '../../../io/errors.ts';
import { fatal, plainInteger, UNSET, type Value } from './values.ts';

/** Something to read and assign: a variable, an element or a field. */
export interface Cell {
  value: Value | AwkArray;
  /** For a parameter that was given an unset variable: that variable, which becomes an array if this one does. */
  readonly origin?: Cell;
}

export const newCell = (value: Value | AwkArray = UNSET): Cell => ({ value });

/** A subscript. One that spells a small whole number is always held as that number, which is quicker to look up. */
export type Key = string | number;

const LARGEST_NUMBER_KEY = 2 ** 31 - 1;

export const isNumberKey = (number: number): boolean => (number | 0) === number && number >= 0;

export function textToKey(text: string): Key {
  const number = plainInteger(text);
  return number < 0 || number > LARGEST_NUMBER_KEY || (text.length > 1 && text[0] === '0') ? text : number;
}

export class AwkArray {
  readonly cells = new Map<Key, Cell>();

  constructor(private readonly largestSize: number) {}

  /** Makes the element if it is missing, as any mention of it does. */
  at(key: Key): Cell {
    let cell = this.cells.get(key);
    if (cell) return cell;
    if (this.cells.size >= this.largestSize) throw new LimitError('arrayLength', this.largestSize);
    cell = newCell();
    this.cells.set(key, cell);
    return cell;
  }

  set(key: Key, value: Value | AwkArray): void {
    this.at(key).value = value;
  }
}

export const asScalar = (value: Value | AwkArray, name?: string): Value =>
  value instanceof AwkArray ? fatal(`attempt to use array ${name ? `\`${name}' ` : ''}in a scalar context`) : value;

export function asArray(cell: Cell, name: string, largestSize: number): AwkArray {
  if (cell.value instanceof AwkArray) return cell.value;
  if (cell.value !== UNSET) fatal(`attempt to use scalar \`${name}' as an array`);
  const unset = [cell];
  let { origin } = cell;
  for (; origin?.value === UNSET; origin = origin.origin) unset.push(origin);
  const array = origin?.value instanceof AwkArray ? origin.value : new AwkArray(largestSize);
  for (const each of unset) each.value = array;
  return array;
}
