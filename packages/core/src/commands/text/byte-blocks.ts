import { concatBytes } from '../../io/encoding.ts';
import { checkLimit } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';
import type { Limits } from '../../io/limits.ts';

/** Like `input.blocks()`, but never decoded, and a last line that lacks its terminator is given one. */
export async function* byteBlocks(input: Input, terminator: number, limits: Limits): AsyncGenerator<Uint8Array> {
  let partial: Uint8Array[] = [];
  let partialSize = 0;
  for (let bytes = await input.readBytes(); bytes !== null; bytes = await input.readBytes()) {
    const end = bytes.lastIndexOf(terminator) + 1;
    if (end > 0) {
      // A line that spans chunks is a block by itself, so that the rest needs no copy.
      const start = partialSize > 0 ? bytes.indexOf(terminator) + 1 : 0;
      if (start > 0) yield concatBytes([...partial, bytes.subarray(0, start)]);
      if (start < end) yield bytes.subarray(start, end);
      [partial, partialSize] = [[], 0];
    }
    if (end < bytes.length) partial.push(bytes.subarray(end));
    partialSize += bytes.length - end;
    checkLimit(limits, 'stringLength', partialSize);
  }
  if (partialSize > 0) yield concatBytes([...partial, Uint8Array.of(terminator)]);
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** For short stretches, where `set` would cost more than the copy. Gives the position in `target` after it. */
export function copyBytes(source: DataView, start: number, end: number, target: DataView, at: number): number {
  let from = start;
  let to = at;
  for (; from + 4 <= end; from += 4, to += 4) target.setInt32(to, source.getInt32(from, true), true);
  while (from < end) target.setUint8(to++, source.getUint8(from++));
  return to;
}

/** Tests four bytes at once: `matches` has the top bit of each byte that equals `byte`. */
export function countByte(bytes: Uint8Array, byte: number): number {
  const view = viewOf(bytes);
  const pattern = Math.imul(byte, 0x01010101);
  const { length } = bytes;
  let count = 0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const word = view.getInt32(i, true) ^ pattern;
    const matches = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
    count += Math.imul(matches >>> 7, 0x01010101) >>> 24;
  }
  for (; i < length; i++) if (bytes[i] === byte) count++;
  return count;
}
