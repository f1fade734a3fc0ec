import { compareText } from '../io/encoding.ts';
import { messageOf, SystemError } from '../io/errors.ts';
import { andThen, type MaybePromise } from '../io/maybe.ts';
import { Pipe } from '../io/pipe.ts';
import type { Stream } from '../io/stream.ts';
import type { Task } from '../io/task.ts';
import { type Caller, EXECUTE, mayAccess, owns, READ, stoppable, WRITE } from './caller.ts';
import { Devices } from './devices.ts';
import { FileStream, type OpenFlags } from './file-stream.ts';
import { type Attributes, type FileType, fileKey, isSameFile, type Stat, USER_ID } from './file-system.ts';
import type { MemoryFileSystem } from './memory.ts';
import { STICKY } from './mode.ts';
import { Mounts, type Place } from './mounts.ts';
import { dirname, isWithin, trimSlashes } from './path.ts';
import { UndoHistory } from './undo.ts';

export type Entry = Place & { readonly stat: Stat };

const ENDS_IN_DOT = /(^|\/)\.\.?\/*$/;

/** The system calls on files: paths, permissions and the rules of each operation, over all mounts. */
export class Vfs {
  readonly mounts: Mounts;
  readonly undo: UndoHistory;
  private readonly namedPipes = new Map<string, Pipe>();

  constructor(readonly memory: MemoryFileSystem) {
    this.mounts = new Mounts(memory);
    this.undo = new UndoHistory(memory);
  }

  /** A copy whose files in memory are its own. Other mounts are shared. */
  fork(): Vfs {
    const copy = new Vfs(this.memory.fork());
    for (const [path, fs] of this.mounts.table) copy.mounts.table.set(path, fs);
    return copy;
  }

  /** Has every mount write out what it holds back. Gives a message for each one that cannot. */
  async flush(): Promise<string[]> {
    const failures: string[] = [];
    for (const [point, fs] of this.mounts.table)
      await fs.flush?.().catch((error) => failures.push(`${point}: cannot save: ${messageOf(error)}`));
    return failures;
  }

  /** The stat, or `undefined` for any path that leads nowhere. */
  probe(caller: Caller, path: string, follow = true): MaybePromise<Stat | undefined> {
    return andThen(this.mounts.walk(path, caller, follow), (place) =>
      typeof place === 'string' ? undefined : place.stat,
    );
  }

  find(caller: Caller, path: string, follow = true): MaybePromise<Entry> {
    return andThen(this.mounts.resolve(path, caller, follow), (place) => {
      if (!place.stat) throw new SystemError('ENOENT', path);
      return place as Entry;
    });
  }

  /** `wanted` is a sum of READ, WRITE and EXECUTE. */
  access(caller: Caller, path: string, wanted: number): MaybePromise<boolean> {
    return andThen(this.mounts.walk(path, caller, true), (place) => {
      if (typeof place === 'string' || !place.stat) return false;
      if (wanted & WRITE && place.fs.readOnly && !(place.fs instanceof Devices)) return false;
      return mayAccess(caller, place.stat, wanted);
    });
  }

  /** Sorted names. */
  list(caller: Caller, path: string): MaybePromise<string[]> {
    return andThen(this.find(caller, path), ({ fs, inner, stat }) => {
      if (stat.type !== 'directory') throw new SystemError('ENOTDIR', path);
      if (!mayAccess(caller, stat, READ)) throw new SystemError('EACCES', path);
      return andThen(stoppable(caller, fs.list(inner)), (names) => names.sort(compareText));
    });
  }

  /** The caller must release the stream. Opening a named pipe waits for its other end, as part of `task`. */
  open(caller: Caller, path: string, flags: OpenFlags, task: Task): MaybePromise<Stream> {
    const opened = this.openStream(caller, path, flags, task);
    if (!(opened instanceof Promise)) return opened;
    return task.wait(opened).catch((error) => {
      // Slow storage may still deliver, after the task has been stopped.
      opened.then(
        (stream) => stream.release(),
        () => {},
      );
      throw error;
    });
  }

