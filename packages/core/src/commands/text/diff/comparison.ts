import { type Change, findChanges } from '../../../format/diff/changes.ts';
import { splitAfter } from '../../../format/lines.ts';
import { charWidth } from '../../../format/width.ts';
import type { Task } from '../../../io/task.ts';
import { compileRegex } from '../../../pattern/regex.ts';
import { MOST_COLUMNS, parseInteger } from '../arguments.ts';
import { foldCase } from '../byte-text.ts';
import type { Options } from './options.ts';

/** Two texts as lines with their newlines, and how they differ. */
export interface Comparison {
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly changes: readonly Change[];
  /** False for a change that `-B` or `-I` excuses. */
  matters(change: Change): boolean;
}

export const tabSizeOf = ({ tabsize = '8' }: Options): number =>
  parseInteger(tabsize, 'invalid tabsize', 1, MOST_COLUMNS);

export function expandTabs(line: string, size: number): string {
  if (!line.includes('\t')) return line;
  let column = 0;
  return line.replace(/./gsu, (character) => {
    const width = character === '\t' ? size - (column % size) : charWidth(character.codePointAt(0) as number);
    column += width;
    return character === '\t' ? ' '.repeat(width) : character;
  });
}

const ignoresEndSpace = (chosen: Options): boolean =>
  chosen.ignoreTrailingSpace || chosen.ignoreSpaceChange || chosen.ignoreAllSpace;

export const comparesExactly = (chosen: Options): boolean =>
  !(ignoresEndSpace(chosen) || chosen.ignoreCase || chosen.ignoreTabExpansion || chosen.stripTrailingCr) &&
  !(chosen.ignoreBlankLines || chosen.ignoreMatchingLines.length > 0);

/** What is left of a line once the differences to be ignored are gone. */
function essenceOf(line: string, chosen: Options): string {
  let text = chosen.ignoreCase ? foldCase(line) : line;
  if (chosen.ignoreAllSpace) return text.replace(/[\t-\r ]+/g, '');
  if (chosen.ignoreSpaceChange) text = text.replace(/[\t-\r ]+/g, ' ');
  if (chosen.ignoreTabExpansion) text = expandTabs(text, tabSizeOf(chosen));
  return ignoresEndSpace(chosen) ? text.replace(/(?<![\t-\r ])[\t-\r ]+$/, '') : text;
}

export async function compareTexts(texts: string[], chosen: Options, horizon: number, task: Task): Promise<Comparison> {
  const { ignoreBlankLines, ignoreMatchingLines, minimal } = chosen;
  const [before, after] = texts.map((text) =>
    splitAfter(chosen.stripTrailingCr ? text.replaceAll('\r\n', '\n') : text),
  );
  const keyOf = comparesExactly(chosen) ? undefined : (line: string): string => essenceOf(line, chosen);
  const changes = await findChanges(before, after, task, { horizon, minimal, keyOf });
  const excused = ignoreMatchingLines.length > 0 ? compileRegex(ignoreMatchingLines, { syntax: 'basic' }) : undefined;
  if (!excused && !ignoreBlankLines) return { before, after, changes, matters: () => true };
  const blank = ignoresEndSpace(chosen) ? /^[\t-\r ]*$/ : /^\n$/;
  const counts = (line: string): boolean =>
    !(ignoreBlankLines && blank.test(line)) && !excused?.test(line.replace(/\n$/, ''));
  const matters = (change: Change): boolean =>
    before.slice(change.before.start, change.before.end).some(counts) ||
    after.slice(change.after.start, change.after.end).some(counts);
  return { before, after, changes, matters };
}

/** The changes that matter, and the stretches between them, which together cover both texts. */
export function* stretchesOf({ before, after, changes, matters }: Comparison): Generator<[Change, changed: boolean]> {
  let [oldNext, newNext] = [0, 0];
  const upTo = (oldEnd: number, newEnd: number): [Change, boolean][] =>
    oldNext < oldEnd || newNext < newEnd
      ? [[{ before: { start: oldNext, end: oldEnd }, after: { start: newNext, end: newEnd } }, false]]
      : [];
  for (const change of changes.filter(matters)) {
    yield* upTo(change.before.start, change.after.start);
    yield [change, true];
    [oldNext, newNext] = [change.before.end, change.after.end];
  }
  yield* upTo(before.length, after.length);
}
