// Text as characters, which are bytes in the C locale.
import { isAscii, normalize } from '../../io/encoding.ts';
import { isByteLocale, splitIntoBytes } from '../../io/locale.ts';
import type { Process } from '../process.ts';
import { getText } from '../variables/access.ts';

const SURROGATE_PAIR = /[\ud800-\udbff]/;

export const usesBytes = (shell: Process): boolean => isByteLocale({ get: (name) => getText(shell, name) });

/** The text with one code point for each of the locale's characters. `normalize` undoes it. */
export const inLocale = (shell: Process, text: string): string =>
  isAscii(text) || !usesBytes(shell) ? text : splitIntoBytes(text);

function characters(shell: Process, text: string): string | string[] {
  const converted = inLocale(shell, text);
  return SURROGATE_PAIR.test(converted) ? Array.from(converted) : converted;
}

export const countCharacters = (shell: Process, text: string): number =>
  (isAscii(text) ? text : characters(shell, text)).length;

export function sliceCharacters(shell: Process, text: string, start: number, end: number): string {
  const slice = characters(shell, text).slice(start, end);
  return normalize(typeof slice === 'string' ? slice : slice.join(''));
}
