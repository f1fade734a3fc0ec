import { EXECUTE, mayAccess } from '../../fs/caller.ts';
import type { Stat } from '../../fs/file-system.ts';
import { joinPath } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import { mapInOrder } from '../../io/maybe.ts';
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
    const names = (await shell.vfs.list(shell, folder)).filter(wanted);
    const stats = await mapInOrder(names, (name) => shell.vfs.probe(shell, joinPath(folder, name)));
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
