import { concatBytes } from '../../io/encoding.ts';
import { checkLimit } from '../../io/errors.ts';
import type { Limits } from '../../io/limits.ts';

export type Bytes = AsyncIterable<Uint8Array>;

/** The input is not what its format promises. */
export class CorruptData extends Error {}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export async function* bytesOf(...pieces: Uint8Array[]): AsyncGenerator<Uint8Array> {
  yield* pieces;
}

export async function gather(source: Bytes, limits: Limits): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const bytes of source) {
    size += bytes.length;
    checkLimit(limits, 'storageBytes', size);
    pieces.push(bytes);
  }
  return concatBytes(pieces);
}

/** Reads counted bytes from a stream of chunks. */
export class ByteReader implements Bytes {
  private readonly source: AsyncIterator<Uint8Array>;
  private readonly returned: Uint8Array[] = [];

  constructor(source: Bytes) {
    this.source = source[Symbol.asyncIterator]();
  }

  /** At least one byte and at most `limit`, or `undefined` at the end. */
  async some(limit = Infinity): Promise<Uint8Array | undefined> {
    let chunk = this.returned.pop();
    while (!chunk?.length) {
      const next = await this.source.next();
      if (next.done) return undefined;
      chunk = next.value;
    }
    if (chunk.length <= limit) return chunk;
    this.unread(chunk.subarray(limit));
    return chunk.subarray(0, limit);
  }

  /** Fewer than `count` only at the end. */
  async read(count: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (let left = count; left > 0; ) {
      const piece = await this.some(left);
      if (!piece) break;
      pieces.push(piece);
      left -= piece.length;
    }
    return concatBytes(pieces);
  }

  async peek(count: number): Promise<Uint8Array> {
    const bytes = await this.read(count);
    this.unread(bytes);
    return bytes;
  }

  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.returned.push(bytes);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let chunk = await this.some(); chunk; chunk = await this.some()) yield chunk;
  }
}
