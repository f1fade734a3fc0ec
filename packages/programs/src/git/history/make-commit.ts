// What `git commit` does, and `--continue` after a conflict.
import type { OptionValues } from '@sandbox-shell/core/command/options';
import { failure, fatal, GitError } from '../errors.ts';
import { runHook } from '../external.ts';
import { pendingOperation, refuseConflicts } from '../merge/state.ts';
import { type Commit, type Listing, type Person, subjectOf } from '../store/formats.ts';
import { parseMoment } from '../store/identity.ts';
import { EMPTY_TREE } from '../store/objects.ts';
import type { Repository } from '../store/repository.ts';
import { QUIET } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import { describeStatus, readStatus } from '../work/status.ts';
import { Worktree } from '../work/worktree.ts';
import {
  advance,
  announce,
  editMessage,
  givenMessage,
  MESSAGE_HELP,
  MESSAGE_OPTIONS,
  tidyMessage,
  withoutComments,
} from './record.ts';
import { requireCommit } from './revisions.ts';

export const COMMIT_OPTIONS = {
  ...MESSAGE_OPTIONS,
  all: { short: 'a', help: 'stage every change to tracked files first' },
  amend: { help: 'replace the last commit' },
  edit: { short: 'e', group: 'edit', help: 'open the editor even with -m' },
  noEdit: { group: 'edit', help: 'keep the message that is there' },
  author: { value: 'WHO', help: "name the author, as 'Name <address>'" },
  date: { value: 'DATE', help: "set the author's date" },
  resetAuthor: { help: 'with --amend, become the author' },
  fixup: { value: 'COMMIT', help: 'mark as a correction of COMMIT, for rebase --autosquash' },
  signoff: { short: 's', help: 'add a Signed-off-by line' },
  allowEmpty: { help: 'commit even if nothing changed' },
  allowEmptyMessage: { help: 'commit even without a message' },
  noVerify: { short: 'n', help: 'skip the pre-commit and commit-msg hooks' },
  noGpgSign: { help: 'do not sign, which is always so' },
  ...QUIET,
} as const;

type Options = OptionValues<typeof COMMIT_OPTIONS>;

/** Stages what -a or the operands choose, in memory only. Gives the files of the commit. */
async function gatherFiles(repo: Repository, all: boolean, operands: readonly string[]): Promise<Listing> {
  const [index, worktree, pathspec] = [await repo.index(), new Worktree(repo), new Pathspec(repo, operands)];
  const files = operands.length > 0 ? await repo.headFiles() : index.files;
  const known = [...new Set([...index.paths(), ...files.keys()])];
  const [unknown] = pathspec.unmatched(known);
  if (unknown) throw failure(`pathspec '${unknown.operand}' did not match any file(s) known to git`);
  for (const path of all || operands.length > 0 ? known.filter(pathspec.matches) : []) {
    const entry = await worktree.entry(path, { store: true });
    index.set(path, entry);
    if (entry) files.set(path, entry);
    else files.delete(path);
  }
  return files;
}

function chooseAuthor(repo: Repository, options: Options, original?: Commit): Person {
  const author = original && !options.resetAuthor ? original.author : repo.identity('AUTHOR');
  const [, name, email] = /^([^<>\n]+?) *<([^<>\n]*)>$/.exec(options.author ?? '') ?? [];
  if (options.author !== undefined && !name) throw fatal(`--author '${options.author}' is not 'Name <email>'`);
  return { ...author, ...(name && { name, email }), ...(options.date && parseMoment(options.date, repo.ctx)) };
}

async function composeMessage(repo: Repository, options: Options, amended?: Commit): Promise<string> {
  const { disk, objects } = repo;
  const fixed = options.fixup && (await objects.commit(await requireCommit(repo, options.fixup)));
  const given = fixed ? `fixup! ${subjectOf(fixed)}\n` : await givenMessage(repo, options);
  let message = given ?? amended?.message ?? (await disk.text('SQUASH_MSG')) ?? (await disk.text('MERGE_MSG')) ?? '';
  const { name, email } = repo.identity('COMMITTER');
  const signature = `Signed-off-by: ${name} <${email}>\n`;
  if (options.signoff && !message.endsWith(signature))
    message += `${/\n[\w-]+: .*\n$/.test(message) ? '' : '\n'}${signature}`;
  if (options.edit || (given === undefined && !options.noEdit))
    message = await editMessage(
      repo,
      message,
      `${MESSAGE_HELP}\n${await describeStatus(repo, await readStatus(repo), 'template')}`,
    );

  await disk.write('COMMIT_EDITMSG', message);
  if (!options.noVerify) await runHook(repo, 'commit-msg', disk.path('COMMIT_EDITMSG'));
  message = tidyMessage((await disk.text('COMMIT_EDITMSG')) ?? '');
  if (!message && !options.allowEmptyMessage) throw new GitError('Aborting commit due to empty commit message.', 1);
  return message;
}

export async function makeCommit(
  repo: Repository,
  chosen: Partial<Options>,
  operands: readonly string[] = [],
): Promise<number> {
  const options = { message: [], ...chosen } as Options;
  const { objects, printer } = repo;
  const [head, pending] = [await repo.head(), await pendingOperation(repo)];
  const merged = pending?.name === 'merge' ? [pending.oid] : [];
  if (options.all && operands.length > 0) throw fatal(`paths '${operands[0]} ...' with -a does not make sense`);
  if (options.amend && !head) throw fatal('You have nothing to amend.');
  if (pending && options.amend) throw fatal(`You are in the middle of a ${pending.name} -- cannot amend.`);
  if (pending && operands.length > 0) throw fatal(`cannot do a partial commit during a ${pending.name}.`);
  if (!options.noVerify) await runHook(repo, 'pre-commit');
  const tree = await objects.writeTree(await gatherFiles(repo, options.all, operands));
  const index = await repo.index();
  for (const path of index.conflicts.keys()) await printer.out(`U\t${path}\n`);
  await refuseConflicts(repo, 'Committing');
  const amended = head && options.amend ? await objects.commit(head) : undefined;
  const parents = amended?.parents ?? [...(head ? [head] : []), ...merged];
  if (
    parents.length < 2 &&
    !options.allowEmpty &&
    tree === (parents[0] ? await objects.peel(parents[0], 'tree') : EMPTY_TREE)
  ) {
    if (amended)
      throw new GitError(
        'Amending would make the commit empty. Use --allow-empty, or remove it with "git reset HEAD^".',
        1,
      );
    await printer.out(await describeStatus(repo, await readStatus(repo), 'commit'));
    return 1;
  }
  const original = pending?.name === 'cherry-pick' ? await objects.commit(pending.oid) : amended;
  const author = chooseAuthor(repo, options, original);
  const message = await composeMessage(repo, options, amended);
  await index.save();
  const kind = amended ? 'amend' : head ? pending?.name.replace('revert', '') : 'initial';
  const commit = await advance(repo, { tree, parents, author, message }, kind ? `commit (${kind})` : 'commit');
  await runHook(repo, 'post-commit');
  await announce(repo, commit, { showDate: Boolean(options.date || (original && !options.resetAuthor)) });
  return 0;
}

/** What `--continue` does. Where nobody could edit the proposed message, it is taken without its comments. */
export async function commitResolution(repo: Repository, noEdit = false): Promise<number> {
  const proposed = await repo.disk.text('MERGE_MSG');
  const isUnattended = noEdit || !repo.ctx.stdin.terminal;
  return makeCommit(repo, isUnattended && proposed ? { message: [withoutComments(proposed)] } : {});
}
