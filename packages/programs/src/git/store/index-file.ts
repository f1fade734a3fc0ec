import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import type { Stat } from '@sandbox-shell/core/fs/file-system';
import { concatBytes, decode, encode } from '@sandbox-shell/core/io/encoding';
import { fatal } from '../errors.ts';
import type { Disk } from './disk.ts';
import { type Entry, isSafeName, type Listing, sameEntry, sortedPaths } from './formats.ts';

const SIGNATURE = 0x44495243;
const STAMP_BYTES = 40;
const EXTENDED = 0x4000;
const SKIP_WORKTREE = 0x4000;
/** A file this fresh could change again without its times showing it. */
const SETTLING_MS = 2000;

/** For each shell's files, the repositories whose index is being written. */
const beingWritten = new WeakMap<object, Set<string>>();

export interface IndexEntry extends Entry {
  /** The file's times, place and size when it last had this content, as the index stores them. */
  readonly stamp?: Uint8Array;
  /** Flags that other gits set, such as skip-worktree. They are kept as found. */
  readonly extra?: number;
}

/** The common ancestor's, our and their version of a path. */
export type Conflict = readonly (Entry | undefined)[];

/** A sparse checkout left the file out. */
export const isSkipped = ({ extra = 0 }: IndexEntry): boolean => (extra & SKIP_WORKTREE) !== 0;

export function stampOf({ ctimeMs, mtimeMs, dev, ino, uid, gid, size }: Stat): Uint8Array | undefined {
  if (Date.now() - Math.max(ctimeMs, mtimeMs) < SETTLING_MS) return undefined;
  const view = new DataView(new ArrayBuffer(STAMP_BYTES));
  const times = [ctimeMs, mtimeMs].flatMap((ms) => [ms / 1000, (ms % 1000) * 1e6]);
  for (const [i, field] of [...times, dev, ino, 0, uid, gid, size].entries()) view.setUint32(i * 4, field);
  return new Uint8Array(view.buffer);
}

export function stampFits({ stamp }: IndexEntry, { ctimeMs, mtimeMs, size }: Stat): boolean {
  if (!stamp) return false;
  const view = new DataView(stamp.buffer);
  const isAt = (at: number, ms: number): boolean =>
    Math.abs(view.getUint32(at) * 1000 + view.getUint32(at + 4) / 1e6 - ms) < 1;
  return size > 0 && view.getUint32(36) === size && isAt(0, ctimeMs) && isAt(8, mtimeMs);
}

const checksumOf = (file?: Uint8Array): string => (file ? bytesToHex(file.subarray(-20)) : '');

function formatEntry(path: string, { mode, oid, stamp, extra }: IndexEntry, stage: number): Uint8Array {
  const name = encode(path);
  const start = extra ? 64 : 62;
  const bytes = new Uint8Array((start + name.length + 8) & ~7);
  const view = new DataView(bytes.buffer);
  if (stamp) bytes.set(stamp);
  view.setUint32(24, mode);
  bytes.set(hexToBytes(oid), STAMP_BYTES);
  view.setUint16(60, (extra ? EXTENDED : 0) | (stage << 12) | Math.min(name.length, 0xfff));
  if (extra) view.setUint16(62, extra);
  bytes.set(name, start);
  return bytes;
}

/** The staging area. */
export class Index {
  readonly files = new Map<string, IndexEntry>();
  readonly conflicts = new Map<string, Conflict>();

  private checksum = '';

  private constructor(private readonly disk: Disk) {}

  static async load(disk: Disk): Promise<Index> {
    const index = new Index(disk);
    const bytes = await disk.bytes('index');
    if (bytes) index.parse(bytes);
    index.checksum = checksumOf(bytes);
    return index;
  }

