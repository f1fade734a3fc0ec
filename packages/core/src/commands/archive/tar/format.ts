// The tar format. Writes GNU's dialect, ustar and pax, and reads those and the original.

import { byteLength, concatBytes, decode, encode } from '../../../io/encoding.ts';
import { type ByteReader, CorruptData } from '../byte-reader.ts';
import type { Member } from '../member.ts';

export interface TarMember extends Member {
  readonly uid: number;
  readonly gid: number;
  /** Empty where only the number is known. */
  readonly user: string;
  readonly group: string;
}

export interface Layout {
  readonly dialect: 'gnu' | 'ustar' | 'pax';
  readonly blocksPerRecord: number;
}

const BLOCK = 512;
const LARGEST_EXTENSION = 2 ** 20;
const GNU_MAGIC = 'ustar  ';
const POSIX_MAGIC = 'ustar\x0000';

type Field = readonly [offset: number, length: number];

const FIELDS = {
  name: [0, 100],
  mode: [100, 8],
  uid: [108, 8],
  gid: [116, 8],
  size: [124, 12],
  mtime: [136, 12],
  checksum: [148, 8],
  flag: [156, 1],
  target: [157, 100],
  magic: [257, 8],
  user: [265, 32],
  group: [297, 32],
  prefix: [345, 155],
} as const;

const FLAGS = { file: '0', hardlink: '1', symlink: '2', device: '3', directory: '5', fifo: '6' } as const;
const TYPES = new Map<string, Member['type']>([
  ...Object.entries(FLAGS).map(([type, flag]) => [flag, type as Member['type']] as const),
  ['', 'file'],
  ['7', 'file'],
  ['4', 'device'],
]);

const paddingFor = (size: number, unit = BLOCK): number => (unit - (size % unit)) % unit;
const slice = (block: Uint8Array, [offset, length]: Field): Uint8Array => block.subarray(offset, offset + length);
const untilNul = (bytes: Uint8Array): string => decode(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);

function checksumOf(block: Uint8Array): number {
  const [start, length] = FIELDS.checksum;
  let sum = 0;
  for (let i = 0; i < BLOCK; i++) sum += i >= start && i < start + length ? 0x20 : block[i];
  return sum;
}

export async function* writeTar(
  members: AsyncIterable<TarMember>,
  { dialect, blocksPerRecord }: Layout = { dialect: 'gnu', blocksPerRecord: 20 },
): AsyncGenerator<Uint8Array> {
  let written = 0;
  for await (const member of members) {
    const header = concatBytes(dialect === 'gnu' ? gnuHeaders(member) : posixHeaders(member, dialect));
    yield header;
    // The header has promised a size, whatever has happened to the file since.
    let left = member.size;
    for await (const bytes of member.data ?? []) {
      yield bytes.subarray(0, left);
      left -= Math.min(bytes.length, left);
      if (left === 0) break;
    }
    yield new Uint8Array(left + paddingFor(member.size));
    written += header.length + member.size + paddingFor(member.size);
  }
  yield new Uint8Array(2 * BLOCK + paddingFor(written + 2 * BLOCK, blocksPerRecord * BLOCK));
}

const fits = (text = '', [, length]: Field = FIELDS.name): boolean => byteLength(text) <= length;

function gnuHeaders(member: TarMember): Uint8Array[] {
  const long = (flag: string, text?: string): Uint8Array[] =>
    fits(text) ? [] : extension(flag, `${text}\0`, GNU_MAGIC);
  return [...long('K', member.target), ...long('L', member.name), encodeHeader(member, FLAGS[member.type], GNU_MAGIC)];
}

