import { EXECUTE, mayAccess } from '../../fs/caller.ts';
import type { Stat } from '../../fs/file-system.ts';
import { asSystemError } from '../../io/errors.ts';
import { andThen, mapInOrder } from '../../io/maybe.ts';
import type { Process } from '../process.ts';
import { searchPathOf } from '../search-path.ts';

export interface FoundFile {
  readonly name: string;
  readonly isDirectory: boolean;
  readonly isProgram: boolean;
}

/** The entries of a folder whose names pass a test, with links followed. A folder that cannot be read has none. */
export async function filesIn(shell: Process, folder: string, wanted: (name: string) => boolean): Promise<FoundFile[]> {
  try {
    const { vfs } = shell;
    const names = (await vfs.list(shell, folder)).filter(wanted);
    const parent = await vfs.find(shell, folder);
    // Walking each whole path would be several times slower.
    const stats = await mapInOrder(names, (name) =>
      andThen(vfs.mounts.child(parent, name, shell), ({ stat, path }) =>
        stat?.type === 'symlink' ? vfs.probe(shell, path) : stat,
      ),
    );
    const mayRun = (stat?: Stat): boolean => stat?.type === 'file' && mayAccess(shell, stat, EXECUTE);
    return names.map((name, i) => ({ name, isDirectory: stats[i]?.type === 'directory', isProgram: mayRun(stats[i]) }));
  } catch (error) {
    asSystemError(error);
    return [];
  }
}

/** The programs on `$PATH`, once for each folder that has them. */
export async function programNames(shell: Process, prefix = ''): Promise<string[]> {
  const folders = searchPathOf(shell).split(':');
  const found = await mapInOrder(folders, (folder) => filesIn(shell, folder || '.', (name) => name.startsWith(prefix)));
  return found.flat().flatMap(({ name, isProgram }) => (isProgram ? [name] : []));
}
