// The same kind of generator as in gawk, so that a seed gives the same numbers.

import type { Builtin } from '../compile/expressions.ts';

const LAG = 63;
const DECK_SIZE = 512;
const RANGE = 2 ** 31;

/** BSD's `random`: each word is the sum of two earlier ones. */
function additiveGenerator(seed: number): () => number {
  const words = new Int32Array(LAG);
  words[0] = seed;
  for (let i = 1; i < LAG; i++) {
    const product = ((words[i - 1] || 123_459_876) * 16_807) % (RANGE - 1);
    words[i] = product < 0 ? product + RANGE - 1 : product;
  }
  let position = 0;
  return () => {
    const previous = words[position];
    position = (position + 1) % LAG;
    words[position] += previous;
    return words[position] >>> 1;
  };
}

/** Shuffles the words through a deck, as Bays and Durham do, and joins two into each fraction. */
function fractionGenerator(seed: number): () => number {
  const source = additiveGenerator(seed);
  const deck = Array.from({ length: DECK_SIZE }, source);
  let last = source();
  const draw = (): number => {
    const index = last % DECK_SIZE;
    last = deck[index];
    deck[index] = source();
    return last;
  };
  for (let i = 0; i < 10 * LAG; i++) draw();
  return () => ((draw() / RANGE + draw()) / RANGE) % 1;
}

/** `rand` and `srand` for one run. Until `srand` is called, every run gets the same numbers. */
export function randomFunctions(): Record<string, Builtin> {
  let seed = 1;
  let next: (() => number) | undefined;
  return {
    rand: () => () => {
      next ??= fractionGenerator(seed);
      return next();
    },
    srand([node], compile) {
      const seedOf = node ? compile.number(node) : () => Date.now() / 1000;
      return () => {
        const previous = seed;
        seed = Math.trunc(seedOf());
        next = undefined;
        return previous;
      };
    },
  };
}
