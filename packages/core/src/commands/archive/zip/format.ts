// The zip format, without encryption. Reads Zip64, and writes archives that do not need it.

import { toEpochMs, toZonedTime } from '../../../format/time.ts';
import { concatBytes, decode, encode, isAscii } from '../../../io/encoding.ts';
import type { Task } from '../../../io/task.ts';
import { ByteReader, bytesOf, CorruptData, viewOf } from '../byte-reader.ts';
import { Crc32 } from '../crc32.ts';
import { inflate } from '../deflate.ts';

export const STORED = 0;
export const DEFLATED = 8;

export interface ZipEntry {
  readonly name: string;
  /** `st_mode`, or 0 if the archive was not made on Unix. */
  readonly rawMode: number;
  readonly mtimeMs: number;
  readonly method: number;
  readonly encrypted: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END = 0x06054b50;
const END_LOCATOR_64 = 0x07064b50;
const END_SIZE = 22;
const TOO_LARGE = 0xffffffff;
const MAX_ENTRIES = 0xffff;
const UNIX = 3;
const UTF8_NAME = 0x800;
const [ZIP64_FIELD, TIME_FIELD] = [0x0001, 0x5455];

/** Little-endian numbers, each with its size in bytes. */
function pack(...fields: (readonly [size: 1 | 2 | 4, value: number])[]): Uint8Array {
  return Uint8Array.from(fields.flatMap(([size, value]) => Array.from({ length: size }, (_, i) => value >>> (8 * i))));
}

function toDosTime(epochMs: number, timeZone?: string): number {
  const { year, month, day, hour, minute, second } = toZonedTime(Math.max(epochMs, Date.UTC(1980, 0, 2)), timeZone);
  return ((year - 1980) << 25) | (month << 21) | (day << 16) | (hour << 11) | (minute << 5) | (second >> 1);
}

function fromDosTime(time: number, timeZone?: string): number {
  const date = { year: 1980 + (time >>> 25), month: (time >> 21) & 15, day: (time >> 16) & 31 };
  return toEpochMs({ ...date, hour: (time >> 11) & 31, minute: (time >> 5) & 63, second: (time & 31) * 2 }, timeZone);
}

export function writeZip(entries: readonly ZipEntry[], timeZone?: string, exactTimes = true): Uint8Array {
  if (entries.length > MAX_ENTRIES) throw new CorruptData(`an archive can hold at most ${MAX_ENTRIES} entries`);
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const { name, rawMode, mtimeMs, method, crc, size, packed } of entries) {
    const nameBytes = encode(name);
    const extra = exactTimes ? pack([2, TIME_FIELD], [2, 5], [1, 1], [4, mtimeMs / 1000]) : pack();
    const kind = pack(
      [2, method === STORED ? 10 : 20],
      [2, isAscii(name) ? 0 : UTF8_NAME],
      [2, method],
      [4, toDosTime(mtimeMs, timeZone)],
    );
    const sizes = pack([4, crc], [4, packed.length], [4, size], [2, nameBytes.length], [2, extra.length]);
    const place = pack([2, 0], [2, 0], [2, 0], [2, name.endsWith('/') ? 0x10 : 0], [2, rawMode], [4, offset]);
    const header = concatBytes([pack([4, LOCAL_HEADER]), kind, sizes, nameBytes, extra]);
    body.push(header, packed);
    directory.push(pack([4, CENTRAL_HEADER], [1, 30], [1, UNIX]), kind, sizes, place, nameBytes, extra);
    offset += header.length + packed.length;
  }
  const listing = concatBytes(directory);
  const end = pack(
    [4, END],
    [4, 0],
    [2, entries.length],
    [2, entries.length],
    [4, listing.length],
    [4, offset],
    [2, 0],
  );
  return concatBytes([...body, listing, end]);
}

/** Throws `CorruptData` if the directory is faulty. Faults in the data show in `contentOf`. */
export function readZip(archive: Uint8Array, timeZone?: string): ZipEntry[] {
  try {
    return readDirectory(archive, timeZone);
  } catch (error) {
    throw error instanceof RangeError ? new CorruptData('the zipfile is truncated or damaged') : error;
  }
}

function readDirectory(archive: Uint8Array, timeZone?: string): ZipEntry[] {
  const view = viewOf(archive);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  let end = archive.length - END_SIZE;
  while (end >= 0 && u32(end) !== END) end = end > archive.length - END_SIZE - 0xffff ? end - 1 : -1;
  if (end < 0) throw new CorruptData('End-of-central-directory signature not found');
  const end64 = end >= 20 && u32(end - 20) === END_LOCATOR_64 ? u64(end - 12) : undefined;
  const entries: ZipEntry[] = [];
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);
  let packedTotal = 0;
  for (let left = end64 === undefined ? u16(end + 10) : u64(end64 + 32); left > 0; left--) {
    if (u32(at) !== CENTRAL_HEADER) throw new CorruptData('the central directory is damaged');
    const extraStart = at + 46 + u16(at + 28);
    const extraEnd = extraStart + u16(at + 30);
    let mtimeMs = fromDosTime(u32(at + 12), timeZone);
    let numbers = [u32(at + 24), u32(at + 20), u32(at + 42)];
    for (let field = extraStart; field + 4 <= extraEnd; field += 4 + u16(field + 2)) {
      let wide = 0;
      if (u16(field) === TIME_FIELD && archive[field + 4] & 1) mtimeMs = u32(field + 5) * 1000;
      if (u16(field) === ZIP64_FIELD)
        numbers = numbers.map((value) => (value === TOO_LARGE ? u64(field + 4 + 8 * wide++) : value));
    }
    const [size, packedSize, local] = numbers;
    const start = local + 30 + u16(local + 26) + u16(local + 28);
    if (u32(local) !== LOCAL_HEADER || start + packedSize > archive.length) throw new CorruptData('bad zipfile offset');
    packedTotal += packedSize;
    if (packedTotal > archive.length)
      throw new CorruptData('invalid zip file with overlapped components (possible zip bomb)');
    entries.push({
      name: decode(archive.subarray(at + 46, extraStart)).split('\0')[0],
      rawMode: archive[at + 5] === UNIX ? u16(at + 40) : 0,
      mtimeMs,
      method: u16(at + 10),
      encrypted: (u16(at + 8) & 1) !== 0,
      crc: u32(at + 16),
      size,
      packed: archive.subarray(start, start + packedSize),
    });
    at = extraEnd + u16(at + 32);
  }
  return entries;
}

/** Throws `CorruptData` if the size or the CRC is not as promised. */
export async function* contentOf(
  { method, encrypted, packed, crc, size }: ZipEntry,
  task: Task,
): AsyncGenerator<Uint8Array> {
  if (encrypted) throw new CorruptData('encryption is not supported');
  if (method !== STORED && method !== DEFLATED) throw new CorruptData(`unsupported compression method ${method}`);
  const plain = method === STORED ? new Crc32().update(packed) : new Crc32();
  for await (const bytes of method === STORED ? [packed] : inflate(new ByteReader(bytesOf(packed)), plain, task)) {
    if (plain.size > size) throw new CorruptData('the data is longer than its stated size');
    yield bytes;
  }
  if (plain.value !== crc) throw new CorruptData(`bad CRC ${hexCrc(plain.value)}  (should be ${hexCrc(crc)})`);
}

export const hexCrc = (crc: number): string => crc.toString(16).padStart(8, '0');

export const savedPercent = (size: number, packedSize: number): string =>
  `${size === 0 ? 0 : Math.round(100 - (packedSize * 100) / size)}%`;
