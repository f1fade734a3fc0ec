import { byteLength } from '../io/encoding.ts';
import { checkLimit, SystemError } from '../io/errors.ts';
import { DEFAULT_LIMITS, type Limits } from '../io/limits.ts';
import { andThen, type MaybePromise } from '../io/maybe.ts';
import { type Content, HOLE, NO_CONTENT, PAGE_SIZE } from './content.ts';
import {
  type Attributes,
  createStat,
  type FileHandle,
  type FileSystem,
  type NewEntry,
  newDeviceNumber,
  ROOT_ID,
  type Stat,
} from './file-system.ts';
import { type Owner, type Trie, trieForEach, trieGet, trieSet } from './trie.ts';

/** The names of a file, as a list that versions of it can share. */
export interface Names {
  readonly directory: number;
  readonly name: string;
  readonly next: Names | undefined;
}

/** Replaced at every change, so two snapshots differ exactly where their inodes do. */
export interface Inode {
  readonly stat: Stat;
  readonly content: Content;
  readonly entries: Trie<string, number> | undefined;
  readonly target: string | undefined;
  readonly names: Names | undefined;
}

/** All the files at one moment. It never changes, and shares all it can with other snapshots. */
export interface MemorySnapshot {
  readonly inodes: Trie<number, Inode> | undefined;
  readonly files: number;
  readonly bytes: number;
}

export const ROOT_INODE = 1;
const MAX_CACHED_DIRECTORIES = 4096;
/** A hole takes one pointer for each page. */
const HOLE_COST = 8 / PAGE_SIZE;

/** What a file counts against the storage limit. */
const costOf = ({ size, holes = 0 }: Pick<Stat, 'size' | 'holes'>): number => size - holes + holes * HOLE_COST;

/** Files in memory. A snapshot, a restore and a fork each take constant time. */
export class MemoryFileSystem implements FileSystem {
  readonly kind = 'memory';
  private owner: Owner = {};
  private inodes: Trie<number, Inode> | undefined;
  private files = 1;
  private bytes = 0;
  private readonly directories = new Map<string, number>();
  /** Files with open handles. One that loses its last name lives on here. */
  private readonly opened = new Map<number, { handles: number; inode: Inode }>();

  /** Forks share `numbering`, so that no two of them give one inode number to different files. */
  constructor(
    readonly limits: Limits = DEFAULT_LIMITS,
    private readonly numbering = { dev: newDeviceNumber(), ino: ROOT_INODE },
  ) {
    this.store(this.newInode({ type: 'directory', mode: 0o755, uid: ROOT_ID, gid: ROOT_ID }, ROOT_INODE));
  }

  snapshot(): MemorySnapshot {
    this.owner = {};
    return { inodes: this.inodes, files: this.files, bytes: this.bytes };
  }

  /** Only a snapshot of these files, or of a fork of them, has inode numbers that fit. */
  canRestore({ inodes }: MemorySnapshot): boolean {
    return trieGet(inodes, ROOT_INODE)?.stat.dev === this.numbering.dev;
  }

  restore(snapshot: MemorySnapshot): void {
    this.owner = {};
    ({ inodes: this.inodes, files: this.files, bytes: this.bytes } = snapshot);
    this.directories.clear();
  }

  fork(): MemoryFileSystem {
    const copy = new MemoryFileSystem(this.limits, this.numbering);
    copy.restore(this.snapshot());
    return copy;
  }

  stat(path: string): Stat | undefined {
    return this.find(path)?.stat;
  }

  list(path: string): string[] {
    const names: string[] = [];
    trieForEach(this.require(path).entries, (_, name) => names.push(name));
    return names;
  }

  readLink(path: string): string {
    return this.require(path).target ?? '';
  }

  create(path: string, entry: NewEntry): void {
    checkLimit(this.limits, 'files', this.files + 1);
    const inode = this.newInode(entry, ++this.numbering.ino);
    this.store({ ...inode, names: this.addName(path, inode) });
    this.files++;
  }

  link(existing: string, path: string): void {
    const inode = this.require(existing);
    this.change({ ...inode, names: this.addName(path, inode) }, { nlink: inode.stat.nlink + 1 });
  }

  remove(path: string): void {
    const inode = this.require(path);
    const { stat } = inode;
    const names = this.removeName(path, inode);
    if (stat.type !== 'directory' && stat.nlink > 1) {
      this.change({ ...inode, names }, { nlink: stat.nlink - 1 });
      return;
    }
    this.inodes = trieSet(this.inodes, stat.ino, undefined, this.owner);
    this.files--;
    if (stat.type === 'file') this.bytes -= costOf(stat);
    this.directories.delete(path);
    const open = this.opened.get(stat.ino);
    if (open) open.inode = { ...inode, stat: { ...stat, nlink: 0 } };
  }

  rename(from: string, to: string): void {
    if (this.find(to)) this.remove(to);
    const inode = this.require(from);
    const named = { ...inode, names: this.addName(to, inode) };
    this.change({ ...inode, names: this.removeName(from, named) }, {});
    if (inode.stat.type === 'directory') this.directories.clear();
  }

  update(path: string, attributes: Attributes): void {
    this.change(this.require(path), attributes);
  }

  /** Replaces what a file holds, without a copy. The content may be lazy. */
  setContent(path: string, content: Content): void {
    this.replaceContent(this.require(path), costOf(content), () => content);
  }

