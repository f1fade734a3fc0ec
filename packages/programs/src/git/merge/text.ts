import type { Change } from '@sandbox-shell/core/format/diff/changes';
import type { Task } from '@sandbox-shell/core/io/task';
import { diffLines } from '../compare/lines.ts';

/** Conflicts with no more lines than this between them become one. */
const JOINING_GAP = 3;

export interface Labels {
  readonly base: string;
  readonly ours: string;
  readonly theirs: string;
}

export interface TextMergeOptions {
  readonly labels: Labels;
  /** The side that wins a conflict. */
  readonly favor?: 'ours' | 'theirs';
  /** Show the ancestor's lines in a conflict too. */
  readonly showBase?: boolean;
}

type Lines = readonly string[];

/** Lines that are the same on both sides, that one side changed, or that are in conflict. */
interface Piece {
  readonly kind: 'shared' | 'settled' | 'conflict';
  readonly ours: Lines;
  readonly theirs: Lines;
  readonly base?: Lines;
}

const plain = (kind: Piece['kind'], text: Lines): Piece => ({ kind, ours: text, theirs: text });

/** Changes of the two sides that overlap or touch belong to one piece. */
function alignSides(base: Lines, sides: readonly Lines[], changes: readonly Change[][]): Piece[] {
  const edits = changes.flatMap((list, side) => list.map((change) => ({ ...change, side })));
  edits.sort((a, b) => a.before.start - b.before.start);
  const pieces: Piece[] = [];
  const shifts = [0, 0];
  let done = 0;
  for (let i = 0; i < edits.length; ) {
    const { start } = edits[i].before;
    pieces.push(plain('shared', base.slice(done, start)));
    const starts = shifts.map((shift) => start + shift);
    const touched = new Set<number>();
    for (done = start; i < edits.length && edits[i].before.start <= done; i++) {
      const { before, after, side } = edits[i];
      done = Math.max(done, before.end);
      shifts[side] = after.end - before.end;
      touched.add(side);
    }
    const [ours, theirs] = sides.map((text, side) => text.slice(starts[side], done + shifts[side]));
    if (touched.size === 1) pieces.push(plain('settled', touched.has(0) ? ours : theirs));
    else if (ours.join('') === theirs.join('')) pieces.push(plain('shared', ours));
    else pieces.push({ kind: 'conflict', ours, theirs, base: base.slice(start, done) });
  }
  return [...pieces, plain('shared', base.slice(done))];
}

/** Takes the lines that both sides agree on out of each conflict. */
async function narrow(pieces: readonly Piece[], task: Task): Promise<Piece[]> {
  const result: Piece[] = [];
  const share = (text: Lines): void => {
    const previous = result.at(-1)?.kind === 'shared' ? result.pop() : undefined;
    result.push(plain('shared', [...(previous?.ours ?? []), ...text]));
  };
  const contest = (ours: Lines, theirs: Lines): void => {
    const joins = result.at(-2)?.kind === 'conflict' && result[result.length - 1].ours.length <= JOINING_GAP;
    const earlier = joins ? result.splice(-2) : [];
    const join = (side: 'ours' | 'theirs', text: Lines): Lines => [...earlier.flatMap((piece) => piece[side]), ...text];
    result.push({ kind: 'conflict', ours: join('ours', ours), theirs: join('theirs', theirs) });
  };
  for (const piece of pieces) {
    if (piece.kind === 'shared') share(piece.ours);
    if (piece.kind === 'settled') result.push(piece);
    if (piece.kind !== 'conflict') continue;
    let done = 0;
    for (const { before, after } of await diffLines(piece.ours, piece.theirs, task)) {
      share(piece.ours.slice(done, before.start));
      contest(piece.ours.slice(before.start, before.end), piece.theirs.slice(after.start, after.end));
      done = before.end;
    }
    share(piece.ours.slice(done));
  }
  return result;
}

function markConflict({ ours, theirs, base }: Piece, labels: Labels): string {
  const end = (ours[0] ?? theirs[0])?.endsWith('\r\n') ? '\r\n' : '\n';
  const section = (marker: string, text: Lines): string => marker + end + text.join('').replace(/[^\n]$/, `$&${end}`);
  const ancestor = base ? section(`||||||| ${labels.base}`, base) : '';
  return (
    section(`<<<<<<< ${labels.ours}`, ours) +
    ancestor +
    section('=======', theirs) +
    section(`>>>>>>> ${labels.theirs}`, [])
  );
}

export async function mergeText(
  [base, ours, theirs]: readonly Lines[],
  { labels, favor, showBase }: TextMergeOptions,
  task: Task,
): Promise<{ text: string; clean: boolean }> {
  const aligned = alignSides(
    base,
    [ours, theirs],
    [await diffLines(base, ours, task), await diffLines(base, theirs, task)],
  );
  const pieces = showBase ? aligned : await narrow(aligned, task);
  const isOpen = ({ kind }: Piece): boolean => kind === 'conflict' && !favor;
  const text = pieces.map((piece) => (isOpen(piece) ? markConflict(piece, labels) : piece[favor ?? 'ours'].join('')));
  return { text: text.join(''), clean: !pieces.some(isOpen) };
}
