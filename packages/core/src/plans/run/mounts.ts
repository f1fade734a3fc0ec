// A mounted folder cannot fork, so a block writes to an overlay of it, and the commit replays those writes.
import type { PathChange, SavedEntry } from '../../fs/changes.ts';
import { Content } from '../../fs/content.ts';
import type { FileSystem } from '../../fs/file-system.ts';
import { type Overlay, overlayFileSystem, readAll } from '../../fs/overlay.ts';
import { isWithin, resolvePath } from '../../fs/path.ts';
import type { Vfs } from '../../fs/vfs.ts';
import { compareText } from '../../io/encoding.ts';
import { asSystemError, SystemError } from '../../io/errors.ts';

/** Puts an overlay, with `earlier` in it, on each writable mount of a fork. Gives the way to list what comes later. */
export async function stageMounts(vfs: Vfs, earlier: readonly PathChange[]): Promise<() => Promise<PathChange[]>> {
  const { table } = vfs.mounts;
  const cover = (): [point: string, below: FileSystem, above: Overlay][] =>
    [...table]
      .filter(([, fs]) => !fs.readOnly)
      .map(([point, fs]) => {
        const overlay = overlayFileSystem(fs, vfs.memory.limits);
        table.set(point, overlay);
        return [point, fs, overlay];
      });
  if (earlier.length > 0) cover();
  await replay(vfs, earlier);
  const layers = cover();
  return async () => {
    const changes: PathChange[] = [];
    for (const [point, below, above] of layers) {
      for (const { path, kind } of await above.changes()) {
        const before = kind === 'created' ? undefined : await entryAt(below, path);
        const after = kind === 'removed' ? undefined : await entryAt(above, path);
        changes.push({ path: resolvePath(point, `.${path}`), before, after });
      }
    }
    return changes;
  };
}

/** The net effect of changes that were made one after another. */
export function combine(changes: readonly PathChange[]): PathChange[] {
  const net = new Map<string, PathChange>();
  for (const change of changes) net.set(change.path, { ...(net.get(change.path) ?? change), after: change.after });
  return [...net.values()].filter(({ before, after }) => before ?? after).sort((a, b) => compareText(a.path, b.path));
}

/** Writes to the mounts, and then runs `finish`. If either fails, the mounts get back what they held. */
export async function writeMounts(vfs: Vfs, changes: readonly PathChange[], finish: () => void): Promise<void> {
  for (const { before, after } of changes) await Promise.all([before?.content?.load(), after?.content?.load()]);
  try {
    await replay(vfs, changes);
    const [unsaved] = await vfs.flush();
    if (unsaved) throw new SystemError('EIO', undefined, unsaved);
    finish();
  } catch (error) {
    // A path that refused the change may refuse this too, which must not keep the others from going back.
    const reversed = changes.map(({ path, before }) => ({ path, after: before }));
    await replay(vfs, reversed, asSystemError);
    throw error;
  }
}

async function entryAt(fs: FileSystem, path: string): Promise<SavedEntry | undefined> {
  const stat = await fs.stat(path);
  if (!stat) return undefined;
  const { type, mode, uid, gid, atimeMs, mtimeMs, size } = stat;
  const content = type === 'file' ? Content.lazy(size, () => readAll(fs, path)) : undefined;
  const target = type === 'symlink' ? await fs.readLink(path) : undefined;
  return { type, mode, uid, gid, atimeMs, mtimeMs, content, target };
}

type Step = (fs: FileSystem, path: string, entry: SavedEntry | undefined) => Promise<void>;

async function replay(vfs: Vfs, changes: readonly PathChange[], onFailure?: (error: unknown) => void): Promise<void> {
  const take = async (step: Step, { path, after }: PathChange): Promise<void> => {
    try {
      const [point, fs] = [...vfs.mounts.table].find(([point]) => isWithin(point, path)) ?? [];
      if (!point || !fs) throw new SystemError('ENOENT', path, 'its folder is no longer mounted');
      await step(fs, path.slice(point.length) || '/', after);
    } catch (error) {
      if (onFailure) return onFailure(error);
      const { code, message } = asSystemError(error);
      throw new SystemError(code, path, message);
    }
  };
  for (const change of changes.toReversed()) await take(makeWay, change);
  for (const change of changes) await take(place, change);
}

const makeWay: Step = async (fs, path, entry) => {
  const type = (await fs.stat(path))?.type;
  if (type && (type !== entry?.type || type === 'symlink')) await fs.remove(path);
};

const place: Step = async (fs, path, entry) => {
  if (!entry) return;
  const { content, mode, mtimeMs } = entry;
  const existing = await fs.stat(path);
  if (!existing) await fs.create(path, entry);
  else if (existing.mode !== mode) await fs.update(path, { mode });
  if (!content) return;
  await content.load();
  const handle = await fs.open(path, 'truncate');
  try {
    for (let offset = 0; offset < content.size; offset += content.read(offset).length)
      await handle.write(offset, content.read(offset));
  } finally {
    handle.close();
  }
  await fs.update(path, { mtimeMs });
};
