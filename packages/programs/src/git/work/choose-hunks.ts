// `git add -p`: asks about each change, and stages those that are wanted.
import type { Change } from '@sandbox-shell/core/format/diff/changes';
import { groupIntoHunks, type Hunk } from '@sandbox-shell/core/format/diff/hunks';
import { unifiedBody } from '@sandbox-shell/core/format/diff/unified';
import { encode } from '@sandbox-shell/core/io/encoding';
import { diffFile, type LineDiff } from '../compare/lines.ts';
import { hunkHeading, paintedLines, patchHeader } from '../compare/patch.ts';
import type { Repository } from '../store/repository.ts';
import type { Pathspec } from './pathspec.ts';
import { readStatus } from './status.ts';

const CONTEXT = 3;
const HELP = `y - stage this hunk
n - do not stage this hunk
q - quit; do not stage this hunk or any of the remaining ones
a - stage this hunk and all later hunks in the file
d - do not stage this hunk or any of the later hunks in the file
s - split the current hunk into smaller hunks
`;

/** One hunk for each change, with all the unchanged lines between it and its neighbours. */
function split({ before, changes }: Hunk): Hunk[] {
  return changes.map((change, i) => {
    const above = change.before.start - (changes[i - 1]?.before.end ?? before.start);
    const below = (changes[i + 1]?.before.start ?? before.end) - change.before.end;
    const widen = (side: keyof Change): Change['before'] => ({
      start: change[side].start - above,
      end: change[side].end + below,
    });
    return { before: widen('before'), after: widen('after'), changes: [change] };
  });
}

async function ask({ printer, ctx }: Repository, diff: LineDiff): Promise<{ chosen: Change[]; quits: boolean }> {
  const hunks = groupIntoHunks(diff.changes, diff.before.length, CONTEXT);
  const chosen: Change[] = [];
  await printer.out(patchHeader(diff, printer));
  for (let i = 0; i < hunks.length; ) {
    const hunk = hunks[i];
    const canSplit = hunk.changes.length > 1;
    const question = `(${i + 1}/${hunks.length}) Stage this hunk [y,n,q,a,d${canSplit ? ',s' : ''},?]? `;
    const body = unifiedBody(hunk, diff.before, diff.after, paintedLines(printer));
    await printer.out(hunkHeading(hunk, diff, printer) + body + printer.paint('bold blue', question));
    const answer = ((await ctx.stdin.readLine()) ?? 'q').trim().toLowerCase()[0];
    if (answer === 'q') return { chosen, quits: true };
    if (answer === 's' && canSplit) hunks.splice(i, 1, ...split(hunk));
    else if (!'ynad'.includes(answer)) await printer.out(HELP);
    else {
      const end = 'ad'.includes(answer) ? hunks.length : i + 1;
      if ('ya'.includes(answer)) chosen.push(...hunks.slice(i, end).flatMap(({ changes }) => changes));
      i = end;
    }
  }
  return { chosen, quits: false };
}

function applyChanges({ before, after }: LineDiff, changes: readonly Change[]): string {
  const pieces = changes.flatMap((change, i) => [
    ...before.slice(changes[i - 1]?.before.end ?? 0, change.before.start),
    ...after.slice(change.after.start, change.after.end),
  ]);
  return [...pieces, ...before.slice(changes.at(-1)?.before.end ?? 0)].join('');
}

export async function stageHunks(repo: Repository, pathspec: Pathspec): Promise<void> {
  const index = await repo.index();
  const files = (await readStatus(repo, { pathspec, untracked: 'no' })).unstaged;
  if (files.length === 0) return repo.printer.err('No changes.\n');
  for (const file of files) {
    const diff = await diffFile(repo, file);
    if (!file.before || diff.changes.length === 0) continue;
    const { chosen, quits } = await ask(repo, diff);
    await repo.printer.out('\n');
    if (chosen.length > 0) {
      const oid = await repo.objects.write({ type: 'blob', body: encode(applyChanges(diff, chosen)) });
      index.set(file.path, file.after && { mode: file.before.mode, oid });
      await index.save();
    }
    if (quits) return;
  }
}