  open(path: string, purpose: 'read' | 'write' | 'truncate'): MaybePromise<FileHandle> {
    if (purpose === 'truncate') this.setContent(path, NO_CONTENT);
    const inode = this.require(path);
    if (!inode.content.loaded) return andThen(inode.content.load(), () => this.open(path, purpose));
    // Lazy content may turn out to have another size than was announced.
    if (inode.content.size !== inode.stat.size) {
      this.bytes += inode.content.size - inode.stat.size;
      this.change(inode, { size: inode.content.size, ctimeMs: inode.stat.ctimeMs });
    }
    return this.handleFor(inode);
  }

  private handleFor(inode: Inode): FileHandle {
    const { ino } = inode.stat;
    const open = this.opened.get(ino) ?? { handles: 0, inode };
    if (open.handles++ === 0) this.opened.set(ino, open);
    const current = (): Inode => trieGet(this.inodes, ino) ?? open.inode;
    /** `gap` is where the new bytes start, if that is past the end. */
    const edit = (gap: number, end: number, apply: (content: Content) => void): void => {
      const inode = current();
      const { size } = inode.stat;
      const growth = Math.max(gap - size, 0) * HOLE_COST + Math.max(end - Math.max(gap, size), 0);
      const filled = inode.content.holes > 0 ? Math.max(Math.min(end, size) - gap, 0) : 0;
      open.inode = this.replaceContent(inode, costOf(inode.stat) + growth + filled, (old) => {
        const content = old.ownedBy(this.owner);
        apply(content);
        return content;
      });
    };
    return {
      stat: () => current().stat,
      read: (offset) => current().content.read(offset),
      write: (offset, bytes) => {
        const end = offset + bytes.length;
        // A hole that is copied to the end of another file stays a hole.
        if (bytes === HOLE && offset >= current().stat.size) edit(end, end, (content) => content.resize(end));
        else edit(offset, end, (content) => content.write(offset, bytes));
      },
      truncate: (size) => edit(size, size, (content) => content.resize(size)),
      close: () => {
        if (--open.handles === 0) this.opened.delete(ino);
      },
    };
  }

  /** `cost` is an estimate, so that the limit is met before the memory is taken. */
  private replaceContent(inode: Inode, cost: number, produce: (old: Content) => Content): Inode {
    const named = trieGet(this.inodes, inode.stat.ino) !== undefined;
    const growth = cost - costOf(inode.stat);
    if (growth > 0) checkLimit(this.limits, 'storageBytes', this.bytes + (named ? growth : cost));
    const content = produce(inode.content);
    const now = Date.now();
    // Written out, because a spread would take most of the time of a small append.
    const { type, mode, uid, gid, nlink, ino, dev, atimeMs } = inode.stat;
    const { size, holes } = content;
    const stat = { type, mode, uid, gid, size, nlink, ino, dev, atimeMs, mtimeMs: now, ctimeMs: now, holes };
    const changed = { stat, content, entries: undefined, target: undefined, names: inode.names };
    if (named) {
      this.bytes += costOf(stat) - costOf(inode.stat);
      this.store(changed);
    }
    return changed;
  }

  private newInode({ type, mode, uid, gid, target }: NewEntry, ino: number): Inode {
    const size = target === undefined ? undefined : byteLength(target);
    const stat = createStat(type, mode, { uid, gid, size, ino, dev: this.numbering.dev });
    return { stat, content: NO_CONTENT, entries: undefined, target, names: undefined };
  }

  private store(inode: Inode): void {
    this.inodes = trieSet(this.inodes, inode.stat.ino, inode, this.owner);
  }

  private change(inode: Inode, changes: Partial<Stat>, entries = inode.entries): void {
    const stat = { ...inode.stat, ctimeMs: Date.now(), ...changes };
    this.store({ stat, content: inode.content, entries, target: inode.target, names: inode.names });
  }

  /** Enters a name in its directory, and gives the names that the inode then has. */
  private addName(path: string, inode: Inode): Names {
    return { ...this.setEntry(path, inode.stat, 1), next: inode.names };
  }

  private removeName(path: string, inode: Inode): Names | undefined {
    const { directory, name } = this.setEntry(path, inode.stat, -1);
    let rest: Names | undefined;
    for (let link = inode.names; link; link = link.next)
      if (link.directory !== directory || link.name !== name) rest = { ...link, next: rest };
    return rest;
  }

  private setEntry(path: string, child: Stat, direction: 1 | -1): Omit<Names, 'next'> {
    const slash = path.lastIndexOf('/');
    const parent = this.require(path.slice(0, slash));
    const name = path.slice(slash + 1);
    const entries = trieSet(parent.entries, name, direction > 0 ? child.ino : undefined, this.owner);
    const nlink = parent.stat.nlink + (child.type === 'directory' ? direction : 0);
    this.change(parent, { nlink, mtimeMs: Date.now() }, entries);
    return { directory: parent.stat.ino, name };
  }

  private require(path: string): Inode {
    const inode = this.find(path);
    if (!inode) throw new SystemError('ENOENT', path);
    return inode;
  }

  private find(path: string): Inode | undefined {
    if (path.length <= 1) return trieGet(this.inodes, ROOT_INODE);
    const slash = path.lastIndexOf('/');
    const ino = trieGet(this.findDirectory(path.slice(0, slash))?.entries, path.slice(slash + 1));
    return ino === undefined ? undefined : trieGet(this.inodes, ino);
  }

  private findDirectory(path: string): Inode | undefined {
    const known = this.directories.get(path);
    if (known !== undefined) return trieGet(this.inodes, known);
    const inode = this.find(path);
    if (inode?.stat.type !== 'directory') return undefined;
    if (this.directories.size >= MAX_CACHED_DIRECTORIES) this.directories.clear();
    this.directories.set(path, inode.stat.ino);
    return inode;
  }
}
