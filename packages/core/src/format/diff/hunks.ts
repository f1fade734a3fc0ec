import type { Change, Range } from './changes.ts';

/** Changes that lie close together. The ranges take in the unchanged lines around them. */
export interface Hunk extends Change {
  readonly changes: readonly Change[];
}

/** A hunk of nothing but changes that do not matter is left out. */
export function groupIntoHunks(
  changes: readonly Change[],
  oldLength: number,
  context: number,
  matters: (change: Change) => boolean = () => true,
): Hunk[] {
  const groups: Change[][] = [];
  for (const [i, change] of changes.entries()) {
    const reach = matters(change) ? 2 * context + 1 : context;
    if (i > 0 && change.before.start - changes[i - 1].before.end < reach) groups[groups.length - 1].push(change);
    else groups.push([change]);
  }
  return groups
    .filter((group) => group.some(matters))
    .map((group) => {
      const [first, last] = [group[0], group[group.length - 1]];
      const above = Math.min(context, first.before.start);
      const below = Math.min(context, oldLength - last.before.end);
      const widen = (side: keyof Change): Range => ({ start: first[side].start - above, end: last[side].end + below });
      return { before: widen('before'), after: widen('after'), changes: group };
    });
}
