import { concatBytes, decode, encode, NO_BYTES } from '../../io/encoding.ts';
import type { Task } from '../../io/task.ts';
import { type ByteReader, type Bytes, CorruptData, viewOf } from './byte-reader.ts';
import { Crc32 } from './crc32.ts';
import { deflate, inflate } from './deflate.ts';

export const DEFAULT_LEVEL = 6;

const DEFLATED = 8;
const UNIX = 3;
const [HAS_CRC, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];
const LONGEST_NAME = 65_536;

/** What a gzip header may say about the file that it was made from. */
export interface Origin {
  readonly name?: string;
  readonly mtimeMs?: number;
}

/** Filled in as the data passes. */
export class GzipTally {
  plainSize = 0;
  /** The bytes of headers and trailers. */
  overhead = 0;
  origin?: Origin;
  hasTrailingGarbage = false;
}

export async function startsWithGzip(reader: ByteReader): Promise<boolean> {
  const [first, second] = await reader.peek(2);
  return first === 0x1f && second === 0x8b;
}

export async function* compress(
  source: Bytes,
  task: Task,
  level = DEFAULT_LEVEL,
  { name, mtimeMs = 0 }: Origin = {},
  tally = new GzipTally(),
): AsyncGenerator<Uint8Array> {
  const header = Uint8Array.of(
    0x1f,
    0x8b,
    DEFLATED,
    name ? HAS_NAME : 0,
    0,
    0,
    0,
    0,
    level === 9 ? 2 : level === 1 ? 4 : 0,
    UNIX,
  );
  viewOf(header).setUint32(4, Math.max(mtimeMs / 1000, 0), true);
  const start = concatBytes([header, name ? encode(`${name}\0`) : NO_BYTES]);
  yield start;
  const plain = new Crc32();
  yield* deflate(source, level, plain, task);
  const trailer = new Uint8Array(8);
  viewOf(trailer).setUint32(0, plain.value, true);
  viewOf(trailer).setUint32(4, plain.size, true);
  tally.plainSize = plain.size;
  tally.overhead = start.length + trailer.length;
  yield trailer;
}

/** Reads every member, and checks each one's CRC and length. */
export async function* decompress(reader: ByteReader, task: Task, tally = new GzipTally()): AsyncGenerator<Uint8Array> {
  const take = async (count: number): Promise<Uint8Array> => {
    const bytes = await reader.read(count);
    if (bytes.length < count) throw new CorruptData('unexpected end of file');
    tally.overhead += count;
    return bytes;
  };
  if (!(await startsWithGzip(reader)))
    throw new CorruptData((await reader.peek(2)).length < 2 ? 'unexpected end of file' : 'not in gzip format');
  do {
    const origin = await readHeader(take);
    tally.origin ??= origin;
    const plain = new Crc32();
    yield* inflate(reader, plain, task);
    const trailer = viewOf(await take(8));
    if (trailer.getUint32(0, true) !== plain.value) throw new CorruptData('invalid compressed data--crc error');
    if (trailer.getUint32(4, true) !== plain.size % 2 ** 32)
      throw new CorruptData('invalid compressed data--length error');
    tally.plainSize += plain.size;
  } while (await startsWithGzip(reader));
  for await (const rest of reader) {
    tally.hasTrailingGarbage = rest.some((byte) => byte !== 0);
    if (tally.hasTrailingGarbage) break;
  }
}

async function readHeader(take: (count: number) => Promise<Uint8Array>): Promise<Origin> {
  const takeString = async (): Promise<string> => {
    const bytes: number[] = [];
    for (let [byte] = await take(1); byte !== 0; [byte] = await take(1))
      if (bytes.push(byte) > LONGEST_NAME) throw new CorruptData('corrupted input -- file name too large');
    return decode(Uint8Array.from(bytes));
  };
  const header = await take(10);
  const [, , method, flags] = header;
  if (method !== DEFLATED) throw new CorruptData(`unknown method ${method} -- not supported`);
  if (flags & HAS_EXTRA) await take(viewOf(await take(2)).getUint16(0, true));
  const name = flags & HAS_NAME ? await takeString() : undefined;
  if (flags & HAS_COMMENT) await takeString();
  if (flags & HAS_CRC) await take(2);
  return { name, mtimeMs: viewOf(header).getUint32(4, true) * 1000 || undefined };
}
