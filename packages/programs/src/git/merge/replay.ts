// Making a commit's changes again, or undoing them, on top of HEAD.

import { groupIntoHunks } from '@sandbox-shell/core/format/diff/hunks';
import { unifiedBody } from '@sandbox-shell/core/format/diff/unified';
import { compareFiles, compareTrees } from '../compare/changes.ts';
import { diffFile } from '../compare/lines.ts';
import { fatal, GitError } from '../errors.ts';
import { short } from '../printer.ts';
import { type Commit, subjectOf } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import type { TextMergeOptions } from './text.ts';
import { mergeIntoIndex } from './trees.ts';

export interface ReplayOptions extends Pick<TextMergeOptions, 'favor'> {
  readonly backwards?: boolean;
  /** Which parent of a merge to compare with, counted from 1. */
  readonly mainline?: number;
}

/** Gives the paths that are left in conflict. */
export async function replay(
  repo: Repository,
  commit: Commit,
  { backwards, mainline, favor }: ReplayOptions = {},
): Promise<string[]> {
  const { oid, parents } = commit;
  if (parents.length > 1 && !mainline)
    throw new GitError(`error: commit ${oid} is a merge but no -m option was given.`, 128);
  if (mainline && !parents[mainline - 1]) throw fatal(`commit ${oid} does not have parent ${mainline}`);
  const label = `${short(oid)} (${subjectOf(commit)})`;
  const sides = [
    { label: `parent of ${label}`, files: await repo.objects.files(parents[(mainline || 1) - 1]) },
    { label, files: await repo.objects.files(oid) },
  ];
  const [base, theirs] = backwards ? sides.reverse() : sides;
  return mergeIntoIndex(repo, base.files, theirs.files, {
    labels: { base: base.label, ours: 'HEAD', theirs: theirs.label },
    favor,
  });
}

export const hasStagedChanges = async (repo: Repository): Promise<boolean> =>
  (await compareFiles(repo, await repo.headFiles(), (await repo.index()).files, { renames: false })).length > 0;

/** The same for two commits that make the same change, even at other line numbers. */
async function essenceOf(repo: Repository, { oid, parents }: Commit): Promise<string> {
  let essence = '';
  for (const file of await compareTrees(repo, parents[0], oid, { renames: false })) {
    const { binary, before, after, changes } = await diffFile(repo, file);
    const hunks = groupIntoHunks(changes, before.length, 3).map((hunk) => unifiedBody(hunk, before, after));
    essence += `${file.path}\0${file.after?.mode}\0${binary ? file.after?.oid : hunks.join('')}\0`;
  }
  return essence;
}

/** Leaves out the commits whose change one of `others` has made already. */
export async function withoutApplied(
  repo: Repository,
  commits: readonly Commit[],
  others: readonly Commit[],
): Promise<Commit[]> {
  const applied = new Set<string>();
  for (const other of others) if (other.parents.length < 2) applied.add(await essenceOf(repo, other));
  const fresh: Commit[] = [];
  for (const commit of commits) {
    const essence = await essenceOf(repo, commit);
    if (essence && applied.has(essence))
      await repo.printer.remark(`warning: skipped previously applied commit ${short(commit.oid)}\n`);
    else fresh.push(commit);
  }
  return fresh;
}
