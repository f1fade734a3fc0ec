import { allEntries, type Placement, placeAll, type SavedEntry } from '../fs/changes.ts';
import type { MemoryFileSystem, MemorySnapshot } from '../fs/memory.ts';
import type { Process } from '../interpreter/process.ts';
import { compareText } from '../io/encoding.ts';

/** What a snapshot keeps of a shell, apart from its files. */
export type Settings = Pick<
  Process,
  'cwd' | 'logicalCwd' | 'directoryStack' | 'umask' | 'options' | 'shopt' | 'variables' | 'functions' | 'aliases'
>;

export interface State {
  readonly settings: Settings;
  readonly files: MemorySnapshot;
}

/** A copy that shares all it can, and so takes constant time. */
export function forkSettings({
  cwd,
  logicalCwd,
  directoryStack,
  umask,
  options,
  shopt,
  variables,
  functions,
  aliases,
}: Settings): Settings {
  const tables = { variables: variables.fork(), functions: functions.fork(), aliases: aliases.fork() };
  return { cwd, logicalCwd, directoryStack, umask, options, shopt, ...tables };
}

export const captureState = (shell: Process): State => ({
  settings: forkSettings(shell),
  files: shell.vfs.memory.snapshot(),
});

export function restoreState(shell: Process, { settings, files }: State): void {
  const { memory } = shell.vfs;
  if (memory.canRestore(files)) memory.restore(files);
  else replaceFiles(memory, allEntries(files));
  Object.assign(shell, forkSettings(settings));
}

/** All or none. */
export function replaceFiles(memory: MemoryFileSystem, entries: ReadonlyMap<string, SavedEntry>): void {
  const paths = new Set([...allEntries(memory.snapshot()).keys(), ...entries.keys()]);
  placeAll(
    memory,
    [...paths].sort(compareText).map((path): Placement => [path, entries.get(path)]),
  );
}
