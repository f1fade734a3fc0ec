// The words and numbers of a date as people write it.

import { MONTH_NAMES, WEEKDAY_NAMES } from './calendar.ts';

/**
 * `kind` is one character, so that a regular expression can describe a run of tokens:
 * `n` number, `s` signed number, `f` and `g` the same with a fraction, `M` month, `W` weekday, `O` ordinal,
 * `U` unit, `S` day shift, `A` ago, `P` am or pm, `Z` zone, `D` dst, `T` itself. Punctuation stands for itself.
 */
export interface DateToken {
  kind: string;
  value: number;
  /** A number's digits before the point, or a word in lower case. */
  text: string;
  /** The field that a unit counts; `value` is how many of it. */
  field?: RelativeField;
  nanoseconds?: number;
}

export type RelativeField = 'year' | 'month' | 'day' | 'second';

type Meaning = Omit<DateToken, 'text'>;

const UNITS: [names: string, field: RelativeField, size: number][] = [
  ['year', 'year', 1],
  ['month', 'month', 1],
  ['fortnight', 'day', 14],
  ['week', 'day', 7],
  ['day', 'day', 1],
  ['hour', 'second', 3600],
  ['minute min', 'second', 60],
  ['second sec', 'second', 1],
];

/** Hours east of UTC. The single letters are the military zones. */
const ZONES =
  `gmt0 ut0 utc0 z0 wet0 west1 bst1 art-3 brt-3 brst-2 nst-3.5 ndt-2.5 ast-4 adt-3 clt-4 clst-3 est-5 edt-4 cst-6
  cdt-5 mst-7 mdt-6 pst-8 pdt-7 akst-9 akdt-8 hst-10 hast-10 hadt-9 sst-12 wat1 cet1 cest2 met1 mez1 mest2 mesz2 eet2
  eest3 cat2 sast2 eat3 msk3 msd4 ist5.5 sgt8 kst9 jst9 gst10 nzst12 nzdt13 a1 b2 c3 d4 e5 f6 g7 h8 i9 k10 l11 m12
  n-1 o-2 p-3 q-4 r-5 s-6 u-8 v-9 w-10 x-11 y-12`.matchAll(/([a-z]+)(\S+)/g);

/** "second" is missing because it is a unit. */
const ORDINALS = 'last this first - third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ');

const WORDS = new Map<string, Meaning>();

function define(names: string, kind: string, value: number, field?: RelativeField): void {
  for (const name of names.toLowerCase().split(' ')) WORDS.set(name, { kind, value, field });
}

for (const [index, name] of MONTH_NAMES.entries()) define(`${name} ${name.slice(0, 3)}`, 'M', index + 1);
for (const [index, name] of WEEKDAY_NAMES.entries()) define(`${name} ${name.slice(0, 3)}`, 'W', index);
for (const [index, name] of ORDINALS.entries()) define(name, 'O', index - 1);
for (const [names, field, size] of UNITS) define(names.replace(/\w+/g, '$& $&s'), 'U', size, field);
for (const [, name, hours] of ZONES) define(name, 'Z', Number(hours) * 3600);
define('sept', 'M', 9);
define('tues', 'W', 2);
define('wednes', 'W', 3);
define('thur thurs', 'W', 4);
define('next', 'O', 1);
define('yesterday', 'S', -1);
define('today now', 'S', 0);
define('tomorrow', 'S', 1);
define('ago', 'A', -1);
define('hence', 'A', 1);
define('am', 'P', 0);
define('pm', 'P', 12);
define('dst', 'D', 3600);
define('t', 'T', -7 * 3600);

// A sign with no number after it means nothing, and parentheses hold comments.
const TOKEN = /(?:([-+])\s*)?(\d+)(?:[.,](\d+))?|([a-z][a-z.]*)|\((?:[^()]|\([^()]*\))*\)?|([^-+\s])/gi;

/** `zoneNames` are further zones, such as the local one, in seconds east of UTC. An unknown word has the kind `?`. */
export function tokenizeDate(source: string, zoneNames: ReadonlyMap<string, number>): DateToken[] {
  const tokens: DateToken[] = [];
  for (const [, sign, digits, fraction, word, punctuation] of source.matchAll(TOKEN)) {
    if (digits) tokens.push(numberToken(sign, digits, fraction));
    else if (word) tokens.push(wordToken(word.toLowerCase().replaceAll('.', ''), zoneNames));
    else if (punctuation) tokens.push({ kind: punctuation[0], value: 0, text: punctuation });
  }
  return tokens;
}

function numberToken(sign: string | undefined, text: string, fraction: string | undefined): DateToken {
  const direction = sign === '-' ? -1 : 1;
  const value = direction * Number(text);
  if (fraction === undefined) return { kind: sign ? 's' : 'n', value, text };
  return { kind: sign ? 'g' : 'f', value, text, nanoseconds: direction * Number(fraction.slice(0, 9).padEnd(9, '0')) };
}

function wordToken(text: string, zoneNames: ReadonlyMap<string, number>): DateToken {
  const offset = zoneNames.get(text);
  return {
    text,
    ...(offset === undefined ? (WORDS.get(text) ?? { kind: '?', value: 0 }) : { kind: 'Z', value: offset }),
  };
}
