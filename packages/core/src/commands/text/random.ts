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
