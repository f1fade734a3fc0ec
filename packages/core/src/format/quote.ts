// Every way in which bash and the GNU tools quote text for display.

import { encode } from '../io/encoding.ts';
import { letterForControl } from './escapes.ts';

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Cn}\p{Zl}\p{Zp}]/u;
const EACH_UNPRINTABLE = new RegExp(UNPRINTABLE, 'gu');
const UNPRINTABLE_RUNS = new RegExp(`(${UNPRINTABLE.source}+)`, 'u');
const SPECIAL_TO_BASH = /[ \t\n'"\\|&;()<>!{}*[?\]^$`]|^[~#]|(?<=[=:])~/;
const EACH_BACKSLASHED = new RegExp(`${SPECIAL_TO_BASH.source}|,`, 'g');
const SPECIAL_IN_NAMES = /[ !"$&'()*:;<=>?[\\^`|]|^[~#]|^[{}]?$/;
const UNFIT_FOR_DOUBLE_QUOTES = /[!"$&()*;<=>?[\\^`|{}]|.[~#]/;

function escapeCharacter(character: string): string {
  const letter = letterForControl(character);
  if (letter && letter !== 'e') return `\\${letter}`;
  return Array.from(encode(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
}

/** Writes what cannot be printed as C escapes, and doubles backslashes. */
export const escapeUnprintable = (text: string): string =>
  text.replaceAll('\\', '\\\\').replace(EACH_UNPRINTABLE, escapeCharacter);

function ansiQuote(text: string): string {
  return `$'${text.split('\x1b').map(escapeUnprintable).join('\\E').replaceAll("'", "\\'")}'`;
}

/** Always `'...'`. */
export const singleQuote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

const bashSingleQuote = (text: string): string => (text === "'" ? "\\'" : singleQuote(text));

/** As `set -x` shows a word. */
export function quoteIfNeeded(text: string): string {
  if (text === '' || SPECIAL_TO_BASH.test(text)) return bashSingleQuote(text);
  return UNPRINTABLE.test(text) ? ansiQuote(text) : text;
}

/** As `set` shows a variable's value. */
export const quoteAssignedValue = (text: string): string =>
  UNPRINTABLE.test(text) ? ansiQuote(text) : text && quoteIfNeeded(text);

/** `${x@Q}`. */
export const quoteForReuse = (text: string): string =>
  UNPRINTABLE.test(text) ? ansiQuote(text) : bashSingleQuote(text);

/** As `declare -p` shows a value. */
export const doubleQuote = (text: string): string =>
  UNPRINTABLE.test(text) ? ansiQuote(text) : `"${text.replace(/["$`\\]/g, '\\$&')}"`;

/** `printf %q`. */
export function backslashQuote(text: string): string {
  if (text === '') return "''";
  return UNPRINTABLE.test(text) ? ansiQuote(text) : text.replace(EACH_BACKSLASHED, '\\$&');
}

/** A file name that is always quoted, as in `cannot stat 'x'`. */
export function quoteName(name: string): string {
  if (!UNPRINTABLE.test(name)) {
    return name.includes("'") && !UNFIT_FOR_DOUBLE_QUOTES.test(name) ? `"${name}"` : singleQuote(name);
  }
  const runs = name.split(UNPRINTABLE_RUNS);
  if (runs.at(-1) === '') runs.pop();
  return runs.map((run, index) => (index % 2 === 0 ? singleQuote(run) : `$'${escapeUnprintable(run)}'`)).join('');
}

/** A file name that is quoted only if a shell would need that, as in `cat: x: Is a directory`. */
export const quoteNameIfNeeded = (name: string): string =>
  SPECIAL_IN_NAMES.test(name) || UNPRINTABLE.test(name) ? quoteName(name) : name;

/** An argument that is not a file name, as in `invalid number: ‘x’`. */
export const quoteValue = (text: string): string => `‘${escapeUnprintable(text)}’`;
