// awk counts characters. JavaScript counts UTF-16 units, which differ only in text that has a surrogate pair.

const HIGH_SURROGATE = /[\ud800-\udbff]/;

// A loop over the characters of one long string asks about it again and again.
let lastText = '';
let lastCharacters: string[] | undefined;

function charactersIfPaired(text: string): string[] | undefined {
  if (text !== lastText) lastCharacters = HIGH_SURROGATE.test(text) ? [...text] : undefined;
  lastText = text;
  return lastCharacters;
}

export const characterCount = (text: string): number => (charactersIfPaired(text) ?? text).length;

export const sliceCharacters = (text: string, start: number, end: number): string =>
  charactersIfPaired(text)?.slice(start, end).join('') ?? text.slice(start, end);

/** The position, counted from 1, of the character at an offset. */
export const positionOf = (text: string, offset: number): number =>
  (charactersIfPaired(text) ? [...text.slice(0, offset)].length : offset) + 1;

/** The offset of the character after the one at `offset`. */
export const nextOffset = (text: string, offset: number): number =>
  offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);
