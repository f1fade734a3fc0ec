import { type Change, findChanges } from '@sandbox-shell/core/format/diff/changes';
import { splitAfter } from '@sandbox-shell/core/format/lines';
import { decode } from '@sandbox-shell/core/io/encoding';
import type { Task } from '@sandbox-shell/core/io/task';
import type { Entry } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { type FileChange, isBinary } from './changes.ts';
import { slideToBoundaries } from './slide.ts';

/** Gives what counts of a line. */
export type LineKey = (line: string) => string;

export interface LineDiff {
  readonly file: FileChange;
  /** The two sizes, if either side is not text. There are then no lines. */
  readonly binary?: readonly [number, number];
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly changes: readonly Change[];
}

export const diffLines = (before: readonly string[], after: readonly string[], task: Task): Promise<Change[]> =>
  findChanges(before, after, task, { horizon: Infinity });

export const linesOf = async ({ objects }: Repository, entry: Entry | undefined): Promise<string[]> =>
  splitAfter(decode(await objects.content(entry)));

export async function diffFile(repo: Repository, file: FileChange, key: LineKey = (line) => line): Promise<LineDiff> {
  const sides = [await repo.objects.content(file.before), await repo.objects.content(file.after)];
  if (sides.some(isBinary))
    return { file, binary: [sides[0].length, sides[1].length], before: [], after: [], changes: [] };
  const [before, after] = sides.map((bytes) => splitAfter(decode(bytes)));
  const changes = await diffLines(before.map(key), after.map(key), repo.ctx.task);
  return { file, before, after, changes: slideToBoundaries(changes, before, after) };
}