  private openStream(caller: Caller, path: string, flags: OpenFlags, task: Task): MaybePromise<Stream> {
    return andThen(this.mounts.resolve(path, caller, !flags.exclusive), (place) => {
      const { fs, inner, stat } = place;
      if (!stat) {
        if (!flags.create) throw new SystemError('ENOENT', path);
        if (path.endsWith('/')) throw new SystemError('EISDIR', path);
        const created = this.createAt(caller, place, path, 'file', (flags.mode ?? 0o666) & ~caller.umask);
        return andThen(created, () => openFile(place, flags));
      }
      if (flags.exclusive) throw new SystemError('EEXIST', path);
      if (stat.type === 'directory') throw new SystemError('EISDIR', path);
      if (fs instanceof Devices) return fs.openStream(inner);
      if (!mayAccess(caller, stat, (flags.read ? READ : 0) | (flags.write ? WRITE : 0)))
        throw new SystemError('EACCES', path);
      if (stat.type === 'fifo') return this.openNamedPipe(stat, flags, task);
      if (stat.type === 'device') throw new SystemError('ENXIO', path);
      if (flags.write && fs.readOnly) throw new SystemError('EROFS', path);
      return openFile(place, flags);
    });
  }

  private async openNamedPipe(stat: Stat, flags: OpenFlags, task: Task): Promise<Stream> {
    const known = this.namedPipes.get(fileKey(stat));
    const pipe = known && known.readers + known.writers > 0 ? known : new Pipe();
    this.namedPipes.set(fileKey(stat), pipe);
    const stream = pipe.open(flags.read && flags.write ? 'both' : flags.write ? 'write' : 'read');
    try {
      if (pipe.readers === 0 || pipe.writers === 0) await task.wait(pipe.connected());
      return stream;
    } catch (error) {
      stream.release();
      throw error;
    }
  }

  /** `mode` is final: the caller has applied the umask. */
  create(caller: Caller, path: string, type: FileType, mode: number, target?: string): MaybePromise<void> {
    return andThen(this.vacancy(caller, path, type), (place) => this.createAt(caller, place, path, type, mode, target));
  }

  private vacancy(caller: Caller, path: string, type: FileType): MaybePromise<Place> {
    return andThen(this.mounts.resolve(trimSlashes(path), caller, false), (place) => {
      if (place.stat) throw new SystemError('EEXIST', path);
      if (type !== 'directory' && path.endsWith('/')) throw new SystemError('ENOENT', path);
      return place;
    });
  }

  private createAt(
    caller: Caller,
    place: Place,
    path: string,
    type: FileType,
    mode: number,
    target?: string,
  ): MaybePromise<void> {
    checkParentIsWritable(caller, place, path);
    return place.fs.create(place.inner, { type, mode, uid: USER_ID, gid: USER_ID, target });
  }

  async link(caller: Caller, existing: string, path: string): Promise<void> {
    const from = await this.find(caller, existing, false);
    const to = await this.vacancy(caller, path, 'file');
    if (from.fs !== to.fs) throw new SystemError('EXDEV', path);
    if (from.stat.type === 'directory') throw new SystemError('EPERM', existing);
    checkParentIsWritable(caller, to, path);
    await to.fs.link(from.inner, to.inner);
  }

  /** What to remove or rename. A trailing slash demands a directory, and does not lead through a link to one. */
  private findEntry(caller: Caller, path: string): MaybePromise<Entry> {
    return andThen(this.find(caller, trimSlashes(path), false), (entry) => {
      if (path.endsWith('/') && entry.stat.type !== 'directory') throw new SystemError('ENOTDIR', path);
      return entry;
    });
  }

  remove(caller: Caller, path: string, kind: 'file' | 'directory'): MaybePromise<void> {
    return andThen(this.findEntry(caller, path), (entry) => {
      if (kind === 'directory' && ENDS_IN_DOT.test(path)) throw new SystemError('EINVAL', path);
      this.checkRemovable(caller, entry, path);
      return andThen(checkReplaceable(entry, kind === 'directory', path), () => entry.fs.remove(entry.inner));
    });
  }