/** ustar splits a long name between two fields. pax gives it a record. */
function posixHeaders(member: TarMember, dialect: 'ustar' | 'pax'): Uint8Array[] {
  const { name, target, type } = member;
  if (dialect === 'pax') {
    const records = (fits(name) ? '' : paxRecord('path', name)) + (fits(target) ? '' : paxRecord('linkpath', target));
    return [...(records ? extension('x', records, POSIX_MAGIC) : []), encodeHeader(member, FLAGS[type], POSIX_MAGIC)];
  }
  const cut = fits(name) ? -1 : name.slice(0, -1).lastIndexOf('/', FIELDS.prefix[1]);
  const [prefix, rest] = [name.slice(0, Math.max(cut, 0)), name.slice(cut + 1)];
  if (!fits(prefix, FIELDS.prefix) || !fits(rest) || !fits(target))
    throw new CorruptData(`${name}: file name is too long for ustar`);
  return [encodeHeader({ ...member, name: rest }, FLAGS[type], POSIX_MAGIC, prefix)];
}

/** The length at the start counts its own digits. */
function paxRecord(key: string, value = ''): string {
  const rest = ` ${key}=${value}\n`;
  const size = byteLength(rest);
  return `${size + String(size + String(size).length).length}${rest}`;
}

/** What does not fit in a header goes before it, as a member of its own. */
function extension(flag: string, text: string, magic: string): Uint8Array[] {
  const bytes = encode(text);
  const carrier = {
    name: flag === 'x' ? '././@PaxHeader' : '././@LongLink',
    mode: 0o644,
    uid: 0,
    gid: 0,
    user: 'root',
    group: 'root',
    mtimeMs: 0,
    size: bytes.length,
  };
  return [encodeHeader(carrier, flag, magic), bytes, new Uint8Array(paddingFor(bytes.length))];
}

function encodeHeader(member: Omit<TarMember, 'type'>, flag: string, magic: string, prefix = ''): Uint8Array {
  const block = new Uint8Array(BLOCK);
  const texts = {
    name: member.name,
    flag,
    target: member.target ?? '',
    magic,
    prefix,
    user: member.user,
    group: member.group,
  };
  for (const key of Object.keys(texts) as (keyof typeof texts)[])
    block.set(encode(texts[key]).subarray(0, FIELDS[key][1]), FIELDS[key][0]);
  for (const key of ['mode', 'uid', 'gid', 'size'] as const) writeNumber(slice(block, FIELDS[key]), member[key]);
  writeNumber(slice(block, FIELDS.mtime), Math.floor(member.mtimeMs / 1000));
  block.set(encode(`${checksumOf(block).toString(8).padStart(6, '0')}\0 `), FIELDS.checksum[0]);
  return block;
}

/** In octal where it fits, and otherwise in base 256 with the top bit set. */
function writeNumber(field: Uint8Array, value: number): void {
  const isOctal = value >= 0 && value < 8 ** (field.length - 1);
  const base = isOctal ? 8 : 256;
  for (let i = field.length - (isOctal ? 2 : 1), rest = value; i >= 0; i--, rest = Math.floor(rest / base))
    field[i] = (isOctal ? 0x30 : 0) + rest - Math.floor(rest / base) * base;
  if (!isOctal) field[0] |= 0x80;
}

function readNumber(field: Uint8Array): number {
  if (field[0] & 0x80)
    return field.subarray(1).reduce((value, byte) => value * 256 + byte, field[0] === 0xff ? -1 : field[0] & 0x7f);
  const digits = untilNul(field).trim();
  return /^[0-7]*$/.test(digits) ? Number.parseInt(`0${digits}`, 8) : Number.NaN;
}

const truncated = (): CorruptData => new CorruptData('Unexpected EOF in archive');

