// Replaying a branch's commits on another base, by a list of steps that the user may edit.
import { failure, fatal, GitError, hint } from '../errors.ts';
import { editFile, runScript } from '../external.ts';
import { advance, announce, asComments, editMessage } from '../history/record.ts';
import { findObject, requireCommit } from '../history/revisions.ts';
import { inTopologicalOrder, isAncestor, listCommits } from '../history/walk.ts';
import { lines, short } from '../printer.ts';
import { type Commit, subjectOf } from '../store/formats.ts';
import { shortRef } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { readStatus } from '../work/status.ts';
import { moveFiles, resetFiles } from '../work/update.ts';
import { DETACHED, isRebasing, REBASE_FOLDER, type Rebase, saveRebase, stepsOf, TODO_FILE } from './rebase-state.ts';
import { hasStagedChanges, replay, withoutApplied } from './replay.ts';
import { clearPending, proposeMessage } from './state.ts';

const VERBS = ['pick', 'reword', 'edit', 'squash', 'fixup', 'drop', 'break', 'exec'];
const STOPPED = 'REBASE_HEAD';

const TODO_HELP = `Steps run from top to bottom, and can be reordered. A commit whose line is removed is lost.

p, pick <commit> = use the commit
r, reword <commit> = use it, and edit its message
e, edit <commit> = use it, and stop for changes
s, squash <commit> = meld it into the one before
f, fixup <commit> = like squash, but drop its message
d, drop <commit> = leave it out
x, exec <command> = run a command
b, break = stop here

With no steps at all, the rebase is cancelled.`;

const CONFLICT_ADVICE = `Resolve all conflicts manually, mark them as resolved with
"git add/rm <conflicted_files>", then run "git rebase --continue".
You can instead skip this commit: run "git rebase --skip".
To abort and get back to the state before "git rebase", run "git rebase --abort".`;

export interface RebasePlan {
  /** Commits that this has are not replayed. */
  readonly upstream: string;
  readonly onto: string;
  readonly ontoName: string;
  readonly interactive?: boolean;
  readonly autosquash?: boolean;
}

async function parseStep(repo: Repository, step: string): Promise<{ verb: string; commit?: Commit }> {
  const [word, name = ''] = step.split(/\s+/);
  const verb = word === 'x' ? 'exec' : VERBS.find((candidate) => word === candidate || word === candidate[0]);
  if (verb === 'exec' || verb === 'break') return { verb };
  const oid = await findObject(repo, name, 'commit');
  if (!verb || !oid) throw failure(`invalid line: ${step}`);
  return { verb, commit: await repo.objects.commit(oid) };
}

/** Commits what is staged as this step's result. A step that changes nothing leaves no commit. */
async function commitStep(repo: Repository, verb: string, commit: Commit): Promise<Commit | undefined> {
  const head = await repo.objects.commit(await requireCommit(repo, 'HEAD'));
  const tree = await repo.objects.writeTree((await repo.index()).files);
  const melds = verb === 'squash' || verb === 'fixup';
  const wasEmpty = commit.parents[0] && commit.tree === (await repo.objects.commit(commit.parents[0])).tree;
  if (!melds && tree === head.tree && !wasEmpty) return undefined;
  const { author, parents } = melds ? head : { ...commit, parents: [head.oid] };
  const draft = verb === 'squash' ? `${head.message}\n${commit.message}` : (melds ? head : commit).message;
  const message = verb === 'squash' || verb === 'reword' ? await editMessage(repo, draft) : draft;
  if (!message) throw new GitError('Aborting commit due to empty commit message.', 1);
  return advance(repo, { tree, parents, author, message }, `rebase (${verb})`);
}

