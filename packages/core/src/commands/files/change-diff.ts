import type { ProcessContext } from '../../command/context.ts';
import { unifiedDiff } from '../../format/diff/unified.ts';
import { kindOf, type PathChange, type SavedEntry } from '../../fs/changes.ts';
import { concatBytes, decode } from '../../io/encoding.ts';
import { octalMode } from './describe.ts';

const LARGEST_TEXT = 8 * 2 ** 20;

/** Writes one change as a unified diff, or as a line of prose where it has no text. */
export async function writeDiff({ stdout, task }: ProcessContext, change: PathChange, name: string): Promise<void> {
  const { before, after } = change;
  const kind = kindOf(change);
  if (!kind) return;
  if (before && after && before.mode !== after.mode)
    await stdout.write(`Mode of ${name} changed from ${octalMode(before.mode)} to ${octalMode(after.mode)}\n`);
  const [old, now] = [await textOf(before), await textOf(after)];
  if (old === undefined || now === undefined) {
    if (before?.content !== after?.content) await stdout.write(`Binary or large file ${name} ${kind}\n`);
  } else if (old !== now) {
    const header = `--- ${before ? name : '/dev/null'}\n+++ ${after ? name : '/dev/null'}\n`;
    await stdout.write(header + (await unifiedDiff(old, now, task)));
  } else if (before?.type !== after?.type) {
    await stdout.write(`${(after ?? before)?.type === 'directory' ? 'Folder' : 'Empty file'} ${name} ${kind}\n`);
  }
}

async function textOf(entry: SavedEntry | undefined): Promise<string | undefined> {
  if (!entry?.content) return entry?.target === undefined ? '' : `link to ${entry.target}\n`;
  if (entry.content.size > LARGEST_TEXT) return undefined;
  await entry.content.load();
  const bytes = concatBytes(entry.content.pages);
  return bytes.includes(0) ? undefined : decode(bytes);
}
