import { type Chunk, decode } from '../io/encoding.ts';
import { asSystemError, checkLimit, SystemError } from '../io/errors.ts';
import { Input } from '../io/input.ts';
import { mapInOrder } from '../io/maybe.ts';
import { Output } from '../io/output.ts';
import type { Stream } from '../io/stream.ts';
import type { Task } from '../io/task.ts';
import { type Caller, EXECUTE, mayAccess, READ, WRITE } from './caller.ts';
import type { OpenFlags } from './file-stream.ts';
import { type Attributes, createStat, type Stat } from './file-system.ts';
import { dirname, joinPath, resolvePath } from './path.ts';
import type { Vfs } from './vfs.ts';

export interface DirectoryEntry {
  readonly name: string;
  /** Of the entry itself, even if it is a link. */
  readonly stat: Stat;
  /** @internal The directory may be read but not searched, so the stat tells only the type. */
  readonly sealed?: true;
}

export interface WriteOptions {
  readonly append?: boolean;
  /** Fail if the file exists. */
  readonly exclusive?: boolean;
  /** For a new file, before the umask. */
  readonly mode?: number;
}

const ACCESS = { read: READ, write: WRITE, execute: EXECUTE };

/** The files as one process sees them. Relative paths start at its directory. Failures are `SystemError`s. */
export class Files {
  private readonly streams = new Set<Stream>();

  /** @internal */
  constructor(
    /** @internal */ readonly vfs: Vfs,
    /** @internal */ readonly caller: Caller,
    private readonly task: Task,
  ) {}

  get umask(): number {
    return this.caller.umask;
  }

  /** The absolute form of a path, by its text alone. */
  resolve(path: string): string {
    return resolvePath(this.caller.cwd, path);
  }

  /** The absolute path of something that exists, with every link followed. */
  async realPath(path: string): Promise<string> {
    return (await this.vfs.find(this.caller, path)).path;
  }

  async stat(path: string): Promise<Stat> {
    return (await this.vfs.find(this.caller, path)).stat;
  }

  /** Like `stat`, but of a symbolic link itself. */
  async lstat(path: string): Promise<Stat> {
    return (await this.vfs.find(this.caller, path, false)).stat;
  }

  /** Like `stat`, but `undefined` for a path that leads nowhere. */
  async probe(path: string, { follow = true } = {}): Promise<Stat | undefined> {
    return this.vfs.probe(this.caller, path, follow);
  }

  async exists(path: string): Promise<boolean> {
    return (await this.probe(path)) !== undefined;
  }

  async may(action: keyof typeof ACCESS, path: string): Promise<boolean> {
    return this.vfs.access(this.caller, path, ACCESS[action]);
  }

  /** The names in a directory, sorted. */
  async list(path: string): Promise<string[]> {
    return this.vfs.list(this.caller, path);
  }

  /** Like `list`, with each entry's stat. Much quicker than asking one by one. */
  async entries(path: string): Promise<DirectoryEntry[]> {
    const entries = await this.visibleEntries(path);
    if (entries[0]?.sealed) throw new SystemError('EACCES', path);
    return entries;
  }

  /** @internal Like `entries`, but a directory that cannot be searched gives sealed ones. */
  async visibleEntries(path: string): Promise<DirectoryEntry[]> {
    await this.task.pause();
    const names = await this.list(path);
    const directory = await this.vfs.find(this.caller, path);
    const places = await mapInOrder(names, (name) => this.vfs.mounts.child(directory, name, this.caller));
    const entries = places.flatMap(({ stat }, i) => (stat ? [{ name: names[i], stat }] : []));
    if (mayAccess(this.caller, directory.stat, EXECUTE)) return entries;
    return entries.map(({ name, stat }) => ({ name, stat: createStat(stat.type, 0, {}), sealed: true }));
  }

