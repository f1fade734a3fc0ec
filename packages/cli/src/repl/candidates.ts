import { type Candidate, displayWidth } from '@sandbox-shell/core';
import { colored } from './colors.ts';

const MOST_ROWS = 10;
const GAP = 2;

/** The rows that list completions: with descriptions if all fit so, and otherwise in columns. */
export function candidateRows(candidates: readonly Candidate[], columns: number): string[] {
  const width = candidates.reduce((widest, { label }) => Math.max(widest, displayWidth(label)), 0) + GAP;
  const isDescribed = candidates.length <= MOST_ROWS && candidates.some(({ description }) => description);
  const perRow = isDescribed ? 1 : Math.max(1, Math.floor((columns - 1) / width));
  const shown = candidates.slice(0, perRow * MOST_ROWS);
  const cell = ({ label, kind, description = '' }: Candidate): string =>
    colored(label, kind) +
    ' '.repeat(width - displayWidth(label)) +
    colored(isDescribed ? description.slice(0, Math.max(0, columns - 1 - width)) : '', 'hint');
  const rows = Array.from({ length: Math.ceil(shown.length / perRow) }, (_, row) =>
    shown
      .slice(row * perRow, (row + 1) * perRow)
      .map(cell)
      .join(''),
  );
  const hidden = candidates.length - shown.length;
  return hidden > 0 ? [...rows, colored(`and ${hidden} more`, 'hint')] : rows;
}
