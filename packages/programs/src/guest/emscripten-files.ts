// Emscripten's system calls on paths. They follow Linux, and fail with a negative errno.
import type { OpenFlags } from '@sandbox-shell/core/fs/file-stream';
import type { Stat } from '@sandbox-shell/core/fs/file-system';
import { byteLength, encode } from '@sandbox-shell/core/io/encoding';
import { SystemError } from '@sandbox-shell/core/io/errors';
import { ERRNO, type Imports, withErrno } from './errno.ts';
import { OpenFile } from './handles.ts';
import type { Heap } from './heap.ts';
import type { Process } from './process.ts';

const AT = { cwd: -100, noFollow: 0x100, removeDirectory: 0x200 };
const O = {
  write: 1,
  readWrite: 2,
  create: 0o100,
  exclusive: 0o200,
  truncate: 0o1000,
  append: 0o2000,
  directory: 0o200000,
};
const F = { duplicate: 0, getFlags: 3, getLock: 12, unlocked: 2, duplicateCloseOnExec: 1030 };
const UTIME = { now: 2 ** 30 - 1, omit: 2 ** 30 - 2 };
const FORMATS: Record<Stat['type'], number> = { fifo: 1, device: 2, directory: 4, file: 8, symlink: 10 };
const DIRENT_BYTES = 280;

const openFlags = (bits: number, mode?: number): OpenFlags => ({
  read: (bits & O.write) === 0,
  write: (bits & (O.write | O.readWrite)) !== 0,
  create: (bits & O.create) !== 0,
  exclusive: (bits & O.exclusive) !== 0,
  truncate: (bits & O.truncate) !== 0,
  append: (bits & O.append) !== 0,
  mode,
});

function writeStat(heap: Heap, address: number, stat: Stat): void {
  heap.setInts(address, stat.dev, (FORMATS[stat.type] << 12) | stat.mode, stat.nlink, stat.uid, stat.gid, 0);
  heap.setLongs(address + 24, stat.size);
  heap.setInts(address + 32, 4096, Math.ceil(stat.size / 512));
  const times = [stat.atimeMs, stat.mtimeMs, stat.ctimeMs];
  heap.setLongs(
    address + 40,
    ...times.flatMap((ms) => [Math.floor(ms / 1000), Math.floor((ms % 1000) * 1e6)]),
    stat.ino,
  );
}

function descriptorCalls(process: Process, heap: Heap): Imports {
  const listings = new WeakMap<OpenFile, [name: string, stat: Stat][]>();
  return {
    fstat64: (descriptor: number, result: number) => writeStat(heap, result, process.handle(descriptor).stat()),
    ftruncate64: (descriptor: number, size: bigint) => process.file(descriptor).truncate(Number(size)),
    fchmod: (descriptor: number, mode: number) =>
      process.files.update(process.file(descriptor).path, { mode: mode & 0o7777 }),
    fchdir: (descriptor: number) => process.changeDirectory(process.file(descriptor).path),
    fdatasync: (descriptor: number) => void process.handle(descriptor),
    dup: (descriptor: number) => process.attach(process.handle(descriptor)),
    dup3: (from: number, to: number) => process.duplicate(from, to),
    ioctl: (descriptor: number) => (process.handle(descriptor).isTerminal ? 0 : -ERRNO.ENOTTY),
    fcntl64: (descriptor: number, command: number, rest: number) => {
      const handle = process.handle(descriptor);
      if (command === F.duplicate || command === F.duplicateCloseOnExec) return process.attach(handle, heap.int(rest));
      if (command === F.getLock) heap.view.setInt16(heap.int(rest), F.unlocked, true);
      if (command !== F.getFlags) return 0;
      return O.readWrite | (handle instanceof OpenFile && handle.flags.append ? O.append : 0);
    },
    getdents64: (descriptor: number, buffer: number, size: number) => {
      const file = process.file(descriptor);
      // The listing is fixed at the start, so that a program may remove what it has read.
      if (file.position === 0)
        listings.set(
          file,
          process.files.list(file.path).map(([name, { stat }]) => [name, stat]),
        );
      const batch = listings.get(file)?.slice(file.position, file.position + Math.floor(size / DIRENT_BYTES)) ?? [];
      for (const [i, [name, { ino, type }]] of batch.entries()) {
        const address = buffer + i * DIRENT_BYTES;
        heap.setLongs(address, ino, ++file.position, DIRENT_BYTES | (FORMATS[type] << 16));
        heap.setText(address + 19, name);
      }
      return batch.length * DIRENT_BYTES;
    },
  };
}

function pathCalls(process: Process, heap: Heap): Imports {
  const { files } = process;
  const at = (base: number, path: number): string =>
    process.resolve(heap.text(path), base === AT.cwd ? undefined : base);
  const here = (path: number): string => at(AT.cwd, path);
  const timeAt = (address: number, key: string): object => {
    const nanoseconds = address < 32 ? UTIME.now : heap.int(address + 8);
    if (nanoseconds === UTIME.omit) return {};
    return { [key]: nanoseconds === UTIME.now ? process.journal.now() : heap.long(address) * 1000 + nanoseconds / 1e6 };
  };
  return {
    openat: (base: number, path: number, bits: number, rest: number) => {
      if (bits & O.directory && process.stat(at(base, path)).type !== 'directory') throw new SystemError('ENOTDIR');
      return process.open(at(base, path), openFlags(bits, bits & O.create ? heap.int(rest) : undefined));
    },
    stat64: (path: number, result: number) => writeStat(heap, result, process.stat(here(path))),
    lstat64: (path: number, result: number) => writeStat(heap, result, process.stat(here(path), false)),
    newfstatat: (base: number, path: number, result: number, flags: number) =>
      writeStat(heap, result, process.stat(at(base, path), (flags & AT.noFollow) === 0)),
    faccessat: (base: number, path: number, wanted: number) => {
      const { readable, writable, stat } = files.find(at(base, path)).entry;
      const granted = (readable ? 4 : 0) | (writable ? 2 : 0) | (stat.mode & 0o111 ? 1 : 0);
      return wanted & ~granted ? -ERRNO.EACCES : 0;
    },
    readlinkat: (base: number, path: number, buffer: number, size: number) => {
      const target = encode(files.readLink(at(base, path))).subarray(0, size);
      heap.bytes.set(target, buffer);
      return target.length;
    },
    getcwd: (buffer: number, size: number) =>
      byteLength(process.cwd) < size ? heap.setText(buffer, process.cwd) : -ERRNO.ERANGE,
    chdir: (path: number) => process.changeDirectory(here(path)),
    mkdirat: (base: number, path: number, mode: number) => files.mkdir(at(base, path), mode),
    rmdir: (path: number) => files.remove(here(path), true),
    unlinkat: (base: number, path: number, flags: number) => files.remove(at(base, path), flags === AT.removeDirectory),
    renameat: (fromBase: number, from: number, toBase: number, to: number) =>
      files.rename(at(fromBase, from), at(toBase, to)),
    symlinkat: (target: number, base: number, path: number) => files.symlink(heap.text(target), at(base, path)),
    chmod: (path: number, mode: number) => files.update(here(path), { mode: mode & 0o7777 }),
    utimensat: (base: number, path: number, times: number) =>
      files.update(at(base, path), { ...timeAt(times, 'atimeMs'), ...timeAt(times + 16, 'mtimeMs') }),
  };
}

export function emscriptenFileCalls(process: Process, heap: Heap): Imports {
  const calls = withErrno({ ...descriptorCalls(process, heap), ...pathCalls(process, heap) }, -1);
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [`__syscall_${name}`, call]));
}
