import { plantFolder } from './file-tree.ts';
import type { FileSystem } from './fs/file-system.ts';
import { dirname, isWithin } from './fs/path.ts';
import type { Vfs } from './fs/vfs.ts';

const OWN_FOLDERS = ['/dev', '/usr/bin'];

/** `path` is absolute. The folder is made if it is missing, and what it holds is out of sight until `unmount`. */
export function mount(vfs: Vfs, path: string, fs: FileSystem): void {
  if (typeof fs?.stat !== 'function') throw new TypeError(`Cannot mount at ${path}: that is not a FileSystem`);
  const inTheWay = [...OWN_FOLDERS, ...vfs.mounts.table.keys()].find(
    (point) => isWithin(point, path) || isWithin(path, point),
  );
  if (inTheWay) throw new TypeError(`Cannot mount at ${path}: ${inTheWay} is a mount already`);
  plantFolder(vfs.memory, path);
  vfs.mounts.table.set(path, fs);
}

/** Files that are open stay usable. */
export async function unmount(vfs: Vfs, path: string): Promise<void> {
  const fs = OWN_FOLDERS.includes(path) ? undefined : vfs.mounts.table.get(path);
  if (!fs) throw new TypeError(`Nothing has been mounted at ${path}`);
  await fs.flush?.();
  vfs.mounts.table.delete(path);
}

/** Makes the folders again for mounts that are newer than a restored snapshot. */
export function plantMountPoints({ memory, mounts }: Vfs): void {
  const isFree = (path: string): boolean =>
    memory.stat(path) ? memory.stat(path)?.type === 'directory' : isFree(dirname(path));
  for (const point of mounts.table.keys()) if (isFree(point)) plantFolder(memory, point);
}
