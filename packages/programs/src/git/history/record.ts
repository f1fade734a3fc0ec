// Making a commit: its message, and the lines that announce it.
import { resolvePath } from '@sandbox-shell/core/fs/path';
import { compareTrees } from '../compare/changes.ts';
import { formatChanges } from '../compare/report.ts';
import { editFile } from '../external.ts';
import { clearPending } from '../merge/state.ts';
import { lines, short } from '../printer.ts';
import { type Commit, type Person, subjectOf } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { formatDate } from './dates.ts';

export const MESSAGE_OPTIONS = {
  message: { short: 'm', value: 'TEXT', repeat: true, help: 'use TEXT as the message; each -m is a paragraph' },
  file: { short: 'F', value: 'FILE', help: 'read the message from FILE, or from standard input for -' },
} as const;

export const MESSAGE_HELP =
  "Please enter the commit message for your changes. Lines starting\nwith '#' will be ignored, and an empty message aborts the commit.\n";

const GUESSED_IDENTITY = `Your name and email address were made from your user name and host name.
To choose them, run:

    git config --global user.name "Your Name"
    git config --global user.email you@example.com

Then this commit can be corrected with:

    git commit --amend --reset-author

`;

export function tidyMessage(text: string): string {
  const body = text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd();
  return body && `${body}\n`;
}

export const withoutComments = (text: string): string => tidyMessage(text.replace(/^#.*\n?/gm, ''));

export const asComments = (text: string): string =>
  lines(
    text
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => (/^[^\t]/.test(line) ? `# ${line}` : `#${line}`)),
  );

/** What -m or -F gave. */
export async function givenMessage(
  { ctx, cwd }: Repository,
  options: { message: string[]; file?: string },
): Promise<string | undefined> {
  const { message, file } = options;
  if (file !== undefined)
    return tidyMessage(await (file === '-' ? ctx.stdin.text() : ctx.fs.readText(resolvePath(cwd, file))));
  return message.length > 0 ? tidyMessage(message.join('\n\n')) : undefined;
}

export async function editMessage(
  repo: Repository,
  draft: string,
  help = MESSAGE_HELP,
  file = 'COMMIT_EDITMSG',
): Promise<string> {
  await repo.disk.write(file, `${draft || '\n'}${draft && '\n'}${asComments(help)}`);
  return withoutComments(await editFile(repo, repo.disk.path(file)));
}

/** Moves HEAD to a new commit, which ends any merge. `action` is for the reflog. */
export async function advance(
  repo: Repository,
  draft: Parameters<Repository['writeCommit']>[0],
  action: string,
): Promise<Commit> {
  const commit = await repo.writeCommit(draft);
  await repo.refs.set('HEAD', commit.oid, `${action}: ${commit.message.split('\n', 1)[0]}`);
  await clearPending(repo);
  return commit;
}

export async function announce(repo: Repository, commit: Commit, { showDate = false } = {}): Promise<void> {
  if (repo.printer.quiet) return;
  const { oid, parents, author, committer } = commit;
  const who = ({ name, email }: Person): string => `${name} <${email}>`;
  const place = `${(await repo.branch()) ?? 'detached HEAD'}${parents.length === 0 ? ' (root-commit)' : ''}`;
  const changes = parents.length > 1 ? [] : await compareTrees(repo, parents[0], oid);
  await repo.printer.out(
    [
      `[${place} ${short(oid)}] ${subjectOf(commit)}\n`,
      who(author) === who(committer) ? '' : ` Author: ${who(author)}\n`,
      showDate ? ` Date: ${formatDate(author)}\n` : '',
      repo.identity('COMMITTER').guessed ? ` Committer: ${who(committer)}\n${GUESSED_IDENTITY}` : '',
      await formatChanges(repo, changes, { shortstat: true, summary: true }),
    ].join(''),
  );
}

/** Such as `1a2b3c4 Fix the typo`. */
export const oneLine = async ({ objects }: Repository, oid: string): Promise<string> =>
  `${short(oid)} ${subjectOf(await objects.commit(oid))}`;
