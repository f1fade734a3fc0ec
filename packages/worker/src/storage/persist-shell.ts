import type { Shell } from '@sandbox-shell/core';
import type { Process } from '@sandbox-shell/core/interpreter/process';
import { internalsOf } from '@sandbox-shell/core/shell';
import type { StorageStatus } from '../api.ts';
import { DirectoryKeeper } from './keepers/directory.ts';
import { HistoryKeeper } from './keepers/history.ts';
import { UndoKeeper } from './keepers/undo.ts';
import { Persistence } from './persistence.ts';
import type { StoreOptions } from './store.ts';

/** Restores a new shell from its store, as far as that can be read, and from then on saves it. */
export async function persistShell(
  shell: Shell,
  options: Pick<StoreOptions, 'name' | 'discard'>,
  onStatus: (status: StorageStatus) => Promise<void>,
): Promise<Persistence> {
  const { process } = internalsOf(shell);
  const directory = new DirectoryKeeper(() => process.logicalCwd);
  const keepers = [directory, new HistoryKeeper(() => process.history), new UndoKeeper(process.vfs.undo)];
  const persistence = new Persistence({ ...options, memory: process.vfs.memory, keepers }, onStatus);
  await persistence.sync();
  if (directory.restored !== undefined) await returnTo(process, directory.restored);
  return persistence;
}

/** Stays put if the folder has gone. */
async function returnTo(process: Process, path: string): Promise<void> {
  const place = await process.vfs.mounts.walk(path, process, true);
  if (typeof place === 'string' || place.stat?.type !== 'directory') return;
  process.cwd = place.path;
  process.logicalCwd = process.variables.edit('PWD').value = path;
}
