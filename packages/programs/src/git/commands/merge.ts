import { fatal, GitError } from '../errors.ts';
import { commitResolution } from '../history/make-commit.ts';
import { givenMessage, MESSAGE_OPTIONS } from '../history/record.ts';
import { expandPrevious, refOf, requireCommit } from '../history/revisions.ts';
import { upstreamOf } from '../history/tracking.ts';
import { MERGE_OPTIONS, mergeCommit, refuseUnfinishedMerge } from '../merge/merge-commit.ts';
import { clearPending } from '../merge/state.ts';
import { HEADS, REMOTES, TAGS } from '../store/refs.ts';
import { defineSubcommand } from '../subcommand.ts';
import { undoMerge } from '../work/update.ts';

const KINDS = [
  [HEADS, 'branch'],
  [REMOTES, 'remote-tracking branch'],
  [TAGS, 'tag'],
];

export const merge = defineSubcommand({
  name: 'merge',
  summary: 'Join another branch into this one',
  usage: '[COMMIT]',
  maxOperands: 1,
  options: {
    ...MESSAGE_OPTIONS,
    abort: { help: 'go back to before a merge that has conflicts' },
    continue: { help: 'commit once the conflicts are settled' },
    ...MERGE_OPTIONS,
  },
  async run({ repo, options, operands }) {
    if ((options.abort || options.continue) && !(await repo.refs.get('MERGE_HEAD')))
      throw fatal(`There is no merge ${options.abort ? 'to abort' : 'in progress'} (MERGE_HEAD missing).`);
    if (options.continue) return commitResolution(repo);
    if (options.abort) {
      await undoMerge(repo, await repo.headFiles());
      await repo.refs.set('HEAD', await requireCommit(repo, 'HEAD'), 'reset: moving to HEAD');
      return clearPending(repo);
    }
    await refuseUnfinishedMerge(repo, 'Merging');
    const given = operands[0] ?? upstreamOf(repo, await repo.branch())?.ref;
    if (given === undefined) throw fatal('No remote for the current branch.');
    const label = await expandPrevious(repo, given);
    const oid = await requireCommit(repo, label, new GitError(`merge: ${label} - not something we can merge`, 1));
    const ref = await refOf(repo, label);
    const description = `${KINDS.find(([prefix]) => ref?.startsWith(prefix))?.[1] ?? 'commit'} '${label}'`;
    return mergeCommit(
      repo,
      { oid, label, description, message: await givenMessage(repo, options), action: `merge ${label}` },
      options,
    );
  },
});