  async readLink(path: string): Promise<string> {
    const { fs, inner, stat } = await this.vfs.find(this.caller, path, false);
    if (stat.type !== 'symlink') throw new SystemError('EINVAL', path);
    return fs.readLink(inner);
  }

  /** A regular file gives a `FileStream`, which can seek. Whatever is left open closes when the command ends. */
  async open(path: string, flags: OpenFlags): Promise<Stream> {
    checkLimit(this.task.limits, 'descriptors', this.streams.size + 1);
    const stream = await this.vfs.open(this.caller, path, flags, this.task);
    // Opening /dev/fd/N gives a stream that may be here already.
    if (this.streams.has(stream)) stream.release();
    this.streams.add(stream);
    return stream;
  }

  async openRead(path: string): Promise<Input> {
    return new Input(await this.open(path, { read: true }), this.task);
  }

  async openWrite(path: string, options: WriteOptions = {}): Promise<Output> {
    return new Output(
      await this.open(path, { ...options, write: true, create: true, truncate: !options.append }),
      this.task,
    );
  }

  /** Closes what `openRead` or `openWrite` gave. Anything else, such as standard input, is left alone. */
  close({ stream }: { readonly stream: Stream }): void {
    if (this.streams.delete(stream)) stream.release();
  }

  /** @internal */
  closeAll(): void {
    for (const stream of this.streams) this.close({ stream });
  }

  async readFile(path: string): Promise<Uint8Array> {
    return (await this.readShared(path)).slice();
  }

  async readText(path: string): Promise<string> {
    return decode(await this.readShared(path));
  }

  private async readShared(path: string): Promise<Uint8Array> {
    const input = await this.openRead(path);
    return input.bytes().finally(() => this.close(input));
  }

  async writeFile(path: string, content: Chunk, options?: WriteOptions): Promise<void> {
    const output = await this.openWrite(path, options);
    try {
      await output.stream.write(content);
    } finally {
      this.close(output);
    }
  }

  /** With `parents`, makes what is missing on the way, and accepts a directory that exists. */
  async mkdir(path: string, { parents = false, mode = 0o777 } = {}): Promise<void> {
    try {
      await this.vfs.create(this.caller, path, 'directory', mode & ~this.umask);
    } catch (error) {
      const { code } = asSystemError(error);
      if (parents && code === 'EEXIST' && (await this.probe(path))?.type === 'directory') return;
      if (!parents || code !== 'ENOENT' || (await this.exists(dirname(path)))) throw error;
      await this.mkdir(dirname(path), { parents });
      await this.mkdir(path, { parents, mode });
    }
  }

  async mkfifo(path: string, mode = 0o666): Promise<void> {
    await this.vfs.create(this.caller, path, 'fifo', mode & ~this.umask);
  }

  async symlink(target: string, path: string): Promise<void> {
    if (target === '') throw new SystemError('ENOENT', target);
    await this.vfs.create(this.caller, path, 'symlink', 0o777, target);
  }

  async link(existing: string, path: string): Promise<void> {
    await this.vfs.link(this.caller, existing, path);
  }

  /** Removes a file or a link; with `recursive`, a directory and all in it too. */
  async remove(path: string, { recursive = false } = {}): Promise<void> {
    if (!recursive || (await this.lstat(path)).type !== 'directory') return this.vfs.remove(this.caller, path, 'file');
    for (const { name } of await this.entries(path)) await this.remove(joinPath(path, name), { recursive });
    await this.rmdir(path);
  }

  async rmdir(path: string): Promise<void> {
    await this.vfs.remove(this.caller, path, 'directory');
  }

  /** Fails with EXDEV between mounts. */
  async rename(from: string, to: string): Promise<void> {
    await this.vfs.rename(this.caller, from, to);
  }

  /** Sets the mode, owner or times. Give only the keys that change. */
  async update(path: string, attributes: Attributes, { follow = true } = {}): Promise<void> {
    await this.vfs.update(this.caller, path, attributes, follow);
  }
}