async function applyStep(repo: Repository, rebase: Rebase, verb: string, commit: Commit): Promise<void> {
  const keepsCommit = (verb === 'pick' || verb === 'edit') && commit.parents[0] === (await repo.head());
  if (keepsCommit) await moveFiles(repo, await repo.headFiles(), await repo.objects.files(commit.oid), 'merge');
  const { quiet } = repo.printer;
  repo.printer.quiet = true;
  const conflicts = keepsCommit ? [] : await replay(repo, commit);
  repo.printer.quiet = quiet;
  await saveRebase(repo, rebase);
  if (keepsCommit) return repo.refs.set('HEAD', commit.oid, 'rebase: fast-forward');
  await repo.disk.write(STOPPED, `${commit.oid}\n`);
  if (conflicts.length > 0) {
    const what = `${short(commit.oid)}... ${subjectOf(commit)}`;
    await proposeMessage(repo, commit.message, conflicts);
    throw failure(`could not apply ${what}\n${hint(CONFLICT_ADVICE)}\nCould not apply ${what}`);
  }
  const made = await commitStep(repo, verb, commit);
  await repo.disk.remove(STOPPED);
  if (made && (verb === 'squash' || verb === 'reword')) await announce(repo, made, { showDate: true });
}

async function leave(repo: Repository, { branch }: Rebase, oid: string, how: string): Promise<void> {
  await repo.refs.moveHead(
    branch === DETACHED ? oid : branch,
    `rebase (${how}): returning to ${branch === DETACHED ? oid : branch}`,
  );
  await repo.disk.remove(REBASE_FOLDER, STOPPED);
  await clearPending(repo);
}

async function runSteps(repo: Repository, rebase: Rebase): Promise<void> {
  const { printer } = repo;
  for (let step = rebase.todo.shift(); step; step = rebase.todo.shift()) {
    const { verb, commit } = await parseStep(repo, step);
    rebase.done.push(step);
    await (commit && verb !== 'drop' ? applyStep(repo, rebase, verb, commit) : saveRebase(repo, rebase));
    if (verb === 'break' || verb === 'edit')
      return printer.err(
        `Stopped at ${short(await requireCommit(repo, 'HEAD'))}. Change it with "git commit --amend", then run "git rebase --continue".\n`,
      );
    if (verb !== 'exec') continue;
    const script = step.replace(/^\S+\s*/, '');
    await printer.remark(`Executing: ${script}\n`);
    if ((await runScript(repo, repo.top, script)) !== 0)
      throw new GitError(
        `warning: execution failed: ${script}\nYou can fix the problem, and then run "git rebase --continue".`,
        1,
      );
    repo.forgetIndex();
  }
  const head = await requireCommit(repo, 'HEAD');
  if (rebase.branch !== DETACHED)
    await repo.refs.set(rebase.branch, head, `rebase (finish): ${rebase.branch} onto ${rebase.onto}`);
  await leave(repo, rebase, head, 'finish');
  await printer.remark(`Successfully rebased and updated ${rebase.branch}.\n`);
}

function planSteps(commits: readonly Commit[], autosquash?: boolean): string[] {
  const groups: { subject: string; steps: string[] }[] = [];
  for (const commit of commits) {
    const subject = subjectOf(commit);
    const [, verb, target] = (autosquash && /^(fixup|squash)! (.*)/.exec(subject)) || [];
    const group = verb && groups.find((earlier) => earlier.subject.startsWith(target));
    if (group) group.steps.push(`${verb} ${commit.oid} ${subject}`);
    else groups.push({ subject, steps: [`pick ${commit.oid} ${subject}`] });
  }
  return groups.flatMap(({ steps }) => steps);
}

