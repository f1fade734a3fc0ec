import type { Task } from '../../io/task.ts';
import { splitAfter } from '../lines.ts';
import { findChanges, type Range, sizeOf } from './changes.ts';
import { groupIntoHunks, type Hunk } from './hunks.ts';

export const NO_NEWLINE = '\\ No newline at end of file\n';

/** Gives one line of a diff. `line` has its newline, if it had one in the file. */
export type LineWriter = (mark: string, line: string) => string;

export const markLine: LineWriter = (mark, line) =>
  line.endsWith('\n') ? mark + line : `${mark}${line}\n${NO_NEWLINE}`;

const position = (range: Range): string =>
  sizeOf(range) === 1 ? `${range.end}` : `${Math.min(range.start + 1, range.end)},${sizeOf(range)}`;

export const unifiedHeading = ({ before, after }: Omit<Hunk, 'changes'>): string =>
  `@@ -${position(before)} +${position(after)} @@`;

export function unifiedBody(hunk: Hunk, before: readonly string[], after: readonly string[], write = markLine): string {
  let text = '';
  let next = hunk.before.start;
  for (const change of hunk.changes) {
    while (next < change.before.start) text += write(' ', before[next++]);
    while (next < change.before.end) text += write('-', before[next++]);
    for (let i = change.after.start; i < change.after.end; i++) text += write('+', after[i]);
  }
  while (next < hunk.before.end) text += write(' ', before[next++]);
  return text;
}

/** The hunks that `diff -u` prints, without the two lines that name the files. Empty for equal texts. */
export async function unifiedDiff(oldText: string, newText: string, task: Task, context = 3): Promise<string> {
  const [before, after] = [splitAfter(oldText), splitAfter(newText)];
  const changes = await findChanges(before, after, task, { horizon: context });
  return groupIntoHunks(changes, before.length, context)
    .map((hunk) => `${unifiedHeading(hunk)}\n${unifiedBody(hunk, before, after)}`)
    .join('');
}
