import type { Task } from '../../io/task.ts';
import { setAside } from './set-aside.ts';
import { EditSearch } from './shortest-edit.ts';

/** Lines counted from zero, with the end left out. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Lines of the old text, and those of the new text that take their place. Either range may be empty. */
export interface Change {
  readonly before: Range;
  readonly after: Range;
}

export interface ChangeOptions {
  /** How far a change may slide into the lines that both texts start or end with. */
  readonly horizon?: number;
  /** Find the fewest changes, however long that takes. */
  readonly minimal?: boolean;
  /** What to compare in place of a line, where some differences do not count. */
  readonly keyOf?: (line: string) => string;
}

export const sizeOf = ({ start, end }: Range): number => end - start;

async function numberLines(lines: readonly string[], numbers: Map<string, number>, task: Task): Promise<Int32Array> {
  const result = new Int32Array(lines.length);
  for (let i = 0; i < lines.length; i++) {
    result[i] = numbers.get(lines[i]) ?? numbers.size;
    if (result[i] === numbers.size) numbers.set(lines[i], result[i]);
    const pause = task.tick();
    if (pause) await pause;
  }
  return result;
}

/**
 * A run of changed lines can slide over lines that equal its other end. This joins runs that can meet, and then leaves
 * each as low as it goes, unless it can stand opposite a change in the other text.
 */
function slideRuns(lines: Int32Array, changed: Uint8Array, otherChanged: Uint8Array): void {
  const facesChange = [false];
  for (const mark of otherChanged) {
    if (mark) facesChange[facesChange.length - 1] = true;
    else facesChange.push(false);
  }
  let [start, end, unchangedAbove] = [0, 0, 0];
  const slideUp = (): void => {
    changed[--start] = 1;
    changed[--end] = 0;
    unchangedAbove--;
    while (changed[start - 1]) start--;
  };
  const slideDown = (): void => {
    changed[start++] = 0;
    changed[end] = 1;
    unchangedAbove++;
    while (changed[end]) end++;
  };
  for (start = changed.indexOf(1); start >= 0; start = changed.indexOf(1, end)) {
    unchangedAbove += start - end;
    for (end = start; changed[end]; ) end++;
    let facingEnd = Infinity;
    for (let size = 0; size !== end - start; ) {
      size = end - start;
      while (start > 0 && lines[start - 1] === lines[end - 1]) slideUp();
      facingEnd = facesChange[unchangedAbove] ? end : Infinity;
      while (end < lines.length && lines[start] === lines[end]) {
        slideDown();
        if (facesChange[unchangedAbove]) facingEnd = end;
      }
    }
    while (end > facingEnd) slideUp();
  }
}

function collect([deleted, inserted]: readonly Uint8Array[], offset: number): Change[] {
  const changes: Change[] = [];
  for (let i = 0, j = 0; i < deleted.length || j < inserted.length; i++, j++) {
    if (!deleted[i] && !inserted[j]) continue;
    const [oldStart, newStart] = [i + offset, j + offset];
    while (deleted[i]) i++;
    while (inserted[j]) j++;
    changes.push({ before: { start: oldStart, end: i + offset }, after: { start: newStart, end: j + offset } });
  }
  return changes;
}

/** What turns one list of lines into another. Of several equally short answers, it gives the one that GNU diff does. */
export async function findChanges(
  before: readonly string[],
  after: readonly string[],
  task: Task,
  { horizon = 0, minimal = false, keyOf }: ChangeOptions = {},
): Promise<Change[]> {
  const shared = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shared && before[head] === after[head]) head++;
  head = Math.max(0, head - horizon);
  while (head + tail < shared && before[before.length - tail - 1] === after[after.length - tail - 1]) tail++;
  tail = Math.max(0, tail - horizon);
  const numbers = new Map<string, number>();
  const texts: Int32Array[] = [];
  for (const lines of [before, after]) {
    const middle = lines.slice(head, lines.length - tail);
    texts.push(await numberLines(keyOf ? middle.map(keyOf) : middle, numbers, task));
  }
  const changed = texts.map((lines, side) =>
    minimal ? new Uint8Array(lines.length) : setAside(lines, texts[1 - side], numbers.size),
  );
  const [xs, ys] = texts.map((lines, side) => lines.filter((_, i) => !changed[side][i]));
  const search = new EditSearch(xs, ys, minimal);
  await search.run(task);
  for (const [side, marks] of changed.entries()) {
    for (let i = 0, searched = 0; i < marks.length; i++) marks[i] = marks[i] ? 1 : search.changed[side][searched++];
  }
  slideRuns(texts[0], changed[0], changed[1]);
  slideRuns(texts[1], changed[1], changed[0]);
  return collect(changed, head);
}
