// What head and tail share: cutting a stream some lines or bytes from its start or its end.

import { CommandError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { parseSize } from '../../format/size.ts';
import { concatBytes } from '../../io/encoding.ts';
import { checkLimit } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';
import type { Limits } from '../../io/limits.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import { terminatorOf, zeroTerminated } from './arguments.ts';
import { countByte } from './byte-blocks.ts';

/** From here on, it pays to count a chunk's lines before looking for the last one wanted. */
const MANY_LINES = 4096;

export interface Portion {
  readonly count: number;
  readonly sign: string;
  /** The byte that ends a line. Without one, bytes are counted. */
  readonly terminator?: number;
}

type Consumer = (bytes: Uint8Array) => MaybePromise<void>;

export const portionOptions = {
  quiet: { short: 'q', long: ['quiet', 'silent'], group: 'titles', help: 'never print file names' },
  verbose: { short: 'v', group: 'titles', help: 'always print file names' },
  zeroTerminated,
} as const;

export function parsePortion(options: { bytes?: string; lines?: string; zeroTerminated: boolean }): Portion {
  const text = options.bytes ?? options.lines ?? '10';
  const sign = /^[-+]/.test(text) ? text[0] : '';
  const count = parseSize(text.slice(sign.length).trimStart());
  const inBytes = options.bytes !== undefined;
  if (count === undefined) {
    throw new CommandError(`invalid number of ${inBytes ? 'bytes' : 'lines'}: ${quoteValue(text.replace(/^-/, ''))}`);
  }
  return { count, sign, terminator: inBytes ? undefined : terminatorOf(options).charCodeAt(0) };
}

export const displayName = (name: string): string => (name === '-' ? 'standard input' : name);

/** Gives the `==> name <==` line to print before a file's data, or nothing. */
export function createTitler(options: { quiet: boolean; verbose: boolean }, files: number): (name: string) => string {
  let titles = 0;
  const wanted = options.verbose || (files > 1 && !options.quiet);
  return (name) => (wanted ? `${titles++ > 0 ? '\n' : ''}==> ${displayName(name)} <==\n` : '');
}

/** Hands over the first `count` units, and leaves the rest unread. Gives the number of bytes taken. */
export async function takeFirst(
  input: Input,
  { count, terminator }: Omit<Portion, 'sign'>,
  consume?: Consumer,
): Promise<number> {
  let taken = 0;
  for (let left = count; left > 0; ) {
    const bytes = await input.readBytes();
    if (bytes === null) break;
    const lines = terminator !== undefined && left > MANY_LINES ? countByte(bytes, terminator) : left;
    let end = 0;
    if (terminator === undefined) {
      end = Math.min(left, bytes.length);
      left -= end;
    } else if (lines < left) {
      end = bytes.length;
      left -= lines;
    } else {
      while (left > 0 && end < bytes.length) if (bytes[end++] === terminator) left--;
    }
    taken += end;
    input.unread(bytes.subarray(end));
    await consume?.(bytes.subarray(0, end));
  }
  return taken;
}

/** Walks back over at most `most` terminators: how many it passed, and the position of the last of them. */
function scanBack(bytes: Uint8Array, terminator: number, most: number): { found: number; position: number } {
  let found = 0;
  let position = bytes.length;
  while (found < most && position > 0) if (bytes[--position] === terminator) found++;
  return { found, position };
}

function startOfLast(bytes: Uint8Array, { count, terminator }: Portion): number {
  if (terminator === undefined || count === 0) return Math.max(0, bytes.length - count);
  const { found, position } = scanBack(bytes.subarray(0, -1), terminator, count);
  return found === count ? position + 1 : 0;
}

/** Gives the last `count` units, holding little more than those. All before them goes to `consume`. */
export async function takeLast(
  input: Input,
  portion: Portion,
  limits: Limits,
  consume?: Consumer,
): Promise<Uint8Array> {
  const { count, terminator } = portion;
  const held: { bytes: Uint8Array; units: number }[] = [];
  let heldUnits = 0;
  let heldBytes = 0;
  for await (const bytes of input) {
    const units = terminator === undefined ? bytes.length : scanBack(bytes, terminator, count + 1).found;
    held.push({ bytes, units });
    heldUnits += units;
    heldBytes += bytes.length;
    while (heldUnits - held[0].units > count) {
      const [oldest] = held.splice(0, 1);
      heldUnits -= oldest.units;
      heldBytes -= oldest.bytes.length;
      await consume?.(oldest.bytes);
    }
    checkLimit(limits, 'stringLength', heldBytes);
  }
  const rest = concatBytes(held.map(({ bytes }) => bytes));
  const start = startOfLast(rest, portion);
  await consume?.(rest.subarray(0, start));
  return rest.subarray(start);
}
