// What the repository remembers of a merge, a cherry-pick or a revert that has stopped halfway.
import { GitError, hint } from '../errors.ts';
import { lines } from '../printer.ts';
import type { Repository } from '../store/repository.ts';

const MARKERS = { merge: 'MERGE_HEAD', 'cherry-pick': 'CHERRY_PICK_HEAD', revert: 'REVERT_HEAD' };

export type Operation = keyof typeof MARKERS;

export async function pendingOperation({ refs }: Repository): Promise<{ name: Operation; oid: string } | undefined> {
  for (const [name, file] of Object.entries(MARKERS)) {
    const oid = await refs.get(file);
    if (oid) return { name: name as Operation, oid };
  }
  return undefined;
}

export async function markPending({ disk }: Repository, operation: Operation, oid: string): Promise<void> {
  await disk.write(MARKERS[operation], `${oid}\n`);
}

/** Leaves a message for the next commit to start from. */
export async function proposeMessage(
  { disk }: Repository,
  message: string,
  conflicts: readonly string[],
): Promise<void> {
  const note = conflicts.length > 0 ? `\n# Conflicts:\n${lines(conflicts.map((path) => `#\t${path}`))}` : '';
  await disk.write('MERGE_MSG', message + note);
}

export const clearPending = ({ disk }: Repository): Promise<void> =>
  disk.remove(...Object.values(MARKERS), 'MERGE_MSG', 'MERGE_MODE', 'SQUASH_MSG');

/** `activity` is such as `Merging`. */
export async function refuseConflicts(
  repo: Repository,
  activity: string,
  last = 'Exiting because of an unresolved conflict.',
): Promise<void> {
  if ((await repo.index()).conflicts.size === 0) return;
  const advice = hint(
    "Fix them up in the work tree, and then use 'git add/rm <file>'\nas appropriate to mark resolution and make a commit.",
  );
  throw new GitError(
    `error: ${activity} is not possible because you have unmerged files.\n${advice}\nfatal: ${last}`,
    128,
  );
}
