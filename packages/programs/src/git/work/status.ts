// How the index and the working files differ from HEAD, and git's long account of that.
import { compareFiles, type FileChange, statusLetter } from '../compare/changes.ts';
import { describeDistance, distanceOf } from '../history/tracking.ts';
import { describeRebase, isRebasing } from '../merge/rebase-state.ts';
import { pendingOperation } from '../merge/state.ts';
import { lines, quotePath, short } from '../printer.ts';
import { sortedPaths } from '../store/formats.ts';
import type { Conflict } from '../store/index-file.ts';
import { HEADS, shortRef } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { Pathspec } from './pathspec.ts';
import { collapseFolders, Worktree } from './worktree.ts';

export interface Status {
  readonly staged: readonly FileChange[];
  readonly unstaged: readonly FileChange[];
  readonly conflicts: readonly { path: string; code: string; label: string }[];
  /** Absent if they were not looked for. */
  readonly untracked?: readonly string[];
  readonly ignored: readonly string[];
}

export interface StatusRequest {
  readonly pathspec?: Pathspec;
  readonly untracked?: 'no' | 'normal' | 'all';
  readonly ignored?: boolean;
}

/** By the versions that exist: 1 for the ancestor's, 2 for ours and 4 for theirs. */
const CONFLICT_KINDS = [
  '',
  'DD both deleted',
  'AU added by us',
  'UD deleted by them',
  'UA added by them',
  'DU deleted by us',
  'AA both added',
  'UU both modified',
];
const LABELS: Record<string, string> = { A: 'new file', D: 'deleted', M: 'modified', R: 'renamed', T: 'typechange' };

const kindOf = (conflict: Conflict): string =>
  CONFLICT_KINDS[conflict.reduce((bits, entry, i) => bits + (entry ? 1 << i : 0), 0)];

export async function readStatus(repo: Repository, request: StatusRequest = {}): Promise<Status> {
  const { pathspec = new Pathspec(repo, []), untracked = 'normal' } = request;
  const [index, worktree] = [await repo.index(), new Worktree(repo)];
  const matches = (path: string): boolean => pathspec.matches(path) && !index.conflicts.has(path);
  const current = await worktree.files([...index.files.keys()].filter(matches));
  const status = {
    staged: await compareFiles(repo, await repo.headFiles(), index.files, { matches }),
    unstaged: await compareFiles(repo, index.files, current, { matches, renames: false }),
    conflicts: sortedPaths(index.conflicts.keys())
      .filter(pathspec.matches)
      .map((path) => {
        const kind = kindOf(index.conflicts.get(path) ?? []);
        return { path, code: kind.slice(0, 2), label: kind.slice(3) };
      }),
  };
  if (untracked === 'no') return { ...status, ignored: [] };
  const strays = await worktree.strays({ openIgnored: request.ignored });
  const list = (paths: readonly string[], others: readonly string[]): string[] =>
    untracked === 'all' ? paths.filter(matches) : collapseFolders(paths.filter(matches), others, matches);
  const ignored = request.ignored ? list(strays.ignored, [...index.paths(), ...strays.untracked]) : [];
  return { ...status, untracked: list(strays.untracked, index.paths()), ignored };
}

/** Such as `HEAD detached at v1`. */
export async function describeDetachedHead(repo: Repository): Promise<string> {
  const move = (await repo.refs.log('HEAD')).find(({ message }) => message.startsWith('checkout: moving'));
  if (!move) return 'Not currently on any branch.';
  const ref = await repo.refs.expand(move.message.replace(/.* to /, ''));
  const named =
    ref?.startsWith('refs/') && (await repo.objects.peel((await repo.refs.get(ref)) ?? move.oid)) === move.oid;
  const place = ref && named ? (ref.startsWith(HEADS) ? ref : shortRef(ref)) : short(move.oid);
  return `HEAD detached ${move.oid === (await repo.head()) ? 'at' : 'from'} ${place}`;
}

const advice = (texts: readonly string[]): string => lines(texts.map((text) => `  (${text})`));

