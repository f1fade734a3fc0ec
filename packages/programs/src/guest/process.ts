import type { OpenFlags } from '@sandbox-shell/core/fs/file-stream';
import type { Stat } from '@sandbox-shell/core/fs/file-system';
import { joinPath } from '@sandbox-shell/core/fs/path';
import { type Chunk, concatBytes, NO_BYTES, toBytes } from '@sandbox-shell/core/io/encoding';
import { asSystemError, SystemError } from '@sandbox-shell/core/io/errors';
import type { Job } from '../protocol.ts';
import { GrowingBytes } from './growing-bytes.ts';
import { Device, type Handle, OpenFile, StandardInput, StandardOutput } from './handles.ts';
import type { Journal } from './journal.ts';
import { Mirror, statOf } from './mirror.ts';

const STANDARD_STREAM = /^\/dev\/(?:std(in)|std(out)|std(err)|fd\/([012]))$/;
const MOST_RANDOM_BYTES = 65_536;
const BLOCK = 2 ** 20;

/** Unwinds a program that calls `exit`. */
export class Exit {
  constructor(readonly status: number) {}
}

/** One run of a program: its descriptors, its directory, and the calls that a kernel would answer. */
export class Process<Settings = unknown> {
  readonly files: Mirror;
  readonly stdin: StandardInput;
  cwd: string;
  /** Set once memory has been refused. */
  outOfMemory = false;
  private readonly handles: (Handle | undefined)[] = [];
  private opened = 0;

  constructor(
    readonly job: Job<Settings>,
    readonly journal: Journal,
  ) {
    this.cwd = job.cwd;
    this.files = new Mirror(journal, job.umask);
    this.files.learn(job.facts);
    this.stdin = new StandardInput(journal, job.input, job.terminals[0]);
    this.attach(this.stdin);
    for (const number of [1, 2] as const) this.attach(new StandardOutput(journal, number, job.terminals[number]));
  }

  /** An absolute path. A relative one starts at the open directory `base`, or at the current one. */
  resolve(path: string, base?: number): string {
    if (path === '') throw new SystemError('ENOENT');
    return path[0] === '/' ? path : joinPath(base === undefined ? this.cwd : this.file(base).path, path);
  }

  handle(descriptor: number): Handle {
    const handle = this.handles[descriptor];
    if (!handle) throw new SystemError('EBADF');
    return handle;
  }

  file(descriptor: number): OpenFile {
    const handle = this.handle(descriptor);
    if (!(handle instanceof OpenFile)) throw new SystemError('ESPIPE');
    return handle;
  }

  /** Gives a handle the lowest free descriptor from `lowest` on. */
  attach(handle: Handle, lowest = 0): number {
    let descriptor = lowest;
    while (this.handles[descriptor]) descriptor++;
    this.handles[descriptor] = handle;
    handle.users++;
    return descriptor;
  }

  /** `dup2` */
  duplicate(from: number, to: number): number {
    const handle = this.handle(from);
    if (from === to) return to;
    if (this.handles[to]) this.close(to);
    return this.attach(handle, to);
  }

  close(descriptor: number): void {
    const handle = this.handle(descriptor);
    this.handles[descriptor] = undefined;
    if (--handle.users === 0) handle.close();
  }

  open(path: string, flags: OpenFlags): number {
    try {
      return this.attach(this.device(path) ?? this.openFile(this.resolve(path), flags));
    } catch (error) {
      throw new SystemError(asSystemError(error).code, path);
    }
  }

  private device(path: string): Handle | undefined {
    if (path === '/dev/null') return new Device(() => NO_BYTES);
    if (path === '/dev/zero') return new Device((size) => new Uint8Array(size));
    if (path === '/dev/random' || path === '/dev/urandom') return new Device((size) => this.randomBytes(size));
    const stream = STANDARD_STREAM.exec(path);
    return stream ? this.handle(Number(stream[4] ?? stream.slice(1).findIndex(Boolean))) : undefined;
  }

  private openFile(wanted: string, flags: OpenFlags): OpenFile {
    const place = this.files.locate(wanted);
    const { path } = place;
    if (!place.entry && !flags.create) throw new SystemError('ENOENT');
    const isNew = !place.entry || (flags.create && flags.exclusive);
    const entry = isNew ? this.files.create(place, 'file', flags.mode ?? 0o666) : place.entry;
    const { type } = entry.stat;
    if (flags.write && type === 'directory') throw new SystemError('EISDIR');
    if (flags.write && !entry.writable) throw new SystemError('EACCES');
    if (flags.write && flags.truncate && type === 'file') entry.content = new GrowingBytes();
    if (flags.read && type !== 'directory') this.files.load(path);
    const file = this.opened++;
    if (flags.write || isNew)
      this.journal.emit({ type: 'open', file, path, flags: { ...flags, read: false, write: true } });
    return new OpenFile(this.journal, path, entry, { ...flags, write: flags.write || isNew }, file);
  }

  stat(path: string, follow = true): Stat {
    return this.device(path)?.stat() ?? statOf(this.files.find(this.resolve(path), follow).entry);
  }

  changeDirectory(path: string): void {
    const found = this.files.find(this.resolve(path));
    if (found.entry.stat.type !== 'directory') throw new SystemError('ENOTDIR');
    this.cwd = found.path;
  }

  write(descriptor: number, chunk: Chunk): void {
    this.handle(descriptor).write(toBytes(chunk));
  }

  readAll(descriptor: number): Uint8Array {
    const handle = this.handle(descriptor);
    const pieces: Uint8Array[] = [];
    for (let bytes = handle.read(BLOCK); bytes.length > 0; bytes = handle.read(BLOCK)) {
      if (pieces.push(bytes) * BLOCK > this.job.memoryBytes && handle instanceof Device) throw new SystemError('EIO');
    }
    return concatBytes(pieces);
  }

  readFile(path: string): Uint8Array {
    const descriptor = this.open(path, { read: true });
    try {
      return this.readAll(descriptor);
    } finally {
      this.close(descriptor);
    }
  }

  /** Like `readFile`, for a caller that can wait. It costs no replay. */
  async fetchFile(path: string): Promise<Uint8Array> {
    if (!this.device(path))
      this.files.learn(await this.journal.askPatiently('look', { path: this.resolve(path), contents: true }));
    return this.readFile(path);
  }

  randomBytes(size: number): Uint8Array {
    return this.journal.remember(() => {
      const bytes = new Uint8Array(size);
      for (let i = 0; i < size; i += MOST_RANDOM_BYTES)
        crypto.getRandomValues(bytes.subarray(i, i + MOST_RANDOM_BYTES));
      return bytes;
    });
  }

  /** Runs a command line in the shell, in this program's directory, and gives its status. */
  system(command: string): number {
    const script =
      this.cwd === this.job.cwd ? command : `cd '${this.cwd.replaceAll("'", "'\\''")}' || exit\n${command}`;
    const files = this.handles.filter((handle) => handle instanceof OpenFile);
    const open = new Map(files.filter((file) => file.stat().type === 'file').map(({ path, entry }) => [path, entry]));
    const { status, facts } = this.journal.ask('run', { script, openPaths: [...open.keys()] });
    this.files.forget();
    this.files.learn(facts, open);
    return status;
  }
}
