import { byteToText, encode } from './encoding.ts';

const NON_ASCII_RUN = /[^\0-\x7f]+/g;

/** Whether these variables choose the C locale, where every byte is a character. */
export function isByteLocale(variables: { get(name: string): string | undefined }): boolean {
  const locale = variables.get('LC_ALL') || variables.get('LC_CTYPE') || variables.get('LANG');
  return !locale || locale === 'C' || locale === 'POSIX';
}

/** The same bytes, each as a character of its own. `normalize` undoes it. */
export const splitIntoBytes = (text: string): string =>
  text.replace(NON_ASCII_RUN, (run) => Array.from(encode(run), byteToText).join(''));
