// Making a commit's changes again, or undoing them, on top of HEAD.
import { compareFiles } from '../compare/changes.ts';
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