export async function editSteps(repo: Repository, steps: readonly string[], isFresh: boolean): Promise<string[]> {
  const file = `${TODO_FILE}.draft/git-rebase-todo`;
  await repo.disk.write(
    file,
    `${lines(steps.map((step) => step.replace(/\b[0-9a-f]{40}\b/, short)))}\n${asComments(TODO_HELP)}`,
  );
  try {
    const edited = stepsOf(
      await editFile(
        repo,
        repo.disk.path(file),
        repo.ctx.env.get('GIT_SEQUENCE_EDITOR') ?? repo.config.get('sequence.editor'),
      ),
    );
    const verbs: string[] = [];
    for (const step of edited) verbs.push((await parseStep(repo, step)).verb);
    const first = verbs.find((verb) => verb !== 'drop');
    if (isFresh && edited.length === 0) throw failure('nothing to do');
    if (isFresh && (first === 'squash' || first === 'fixup'))
      throw failure(`cannot '${first}' without a previous commit`);
    return edited;
  } finally {
    await repo.disk.remove(isFresh ? REBASE_FOLDER : `${TODO_FILE}.draft`);
  }
}

export async function refuseLocalChanges(repo: Repository, activity: string, status: number): Promise<void> {
  const { staged, unstaged, conflicts } = await readStatus(repo, { untracked: 'no' });
  const problem =
    unstaged.length + conflicts.length > 0 ? 'You have unstaged changes' : 'Your index contains uncommitted changes';
  if (staged.length + unstaged.length + conflicts.length > 0)
    throw failure(`cannot ${activity}: ${problem}.\nerror: Please commit or stash them.`, status);
}

export async function startRebase(
  repo: Repository,
  { upstream, onto, ontoName, interactive, autosquash }: RebasePlan,
): Promise<void> {
  if (await isRebasing(repo)) throw fatal('A rebase is in progress. Try "git rebase (--continue | --abort | --skip)".');
  const [origin, branch = DETACHED] = [await requireCommit(repo, 'HEAD'), await repo.refs.target('HEAD')];
  const all = inTopologicalOrder(await listCommits(repo, [origin], [upstream])).reverse();
  const commits = all.filter(({ parents }) => parents.length < 2);
  const isInPlace = all.length > 0 ? all[0].parents[0] === onto && all.length === commits.length : origin === onto;
  if (!interactive && !autosquash && isInPlace && (await isAncestor(repo, onto, origin)))
    return repo.printer.report(
      `${branch === DETACHED ? 'HEAD' : `Current branch ${shortRef(branch)}`} is up to date.\n`,
    );
  const planned = planSteps(
    await withoutApplied(repo, commits, await listCommits(repo, [upstream], [origin])),
    autosquash,
  );
  const rebase = { branch, onto, origin, todo: interactive ? await editSteps(repo, planned, true) : planned, done: [] };
  await moveFiles(repo, await repo.headFiles(), await repo.objects.files(onto), 'checkout');
  await repo.disk.write('ORIG_HEAD', `${origin}\n`);
  await saveRebase(repo, rebase);
  await repo.refs.moveHead(onto, `rebase (start): checkout ${ontoName}`);
  await runSteps(repo, rebase);
}

export async function resumeRebase(
  repo: Repository,
  rebase: Rebase,
  action: 'continue' | 'skip' | 'abort',
): Promise<void> {
  if (action !== 'continue')
    await resetFiles(repo, await (action === 'abort' ? repo.objects.files(rebase.origin) : repo.headFiles()));
  if (action === 'abort') return leave(repo, rebase, rebase.origin, 'abort');
  const { conflicts, unstaged } = await readStatus(repo, { untracked: 'no' });
  if (conflicts.length + unstaged.length > 0) {
    const list = lines(conflicts.map(({ path }) => `${path}: needs merge`));
    await repo.printer.out(`${list}You must edit all merge conflicts and then\nmark them as resolved using git add\n`);
    throw new GitError('', 1);
  }
  const { verb, commit } = await parseStep(repo, rebase.done.at(-1) ?? 'break');
  const stopped = await repo.refs.get(STOPPED);
  if (commit && action === 'continue' && (await hasStagedChanges(repo))) {
    const made = await commitStep(repo, stopped ? verb : 'fixup', commit);
    if (made) await announce(repo, made);
  }
  await refuseLocalChanges(repo, 'rebase', 1);
  await repo.disk.remove(STOPPED);
  await clearPending(repo);
  await runSteps(repo, rebase);
}
