import { compareText, concatBytes } from '../io/encoding.ts';
import { checkLimit, SystemError } from '../io/errors.ts';
import { DEFAULT_LIMITS, type Limits } from '../io/limits.ts';
import { andThen, type MaybePromise } from '../io/maybe.ts';
import type { FileChange } from './changes.ts';
import { Content } from './content.ts';
import { type Attributes, type FileHandle, type FileSystem, fileKey, type NewEntry, type Stat } from './file-system.ts';
import { InodeNumbers } from './inode-numbers.ts';
import { MemoryFileSystem } from './memory.ts';
import { basename, dirname, joinPath } from './path.ts';

export interface Overlay extends FileSystem {
  /** How the files differ from those below, sorted by path. Paths start at the overlay's own root. */
  changes(): Promise<FileChange[]>;
}

/** A writable view of another filesystem, which is only ever read. The changes stay in memory, within `limits`. */
export const overlayFileSystem = (
  lower: FileSystem,
  limits: Partial<Pick<Limits, 'files' | 'storageBytes'>> = {},
): Overlay => new OverlayFileSystem(lower, new MemoryFileSystem({ ...DEFAULT_LIMITS, ...limits }));

/** The directory below that shows through a directory above. */
interface Backing {
  readonly path: string;
  readonly hidden: Set<string>;
}

/** An entry is copied up, with the directories that lead to it, just before its first change. */
class OverlayFileSystem implements Overlay {
  readonly kind = 'overlay';
  private readonly numbers = new InodeNumbers();
  /** By the inode above, so that it follows a directory that is moved. */
  private readonly backings = new Map<number, Backing>();

  constructor(
    private readonly lower: FileSystem,
    private readonly upper: MemoryFileSystem,
  ) {}

  stat(path: string): MaybePromise<Stat | undefined> {
    const above = this.above(path);
    if (above) return this.numbered(above);
    const below = this.pathBelow(path);
    return below === undefined ? undefined : andThen(this.lower.stat(below), (stat) => stat && this.numbered(stat));
  }

  list(path: string): MaybePromise<string[]> {
    const above = this.above(path);
    if (!above) return this.lower.list(this.requireBelow(path));
    const backing = this.backings.get(above.ino);
    if (!backing) return this.upper.list(path);
    return andThen(this.lower.list(backing.path), (names) => [
      ...new Set([...names.filter((name) => !backing.hidden.has(name)), ...this.upper.list(path)]),
    ]);
  }

  readLink(path: string): MaybePromise<string> {
    return this.above(path) ? this.upper.readLink(path) : this.lower.readLink(this.requireBelow(path));
  }

  async open(path: string, purpose: 'read' | 'write' | 'truncate'): Promise<FileHandle> {
    if (purpose !== 'read') await this.copyUp(path, purpose === 'write');
    const handle = await (this.above(path)
      ? this.upper.open(path, purpose)
      : this.lower.open(this.requireBelow(path), 'read'));
    return {
      stat: () => this.numbered(handle.stat()),
      read: (offset) => handle.read(offset),
      write: (offset, bytes) => handle.write(offset, bytes),
      truncate: (size) => handle.truncate(size),
      close: () => handle.close(),
    };
  }

  async create(path: string, entry: NewEntry): Promise<void> {
    await this.copyUp(dirname(path));
    // Another process may have made it during the wait.
    if (!this.upper.stat(path)) this.upper.create(path, entry);
    else if (entry.type !== 'file') throw new SystemError('EEXIST', path);
  }

  async link(existing: string, path: string): Promise<void> {
    await this.copyUp(existing);
    await this.copyUp(dirname(path));
    this.upper.link(existing, path);
  }

  async remove(path: string): Promise<void> {
    await this.copyUp(dirname(path));
    if (this.upper.stat(path)) this.upper.remove(path);
    this.hide(path);
  }

  async rename(from: string, to: string): Promise<void> {
    await this.copyUp(from);
    await this.copyUp(dirname(to));
    this.upper.rename(from, to);
    this.hide(from);
  }

