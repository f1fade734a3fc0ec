import type { ProcessContext } from '../../command/context.ts';
import { requireInput } from './arguments.ts';
import { takeFirst } from './portion.ts';

const SEED_BYTES = 256;

export const randomSource = { value: 'FILE', help: 'seed the shuffle from FILE, so that it can be repeated' } as const;

/** 32 bits, from the start of the file if one is named. */
export async function randomSeed(ctx: ProcessContext, file: string | undefined): Promise<number> {
  if (file === undefined) return (Math.random() * 2 ** 32) | 0;
  let seed = 0;
  await takeFirst(await requireInput(ctx, file), { count: SEED_BYTES }, (bytes) => {
    for (const byte of bytes) seed = Math.imul(seed ^ byte, 0x01000193) + 1;
  });
  return seed | 0;
}

/** Gives whole numbers from zero up to a limit: a counter, scrambled. Not for secrets. */
export function createRandom(seed: number): (below: number) => number {
  let counter = seed;
  const next = (): number => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  };
  return (below) => Math.floor(((next() >>> 11) * 2 ** 32 + next()) * 2 ** -53 * below);
}
