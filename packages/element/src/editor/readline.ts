/** The text being edited, and the cursor's place in it. */
export interface Line {
  readonly text: string;
  readonly cursor: number;
}

/** Finds a place in a line, starting from its cursor. */
export type Motion = (line: Line) => number;

const back =
  (step: RegExp): Motion =>
  ({ text, cursor }) =>
    // Matching forwards on reversed text avoids the quadratic search that a pattern ending in `$` needs.
    cursor - (step.exec([...text.slice(0, cursor)].reverse().join(''))?.[0].length ?? 0);

const forward =
  (step: RegExp): Motion =>
  ({ text, cursor }) =>
    cursor + (step.exec(text.slice(cursor))?.[0].length ?? 0);

const WORD = /^[^\p{L}\p{N}\p{M}]*[\p{L}\p{N}\p{M}]*/u;

const graphemeAt = (text: string, index: number): Intl.SegmentData | undefined =>
  new Intl.Segmenter().segment(text).containing(index);

export const lineStart = back(/^.*/);
export const lineEnd = forward(/^.*/);
export const wordStart = back(WORD);
export const wordEnd = forward(WORD);
export const argumentStart = back(/^\s*\S*/);
export const previousCharacter: Motion = ({ text, cursor }) => graphemeAt(text, cursor - 1)?.index ?? 0;
export const nextCharacter: Motion = ({ text, cursor }) => cursor + (graphemeAt(text, cursor)?.segment.length ?? 0);

/** Replaces a range, and leaves the cursor after what was put there. */
export const splice = ({ text }: Line, start: number, end: number, inserted = ''): Line => ({
  text: text.slice(0, start) + inserted + text.slice(end),
  cursor: start + inserted.length,
});

export const atEnd = (text: string): Line => ({ text, cursor: text.length });

/** Swaps the characters around the cursor, or the last two at the end of the line. */
export function transpose(line: Line): Line {
  const { text } = line;
  const middle = line.cursor === lineEnd(line) ? previousCharacter(line) : line.cursor;
  const start = previousCharacter({ text, cursor: middle });
  const end = nextCharacter({ text, cursor: middle });
  return middle === 0 ? line : splice(line, start, end, text.slice(middle, end) + text.slice(start, middle));
}

export function changeWord(line: Line, change: (word: string) => string): Line {
  const end = wordEnd(line);
  return splice(line, line.cursor, end, change(line.text.slice(line.cursor, end)));
}

export const capitalize = (word: string): string =>
  word.toLowerCase().replace(/[\p{L}\p{N}]/u, (first) => first.toUpperCase());

/** The last word of a command, quotes and all. */
export const lastArgument = (command: string): string =>
  command.match(/(?:\\.|'[^']*'|"(?:\\.|[^"\\])*"|\$\([^)]*\)|[^\s|&;<>])+/gs)?.at(-1) ?? '';
