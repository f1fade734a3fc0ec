// A hunk as running text, with the changed words marked in place.
import type { Hunk } from '@sandbox-shell/core/format/diff/hunks';
import type { Task } from '@sandbox-shell/core/io/task';
import type { Printer } from '../printer.ts';
import { diffLines, type LineDiff } from './lines.ts';

export type WordStyle = 'plain' | 'color';

/** Gives the text of each side. */
type Marker = (text: string, side: 'before' | 'after') => string;

async function markWords(oldText: string, newText: string, mark: Marker, task: Task): Promise<string> {
  if (newText === '') return mark(oldText, 'before');
  const [oldWords, newWords] = [oldText, newText].map((text) => [...text.matchAll(/\S+/g)]);
  const endOf = (word?: RegExpExecArray): number => (word ? word.index + word[0].length : 0);
  let [text, done] = ['', 0];
  for (const { before, after } of await diffLines(oldWords.map(String), newWords.map(String), task)) {
    const end = endOf(newWords[after.end - 1]);
    const start = after.end > after.start ? newWords[after.start].index : end;
    const removed =
      before.end > before.start ? oldText.slice(oldWords[before.start].index, endOf(oldWords[before.end - 1])) : '';
    text += newText.slice(done, start) + mark(removed, 'before') + mark(newText.slice(start, end), 'after');
    done = end;
  }
  return text + newText.slice(done);
}

export async function wordBody(
  hunk: Hunk,
  diff: LineDiff,
  style: WordStyle,
  printer: Printer,
  task: Task,
): Promise<string> {
  const mark: Marker = (text, side) =>
    text.replace(/.+/g, (piece) => {
      const enclosed = side === 'before' ? `[-${piece}-]` : `{+${piece}+}`;
      return printer.paint(side === 'before' ? 'red' : 'green', style === 'plain' ? enclosed : piece);
    });
  const slice = (text: readonly string[], start: number, end: number): string =>
    text
      .slice(start, end)
      .join('')
      .replace(/[^\n]$/, '$&\n');
  let [text, next] = ['', hunk.before.start];
  for (const { before, after } of hunk.changes) {
    text += slice(diff.before, next, before.start);
    text += await markWords(
      slice(diff.before, before.start, before.end),
      slice(diff.after, after.start, after.end),
      mark,
      task,
    );
    next = before.end;
  }
  return text + slice(diff.before, next, hunk.before.end);
}
