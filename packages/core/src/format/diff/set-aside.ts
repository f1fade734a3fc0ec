// Lines that the other text lacks are changes for certain, and need no search. As in GNU diff, a very common line (an
// empty one, a lone brace) deep among such lines goes with them, so that it does not cut a rewritten passage in two.

const KEPT = 0;
const UNMATCHED = 1;
const COMMON = 2;

/** About the square root, as a power of two. */
const roughRoot = (value: number): number => 2 ** Math.floor(Math.log2(Math.max(1, value)) / 2);

function keepNearEdge(run: Uint8Array, from: number, step: 1 | -1): void {
  for (let depth = 0, streak = 0; depth < run.length && streak < 3; depth++) {
    const i = from + depth * step;
    if (depth >= 8 && run[i] === UNMATCHED) return;
    streak = run[i] === UNMATCHED ? streak + 1 : 0;
    if (streak === 0) run[i] = KEPT;
  }
}

/** `run` starts and ends with an unmatched line. */
function settleRun(run: Uint8Array): void {
  const mostlyCommon = run.filter((mark) => mark === COMMON).length * 4 > run.length;
  const longestStreak = mostlyCommon ? 0 : roughRoot(run.length >> 2);
  for (let start = run.indexOf(COMMON); start >= 0; ) {
    const end = run.indexOf(UNMATCHED, start);
    if (end - start > longestStreak) run.fill(KEPT, start, end);
    start = run.indexOf(COMMON, end);
  }
  keepNearEdge(run, 0, 1);
  keepNearEdge(run, run.length - 1, -1);
}

/** Not zero for each of `lines` that is left out of the search. Lines are numbers below `kinds`. */
export function setAside(lines: Int32Array, others: Int32Array, kinds: number): Uint8Array {
  const counts = new Int32Array(kinds);
  for (const line of others) counts[line]++;
  const many = 5 * roughRoot(lines.length >> 6);
  const marks = new Uint8Array(lines.length);
  for (let i = 0; i < lines.length; i++) {
    marks[i] = counts[lines[i]] === 0 ? UNMATCHED : counts[lines[i]] > many ? COMMON : KEPT;
  }
  for (let start = 0; start < marks.length; ) {
    if (marks[start] !== UNMATCHED) {
      marks[start++] = KEPT;
      continue;
    }
    let end = start;
    for (let i = start; marks[i]; i++) if (marks[i] === UNMATCHED) end = i + 1;
    if (end - start > 2) settleRun(marks.subarray(start, end));
    start = end;
  }
  return marks;
}