  private parse(bytes: Uint8Array): void {
    const view = new DataView(bytes.buffer);
    const sum = checksumOf(bytes);
    const intact = /^0+$/.test(sum) || sum === bytesToHex(sha1(bytes.subarray(0, -20)));
    if (bytes.length < 32 || view.getUint32(0) !== SIGNATURE || !intact) throw fatal('index file corrupt');
    if (view.getUint32(4) > 3) throw fatal(`index version ${view.getUint32(4)} is not supported`);
    let at = 12;
    for (let left = view.getUint32(8); left > 0; left--) {
      if (at + 64 > bytes.length) throw fatal('index file corrupt');
      const flags = view.getUint16(at + 60);
      const start = at + (flags & EXTENDED ? 64 : 62);
      const end = bytes.indexOf(0, start);
      const path = decode(bytes.subarray(start, end));
      if (!path.split('/').every(isSafeName)) throw fatal(`invalid path '${path}' in the index`);
      const entry = {
        mode: view.getUint32(at + 24),
        oid: bytesToHex(bytes.subarray(at + STAMP_BYTES, at + 60)),
        stamp: bytes.slice(at, at + STAMP_BYTES),
        extra: flags & EXTENDED ? view.getUint16(at + 62) : 0,
      };
      const stage = (flags >> 12) & 3;
      if (stage === 0) this.files.set(path, entry);
      else
        this.conflicts.set(
          path,
          [0, 1, 2].map((i) => (i === stage - 1 ? entry : this.conflicts.get(path)?.[i])),
        );
      at += (end - at + 8) & ~7;
    }
    // An extension in lower case changes what the entries mean.
    for (; at + 28 <= bytes.length; at += 8 + view.getUint32(at + 4))
      if (bytes[at] > 0x5a) throw fatal(`the index extension '${decode(bytes.subarray(at, at + 4))}' is not supported`);
  }

  paths(): string[] {
    return sortedPaths(this.files.keys(), this.conflicts.keys());
  }

  has(path: string): boolean {
    return this.files.has(path) || this.conflicts.has(path);
  }

  /** Each version of a path, with its stage number. */
  stages(path: string): [stage: number, entry: IndexEntry][] {
    const versions = [this.files.get(path), ...(this.conflicts.get(path) ?? [])];
    return versions.flatMap((entry, stage) => (entry ? [[stage, entry]] : []));
  }

  /** Stages a file or its removal, which also settles a conflict there. */
  set(path: string, entry: IndexEntry | undefined): void {
    this.conflicts.delete(path);
    if (!entry) this.files.delete(path);
    else if (entry.stamp || !sameEntry(entry, this.files.get(path))) this.files.set(path, entry);
  }

  replaceWith(files: Listing): void {
    for (const path of sortedPaths(this.paths(), files.keys())) this.set(path, files.get(path));
  }

  async save(): Promise<void> {
    // A file that has become a folder gives way to what is in it.
    for (const path of [...this.files.keys()])
      for (let at = path.indexOf('/'); at > 0; at = path.indexOf('/', at + 1)) this.files.delete(path.slice(0, at));
    const entries = this.paths().flatMap((path) =>
      this.stages(path).map(([stage, entry]) => formatEntry(path, entry, stage)),
    );
    const head = new DataView(new ArrayBuffer(12));
    head.setUint32(0, SIGNATURE);
    head.setUint32(4, [...this.files.values()].some(({ extra }) => extra) ? 3 : 2);
    head.setUint32(8, entries.length);
    const body = concatBytes([new Uint8Array(head.buffer), ...entries]);
    await this.replaceFile(concatBytes([body, sha1(body)]));
  }

  /** There is no lock file, since a command that is killed could not remove it. */
  private async replaceFile(file: Uint8Array): Promise<void> {
    const { fs, root } = this.disk;
    const busy = beingWritten.get(fs.vfs) ?? new Set();
    const collision = fatal('another git process changed the index meanwhile; run the command again');
    if (busy.has(root)) throw collision;
    beingWritten.set(fs.vfs, busy.add(root));
    try {
      if (checksumOf(await this.disk.bytes('index')) !== this.checksum) throw collision;
      await this.disk.write('index', file);
      this.checksum = checksumOf(file);
    } finally {
      busy.delete(root);
    }
  }
}
