import { byteToText, normalize } from '../io/encoding.ts';

/** Where the text stands: after `echo -e`, in printf's format, in an argument for `%b`, or inside `$'...'`. */
export type EscapeDialect = 'echo' | 'printf' | 'printf-b' | 'ansi-c';

export interface ExpandedText {
  text: string;
  /** A `\c` was met, which ends all output. */
  stopped: boolean;
}

const COMMON = String.raw`[abeEfnrtv\\]|x\p{AHex}{1,2}|u\p{AHex}{1,4}|U\p{AHex}{1,8}`;
const escapePattern = (own: string): RegExp => new RegExp(String.raw`\\(${COMMON}|${own})`, 'gsu');

const ESCAPES: Record<EscapeDialect, RegExp> = {
  echo: escapePattern('0[0-7]{0,3}|c'),
  printf: escapePattern(`[0-7]{1,3}|['"?]`),
  'printf-b': escapePattern('0[0-7]{0,3}|[0-7]{1,3}|c'),
  'ansi-c': escapePattern(String.raw`[0-7]{1,3}|['"?]|c\\\\|c.|x\{\p{AHex}*\}?`),
};

const LETTERS = 'abeEfnrtv';
const CONTROLS = '\x07\b\x1b\x1b\f\n\r\t\v';

/** The control character that a backslash and `letter` stand for in C, if any. */
export const controlForLetter = (letter: string): string | undefined => CONTROLS[LETTERS.indexOf(letter)];

export const letterForControl = (control: string): string | undefined => LETTERS[CONTROLS.indexOf(control)];

/** Expands backslash escapes by bash's rules. Unknown ones stay as they are. In `$'...'` a NUL ends the text. */
export function expandEscapes(text: string, dialect: EscapeDialect): ExpandedText {
  if (!text.includes('\\')) return { text, stopped: false };
  let result = '';
  let position = 0;
  for (const match of text.matchAll(ESCAPES[dialect])) {
    result += text.slice(position, match.index);
    position = match.index + match[0].length;
    if (match[1] === 'c') return { text: normalize(result), stopped: true };
    const character = escapedCharacter(match[1]);
    if (character === '\0' && dialect === 'ansi-c') return { text: normalize(result), stopped: false };
    result += character;
  }
  return { text: normalize(result + text.slice(position)), stopped: false };
}

function escapedCharacter(body: string): string {
  const [kind] = body;
  if (kind >= '0' && kind <= '7') return byteToText(Number.parseInt(body, 8) & 0xff);
  if (kind === 'x') return byteToText(Number.parseInt(body.replace(/[x{}]/g, '').slice(-2), 16) & 0xff);
  if (kind === 'u' || kind === 'U') return codePointToText(Number.parseInt(body.slice(1), 16));
  if (kind === 'c') return body[1] === '?' ? '\x7f' : String.fromCharCode(body.charCodeAt(1) & 0x1f);
  return controlForLetter(kind) ?? kind;
}

/** Like bash, gives surrogates and codes past Unicode the bytes that the original UTF-8 had for them. */
function codePointToText(code: number): string {
  if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return String.fromCodePoint(code);
  if (code > 0x7fffffff) return '';
  let tail = '';
  let rest = code;
  do {
    tail = byteToText(0x80 | (rest & 0x3f)) + tail;
    rest >>= 6;
  } while (rest > 0x3f >> tail.length);
  return byteToText(((0xff80 >> tail.length) & 0xff) | rest) + tail;
}
