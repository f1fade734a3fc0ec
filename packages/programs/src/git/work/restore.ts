import { failure, GitError } from '../errors.ts';
import { type Listing, sortedPaths } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { Pathspec } from './pathspec.ts';
import { overwriteFiles } from './update.ts';

export const SIDE_OPTIONS = {
  ours: { group: 'side', help: 'take our side of a conflict' },
  theirs: { group: 'side', help: 'take their side of a conflict' },
} as const;

export interface RestoreRequest {
  /** The default is the index. */
  readonly source?: Listing;
  readonly staged: boolean;
  readonly worktree: boolean;
  /** Leave the files that the source lacks. */
  readonly overlay?: boolean;
  readonly ours: boolean;
  readonly theirs: boolean;
}

/** Gives the number of working files that it changed. */
export async function restorePaths(
  repo: Repository,
  operands: readonly string[],
  request: RestoreRequest,
): Promise<number> {
  const [index, pathspec] = [await repo.index(), new Pathspec(repo, operands)];
  const source = new Map(request.source ?? index.files);
  const paths = sortedPaths(source.keys(), request.source && request.overlay ? [] : index.paths()).filter(
    pathspec.matches,
  );
  const unknown = pathspec
    .unmatched(paths)
    .map(({ operand }) => `error: pathspec '${operand}' did not match any file(s) known to git`);
  if (unknown.length > 0) throw new GitError(unknown.join('\n'), 1);
  for (const path of request.source ? [] : paths.filter((candidate) => index.conflicts.has(candidate))) {
    if (!request.ours && !request.theirs) throw failure(`path '${path}' is unmerged`);
    const entry = index.conflicts.get(path)?.[request.ours ? 1 : 2];
    if (!entry) throw failure(`path '${path}' does not have ${request.ours ? 'our' : 'their'} version`);
    source.set(path, entry);
  }
  const changed = request.worktree ? await overwriteFiles(repo, source, paths) : 0;
  if (request.staged) {
    for (const path of paths) index.set(path, source.get(path));
    await index.save();
  }
  return changed;
}
