import type { Candidate, Completion } from '@sandbox-shell/core/interactive/editing';
import { type Line, splice } from './readline.ts';

/** The line with a candidate in the place of its word. */
export function withText(line: Line, { start, end }: Completion, text: string): Line {
  const hasOwnSpace = text.endsWith(' ') && line.text[end] === ' ';
  return splice(line, start, hasOwnSpace ? end + 1 : end, text);
}

function commonPrefix(candidates: readonly Candidate[]): string {
  let prefix = [...candidates[0].text];
  for (const { text } of candidates) while (!text.startsWith(prefix.join(''))) prefix = prefix.slice(0, -1);
  // Half of an escape would quote whatever is typed next.
  return prefix.join('').replace(/(?<!\\)((?:\\\\)*)\\$/, '$1');
}

/** The line, completed as far as all candidates agree. */
export function completeCommon(line: Line, completion: Completion): Line {
  const { candidates, start } = completion;
  if (candidates.length === 0) return line;
  if (candidates.length === 1) return withText(line, completion, candidates[0].text);
  const prefix = commonPrefix(candidates);
  return prefix.length > line.cursor - start ? withText(line, completion, prefix) : line;
}
