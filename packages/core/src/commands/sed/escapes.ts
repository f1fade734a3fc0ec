import { byteToText, normalize } from '../../io/encoding.ts';
import type { CaseChange, ReplacementPart } from './tree.ts';

const ESCAPE = /\\(d\d{1,3}|o[0-7]{1,3}|x[\da-fA-F]{1,2}|c\\\\|c[^\\]|.|$)/gsu;
const CONTROLS = new Map(Object.entries({ a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));
const RADIXES = new Map(Object.entries({ d: 10, o: 8, x: 16 }));

/** The character that `body` spells after a backslash, if it spells one. */
function spelled(body: string): string | undefined {
  if (body.length < 2) return CONTROLS.get(body);
  if (body[0] === 'c') return byteToText((body.toUpperCase().charCodeAt(1) ^ 0x40) & 0xff);
  const radix = RADIXES.get(body[0]);
  return radix ? byteToText(Number.parseInt(body.slice(1), radix) & 0xff) : undefined;
}

/** For the text of `a`, `i`, `c` and `y`, where any other backslash is dropped. */
export const unescapeText = (text: string): string =>
  normalize(text.replace(ESCAPE, (_, body: string) => spelled(body) ?? body));

/** As in GNU sed, a spelled character keeps its meaning: `\x2e` matches anything. `plain` lose their backslash. */
export const unescapeRegex = (source: string, plain: string): string =>
  normalize(source.replace(ESCAPE, (all, body: string) => spelled(body) ?? (plain.includes(body) ? body : all)));

export function parseReplacement(source: string): ReplacementPart[] {
  const parts: ReplacementPart[] = [];
  const add = (part: ReplacementPart): void => {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  };
  for (const [index, piece] of source.split(ESCAPE).entries()) {
    if (index % 2 === 0) for (const text of piece.split(/(&)/)) add(text === '&' ? 0 : text);
    else if (/^\d$/.test(piece)) add(Number(piece));
    else add(/^[ULEul]$/.test(piece) ? { change: piece as CaseChange } : (spelled(piece) ?? piece));
  }
  return parts.map((part) => (typeof part === 'string' ? normalize(part) : part));
}
