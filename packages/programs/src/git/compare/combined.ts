// A file compared with several parents at once, as for a merge or a conflict.
import { lines, quotePath, short } from '../printer.ts';
import { type Entry, NO_OID } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { diffFile } from './lines.ts';
import { paintedLines } from './patch.ts';

interface Row {
  readonly text: string;
  /** One for each parent. */
  readonly marks: string[];
}

export interface MergedFile {
  readonly path: string;
  readonly parents: readonly (Entry | undefined)[];
  readonly result?: Entry;
  /** The result is a working file, which has no name among the objects. */
  readonly uncommitted?: boolean;
}

const isLost = ({ marks }: Row): boolean => marks.includes('-');
const isChanged = ({ marks }: Row): boolean => marks.some((mark) => mark !== ' ');

async function combineRows(repo: Repository, { path, parents, result }: MergedFile): Promise<Row[]> {
  const row = (text: string): Row => ({ text, marks: parents.map(() => ' ') });
  const lostBefore = new Map<number, Row[]>();
  let kept: Row[] = [];
  for (const [n, parent] of parents.entries()) {
    const { before, after, changes } = await diffFile(repo, { path, oldPath: path, before: parent, after: result });
    if (n === 0) kept = after.map(row);
    for (const change of changes) {
      for (const added of kept.slice(change.after.start, change.after.end)) added.marks[n] = '+';
      const lost = lostBefore.get(change.after.start) ?? [];
      lostBefore.set(change.after.start, lost);
      let next = 0;
      for (const text of before.slice(change.before.start, change.before.end)) {
        while (next < lost.length && lost[next].text !== text) next++;
        lost[next] ??= row(text);
        lost[next++].marks[n] = '-';
      }
    }
  }
  return [...kept.flatMap((one, i) => [...(lostBefore.get(i) ?? []), one]), ...(lostBefore.get(kept.length) ?? [])];
}

/** Leaves out the stretches where the result simply follows one parent. */
function findHunks(rows: readonly Row[], context: number): [start: number, end: number][] {
  const runs: number[][] = [];
  for (const [i, row] of rows.entries()) {
    const last = runs.at(-1);
    if (!isChanged(row)) continue;
    if (last && i - last[last.length - 1] <= context) last.push(i);
    else runs.push([i]);
  }
  const hunks: [number, number][] = [];
  for (const run of runs) {
    if (rows[0].marks.some((_, n) => run.every((i) => rows[i].marks[n] === ' '))) continue;
    const [start, end] = [Math.max(0, run[0] - context), Math.min(rows.length, run[run.length - 1] + 1 + context)];
    const last = hunks.at(-1);
    if (last && start <= last[1]) last[1] = end;
    else hunks.push([start, end]);
  }
  return hunks;
}

export async function formatCombined(repo: Repository, file: MergedFile, context: number): Promise<string> {
  const { path, parents, result, uncommitted } = file;
  const { printer } = repo;
  const rows = await combineRows(repo, file);
  const hunks = findHunks(rows, context).map(([start, end]) => {
    const span = (has: (row: Row) => boolean): string =>
      `${rows.slice(0, start).filter(has).length + 1},${rows.slice(start, end).filter(has).length}`;
    const old = parents.map((_, n) => `-${span((row) => row.marks[n] === (isLost(row) ? '-' : ' '))}`);
    const fence = '@'.repeat(parents.length + 1);
    const heading = printer.paint('cyan', `${fence} ${old.join(' ')} +${span((row) => !isLost(row))} ${fence}`);
    const body = rows.slice(start, end).map(({ marks, text }) => paintedLines(printer)(marks.join(''), text));
    return `${heading}\n${body.join('')}`;
  });
  if (hunks.length === 0 && !uncommitted) return '';
  const name = (entry?: Entry): string => short(entry?.oid ?? NO_OID);
  const header = [
    `diff --cc ${quotePath(path)}`,
    `index ${parents.map(name).join(',')}..${name(uncommitted ? undefined : result)}`,
    `--- ${quotePath(`a/${path}`)}`,
    `+++ ${quotePath(`b/${path}`)}`,
  ];
  return lines(header.map((line) => printer.paint('bold', line))) + hunks.join('');
}
