import { type Decimal, integer, MOST_DIGITS, wholePart, ZERO } from './decimal.ts';

export type NumberArray = Map<number, Decimal>;

const RANGES = new Map([
  ['scale', [0, MOST_DIGITS]],
  ['ibase', [2, 36]],
  ['obase', [2, 2 ** 31 - 1]],
]);

/** Scope is dynamic: a call replaces its locals here, and puts back what they hid when it ends. */
export class Variables {
  readonly numbers = new Map<string, Decimal>([
    ['ibase', integer(10)],
    ['obase', integer(10)],
  ]);
  readonly arrays = new Map<string, NumberArray>();

  get(name: string): Decimal {
    return this.numbers.get(name) ?? ZERO;
  }

  /** Gives a warning if `scale`, `ibase` or `obase` cannot take the value, and has taken the nearest one. */
  set(name: string, value: Decimal): string | undefined {
    const range = RANGES.get(name);
    if (!range) {
      this.numbers.set(name, value);
      return undefined;
    }
    const wanted = wholePart(value);
    const allowed = Math.min(Math.max(wanted, range[0]), range[1]);
    this.numbers.set(name, integer(allowed));
    return wanted === allowed ? undefined : `${name} too ${wanted < allowed ? 'small' : 'large'}, set to ${allowed}`;
  }

  setting(name: 'scale' | 'ibase' | 'obase'): number {
    return Number(this.get(name).units);
  }

  array(name: string): NumberArray {
    const array = this.arrays.get(name) ?? new Map();
    this.arrays.set(name, array);
    return array;
  }

  /** Gives a function that undoes it. */
  shadow(name: string, value: Decimal | NumberArray): () => unknown {
    if (value instanceof Map) {
      const hidden = this.array(name);
      this.arrays.set(name, value);
      return () => this.arrays.set(name, hidden);
    }
    const hidden = this.get(name);
    this.numbers.set(name, value);
    return () => this.numbers.set(name, hidden);
  }
}
