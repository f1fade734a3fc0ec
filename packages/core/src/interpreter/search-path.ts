// Finding programs on `$PATH`.
import { EXECUTE, mayAccess } from '../fs/caller.ts';
import { joinPath } from '../fs/path.ts';
import { andThen, forEachInOrder, type MaybePromise } from '../io/maybe.ts';
import type { HashedPrograms, Process } from './process.ts';
import { getText } from './variables/access.ts';

export const DEFAULT_PATH = '/usr/local/bin:/usr/bin:/bin';

export interface Candidate {
  readonly path: string;
  readonly isExecutable: boolean;
}

export const searchPathOf = (shell: Process): string => getText(shell, 'PATH') ?? '';

/** The files of this name, in order: all of them, or only up to the first that can run. */
export function filesOnPath(
  shell: Process,
  name: string,
  searchPath = searchPathOf(shell),
  all = false,
): MaybePromise<Candidate[]> {
  const found: Candidate[] = [];
  const paths = name.includes('/')
    ? [name]
    : searchPath.split(':').map((directory) => joinPath(directory || '.', name));
  const look = (path: string): unknown =>
    (all || !found.at(-1)?.isExecutable) &&
    andThen(
      shell.vfs.probe(shell, path),
      (stat) =>
        stat && stat.type !== 'directory' && found.push({ path, isExecutable: mayAccess(shell, stat, EXECUTE) }),
    );
  return andThen(forEachInOrder(paths, look), () => found);
}

/** Failing a file that can run, one that cannot, so that the message says so. */
export function findOnPath(shell: Process, name: string, searchPath?: string): MaybePromise<Candidate | undefined> {
  return andThen(
    filesOnPath(shell, name, searchPath),
    (found) => found.find(({ isExecutable }) => isExecutable) ?? found[0],
  );
}

/** What `hash` remembers. A change of `$PATH` makes it forget. */
export const hashedPrograms = (shell: Process): HashedPrograms['programs'] =>
  shell.hashed?.searchPath === searchPathOf(shell) ? shell.hashed.programs : new Map();

export function hashProgram(shell: Process, name: string, path: string | undefined, hits = 0): void {
  const programs = new Map(hashedPrograms(shell));
  if (path === undefined) programs.delete(name);
  else programs.set(name, { path: /^\.?\//.test(path) ? path : `./${path}`, hits });
  shell.hashed = { searchPath: searchPathOf(shell), programs };
}

/** The path to run for a command's name. */
export function locateProgram(shell: Process, name: string): MaybePromise<string | undefined> {
  if (name.includes('/')) return name;
  const known = shell.options.hashall ? hashedPrograms(shell).get(name) : undefined;
  if (known && !shell.shopt.checkhash) {
    known.hits++;
    return known.path;
  }
  return andThen(findOnPath(shell, name), (found) => {
    if (found?.isExecutable && shell.options.hashall) hashProgram(shell, name, found.path, 1);
    return found?.path;
  });
}
