// cherry-pick and revert, which are one procedure in two directions.
import { UsageError } from '@sandbox-shell/core/command/errors';
import { fatal, GitError, hint } from '../errors.ts';
import { commitResolution } from '../history/make-commit.ts';
import { advance, announce, editMessage } from '../history/record.ts';
import { requireCommit, resolveRange, splitRange } from '../history/revisions.ts';
import { listCommits } from '../history/walk.ts';
import { lines, short } from '../printer.ts';
import { type Commit, subjectOf } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { type Call, wholeNumber } from '../subcommand.ts';
import { describeStatus, readStatus } from '../work/status.ts';
import { Obstacle, undoMerge } from '../work/update.ts';
import { FAVOR } from './merge-commit.ts';
import { stepsOf } from './rebase-state.ts';
import { hasStagedChanges, replay } from './replay.ts';
import { clearPending, markPending, pendingOperation, proposeMessage, refuseConflicts } from './state.ts';

export const SEQUENCE_OPTIONS = {
  noCommit: { short: 'n', help: 'only stage the changes' },
  edit: { short: 'e', group: 'edit', help: 'open the editor' },
  noEdit: { group: 'edit', help: 'take the message as it is' },
  mainline: { short: 'm', value: 'N', help: 'compare a merge with its parent N' },
  continue: { help: 'go on once the conflicts are settled' },
  skip: { help: 'leave out the commit that has conflicts' },
  abort: { help: 'go back to before the command' },
  ...FAVOR,
} as const;

type Name = 'cherry-pick' | 'revert';
type SequenceCall = Call<typeof SEQUENCE_OPTIONS> & { readonly options: { readonly recordOrigin?: boolean } };

const [FOLDER, TODO, ORIGIN] = ['sequencer', 'sequencer/todo', 'sequencer/head'];

function messageFor(name: Name, commit: Commit, { options }: SequenceCall): string {
  if (name === 'cherry-pick')
    return commit.message + (options.recordOrigin ? `\n(cherry picked from commit ${commit.oid})\n` : '');
  const reversing =
    commit.parents.length > 1 ? `, reversing\nchanges made to ${commit.parents[Number(options.mainline) - 1]}` : '';
  return `Revert "${subjectOf(commit)}"\n\nThis reverts commit ${commit.oid}${reversing}.\n`;
}

const conflictAdvice = (name: Name): string =>
  hint(`After resolving the conflicts, mark them with
"git add/rm <pathspec>", then run
"git ${name} --continue".
You can instead skip this commit with "git ${name} --skip".
To abort and get back to the state before "git ${name}",
run "git ${name} --abort".`);

async function applyOne(name: Name, call: SequenceCall, commit: Commit): Promise<void> {
  const { repo, options, printer, ctx } = call;
  const backwards = name === 'revert';
  const conflicts = await replay(repo, commit, {
    backwards,
    mainline: wholeNumber(options.mainline, 0),
    favor: options.strategyOption,
  });
  const draft = messageFor(name, commit, call);
  await proposeMessage(repo, draft, conflicts);
  if (backwards || !options.noCommit) await markPending(repo, name, commit.oid);
  if (conflicts.length > 0)
    throw new GitError(
      `error: could not ${backwards ? 'revert' : 'apply'} ${short(commit.oid)}... ${subjectOf(commit)}\n${conflictAdvice(name)}`,
      1,
    );
  if (options.noCommit) return;
  if (!(await hasStagedChanges(repo))) {
    if (backwards) await clearPending(repo);
    await printer.out(await describeStatus(repo, await readStatus(repo)));
    throw new GitError(
      backwards
        ? ''
        : "The cherry-pick is empty. Use 'git commit --allow-empty' to keep it, or 'git cherry-pick --skip'.",
      1,
    );
  }
  const edits = options.edit || (backwards && !options.noEdit && ctx.stdin.terminal);
  const message = edits ? await editMessage(repo, draft) : draft;
  if (!message) throw new GitError('Aborting commit due to empty commit message.', 1);
  const [tree, parents] = [
    await repo.objects.writeTree((await repo.index()).files),
    [await requireCommit(repo, 'HEAD')],
  ];
  await announce(
    repo,
    await advance(repo, { tree, parents, message, author: backwards ? undefined : commit.author }, name),
    { showDate: !edits },
  );
}

async function applyAll(name: Name, call: SequenceCall, oids: readonly string[], origin: string): Promise<void> {
  const { disk, objects } = call.repo;
  for (const [i, oid] of oids.entries()) {
    try {
      await applyOne(name, call, await objects.commit(oid));
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      if (oids.length > 1 && (i > 0 || (await pendingOperation(call.repo)))) await disk.write(ORIGIN, `${origin}\n`);
      if (await disk.has(ORIGIN))
        await disk.write(TODO, lines(oids.slice(i).map((left) => `${name.replace('cherry-', '')} ${left}`)));
      throw error instanceof Obstacle || error.status > 1
        ? new GitError(`${error.message}\nfatal: ${name} failed`, 128)
        : error;
    }
  }
  await disk.remove(FOLDER);
}

async function resume(name: Name, call: SequenceCall): Promise<number> {
  const { repo, options } = call;
  const [pending, todo] = [await pendingOperation(repo), await repo.disk.text(TODO)];
  if (pending?.name !== name && todo === undefined)
    throw new GitError(`error: no cherry-pick or revert in progress\nfatal: ${name} failed`, 128);
  const origin = (await repo.refs.get(ORIGIN)) ?? (await requireCommit(repo, 'HEAD'));
  if (!options.continue) {
    await undoMerge(repo, await (options.abort ? repo.objects.files(origin) : repo.headFiles()));
    if (options.abort) await repo.refs.set('HEAD', origin, `reset: moving to ${origin}`);
    await clearPending(repo);
  } else if (pending && (await commitResolution(repo, options.noEdit)) !== 0) return 1;
  const left: string[] = [];
  for (const step of options.abort ? [] : stepsOf(todo).slice(1))
    left.push(await requireCommit(repo, step.split(' ')[1]));
  await applyAll(name, call, left, origin);
  return 0;
}

async function chooseCommits(repo: Repository, name: Name, operands: readonly string[]): Promise<string[]> {
  const oids: string[] = [];
  for (const operand of operands) {
    const range = splitRange(operand) && (await resolveRange(repo, [operand]));
    const commits = range
      ? (await listCommits(repo, range.starts, range.ends)).map(({ oid }) => oid)
      : [await requireCommit(repo, operand, fatal(`bad revision '${operand}'`))];
    oids.push(...(name === 'revert' ? commits : commits.reverse()));
  }
  if (oids.length === 0) throw new UsageError('no commits given');
  return oids;
}

export async function runSequence(name: Name, call: SequenceCall): Promise<number> {
  const { repo, options, operands } = call;
  if (options.continue || options.skip || options.abort) return resume(name, call);
  const oids = await chooseCommits(repo, name, operands);
  await refuseConflicts(repo, name === 'revert' ? 'Reverting' : 'Cherry-picking', `${name} failed`);
  if (await repo.disk.has(TODO))
    throw fatal(`${name} is already in progress\n${hint(`try "git ${name} (--continue | --abort)"`)}`);
  if (!options.noCommit && (await hasStagedChanges(repo)))
    throw new GitError(
      `error: your local changes would be overwritten by ${name}.\n${hint('commit your changes or stash them to proceed.')}\nfatal: ${name} failed`,
      128,
    );
  await applyAll(name, call, oids, await requireCommit(repo, 'HEAD'));
  return 0;
}
