// A stash is a commit of the working files. Its parents are HEAD, the index and perhaps the untracked files.
import { compareFiles } from '../compare/changes.ts';
import { failure, GitError } from '../errors.ts';
import { oneLine } from '../history/record.ts';
import { type Commit, type Listing, sameEntry, sortedPaths } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { Pathspec } from '../work/pathspec.ts';
import { overwriteFiles } from '../work/update.ts';
import { Worktree } from '../work/worktree.ts';
import { mergeIntoIndex } from './trees.ts';

export const STASH = 'refs/stash';

export interface StashRequest {
  readonly operands?: readonly string[];
  readonly message?: string;
  readonly includeUntracked?: boolean;
  readonly all?: boolean;
  readonly keepIndex?: boolean;
}

async function refuseUnmerged(repo: Repository): Promise<void> {
  const paths = [...(await repo.index()).conflicts.keys()];
  if (paths.length > 0) throw new GitError(paths.map((path) => `${path}: needs merge`).join('\n'), 1);
}

/** Gives the entry's title, or nothing if there was nothing to put away. */
export async function saveStash(
  repo: Repository,
  { operands = [], ...request }: StashRequest = {},
): Promise<string | undefined> {
  const [head, index, worktree, pathspec] = [
    await repo.head(),
    await repo.index(),
    new Worktree(repo),
    new Pathspec(repo, operands),
  ];
  if (!head) throw new GitError('You do not have the initial commit yet', 1);
  await refuseUnmerged(repo);
  const committed = await repo.headFiles();
  const tracked = sortedPaths(committed.keys(), index.paths()).filter(pathspec.matches);
  const strays =
    request.includeUntracked || request.all ? await worktree.strays({ openIgnored: request.all }) : undefined;
  const untracked = [...(strays?.untracked ?? []), ...((request.all && strays?.ignored) || [])].filter(
    (path) => pathspec.matches(path) && !path.endsWith('/') && !committed.has(path),
  );
  const [unknown] = pathspec.unmatched([...tracked, ...untracked]);
  if (unknown)
    throw failure(`pathspec '${unknown.operand}' did not match any file(s) known to git\nDid you forget to 'git add'?`);
  const working = new Map([
    ...[...index.files].filter(([path]) => !pathspec.matches(path)),
    ...(await worktree.files(tracked, { store: true })),
  ]);
  const isChanged = (path: string): boolean =>
    [working, index.files].some((files) => !sameEntry(files.get(path), committed.get(path)));
  if (untracked.length === 0 && !tracked.some(isChanged)) return undefined;

  const branch = (await repo.branch()) ?? '(no branch)';
  const place = `${branch}: ${await oneLine(repo, head)}`;
  const record = async (files: Listing, parents: string[], message: string): Promise<string> =>
    (await repo.writeCommit({ tree: await repo.objects.writeTree(files), parents, message })).oid;
  const parents = [head, await record(index.files, [head], `index on ${place}\n`)];
  if (untracked.length > 0)
    parents.push(await record(await worktree.files(untracked, { store: true }), [], `untracked files on ${place}\n`));
  const title = request.message ? `On ${branch}: ${request.message}` : `WIP on ${place}`;
  await repo.refs.set(STASH, await record(working, parents, title), title);

  for (const path of untracked) await worktree.remove(path);
  await overwriteFiles(repo, request.keepIndex ? index.files : committed, tracked);
  for (const path of request.keepIndex ? [] : tracked) index.set(path, committed.get(path));
  await index.save();
  if (operands.length === 0) await repo.refs.set('HEAD', head, 'reset: moving to HEAD');
  return title;
}

/** Gives whether it went without conflicts. */
export async function applyStash(repo: Repository, { oid, parents }: Commit, withIndex = false): Promise<boolean> {
  const [{ objects }, index, worktree] = [repo, await repo.index(), new Worktree(repo)];
  await refuseUnmerged(repo);
  const [before, base, untracked] = [
    new Map(index.files),
    await objects.files(parents[0]),
    await objects.files(parents[2]),
  ];
  const staged = withIndex ? await compareFiles(repo, base, await objects.files(parents[1]), { renames: false }) : [];
  if (staged.some((file) => !sameEntry(file.before, before.get(file.path))))
    throw failure('conflicts in index. Try without --index.');
  for (const path of untracked.keys())
    if (await worktree.stat(path))
      throw new GitError(`${path} already exists, no checkout\nerror: could not restore untracked files from stash`, 1);
  const labels = { base: 'Stash base', ours: 'Updated upstream', theirs: 'Stashed changes' };
  const conflicts = await mergeIntoIndex(repo, base, await objects.files(oid), { labels });
  await worktree.apply(untracked);
  if (conflicts.length > 0) return false;
  // New files stay staged, so that they stay tracked.
  for (const [path, entry] of before) index.set(path, entry);
  for (const { path, after } of staged) index.set(path, after);
  await index.save();
  return true;
}

export async function dropStash({ refs }: Repository, position: number): Promise<void> {
  await refs.replaceLog(
    STASH,
    (await refs.log(STASH)).filter((_, i) => i !== position),
  );
}
