import { allEntries, changesBetween, type SavedEntry } from '@sandbox-shell/core/fs/changes';
import { type Inode, type MemoryFileSystem, type MemorySnapshot, ROOT_INODE } from '@sandbox-shell/core/fs/memory';
import { trieGet } from '@sandbox-shell/core/fs/trie';
import { compareText } from '@sandbox-shell/core/io/encoding';

/**
 * The files by path, as they were at the last `advance`. Memory knows files by inode, but a store knows them by path,
 * because that is what two tabs have in common.
 */
export class Tree {
  private snapshot: MemorySnapshot;
  private readonly firstNames = new Map<string, string>();

  constructor(private readonly memory: MemoryFileSystem) {
    this.snapshot = memory.snapshot();
    for (const [path, entry] of allEntries(this.snapshot)) this.noteLink(path, entry);
  }

  get behind(): boolean {
    return this.memory.snapshot().inodes !== this.snapshot.inodes;
  }

  paths(): string[] {
    return [...allEntries(this.snapshot).keys()];
  }

  at(path: string): Inode | undefined {
    let inode = trieGet(this.snapshot.inodes, ROOT_INODE);
    for (const name of path === '/' ? [] : path.slice(1).split('/')) {
      const ino = trieGet(inode?.entries, name);
      inode = ino === undefined ? undefined : trieGet(this.snapshot.inodes, ino);
    }
    return inode;
  }

  /** The first of a file's names, if it has several. */
  linkOf(path: string): string | undefined {
    return this.firstNames.get(path);
  }

  /** Catches up with memory, and adds to `changed` every path where something is now different. */
  advance(changed: Set<string>): void {
    const before = this.snapshot;
    this.snapshot = this.memory.snapshot();
    for (const { path, after } of changesBetween(before, this.snapshot)) {
      changed.add(path);
      this.noteLink(path, after);
    }
  }

  private noteLink(path: string, entry: SavedEntry | undefined): void {
    if (entry?.link === undefined) this.firstNames.delete(path);
    else this.firstNames.set(path, compareText(entry.link, path) < 0 ? entry.link : path);
  }
}
