// The part of WASI preview 1 that works with names.
import type { Attributes, Stat } from '@sandbox-shell/core/fs/file-system';
import { concatBytes, encode } from '@sandbox-shell/core/io/encoding';
import { SystemError } from '@sandbox-shell/core/io/errors';
import { type Imports, withErrno } from '../guest/errno.ts';
import type { OpenFile } from '../guest/handles.ts';
import type { Heap } from '../guest/heap.ts';
import type { Process } from '../guest/process.ts';
import { toNanoseconds, WASI_TYPES } from '../guest/wasi-streams.ts';

const OPEN = { create: 1, directory: 2, exclusive: 4, truncate: 8 };
const RIGHTS = { read: 2n, write: 64n };
const TIMES = { atimeMs: [1, 2], mtimeMs: [4, 8] };
const APPEND = 1;
const FOLLOW = 1;
const DIRENT_BYTES = 24;

/**
 * WASI has no current directory, and its C library takes `a` and `/a` for the same. So the current directory is offered
 * as `.`, and each top folder under its own name, unless the current directory has that name too.
 */
function preopen(process: Process): Map<number, Uint8Array> {
  const here = new Set(process.files.list(process.cwd).map(([name]) => name));
  const tops = process.files.list('/').filter(([name, { stat }]) => stat.type === 'directory' && !here.has(name));
  return new Map(
    ['.', ...tops.map(([name]) => `/${name}`)].map((name) => [process.open(name, { read: true }), encode(name)]),
  );
}

function directoryRecord(name: string, { ino, type }: Stat, next: number): Uint8Array {
  const text = encode(name);
  const head = new DataView(new ArrayBuffer(DIRENT_BYTES));
  head.setBigUint64(0, BigInt(next), true);
  head.setBigUint64(8, BigInt(ino), true);
  head.setUint32(16, text.length, true);
  head.setUint8(20, WASI_TYPES[type]);
  return concatBytes([new Uint8Array(head.buffer), text]);
}

export function pathCalls(process: Process, heap: Heap): Imports {
  const { files } = process;
  const preopened = preopen(process);
  const listings = new WeakMap<OpenFile, Uint8Array[]>();
  const at = (base: number, path: number, length: number): string => process.resolve(heap.text(path, length), base);
  const nameOf = (descriptor: number): Uint8Array => {
    const name = preopened.get(descriptor);
    if (!name) throw new SystemError('EBADF');
    return name;
  };
  const writeStat = (result: number, stat: Stat): void =>
    heap.setLongs(
      result,
      stat.dev,
      stat.ino,
      WASI_TYPES[stat.type],
      stat.nlink,
      stat.size,
      ...[stat.atimeMs, stat.mtimeMs, stat.ctimeMs].map(toNanoseconds),
    );
  const writeBytes = (bytes: Uint8Array, buffer: number, size: number, result: number): void => {
    heap.bytes.set(bytes.subarray(0, size), buffer);
    heap.setInts(result, Math.min(size, bytes.length));
  };
  const times = (nanoseconds: bigint[], flags: number): Attributes =>
    Object.fromEntries(
      Object.entries(TIMES).flatMap(([key, [given, now]], i) =>
        flags & (given | now) ? [[key, flags & now ? process.journal.now() : Number(nanoseconds[i]) / 1e6]] : [],
      ),
    );

  type Path = [base: number, path: number, length: number];
  const calls: Imports = {
    fd_prestat_get: (descriptor: number, result: number) => heap.setInts(result, 0, nameOf(descriptor).length),
    fd_prestat_dir_name: (descriptor: number, buffer: number) => heap.bytes.set(nameOf(descriptor), buffer),
    fd_filestat_get: (descriptor: number, result: number) => writeStat(result, process.handle(descriptor).stat()),
    fd_filestat_set_size: (descriptor: number, size: bigint) => process.file(descriptor).truncate(Number(size)),
    fd_filestat_set_times: (descriptor: number, read: bigint, changed: bigint, flags: number) =>
      files.update(process.file(descriptor).path, times([read, changed], flags)),
    fd_tell: (descriptor: number, result: number) => heap.setLongs(result, process.file(descriptor).position),
    fd_datasync: (descriptor: number) => void process.handle(descriptor),
    fd_renumber: (from: number, to: number) => {
      if (process.duplicate(from, to) !== from) process.close(from);
    },
    fd_readdir: (descriptor: number, buffer: number, size: number, cookie: bigint, result: number) => {
      const file = process.file(descriptor);
      if (cookie === 0n)
        listings.set(
          file,
          files.list(file.path).map(([name, { stat }], i) => directoryRecord(name, stat, i + 1)),
        );
      const records = listings.get(file)?.slice(Number(cookie), Number(cookie) + Math.ceil(size / DIRENT_BYTES)) ?? [];
      writeBytes(concatBytes(records), buffer, size, result);
    },
    path_open: (
      base: number,
      _lookup: number,
      path: number,
      length: number,
      how: number,
      rights: bigint,
      _inherited: bigint,
      flags: number,
      result: number,
    ) => {
      const name = at(base, path, length);
      if (how & OPEN.directory && process.stat(name).type !== 'directory') throw new SystemError('ENOTDIR');
      const descriptor = process.open(name, {
        read: (rights & RIGHTS.read) !== 0n,
        write: (rights & RIGHTS.write) !== 0n && !(how & OPEN.directory),
        create: (how & OPEN.create) !== 0,
        exclusive: (how & OPEN.exclusive) !== 0,
        truncate: (how & OPEN.truncate) !== 0,
        append: (flags & APPEND) !== 0,
      });
      heap.setInts(result, descriptor);
    },
    path_filestat_get: (base: number, lookup: number, path: number, length: number, result: number) =>
      writeStat(result, process.stat(at(base, path, length), (lookup & FOLLOW) !== 0)),
    path_filestat_set_times: (
      base: number,
      _lookup: number,
      path: number,
      length: number,
      read: bigint,
      changed: bigint,
      flags: number,
    ) => files.update(at(base, path, length), times([read, changed], flags)),
    path_create_directory: (...path: Path) => files.mkdir(at(...path)),
    path_remove_directory: (...path: Path) => files.remove(at(...path), true),
    path_unlink_file: (...path: Path) => files.remove(at(...path), false),
    path_rename: (base: number, path: number, length: number, ...to: Path) =>
      files.rename(at(base, path, length), at(...to)),
    path_symlink: (target: number, length: number, ...path: Path) =>
      files.symlink(heap.text(target, length), at(...path)),
    path_readlink: (base: number, path: number, length: number, buffer: number, size: number, result: number) =>
      writeBytes(encode(files.readLink(at(base, path, length))), buffer, size, result),
  };
  return withErrno(calls, 1);
}