  rename(caller: Caller, fromPath: string, toPath: string): MaybePromise<void> {
    return andThen(this.findEntry(caller, fromPath), (from) =>
      andThen(this.mounts.resolve(trimSlashes(toPath), caller, false), (to) => {
        const isDirectory = from.stat.type === 'directory';
        if (ENDS_IN_DOT.test(fromPath) || ENDS_IN_DOT.test(toPath)) throw new SystemError('EBUSY', fromPath);
        if (!isDirectory && toPath.endsWith('/')) throw new SystemError('ENOTDIR', toPath);
        if (to.stat && isSameFile(from.stat, to.stat)) return;
        if (from.inner !== '/' && from.fs !== to.fs) throw new SystemError('EXDEV', toPath);
        if (isWithin(from.path, to.path)) throw new SystemError('EINVAL', toPath);
        this.checkRemovable(caller, from, fromPath);
        checkParentIsWritable(caller, to, toPath);
        // A directory that gets a new parent has its `..` rewritten.
        if (isDirectory && dirname(from.path) !== dirname(to.path) && !mayAccess(caller, from.stat, WRITE))
          throw new SystemError('EACCES', fromPath);
        if (to.stat) this.checkRemovable(caller, to as Entry, toPath);
        const replaceable = to.stat && checkReplaceable(to as Entry, isDirectory, toPath);
        return andThen(replaceable, () => from.fs.rename(from.inner, to.inner));
      }),
    );
  }

  private checkRemovable(caller: Caller, entry: Entry, path: string): void {
    checkParentIsWritable(caller, entry, path);
    const parent = entry.parent?.stat;
    if (parent && parent.mode & STICKY && !owns(caller, parent) && !owns(caller, entry.stat))
      throw new SystemError('EPERM', path);
    if (entry.inner === '/') throw new SystemError('EBUSY', path);
    if (entry.stat.type !== 'directory') return;
    for (const point of this.mounts.table.keys()) if (isWithin(entry.path, point)) throw new SystemError('EBUSY', path);
  }

  update(caller: Caller, path: string, attributes: Attributes, follow = true): MaybePromise<void> {
    return andThen(this.find(caller, path, follow), ({ fs, inner, stat }) => {
      const { uid = stat.uid, gid = stat.gid, mode } = attributes;
      const givesAway = uid !== stat.uid || (gid !== stat.gid && gid !== USER_ID);
      const touchesOnly = mode === undefined && attributes.gid === undefined && mayAccess(caller, stat, WRITE);
      if ((givesAway && !caller.privileged) || !(owns(caller, stat) || touchesOnly))
        throw new SystemError('EPERM', path);
      // A device has no times to keep, but `touch /dev/null` works everywhere.
      if (stat.type === 'device' && touchesOnly) return;
      if (fs.readOnly) throw new SystemError('EROFS', path);
      return fs.update(inner, attributes);
    });
  }
}

function openFile({ fs, inner, path }: Place, flags: OpenFlags): MaybePromise<Stream> {
  const purpose = flags.truncate ? 'truncate' : flags.write ? 'write' : 'read';
  return andThen(fs.open(inner, purpose), (handle) => new FileStream(handle, path, flags));
}

function checkParentIsWritable(caller: Caller, { parent }: Place, path: string): void {
  if (!parent?.stat) throw new SystemError('EBUSY', path);
  if (!mayAccess(caller, parent.stat, WRITE | EXECUTE)) throw new SystemError('EACCES', path);
  if (parent.fs.readOnly) throw new SystemError('EROFS', path);
}

function checkReplaceable({ fs, inner, stat }: Entry, byDirectory: boolean, path: string): MaybePromise<void> {
  if (byDirectory !== (stat.type === 'directory')) throw new SystemError(byDirectory ? 'ENOTDIR' : 'EISDIR', path);
  if (!byDirectory) return;
  return andThen(fs.list(inner), (names) => {
    if (names.length > 0) throw new SystemError('ENOTEMPTY', path);
  });
}
