// fflate's streams as async iterables, fed in pieces small enough that no step is long or large.

import { Deflate, type DeflateOptions, deflateSync, Inflate } from 'fflate';
import { NO_BYTES } from '../../io/encoding.ts';
import type { Task } from '../../io/task.ts';
import { ByteReader, type Bytes, bytesOf, CorruptData, gather } from './byte-reader.ts';
import type { Crc32 } from './crc32.ts';

const DEFLATE_STEP = 65_536;
/** Data can grow a thousand times, so this gives at most about 16 MB. */
const INFLATE_STEP = 16_384;

/** `plain` is given the data before compression, here and below. */
export async function* deflate(source: Bytes, level: number, plain: Crc32, task: Task): AsyncGenerator<Uint8Array> {
  const reader = new ByteReader(source);
  const ready: Uint8Array[] = [];
  // A fixed hash table size, because fflate's default for streams takes megabytes for each small file.
  const stream = new Deflate({ level, mem: 4 } as DeflateOptions, (bytes) => ready.push(bytes));
  for (let bytes = await reader.some(DEFLATE_STEP); bytes; bytes = await reader.some(DEFLATE_STEP)) {
    plain.update(bytes);
    stream.push(bytes);
    yield* ready.splice(0);
    await task.pause();
  }
  stream.push(NO_BYTES, true);
  yield* ready;
}

/** For a small file, setting a stream up would be most of the work. */
export async function deflateWhole(bytes: Uint8Array, level: number, plain: Crc32, task: Task): Promise<Uint8Array> {
  if (bytes.length > DEFLATE_STEP) return gather(deflate(bytesOf(bytes), level, plain, task), task.limits);
  plain.update(bytes);
  return deflateSync(bytes, { level } as DeflateOptions);
}

/** fflate does not tell where a stream ends, which is where gzip keeps its CRC. These private fields do. */
interface InflateState {
  /** `f`: the last block has begun. `l`: a block is open. `p`: the bits used of the first unread byte. */
  readonly s: { readonly f?: number; readonly l?: unknown; readonly p: number };
  /** The unread input. */
  readonly p: Uint8Array;
}

/** Reads one compressed stream, and leaves what follows it in the reader. */
export async function* inflate(reader: ByteReader, plain: Crc32, task: Task): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const stream = new Inflate((bytes) => ready.push(bytes));
  const state = stream as unknown as InflateState;
  while (!state.s.f || state.s.l) {
    const bytes = await reader.some(INFLATE_STEP);
    if (!bytes) throw new CorruptData('unexpected end of file');
    try {
      stream.push(bytes);
    } catch {
      throw new CorruptData('invalid compressed data--format violated');
    }
    for (const piece of ready.splice(0)) {
      plain.update(piece);
      if (piece.length > 0) yield piece;
    }
    await task.pause();
  }
  reader.unread(state.p.subarray(state.s.p > 0 ? 1 : 0));
}