async function describeOperation(repo: Repository, inConflict: boolean): Promise<string> {
  const pending = await pendingOperation(repo);
  if (!pending) return describeRebase(repo, inConflict);
  const { name, oid } = pending;
  if (name === 'merge')
    return inConflict
      ? `You have unmerged paths.\n${advice(['fix conflicts and run "git commit"', 'use "git merge --abort" to abort the merge'])}`
      : `All conflicts fixed but you are still merging.\n${advice(['use "git commit" to conclude merge'])}`;
  const title = (await repo.disk.has('sequencer/todo'))
    ? `${name[0].toUpperCase()}${name.slice(1)} currently in progress`
    : `You are currently ${name}ing commit ${short(oid)}`;
  return `${title}.\n${advice([
    `${inConflict ? 'fix conflicts and' : 'all conflicts fixed:'} run "git ${name} --continue"`,
    `use "git ${name} --skip" to skip this patch`,
    `use "git ${name} --abort" to cancel the ${name} operation`,
  ])}`;
}

function verdict({ staged, unstaged, conflicts, untracked }: Status, isInitial: boolean): string {
  if (staged.length > 0) return untracked ? '' : 'Untracked files not listed (use -u option to show untracked files)\n';
  if (unstaged.length + conflicts.length > 0)
    return 'no changes added to commit (use "git add" and/or "git commit -a")\n';
  if (untracked?.length) return 'nothing added to commit but untracked files present (use "git add" to track)\n';
  if (isInitial) return 'nothing to commit (create/copy files and use "git add" to track)\n';
  return untracked ? 'nothing to commit, working tree clean\n' : 'nothing to commit (use -u to show untracked files)\n';
}

/** The `template` for a commit's message has no advice and no colors. */
export async function describeStatus(
  repo: Repository,
  status: Status,
  purpose: 'status' | 'commit' | 'template' = 'status',
): Promise<string> {
  const { staged, unstaged, conflicts, untracked = [], ignored } = status;
  const [branch, head, pending] = [await repo.branch(), await repo.head(), await pendingOperation(repo)];
  const isTemplate = purpose === 'template';
  const paint = (color: string, text: string): string => (isTemplate ? text : repo.printer.paint(color, text));
  const name = (path: string): string => quotePath(repo.fromHere(path));
  const row = (file: FileChange): string =>
    `${LABELS[statusLetter(file)]}:`.padEnd(12) +
    (file.similarity ? `${name(file.oldPath)} -> ` : '') +
    name(file.path);
  const section = (title: string, hints: readonly string[], color: string, rows: readonly string[]): string =>
    rows.length === 0 ? '' : `${title}:\n${advice(hints)}${lines(rows.map((text) => `\t${paint(color, text)}`))}\n`;
  const unstageHint = head
    ? 'use "git restore --staged <file>..." to unstage'
    : 'use "git rm --cached <file>..." to unstage';
  const unstage = pending && pending.name !== 'revert' ? [] : [unstageHint];
  const resolve = conflicts.some(({ code }) => code.includes('D'))
    ? '"git add/rm <file>..." as appropriate'
    : '"git add <file>..."';
  const update = `use "git add${unstaged.some(({ after }) => !after) ? '/rm' : ''} <file>..." to update what will be committed`;
  const include = (flag: string): string[] => [`use "git add ${flag}<file>..." to include in what will be committed`];
  const paragraph = (text: string): string => text && `${text}\n`;
  const rebase = await isRebasing(repo);
  const place = rebase
    ? `interactive rebase in progress; onto ${short(rebase.onto)}`
    : branch
      ? undefined
      : await describeDetachedHead(repo);
  const text = [
    `${place ? paint('red', place) : `On branch ${branch}`}\n`,
    head ? paragraph(describeDistance(await distanceOf(repo, branch))) : '',
    paragraph(await describeOperation(repo, conflicts.length > 0)),
    head ? '' : `\n${purpose === 'status' ? 'No commits yet' : 'Initial commit'}\n\n`,
    section('Changes to be committed', unstage, 'green', staged.map(row)),
    section(
      'Unmerged paths',
      [...unstage, `use ${resolve} to mark resolution`],
      'red',
      conflicts.map(({ path, label }) => `${label}:`.padEnd(17) + name(path)),
    ),
    section(
      'Changes not staged for commit',
      [update, 'use "git restore <file>..." to discard changes in working directory'],
      'red',
      unstaged.map(row),
    ),
    section('Untracked files', include(''), 'red', untracked.map(name)),
    section('Ignored files', include('-f '), 'red', ignored.map(name)),
  ].join('');
  return isTemplate ? text.replace(/^ {2}\(.*\n/gm, '') : text + verdict(status, !head);
}
