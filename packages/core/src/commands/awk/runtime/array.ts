import { LimitError } from '../../../io/errors.ts';
import { fatal, fromInput, NumericText, plainInteger, UNSET, type Value } from './values.ts';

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
const LIST_SLACK = 16;

export const isNumberKey = (number: number): boolean => (number | 0) === number && number >= 0;

export function textToKey(text: string): Key {
  const number = plainInteger(text);
  return number < 0 || number > LARGEST_NUMBER_KEY || (text.length > 1 && text[0] === '0') ? text : number;
}

export class AwkArray {
  size = 0;
  /** Whether the first key was a whole number. */
  numbered = false;
  /** Whether a key came from input, and so may compare as a number. */
  hasInputKeys = false;
  /** Holds every whole-number key below its length. It grows for as long as it stays dense and holds all the keys. */
  private list: (Cell | undefined)[] = [];
  private others?: Map<Key, Cell>;

  constructor(private readonly largestSize: number) {}

  get isList(): boolean {
    return this.others === undefined;
  }

  find(key: Key): Cell | undefined {
    return typeof key === 'number' && key < this.list.length ? this.list[key] : this.others?.get(key);
  }

  /** Makes the element if it is missing, as any mention of it does. */
  at(key: Key): Cell {
    return this.find(key) ?? this.add(key);
  }

  private add(key: Key): Cell {
    const { list } = this;
    const cell = newCell();
    if (this.size >= this.largestSize) throw new LimitError('arrayLength', this.largestSize);
    if (this.size++ === 0) this.numbered = typeof key === 'number';
    if (typeof key === 'number' && (key < list.length || (this.isList && key < 4 * this.size + LIST_SLACK))) {
      while (list.length < key) list.push(undefined);
      list[key] = cell;
    } else {
      this.others ??= new Map();
      this.others.set(key, cell);
    }
    return cell;
  }

  delete(key: Key): void {
    if (!this.find(key)) return;
    if (--this.size === 0) this.clear();
    else if (typeof key === 'number' && key < this.list.length) this.list[key] = undefined;
    else this.others?.delete(key);
  }

  clear(): void {
    this.size = 0;
    this.hasInputKeys = false;
    this.list = [];
    this.others = undefined;
  }

  /** A key as `for (key in array)` gives it. Which ones compare as numbers follows gawk. */
  keyAsValue(key: Key): Value {
    if (typeof key === 'string') return this.hasInputKeys ? fromInput(key) : key;
    return this.numbered || this.hasInputKeys ? new NumericText(`${key}`, key) : `${key}`;
  }

  keys(): Key[] {
    const keys: Key[] = [];
    for (let key = 0; key < this.list.length; key++) if (this.list[key]) keys.push(key);
    for (const key of this.others?.keys() ?? []) keys.push(key);
    return keys;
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
