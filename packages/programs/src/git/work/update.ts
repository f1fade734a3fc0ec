// Moving the index and the working files from one commit to another.
import { GitError } from '../errors.ts';
import { lines } from '../printer.ts';
import { type Entry, type Listing, sameEntry, sortedPaths } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { foldersAbove, Worktree } from './worktree.ts';

type Action = 'checkout' | 'merge';

/** Work that is not committed stands in the way. */
export class Obstacle extends GitError {
  constructor(action: Action, changed: readonly string[], untracked: readonly string[] = []) {
    const goal = action === 'merge' ? 'merge' : 'switch branches';
    const list = (paths: readonly string[], what: string, remedy: string): string =>
      paths.length === 0
        ? ''
        : `error: ${what} would be overwritten by ${action}:\n${lines(paths.map((path) => `\t${path}`))}Please ${remedy} before you ${goal}.\n`;
    const edits = list(changed, 'Your local changes to the following files', 'commit your changes or stash them');
    super(`${edits}${list(untracked, 'The following untracked working tree files', 'move or remove them')}Aborting`, 1);
  }
}

/** Carries uncommitted work along. Where that would be lost, throws an `Obstacle` before it changes anything. */
export async function moveFiles(repo: Repository, from: Listing, to: Listing, action: Action): Promise<void> {
  const [index, worktree] = [await repo.index(), new Worktree(repo)];
  const changes = new Map<string, Entry | undefined>();
  const edited: string[] = [];
  for (const path of sortedPaths(from.keys(), to.keys())) {
    const [before, after, staged] = [from.get(path), to.get(path), index.files.get(path)];
    if (sameEntry(before, after) || sameEntry(staged, after)) continue;
    const current = staged && (await worktree.entry(path));
    if (!sameEntry(staged, before) || (current && !sameEntry(current, staged))) edited.push(path);
    else changes.set(path, after);
  }
  const added = new Set([...changes.keys()].filter((path) => !index.has(path)));
  const needed = new Set([...added].flatMap(foldersAbove));
  const isInTheWay = (path: string): boolean =>
    added.has(path) || needed.has(path) || foldersAbove(path).some((folder) => added.has(folder));
  const untracked = added.size > 0 ? (await worktree.strays()).untracked.filter(isInTheWay) : [];
  edited.push(...index.paths().filter((path) => !changes.has(path) && isInTheWay(path)));
  if (edited.length + untracked.length > 0) throw new Obstacle(action, sortedPaths(edited), untracked);
  await worktree.apply(changes);
  for (const [path, entry] of changes) index.set(path, entry);
  await index.save();
}

/** Makes these working files match `source`, whatever they hold now. Gives the number that it changed. */
export async function overwriteFiles(repo: Repository, source: Listing, paths: readonly string[]): Promise<number> {
  const worktree = new Worktree(repo);
  const changes = new Map<string, Entry | undefined>();
  for (const path of paths)
    if (!sameEntry(await worktree.entry(path), source.get(path))) changes.set(path, source.get(path));
  await worktree.apply(changes);
  return changes.size;
}

/** Throws away all uncommitted changes to tracked files. */
export async function resetFiles(repo: Repository, to: Listing): Promise<void> {
  const index = await repo.index();
  await overwriteFiles(repo, to, sortedPaths(index.paths(), to.keys()));
  index.replaceWith(to);
  await index.save();
}

/** Undoes what a merge staged, and keeps the edits to other files. */
export async function undoMerge(repo: Repository, to: Listing): Promise<void> {
  const index = await repo.index();
  const differs = (path: string): boolean =>
    index.conflicts.has(path) || !sameEntry(index.files.get(path), to.get(path));
  await overwriteFiles(repo, to, sortedPaths(index.paths(), to.keys()).filter(differs));
  index.replaceWith(to);
  await index.save();
}