  async update(path: string, attributes: Attributes): Promise<void> {
    await this.copyUp(path);
    this.upper.update(path, attributes);
  }

  async changes(): Promise<FileChange[]> {
    const found: FileChange[] = [];
    const compare = async (path: string, before: Stat | undefined, after: Stat | undefined): Promise<void> => {
      if (before && after && !this.above(path) && this.pathBelow(path) === path) return;
      const [wasFolder, isFolder] = [before?.type === 'directory', after?.type === 'directory'];
      if (!wasFolder || !isFolder || before?.mode !== after?.mode)
        found.push({ path, kind: !before ? 'created' : after ? 'changed' : 'removed' });
      const old = new Set(wasFolder ? await this.lower.list(path) : []);
      const now = new Set(isFolder ? await this.list(path) : []);
      for (const name of new Set([...old, ...now])) {
        const child = joinPath(path, name);
        await compare(
          child,
          old.has(name) ? await this.lower.stat(child) : undefined,
          now.has(name) ? await this.stat(child) : undefined,
        );
      }
    };
    await compare('/', await this.lower.stat('/'), await this.stat('/'));
    return found.sort((a, b) => compareText(a.path, b.path));
  }

  private numbered(stat: Stat): Stat {
    return { ...stat, ...this.numbers.of(fileKey(stat)) };
  }

  /** Until the root has been copied up, nothing is above. */
  private above(path: string): Stat | undefined {
    return this.backings.size > 0 ? this.upper.stat(path) : undefined;
  }

  /** For a path with nothing above it. */
  private pathBelow(path: string): string | undefined {
    if (this.backings.size === 0) return path;
    const [parent, name] = [dirname(path), basename(path)];
    const above = this.upper.stat(parent);
    const backing = above && this.backings.get(above.ino);
    const directory = above ? (backing?.hidden.has(name) ? undefined : backing?.path) : this.pathBelow(parent);
    return directory && joinPath(directory, name);
  }

  private requireBelow(path: string): string {
    const below = this.pathBelow(path);
    if (below === undefined) throw new SystemError('ENOENT', path);
    return below;
  }

  private hide(path: string): void {
    this.backings.get((this.upper.stat(dirname(path)) as Stat).ino)?.hidden.add(basename(path));
  }

  private async copyUp(path: string, withContent = true): Promise<void> {
    if (this.above(path)) return;
    if (path !== '/') await this.copyUp(dirname(path));
    const { lower, upper } = this;
    const below = this.requireBelow(path);
    const stat = await lower.stat(below);
    if (!stat) throw new SystemError('ENOENT', path);
    const copiesBytes = stat.type === 'file' && withContent;
    if (copiesBytes) checkLimit(upper.limits, 'storageBytes', upper.snapshot().bytes + stat.size);
    const bytes = copiesBytes ? await readAll(lower, below) : undefined;
    const target = stat.type === 'symlink' ? await lower.readLink(below) : undefined;
    if (this.above(path)) return;
    const parent = upper.stat(dirname(path)) as Stat;
    if (path !== '/') upper.create(path, { ...stat, target });
    if (bytes) upper.setContent(path, Content.of(bytes));
    upper.update(dirname(path), { mtimeMs: parent.mtimeMs });
    const { mode, uid, gid, atimeMs, mtimeMs } = stat;
    upper.update(path, { mode, uid, gid, atimeMs, mtimeMs });
    const copy = upper.stat(path) as Stat;
    // The copy of a file with several names parts from the others.
    if (stat.type === 'directory' || stat.nlink === 1) this.numbers.alias(fileKey(copy), fileKey(stat));
    if (stat.type === 'directory') this.backings.set(copy.ino, { path: below, hidden: new Set() });
  }
}

export async function readAll(fs: FileSystem, path: string): Promise<Uint8Array> {
  const handle = await fs.open(path, 'read');
  try {
    const pieces: Uint8Array[] = [];
    for (let offset = 0, bytes = await handle.read(0); bytes.length > 0; bytes = await handle.read(offset)) {
      pieces.push(bytes);
      offset += bytes.length;
    }
    return concatBytes(pieces);
  } finally {
    handle.close();
  }
}
