// A rebase in progress, kept in the files that real git uses, so that either can finish what the other began.
import { count, lines, short } from '../printer.ts';
import { shortRef } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';

export const REBASE_FOLDER = 'rebase-merge';
export const TODO_FILE = `${REBASE_FOLDER}/git-rebase-todo`;
export const DETACHED = 'detached HEAD';

export interface Rebase {
  /** The branch's full name, or `DETACHED`. */
  readonly branch: string;
  readonly onto: string;
  readonly origin: string;
  /** Lines such as `pick OID subject`. */
  readonly todo: string[];
  readonly done: string[];
}

export const stepsOf = (text = ''): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^#]/.test(line));

export async function isRebasing({ disk }: Repository): Promise<Rebase | undefined> {
  const read = async (name: string): Promise<string> => (await disk.text(`${REBASE_FOLDER}/${name}`))?.trim() ?? '';
  const branch = await read('head-name');
  if (!branch) return undefined;
  const [todo, done] = [stepsOf(await disk.text(TODO_FILE)), stepsOf(await read('done'))];
  return { branch, onto: await read('onto'), origin: await read('orig-head'), todo, done };
}

export async function saveRebase({ disk }: Repository, { branch, onto, origin, todo, done }: Rebase): Promise<void> {
  const files = {
    onto: [onto],
    'orig-head': [origin],
    'git-rebase-todo': todo,
    done,
    interactive: [],
    'head-name': [branch],
  };
  for (const [name, rows] of Object.entries(files)) await disk.write(`${REBASE_FOLDER}/${name}`, lines(rows));
}

/** For `git status`. */
export async function describeRebase(repo: Repository, inConflict: boolean): Promise<string> {
  const rebase = await isRebasing(repo);
  if (!rebase) return '';
  const { todo, done } = rebase;
  const show = (steps: readonly string[]): string[] =>
    steps.map((step) => `   ${step.replace(/\b[0-9a-f]{40}\b/, short)}`);
  const noun = (steps: readonly string[]): string => (steps.length === 1 ? 'command' : 'commands');
  const place = rebase.branch === DETACHED ? '' : ` branch '${shortRef(rebase.branch)}' on '${short(rebase.onto)}'`;
  const past = [`Last ${noun(done)} done (${count(done.length, 'command')} done):`, ...show(done.slice(-2))];
  if (done.length > 2) past.push(`  (see more in file .git/${REBASE_FOLDER}/done)`);
  const future = [
    `Next ${noun(todo)} to do (${count(todo.length, 'remaining command')}):`,
    ...show(todo.slice(0, 2)),
    '  (use "git rebase --edit-todo" to view and edit)',
  ];
  const advice = inConflict
    ? [
        'fix conflicts and then run "git rebase --continue"',
        'use "git rebase --skip" to skip this patch',
        'use "git rebase --abort" to check out the original branch',
      ]
    : ['all conflicts fixed: run "git rebase --continue"'];
  return lines([
    ...(done.length > 0 ? past : ['No commands done.']),
    ...(todo.length > 0 ? future : ['No commands remaining.']),
    `You are currently rebasing${place}.`,
    ...advice.map((text) => `  (${text})`),
  ]);
}
