// The difference between two moments of the files in memory, by path. Finding it costs what changed, not what exists.

import { compareText } from '../io/encoding.ts';
import { SystemError } from '../io/errors.ts';
import type { Content } from './content.ts';
import { type NewEntry, type Stat, USER_ID } from './file-system.ts';
import { type Inode, type MemoryFileSystem, type MemorySnapshot, ROOT_INODE } from './memory.ts';
import { dirname, joinPath, MAX_PATH } from './path.ts';
import { trieDiff, trieForEach, trieGet } from './trie.ts';

/** All that it takes to make an entry again. Plain data, but for `content`. */
export interface SavedEntry extends NewEntry, Pick<Stat, 'atimeMs' | 'mtimeMs'> {
  readonly content?: Content;
  /** For a file with several names, another of them: the first, or for the first, the second. */
  readonly link?: string;
}

export interface PathChange {
  readonly path: string;
  readonly before?: SavedEntry;
  readonly after?: SavedEntry;
}

export type ChangeKind = 'created' | 'changed' | 'removed';

export interface FileChange {
  readonly path: string;
  readonly kind: ChangeKind;
}

/** Finds the paths of inodes in one snapshot. Throws for a tree that moves have made deeper than a path can reach. */
class PathFinder {
  private readonly known = new Map<number, string[]>([[ROOT_INODE, ['/']]]);

  constructor(private readonly snapshot: MemorySnapshot) {}

  /** Sorted. */
  pathsOf(ino: number, depth = 0): string[] {
    let paths = this.known.get(ino);
    if (paths) return paths;
    if (depth > MAX_PATH / 2) throw new SystemError('ENAMETOOLONG');
    paths = [];
    for (let link = trieGet(this.snapshot.inodes, ino)?.names; link; link = link.next)
      paths.push(joinPath(this.pathsOf(link.directory, depth + 1)[0], link.name));
    if (paths.some(({ length }) => length > MAX_PATH)) throw new SystemError('ENAMETOOLONG');
    this.known.set(ino, paths.sort(compareText));
    return paths;
  }

  /** Adds every name of the inode, and with `deep` all that lies below it. */
  collect(inode: Inode | undefined, deep: boolean, into: Map<string, SavedEntry>): void {
    const pending = inode ? [inode] : [];
    for (const { stat, content, target, entries } of pending) {
      const { type, mode, uid, gid, atimeMs, mtimeMs } = stat;
      const paths = this.pathsOf(stat.ino);
      if (!deep && into.has(paths[0])) continue;
      for (const path of paths) {
        const link = path === paths[0] ? paths[1] : paths[0];
        into.set(path, {
          type,
          mode,
          uid,
          gid,
          atimeMs,
          mtimeMs,
          target,
          link,
          content: type === 'file' ? content : undefined,
        });
      }
      if (deep) trieForEach(entries, (ino) => pending.push(trieGet(this.snapshot.inodes, ino) as Inode));
    }
  }
}

/** Every entry by path, parents first. */
export function allEntries(snapshot: MemorySnapshot): Map<string, SavedEntry> {
  const entries = new Map<string, SavedEntry>();
  new PathFinder(snapshot).collect(trieGet(snapshot.inodes, ROOT_INODE), true, entries);
  return new Map([...entries].sort(([a], [b]) => compareText(a, b)));
}

/** Sorted by path. Includes folders of which only the times differ: see `kindOf`. */
export function changesBetween(before: MemorySnapshot, after: MemorySnapshot): PathChange[] {
  const [oldPaths, newPaths] = [new PathFinder(before), new PathFinder(after)];
  const [oldEntries, newEntries] = [new Map<string, SavedEntry>(), new Map<string, SavedEntry>()];
  trieDiff(before.inodes, after.inodes, (ino, old, now) => {
    const moved =
      old?.entries !== undefined && now !== undefined && oldPaths.pathsOf(ino)[0] !== newPaths.pathsOf(ino)[0];
    oldPaths.collect(old, moved, oldEntries);
    newPaths.collect(now, moved, newEntries);
  });
  return [...new Set([...oldEntries.keys(), ...newEntries.keys()])]
    .sort(compareText)
    .map((path) => ({ path, before: oldEntries.get(path), after: newEntries.get(path) }));
}

/** `undefined` for a side effect, such as a folder's time or a file's count of names. */
export function kindOf({ before, after }: PathChange): ChangeKind | undefined {
  if (!before || !after) return after ? 'created' : 'removed';
  const alike = (['type', 'mode', 'uid', 'gid', 'content', 'target'] as const).every(
    (key) => before[key] === after[key],
  );
  return alike && (before.type === 'directory' || before.mtimeMs === after.mtimeMs) ? undefined : 'changed';
}

export const listChanges = (changes: readonly PathChange[]): FileChange[] =>
  changes.flatMap((change) => {
    const kind = kindOf(change);
    return kind ? [{ path: change.path, kind }] : [];
  });

/** What is to be at a path: without an entry, nothing. */
export type Placement = readonly [path: string, entry: SavedEntry | undefined];

const FOLDER: NewEntry = { type: 'directory', mode: 0o755, uid: USER_ID, gid: USER_ID };

/** Applies placements, parents first, all or none. A folder that is to go stays if other files have come into it. */
export function placeAll(memory: MemoryFileSystem, placements: readonly Placement[]): void {
  const start = memory.snapshot();
  try {
    for (const [path, entry] of placements.toReversed()) {
      const existing = memory.stat(path);
      if (existing && !staysFor(existing, entry) && (entry || memory.list(path).length === 0)) removeTree(memory, path);
    }
    for (const [path, entry] of placements) if (entry) place(memory, path, entry);
    for (const [path, entry] of placements) {
      if (!entry) continue;
      const { mode, uid, gid, atimeMs, mtimeMs } = entry;
      memory.update(path, { mode, uid, gid, atimeMs, mtimeMs });
    }
  } catch (error) {
    memory.restore(start);
    throw error;
  }
}

/** A file changes in place where it can, so that a program which has it open sees the change. */
const staysFor = ({ type, nlink }: Stat, entry: SavedEntry | undefined): boolean =>
  type === entry?.type && (type === 'directory' || (type === 'file' && nlink === 1 && entry.link === undefined));

function place(memory: MemoryFileSystem, path: string, entry: SavedEntry): void {
  if (!memory.stat(path)) {
    ensureFolder(memory, dirname(path));
    if (entry.link !== undefined && memory.stat(entry.link)?.type === entry.type) memory.link(entry.link, path);
    else memory.create(path, entry);
  }
  if (entry.content) memory.setContent(path, entry.content);
}

function ensureFolder(memory: MemoryFileSystem, path: string): void {
  const existing = memory.stat(path);
  if (existing?.type === 'directory') return;
  if (existing) memory.remove(path);
  else ensureFolder(memory, dirname(path));
  memory.create(path, FOLDER);
}

function removeTree(memory: MemoryFileSystem, path: string): void {
  for (const name of memory.list(path)) removeTree(memory, joinPath(path, name));
  memory.remove(path);
}
