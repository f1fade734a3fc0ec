// The part of WASI preview 1 that Emscripten uses too: arguments, the environment, open descriptors, time and chance.
import type { Stat } from '@sandbox-shell/core/fs/file-system';
import { byteLength, concatBytes } from '@sandbox-shell/core/io/encoding';
import { SystemError } from '@sandbox-shell/core/io/errors';
import { type Imports, withErrno } from './errno.ts';
import { type Handle, OpenFile } from './handles.ts';
import type { Heap } from './heap.ts';
import { Exit, type Process } from './process.ts';

export const WASI_TYPES: Record<Stat['type'], number> = { fifo: 0, device: 2, directory: 3, file: 4, symlink: 7 };
const ALL_RIGHTS = 2n ** 30n - 1n;
/** `isatty` is true for a device that has neither of these rights. */
const SEEK_AND_TELL = 0x24n;
const CLOCK_RESOLUTION_NS = 100_000;

export const toNanoseconds = (ms: number): bigint => BigInt(Math.round(ms * 1000)) * 1000n;

function stringList(heap: Heap, name: string, strings: readonly string[]): Imports {
  return {
    [`${name}_sizes_get`]: (count: number, size: number) => {
      heap.setInts(count, strings.length);
      heap.setInts(size, byteLength(strings.join('')) + strings.length);
    },
    [`${name}_get`]: (pointers: number, buffer: number) => {
      let address = buffer;
      for (const [i, text] of strings.entries()) {
        heap.setInts(pointers + i * 4, address);
        address += heap.setText(address, text);
      }
    },
  };
}

/** What a clock shows, in milliseconds. Those that count processor time start at the first reading. */
export function clockOf({ journal }: Process): (id: number) => number {
  let started: number | undefined;
  return (id) => {
    const now = journal.now();
    started ??= now;
    return id < 2 ? now : now - started;
  };
}

export function streamCalls(process: Process, heap: Heap): Imports {
  const clock = clockOf(process);

  function read(handle: Handle, vectors: number, count: number, result: number): void {
    let room = 0;
    for (let i = 0; i < count; i++) room += heap.int(vectors + i * 8 + 4);
    let bytes = handle.read(room);
    heap.setInts(result, bytes.length);
    for (let vector = vectors; bytes.length > 0; vector += 8) {
      const size = heap.int(vector + 4);
      heap.bytes.set(bytes.subarray(0, size), heap.int(vector));
      bytes = bytes.subarray(size);
    }
  }

  function write(handle: Handle, vectors: number, count: number, result: number): void {
    const pieces: Uint8Array[] = [];
    for (let vector = vectors; vector < vectors + count * 8; vector += 8) {
      if (heap.int(vector + 4) > 0) pieces.push(heap.slice(heap.int(vector), heap.int(vector + 4)));
    }
    const bytes = concatBytes(pieces);
    handle.write(bytes);
    heap.setInts(result, bytes.length);
  }

  const atOffset =
    (transfer: typeof read) => (descriptor: number, vectors: number, count: number, offset: bigint, result: number) => {
      const file = process.file(descriptor);
      const { position } = file;
      file.position = Number(offset);
      transfer(file, vectors, count, result);
      file.position = position;
    };

  const calls: Imports = {
    ...stringList(heap, 'args', process.job.argv),
    ...stringList(
      heap,
      'environ',
      [...process.job.env].map(([name, value]) => `${name}=${value}`),
    ),
    fd_read: (fd: number, vectors: number, count: number, result: number) =>
      read(process.handle(fd), vectors, count, result),
    fd_write: (fd: number, vectors: number, count: number, result: number) =>
      write(process.handle(fd), vectors, count, result),
    fd_pread: atOffset(read),
    fd_pwrite: atOffset(write),
    fd_close: (descriptor: number) => process.close(descriptor),
    fd_sync: (descriptor: number) => void process.handle(descriptor),
    fd_seek: (descriptor: number, offset: bigint, whence: number, result: number) => {
      const file = process.file(descriptor);
      const position = [0, file.position, file.stat().size][whence] + Number(offset);
      if (!(position >= 0)) throw new SystemError('EINVAL');
      file.position = position;
      heap.setLongs(result, position);
    },
    fd_fdstat_get: (descriptor: number, result: number) => {
      const handle = process.handle(descriptor);
      const appends = handle instanceof OpenFile && handle.flags.append ? 1 : 0;
      heap.setLongs(result, WASI_TYPES[handle.stat().type] | (appends << 16));
      heap.setLongs(result + 8, handle instanceof OpenFile ? ALL_RIGHTS : ALL_RIGHTS & ~SEEK_AND_TELL, ALL_RIGHTS);
    },
    clock_res_get: (_id: number, result: number) => heap.setLongs(result, CLOCK_RESOLUTION_NS),
    clock_time_get: (id: number, _precision: bigint, result: number) => heap.setLongs(result, toNanoseconds(clock(id))),
    random_get: (buffer: number, size: number) => heap.bytes.set(process.randomBytes(size), buffer),
    proc_exit: (status: number) => {
      throw new Exit(status);
    },
  };
  return withErrno(calls, 1);
}
