// The functions of `bc -l`, as series in fixed point. They work with spare digits and then cut the result to the scale.

import type { Task } from '../../../io/task.ts';
import {
  type Decimal,
  integerRoot,
  MOST_DIGITS,
  magnitude,
  refuseSize,
  rescale,
  tenTo,
  unitsAt,
  wholePart,
} from './decimal.ts';

const SPARE_DIGITS = 25;

class FixedPoint {
  readonly one: bigint;

  constructor(
    readonly scale: number,
    private readonly task: Task,
  ) {
    if (!(scale <= MOST_DIGITS)) refuseSize();
    this.one = tenTo(scale);
  }

  times(a: bigint, b: bigint): bigint {
    return (a * b) / this.one;
  }

  /** Each term comes from the one before it and its own number, and is divided by `divisor` as it is added. */
  async series(
    first: bigint,
    next: (term: bigint, n: bigint) => bigint,
    divisor = (_n: bigint) => 1n,
  ): Promise<bigint> {
    let sum = first;
    for (let n = 1n, term = next(first, n); term !== 0n; term = next(term, ++n)) {
      sum += term / divisor(n);
      const pause = this.task.pause();
      if (pause) await pause;
    }
    return sum;
  }

  async exp(x: bigint): Promise<bigint> {
    if (magnitude(x) > this.one) return (await this.exp(x / 2n)) ** 2n / this.one;
    return this.series(this.one, (term, n) => this.times(term, x) / n);
  }

  /** x ± x³/3 + x⁵/5 ± ..., which is atanh with plus and atan with minus. */
  private oddPowers(x: bigint, sign: bigint): Promise<bigint> {
    const square = sign * this.times(x, x);
    return this.series(
      x,
      (term) => this.times(term, square),
      (n) => 2n * n + 1n,
    );
  }

  async log(x: bigint): Promise<bigint> {
    const { one } = this;
    if (magnitude(x - one) > one / 10n) return 2n * (await this.log(integerRoot(x * one)));
    return 2n * (await this.oddPowers(((x - one) * one) / (x + one), 1n));
  }

  async atan(x: bigint): Promise<bigint> {
    const { one } = this;
    if (magnitude(x) < one / 50n) return this.oddPowers(x, -1n);
    return 2n * (await this.atan((x * one) / (one + integerRoot(one * one + x * x))));
  }

  /** The sine, or with `cosine` set, the cosine. */
  async wave(angle: bigint, cosine: boolean): Promise<bigint> {
    const x = magnitude(angle) > 4n * this.one ? angle % (8n * (await this.atan(this.one))) : angle;
    const square = this.times(x, x);
    return this.series(
      cosine ? this.one : x,
      (term, n) => -this.times(term, square) / (2n * n * (2n * n + (cosine ? -1n : 1n))),
    );
  }

  bessel(order: bigint, x: bigint): Promise<bigint> {
    const half = (order < 0 ? -x : x) / 2n;
    let first = this.one;
    for (let n = 1n; n <= magnitude(order) && first !== 0n; n++) first = this.times(first, half) / n;
    const square = this.times(half, half);
    return this.series(first, (term, n) => -this.times(term, square) / (n * (n + magnitude(order))));
  }
}

type Calculation = (math: FixedPoint, x: bigint, order: bigint) => Promise<bigint>;

const CALCULATIONS: Record<string, Calculation> = {
  e: (math, x) => math.exp(x),
  l: (math, x) => math.log(x),
  a: (math, x) => math.atan(x),
  s: (math, x) => math.wave(x, false),
  c: (math, x) => math.wave(x, true),
  j: (math, x, order) => math.bessel(order, x),
};

/** How many arguments a function of the library takes, if there is one of that name. */
export const libraryArity = (name: string): number | undefined =>
  Object.hasOwn(CALCULATIONS, name) ? (name === 'j' ? 2 : 1) : undefined;

export async function callLibrary(name: string, args: Decimal[], scale: number, task: Task): Promise<Decimal> {
  const x = args[args.length - 1];
  // GNU's stand-in for minus infinity.
  if (name === 'l' && x.units <= 0) return rescale({ units: 1n - tenTo(scale), scale: 0 }, scale);
  const growth = name === 'e' || name === 'j' ? Math.ceil(Math.abs(wholePart(x)) * Math.LOG10E) : 0;
  const math = new FixedPoint(scale + SPARE_DIGITS + growth + Math.max(String(x.units).length, x.scale), task);
  const units = await CALCULATIONS[name](math, unitsAt(x, math.scale), unitsAt(args[0], 0));
  return rescale({ units, scale: math.scale }, scale);
}
