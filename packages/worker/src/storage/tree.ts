import { type Inode, type MemoryFileSystem, type MemorySnapshot, ROOT_INODE } from '@sandbox-shell/core/fs/memory';
import { joinPath } from '@sandbox-shell/core/fs/path';
import { trieDiff, trieForEach, trieGet } from '@sandbox-shell/core/fs/trie';

type Visitor = (path: string, ino: number) => void;

/**
 * The files by path, as they were at the last `advance`. Memory knows files by inode, but a store knows them by path,
 * because that is what two tabs have in common. Finding what changed costs what changed, not what exists.
 */
export class Tree {
  private snapshot: MemorySnapshot;
  private readonly names = new Map<number, Set<string>>();

  constructor(private readonly memory: MemoryFileSystem) {
    this.snapshot = memory.snapshot();
    walk(this.snapshot, '/', ROOT_INODE, (path, ino) => this.namesOf(ino).add(path));
  }

  get behind(): boolean {
    return this.memory.snapshot().inodes !== this.snapshot.inodes;
  }

  paths(): string[] {
    return [...this.names.values()].flatMap((names) => [...names]);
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
  linkOf({ stat }: Inode): string | undefined {
    if (stat.type === 'directory' || stat.nlink < 2) return undefined;
    return [...this.namesOf(stat.ino)].sort()[0];
  }

  /** Catches up with memory, and adds to `changed` every path where something is now different. */
  advance(changed: Set<string>): void {
    const before = this.snapshot;
    this.snapshot = this.memory.snapshot();
    const after = this.snapshot;
    const touched = new Set<number>();
    const gone = new Map<string, number>();
    const come = new Map<string, number>();
    trieDiff(before.inodes, after.inodes, (ino, old, now) => {
      touched.add(ino);
      if (old?.stat.type !== 'directory' || !now) return;
      const [directory] = this.namesOf(ino);
      // A directory that has moved is walked whole, from its old and new parents.
      if (this.at(directory) !== now) return;
      trieDiff(old.entries, now.entries, (name, from, to) => {
        const path = joinPath(directory, name);
        walk(before, path, from, (inner, child) => gone.set(inner, child));
        walk(after, path, to, (inner, child) => come.set(inner, child));
      });
    });
    for (const [path, ino] of gone) this.namesOf(ino).delete(path);
    for (const [path, ino] of come) this.namesOf(ino).add(path);
    for (const [path, ino] of [...gone, ...come]) {
      changed.add(path);
      touched.add(ino);
    }
    for (const ino of touched) {
      for (const path of this.namesOf(ino)) changed.add(path);
      if (this.namesOf(ino).size === 0) this.names.delete(ino);
    }
  }

  private namesOf(ino: number): Set<string> {
    const names = this.names.get(ino) ?? new Set();
    this.names.set(ino, names);
    return names;
  }
}

function walk(snapshot: MemorySnapshot, top: string, topIno: number | undefined, visit: Visitor): void {
  const pending: [string, number][] = topIno === undefined ? [] : [[top, topIno]];
  for (const [path, ino] of pending) {
    visit(path, ino);
    trieForEach(trieGet(snapshot.inodes, ino)?.entries, (child, name) => pending.push([joinPath(path, name), child]));
  }
}
