// A block that is only added or only deleted can often start a few lines higher and mean the same. Like git, this
// prefers the place where it starts after a blank line and at a shallow indent, so that whole functions stay whole.
import { type Change, type Range, sizeOf } from '@sandbox-shell/core/format/diff/changes';

const MAX_SLIDE = 100;
const MAX_BLANKS = 20;
const DEPTH_COST = 60;

/** Going one way from a line: the blank lines, then the indent of the first other one, or -1. */
function survey(text: readonly string[], from: number, step: number): { blanks: number; indent: number } {
  let blanks = 0;
  while (blanks < MAX_BLANKS && text[from + blanks * step]?.trim() === '') blanks++;
  const margin = /^\s*/.exec(text[from + blanks * step] ?? '')?.[0].replaceAll('\t', ' '.repeat(8)) ?? '';
  return { blanks, indent: text[from + blanks * step] === undefined ? -1 : margin.length };
}

/** How awkward a boundary just above a line is. */
function judge(text: readonly string[], line: number): { depth: number; cost: number } {
  const [above, below] = [survey(text, line - 1, -1), survey(text, line, 1)];
  const atEnd = line === text.length;
  const blanks = above.blanks + below.blanks + Number(atEnd);
  let cost = -30 * blanks + 6 * below.blanks + (atEnd ? 27 : line === 0 ? 1 : 0);
  if (above.indent >= 0 && below.indent > above.indent) cost += blanks > 0 ? 10 : -4;
  if (below.indent >= 0 && below.indent < above.indent) cost += blanks > 0 ? 17 : 23;
  return { depth: below.indent, cost };
}

function bestRise(text: readonly string[], { start, end }: Range, room: number): number {
  let best = { rise: 0, depth: Infinity, cost: Infinity };
  for (let rise = 0; rise <= room && (rise === 0 || text[start - rise] === text[end - rise]); rise++) {
    const [top, bottom] = [judge(text, start - rise), judge(text, end - rise)];
    const [depth, cost] = [top.depth + bottom.depth, top.cost + bottom.cost];
    if (DEPTH_COST * Math.sign(depth - best.depth) + cost < best.cost) best = { rise, depth, cost };
  }
  return best.rise;
}

/** Takes changes that lie as low as they can. */
export function slideToBoundaries(
  changes: readonly Change[],
  before: readonly string[],
  after: readonly string[],
): Change[] {
  return changes.map((change, i) => {
    if (sizeOf(change.before) > 0 && sizeOf(change.after) > 0) return change;
    const [text, range] = sizeOf(change.after) > 0 ? [after, change.after] : [before, change.before];
    const gap = change.before.start - (i > 0 ? changes[i - 1].before.end + 1 : 0);
    const rise = bestRise(text, range, Math.min(gap, MAX_SLIDE, sizeOf(range) + 1));
    const raise = ({ start, end }: Range): Range => ({ start: start - rise, end: end - rise });
    return { before: raise(change.before), after: raise(change.after) };
  });
}
