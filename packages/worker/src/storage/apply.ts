import type { Content } from '@sandbox-shell/core/fs/content';
import { type NewEntry, type Stat, USER_ID } from '@sandbox-shell/core/fs/file-system';
import type { MemoryFileSystem } from '@sandbox-shell/core/fs/memory';
import { dirname } from '@sandbox-shell/core/fs/path';
import { compareText } from '@sandbox-shell/core/io/encoding';
import type { StoredEntry } from './format.ts';

/** What is to be at a path: without an entry, nothing. */
export interface Change {
  readonly path: string;
  readonly entry?: StoredEntry;
  readonly content?: Content;
}

const FOLDER: NewEntry = { type: 'directory', mode: 0o755, uid: USER_ID, gid: USER_ID };

/**
 * Brings stored changes into memory, all or none. Memory may hold files that their author never saw, and those are
 * never lost: a folder that still has some is not removed, and what stands in the way is renamed with a `~`.
 */
export function applyChanges(memory: MemoryFileSystem, changes: readonly Change[]): void {
  const parentsFirst = [...changes].sort((a, b) => compareText(a.path, b.path));
  const before = memory.snapshot();
  try {
    for (const { path, entry } of [...parentsFirst].reverse()) {
      if (!entry && memory.stat(path) && !holdsFiles(memory, path))
        keepingTimes(memory, path, () => memory.remove(path));
    }
    for (const { path, entry, content } of parentsFirst) if (entry) place(memory, path, entry, content);
  } catch (error) {
    memory.restore(before);
    throw error;
  }
}

function place(memory: MemoryFileSystem, path: string, entry: StoredEntry, content?: Content): void {
  const { type, mode, uid, gid, atimeMs, mtimeMs, ctimeMs, link = path } = entry;
  const existing = memory.stat(path);
  const linked = link !== path && memory.stat(link)?.type === type;
  // A file changes in place where it can, so that a program which has it open sees the change.
  const stays =
    existing?.type === type && (type === 'directory' || (type === 'file' && existing.nlink === 1 && !linked));
  if (!stays) {
    ensureFolder(memory, dirname(path));
    keepingTimes(memory, path, () => {
      if (existing && holdsFiles(memory, path)) moveAside(memory, path);
      else if (existing) memory.remove(path);
      if (linked) memory.link(link, path);
      else memory.create(path, entry);
    });
  }
  if (content && !linked) memory.setContent(path, content);
  const attributes = { mode, uid, gid, atimeMs, mtimeMs, ctimeMs };
  memory.update(path, attributes);
}

function ensureFolder(memory: MemoryFileSystem, path: string): void {
  const existing = memory.stat(path);
  if (existing?.type === 'directory') return;
  ensureFolder(memory, dirname(path));
  if (existing) moveAside(memory, path);
  memory.create(path, FOLDER);
}

function moveAside(memory: MemoryFileSystem, path: string): void {
  let free = `${path}~`;
  while (memory.stat(free)) free += '~';
  memory.rename(path, free);
}

const holdsFiles = (memory: MemoryFileSystem, path: string): boolean => memory.list(path).length > 0;

/** Changes an entry without touching its folder's times, which have a record of their own. */
function keepingTimes(memory: MemoryFileSystem, path: string, change: () => void): void {
  const { mtimeMs, ctimeMs } = memory.stat(dirname(path)) as Stat;
  const times = { mtimeMs, ctimeMs };
  change();
  memory.update(dirname(path), times);
}
