import { fatal, GitError, hint } from '../errors.ts';
import { upstreamOf } from '../history/tracking.ts';
import { isAncestor } from '../history/walk.ts';
import { MERGE_OPTIONS, mergeCommit, refuseUnfinishedMerge } from '../merge/merge-commit.ts';
import { refuseLocalChanges, startRebase } from '../merge/rebase.ts';
import { connect, urlOf } from '../remote/connect.ts';
import { defaultRemote, FETCH_OPTIONS, fetchFrom } from '../remote/fetch.ts';
import { isTrue } from '../store/config.ts';
import { defineSubcommand } from '../subcommand.ts';

const DIVERGED = `You have divergent branches and need to specify how to reconcile them.
Pass --no-rebase, --rebase or --ff-only, or choose once and for all:

  git config pull.rebase false  # merge
  git config pull.rebase true   # rebase
  git config pull.ff only       # fast-forward only`;

const noUpstream = (branch?: string): GitError =>
  new GitError(
    `${branch ? 'There is no tracking information for the current branch' : 'You are not currently on a branch'}.
Please specify which branch you want to merge with.

    git pull <remote> <branch>
${branch ? `\nTo follow one from now on:\n\n    git branch --set-upstream-to=<remote>/<branch> ${branch}\n` : ''}`,
    1,
  );

export const pull = defineSubcommand({
  name: 'pull',
  summary: 'Fetch a branch, and merge it or rebase on it',
  usage: '[REMOTE [BRANCH]]',
  maxOperands: 2,
  options: {
    rebase: { short: 'r', group: 'rebase', help: 'replay local commits on what was fetched' },
    noRebase: { group: 'rebase', help: 'merge what was fetched' },
    ...FETCH_OPTIONS,
    ...MERGE_OPTIONS,
  },
  async run({ repo, options, operands, config }) {
    const [branch, head] = [await repo.branch(), await repo.head()];
    const [remote = await defaultRemote(repo), ...refspecs] = operands;
    const upstream = upstreamOf(repo, branch);
    const choice = options.rebase || options.noRebase ? String(options.rebase) : config.get('pull.rebase');
    const policy =
      options.ff || options.noFf || options.ffOnly || options.rebase || options.noRebase
        ? undefined
        : config.get('pull.ff');
    const how = { ...options, ffOnly: options.ffOnly || policy === 'only', noFf: options.noFf || policy === 'false' };
    const rebases = isTrue(choice ?? '') && !how.ffOnly;
    await refuseUnfinishedMerge(repo, 'Pulling');
    if (refspecs.length === 0 && upstream?.remote !== remote) throw noUpstream(branch);
    if (rebases && head) await refuseLocalChanges(repo, 'pull with rebase', 128);
    const lastSeen = refspecs.length === 0 && upstream ? await repo.refs.get(upstream.ref) : undefined;
    const { heads, ok } = await fetchFrom(repo, await connect(repo, urlOf(repo, remote)), {
      ...options,
      remote,
      refspecs,
    });
    if (!ok) return 1;
    if (heads.length === 0)
      throw new GitError(
        `Your configuration specifies to merge with the ref '${upstream?.merge}'\nfrom the remote, but no such ref was fetched.`,
        1,
      );
    const [{ oid, description }] = heads;
    const diverged = head && !(await isAncestor(repo, head, oid)) && !(await isAncestor(repo, oid, head));
    if (diverged && rebases) {
      // Commits that the remote has since rewritten are not ours to replay.
      const wasRewritten =
        lastSeen && (await isAncestor(repo, lastSeen, head)) && !(await isAncestor(repo, lastSeen, oid));
      return startRebase(repo, { upstream: wasRewritten ? lastSeen : oid, onto: oid, ontoName: oid });
    }
    if (diverged && !(choice || policy || how.ff || how.noFf || how.ffOnly))
      throw new GitError(
        `${hint(DIVERGED)}\n${fatal('Need to specify how to reconcile divergent branches.').message}`,
        128,
      );
    return mergeCommit(repo, { oid, label: oid, description, action: ['pull', ...operands].join(' ') }, how);
  },
});
