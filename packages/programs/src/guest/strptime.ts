import { DAY_MS, MONTH_NAMES, startOfDay, WEEKDAY_NAMES, weekdayOf } from '@sandbox-shell/core/format/calendar';
import { toZonedTime, type ZonedTime } from '@sandbox-shell/core/format/time';

type Fields = Partial<
  ZonedTime & Record<'yearDay' | 'century' | 'shortYear' | 'hour12' | 'afternoon' | 'week', number>
>;
type Reader = readonly [pattern: RegExp, read: (match: RegExpExecArray) => Fields | undefined];

const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  e: '%d',
  F: '%Y-%m-%d',
  h: '%b',
  k: '%H',
  l: '%I',
  n: ' ',
  P: '%p',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  t: ' ',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

const number = (field: keyof Fields, least: number, most: number, adjust = (value: number) => value): Reader => [
  new RegExp(`^ *(\\d{1,${String(most).length}})`),
  ([, digits]) => (+digits >= least && +digits <= most ? { [field]: adjust(+digits) } : undefined),
];

const name = (field: keyof Fields, names: string[], first: number): Reader => [
  new RegExp(`^(?:${names.map((full) => `(${full}|${full.slice(0, 3)})`).join('|')})`, 'i'),
  (match) => ({ [field]: match.slice(1).findIndex(Boolean) + first }),
];

const READERS: Record<string, Reader> = {
  a: name('weekday', WEEKDAY_NAMES, 0),
  A: name('weekday', WEEKDAY_NAMES, 0),
  b: name('month', MONTH_NAMES, 1),
  B: name('month', MONTH_NAMES, 1),
  C: number('century', 0, 99),
  d: number('day', 1, 31),
  H: number('hour', 0, 23),
  I: number('hour12', 1, 12, (hour) => hour % 12),
  j: number('yearDay', 1, 366, (day) => day - 1),
  m: number('month', 1, 12),
  M: number('minute', 0, 59),
  p: name('afternoon', ['AM', 'PM'], 0),
  s: [/^\d+/, ([seconds]) => toZonedTime(Number(seconds) * 1000)],
  S: number('second', 0, 61),
  u: number('weekday', 1, 7, (day) => day % 7),
  U: number('week', 0, 53),
  V: number('week', 0, 53),
  w: number('weekday', 0, 6),
  W: number('week', 0, 53),
  y: number('shortYear', 0, 99),
  Y: number('year', 0, 9999),
  z: [
    /^ *(?:Z|([-+])(\d\d)(?::?(\d\d))?)/,
    ([, sign, hours = 0, minutes = 0]) => ({ offset: (+hours * 3600 + +minutes * 60) * (sign === '-' ? -1 : 1) }),
  ],
  Z: [/^\s*\S*/, () => ({})],
  '%': [/^%/, () => ({})],
};

/** Works out the fields that follow from those that were read. */
function complete(fields: Fields): Fields {
  const { shortYear, hour12, afternoon = 0 } = fields;
  if (hour12 !== undefined) fields.hour = hour12 + afternoon * 12;
  if (shortYear !== undefined) fields.year = (fields.century ?? (shortYear < 69 ? 20 : 19)) * 100 + shortYear;
  const { year = 1900, month, day, yearDay } = fields;
  if (yearDay !== undefined && month === undefined) {
    const date = toZonedTime(startOfDay(year, 1, yearDay + 1));
    return { ...fields, month: date.month, day: date.day, weekday: date.weekday };
  }
  if (month === undefined || day === undefined) return fields;
  const days = (startOfDay(year, month, day) - startOfDay(year, 1, 1)) / DAY_MS;
  return { weekday: weekdayOf(year, month, day), yearDay: days, ...fields };
}

/** C's `strptime`: the fields that the start of the text gives, and how long that start is. */
export function strptime(text: string, format: string): { fields: Fields; length: number } | undefined {
  const plain = format.replace(/%[-_0^#EO]*(.)/gs, (_, letter) => SHORTHANDS[letter] ?? `%${letter}`);
  const fields: Fields = {};
  let rest = text;
  for (const [item, letter] of plain.matchAll(/%(.)|./gs)) {
    if (letter) {
      const match = READERS[letter]?.[0].exec(rest);
      const found = match && READERS[letter][1](match);
      if (!found) return undefined;
      Object.assign(fields, found);
      rest = rest.slice(match[0].length);
    } else if (/\s/.test(item)) rest = rest.trimStart();
    else if (rest.startsWith(item)) rest = rest.slice(1);
    else return undefined;
  }
  return { fields: complete(fields), length: text.length - rest.length };
}
