// What globs and regular expressions agree on about characters, written as source for a `u`-mode RegExp.

const ALNUM = '\\p{Alphabetic}\\p{Nd}';
const BLANK = ' \\t\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u205f\\u3000';
const GRAPH = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\xa0\\u2007\\u202f';

export const WORD_CHARACTERS = `${ALNUM}_`;
export const SPACE_CHARACTERS = `${BLANK}\\n-\\r\\u2028\\u2029`;

/** The inside of a bracket expression for each `[:name:]`, as in C.UTF-8. */
export const NAMED_CLASSES: ReadonlyMap<string, string> = new Map([
  ['alnum', ALNUM],
  ['alpha', '\\p{Alphabetic}'],
  ['ascii', '\\0-\\x7f'],
  ['blank', BLANK],
  ['cntrl', '\\p{Cc}\\u2028\\u2029'],
  ['digit', '0-9'],
  ['graph', GRAPH],
  ['lower', '\\p{Lowercase}'],
  ['print', `${GRAPH}\\p{Zs}`],
  ['punct', '\\p{P}\\p{S}\\p{No}'],
  ['space', SPACE_CHARACTERS],
  ['upper', '\\p{Uppercase}'],
  ['word', WORD_CHARACTERS],
  ['xdigit', '0-9A-Fa-f'],
]);

export const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Source that means this one character, inside brackets or out. */
export const characterSource = (character: string): string =>
  /[^\w\x80-\uffff]/.test(character) ? `\\x${codeOf(character).toString(16).padStart(2, '0')}` : character;

/** The whole character at `index`, or '' at the end. */
export const characterAt = (text: string, index: number): string => text.slice(index, nextIndex(text, index));

export const nextIndex = (text: string, index: number): number =>
  index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);

export const previousIndex = (text: string, index: number): number =>
  index - ((text.codePointAt(index - 2) ?? 0) > 0xffff ? 2 : 1);