/** Throws `CorruptData` at the first fault. */
export async function* readTar(reader: ByteReader, pastEnd = false): AsyncGenerator<TarMember> {
  const global = new Map<string, string>();
  let extended = new Map<string, string>();
  for (let first = true; ; first = false) {
    const block = await reader.read(BLOCK);
    if ((block.length > 0 || !first) && block.every((byte) => byte === 0)) {
      if (pastEnd && block.length > 0) continue;
      return;
    }
    if (block.length < BLOCK || readNumber(slice(block, FIELDS.checksum)) !== checksumOf(block)) {
      if (first) throw new CorruptData('This does not look like a tar archive');
      throw block.length < BLOCK ? truncated() : new CorruptData('Damaged header in archive');
    }
    const flag = untilNul(slice(block, FIELDS.flag));
    if (/[LKxg]/.test(flag)) {
      const bytes = await readExtension(reader, readNumber(slice(block, FIELDS.size)));
      if (flag === 'L' || flag === 'K') extended.set(flag === 'L' ? 'path' : 'linkpath', untilNul(bytes));
      else parsePax(bytes, flag === 'g' ? global : extended);
      continue;
    }
    const member = decodeHeader(block, flag, new Map([...global, ...extended]));
    extended = new Map();
    let left = member.size;
    async function* data(): AsyncGenerator<Uint8Array> {
      while (left > 0) {
        const bytes = await reader.some(left);
        if (!bytes) throw truncated();
        left -= bytes.length;
        yield bytes;
      }
    }
    yield { ...member, data: data() };
    for await (const _unread of data());
    if ((await reader.read(paddingFor(member.size))).length < paddingFor(member.size)) throw truncated();
  }
}

async function readExtension(reader: ByteReader, size: number): Promise<Uint8Array> {
  if (!(size >= 0 && size <= LARGEST_EXTENSION)) throw new CorruptData('Malformed extended header');
  const bytes = await reader.read(size + paddingFor(size));
  if (bytes.length < size) throw truncated();
  return bytes.subarray(0, size);
}

const PAX_KEYS = ['path', 'linkpath', 'size', 'mtime', 'uid', 'gid', 'uname', 'gname'];

/** Each record is `LENGTH key=value\n`. */
function parsePax(bytes: Uint8Array, into: Map<string, string>): void {
  for (let start = 0; start < bytes.length && bytes[start] !== 0; ) {
    const end = start + Number.parseInt(decode(bytes.subarray(start, start + 20)), 10);
    const [, key, value] =
      (end > start && end <= bytes.length && /^\d+ ([^=]*)=(.*)\n$/s.exec(decode(bytes.subarray(start, end)))) || [];
    if (key === undefined || (PAX_KEYS.includes(key) && value.includes('\0')))
      throw new CorruptData('Malformed extended header');
    if (key.startsWith('GNU.sparse.')) throw new CorruptData('Sparse members are not supported');
    if (PAX_KEYS.includes(key)) into.set(key, value);
    start = end;
  }
}

function decodeHeader(block: Uint8Array, flag: string, extended: ReadonlyMap<string, string>): TarMember {
  const text = (key: keyof typeof FIELDS): string => untilNul(slice(block, FIELDS[key]));
  const number = (key: keyof typeof FIELDS): number => {
    const value = Number(extended.get(key) ?? readNumber(slice(block, FIELDS[key])));
    if (key === 'mtime' ? Math.abs(value) < 8e12 : Number.isSafeInteger(value) && value >= 0) return value;
    throw new CorruptData(`Archive contains an invalid ${key}`);
  };
  const prefix = text('magic') === 'ustar' ? text('prefix') : '';
  const name = extended.get('path') ?? (prefix ? `${prefix}/${text('name')}` : text('name'));
  const flagged = TYPES.get(flag);
  if (!flagged)
    throw new CorruptData(flag === 'S' ? 'Sparse members are not supported' : `Unknown file type '${flag}'`);
  const type = flagged === 'file' && name.endsWith('/') ? 'directory' : flagged;
  return {
    name,
    type,
    mode: number('mode') & 0o7777,
    mtimeMs: number('mtime') * 1000,
    size: flagged === 'file' ? number('size') : 0,
    target: type === 'symlink' || type === 'hardlink' ? (extended.get('linkpath') ?? text('target')) : undefined,
    uid: number('uid'),
    gid: number('gid'),
    user: extended.get('uname') ?? text('user'),
    group: extended.get('gname') ?? text('group'),
  };
}
