import { byteLength } from '../io/encoding.ts';
import { checkLimit, SystemError } from '../io/errors.ts';
import { DEFAULT_LIMITS, type Limits } from '../io/limits.ts';
import { andThen, type MaybePromise } from '../io/maybe.ts';
import { type Content, NO_CONTENT } from './content.ts';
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

/** Replaced at every change, so two snapshots differ exactly where their inodes do. */
export interface Inode {
  readonly stat: Stat;
  readonly content: Content;
  readonly entries: Trie<string, number> | undefined;
  readonly target: string | undefined;
}

/** All the files at one moment. It never changes, and shares all it can with other snapshots. */
export interface MemorySnapshot {
  readonly inodes: Trie<number, Inode> | undefined;
  readonly files: number;
  readonly bytes: number;
}

export const ROOT_INODE = 1;
const MAX_CACHED_DIRECTORIES = 4096;

/** Files in memory. A snapshot, a restore and a fork each take constant time. */
export class MemoryFileSystem implements FileSystem {
  private owner: Owner = {};
  private inodes: Trie<number, Inode> | undefined;
  private files = 1;
  private bytes = 0;
  private readonly directories = new Map<string, number>();
  /** Files with open handles. One that loses its last name lives on here. */
  private readonly opened = new Map<number, { handles: number; inode: Inode }>();

  /** Forks share `numbering`, so that no two of them give one inode number to different files. */
  constructor(
    private readonly limits: Limits = DEFAULT_LIMITS,
    private readonly numbering = { dev: newDeviceNumber(), ino: ROOT_INODE },
  ) {
    this.store(this.newInode({ type: 'directory', mode: 0o755, uid: ROOT_ID, gid: ROOT_ID }, ROOT_INODE));
  }

  snapshot(): MemorySnapshot {
    this.owner = {};
    return { inodes: this.inodes, files: this.files, bytes: this.bytes };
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
    this.setEntry(path, inode.stat, 1);
    this.store(inode);
    this.files++;
  }

  link(existing: string, path: string): void {
    const inode = this.require(existing);
    this.setEntry(path, inode.stat, 1);
    this.change(inode, { nlink: inode.stat.nlink + 1 });
  }

  remove(path: string): void {
    const inode = this.require(path);
    const { stat } = inode;
    this.setEntry(path, stat, -1);
    if (stat.type !== 'directory' && stat.nlink > 1) {
      this.change(inode, { nlink: stat.nlink - 1 });
      return;
    }
    this.inodes = trieSet(this.inodes, stat.ino, undefined, this.owner);
    this.files--;
    if (stat.type === 'file') this.bytes -= stat.size;
    this.directories.delete(path);
    const open = this.opened.get(stat.ino);
    if (open) open.inode = { ...inode, stat: { ...stat, nlink: 0 } };
  }

  rename(from: string, to: string): void {
    const { stat } = this.require(from);
    if (this.find(to)) this.remove(to);
    this.setEntry(to, stat, 1);
    this.setEntry(from, stat, -1);
    if (stat.type === 'directory') this.directories.clear();
  }

  update(path: string, attributes: Attributes): void {
    this.change(this.require(path), attributes);
  }

  /** Replaces what a file holds, without a copy. The content may be lazy. */
  setContent(path: string, content: Content): void {
    this.replaceContent(this.require(path), content.size, () => content);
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
    const edit = (size: number, apply: (content: Content) => void): void => {
      open.inode = this.replaceContent(current(), size, (old) => {
        const content = old.ownedBy(this.owner);
        apply(content);
        return content;
      });
    };
    return {
      stat: () => current().stat,
      read: (offset) => current().content.read(offset),
      write: (offset, bytes) =>
        edit(Math.max(current().stat.size, offset + bytes.length), (content) => content.write(offset, bytes)),
      truncate: (size) => edit(size, (content) => content.resize(size)),
      close: () => {
        if (--open.handles === 0) this.opened.delete(ino);
      },
    };
  }

  private replaceContent(inode: Inode, size: number, produce: (old: Content) => Content): Inode {
    const named = trieGet(this.inodes, inode.stat.ino) !== undefined;
    const growth = size - inode.stat.size;
    if (growth > 0) checkLimit(this.limits, 'storageBytes', this.bytes + (named ? growth : size));
    const now = Date.now();
    const stat = { ...inode.stat, size, mtimeMs: now, ctimeMs: now };
    const changed = { stat, content: produce(inode.content), entries: undefined, target: undefined };
    if (named) {
      this.bytes += growth;
      this.store(changed);
    }
    return changed;
  }

  private newInode({ type, mode, uid, gid, target }: NewEntry, ino: number): Inode {
    const size = target === undefined ? undefined : byteLength(target);
    const stat = createStat(type, mode, { uid, gid, size, ino, dev: this.numbering.dev });
    return { stat, content: NO_CONTENT, entries: undefined, target };
  }

  private store(inode: Inode): void {
    this.inodes = trieSet(this.inodes, inode.stat.ino, inode, this.owner);
  }

  private change(inode: Inode, changes: Partial<Stat>, entries = inode.entries): void {
    const stat = { ...inode.stat, ctimeMs: Date.now(), ...changes };
    this.store({ stat, content: inode.content, entries, target: inode.target });
  }

  /** Adds (1) or removes (-1) a name in its directory. */
  private setEntry(path: string, child: Stat, direction: 1 | -1): void {
    const slash = path.lastIndexOf('/');
    const parent = this.require(path.slice(0, slash));
    const entries = trieSet(parent.entries, path.slice(slash + 1), direction > 0 ? child.ino : undefined, this.owner);
    const nlink = parent.stat.nlink + (child.type === 'directory' ? direction : 0);
    this.change(parent, { nlink, mtimeMs: Date.now() }, entries);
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
