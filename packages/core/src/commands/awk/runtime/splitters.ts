import type { Match, Regex } from '../../../pattern/regex.ts';
import { nextOffset } from './characters.ts';
import { fatal } from './values.ts';

/**
 * Finds the fields of a text that is not empty. It writes the start and end of each into `bounds`, and gives their
 * number. It may stop once it has `wanted` of them.
 */
export type Splitter = (text: string, bounds: number[], wanted: number) => number;

const isBlank = (code: number): boolean => code <= 32 && (code === 32 || code === 9 || code === 10);

/** `indexOf` is twice as quick as a loop over characters. */
const splitOnSpaces: Splitter = (text, bounds, wanted) => {
  let count = 0;
  for (let start = 0; start < text.length && count < wanted; ) {
    const space = text.indexOf(' ', start);
    const end = space < 0 ? text.length : space;
    if (end > start) {
      bounds[2 * count] = start;
      bounds[2 * count++ + 1] = end;
    }
    start = end + 1;
  }
  return count;
};

export const splitOnBlanks: Splitter = (text, bounds, wanted) => {
  if (wanted > 1 && !text.includes('\t') && !text.includes('\n')) return splitOnSpaces(text, bounds, wanted);
  const { length } = text;
  let count = 0;
  for (let i = 0; i < length && count < wanted; i++) {
    if (isBlank(text.charCodeAt(i))) continue;
    bounds[2 * count] = i++;
    while (i < length && !isBlank(text.charCodeAt(i))) i++;
    bounds[2 * count++ + 1] = i;
  }
  return count;
};

export const splitCharacters: Splitter = (text, bounds) => {
  let count = 0;
  for (let i = 0; i < text.length; count++) {
    bounds[2 * count] = i;
    i = nextOffset(text, i);
    bounds[2 * count + 1] = i;
  }
  return count;
};

export const splitOnText =
  (separator: string): Splitter =>
  (text, bounds, wanted) => {
    for (let start = 0, count = 0; ; ) {
      const end = text.indexOf(separator, start);
      bounds[2 * count] = start;
      bounds[2 * count++ + 1] = end < 0 ? text.length : end;
      if (end < 0 || count >= wanted) return count;
      start = end + separator.length;
    }
  };

/** An empty match separates nothing. */
export function findSeparator(regex: Regex, text: string, from: number): Match | undefined {
  let match = regex.exec(text, from);
  while (match && match.start === match.end)
    match = match.end < text.length ? regex.exec(text, nextOffset(text, match.end)) : undefined;
  return match;
}

export const splitOnRegex =
  (regex: Regex): Splitter =>
  (text, bounds, wanted) => {
    for (let start = 0, count = 0; ; ) {
      const match = findSeparator(regex, text, start);
      bounds[2 * count] = start;
      bounds[2 * count++ + 1] = match ? match.start : text.length;
      if (!match || count >= wanted) return count;
      start = match.end;
    }
  };

/** For FPAT, which describes the fields instead of what lies between them. */
export const splitByContent =
  (regex: Regex): Splitter =>
  (text, bounds) => {
    let count = 0;
    for (let from = 0; from <= text.length; ) {
      const match = regex.exec(text, from);
      if (!match) break;
      const empty = match.start === match.end;
      from = empty ? nextOffset(text, match.end) : match.end;
      if (empty && count > 0 && bounds[2 * count - 1] === match.start) continue;
      bounds[2 * count] = match.start;
      bounds[2 * count++ + 1] = match.end;
    }
    return count;
  };

/** For FIELDWIDTHS: widths, each with an optional `SKIP:` before it, and `*` for the rest. */
export function splitByWidths(description: string): Splitter {
  const columns = (description.match(/\S+/g) ?? []).map((word, i) => {
    const [, skip = 0, width] =
      /^(?:(\d+):)?(\d+|\*)$/.exec(word) ?? fatal(`invalid FIELDWIDTHS value, for field ${i + 1}, near \`${word}'`);
    return { skip: Number(skip), width: width === '*' ? Infinity : Number(width) };
  });
  return (text, bounds) => {
    let offset = 0;
    const pass = (characters: number): number => {
      for (let i = 0; i < characters && offset < text.length; i++) offset = nextOffset(text, offset);
      return offset;
    };
    let count = 0;
    for (; count < columns.length && offset < text.length; count++) {
      bounds[2 * count] = pass(columns[count].skip);
      bounds[2 * count + 1] = pass(columns[count].width);
    }
    return count;
  };
}
