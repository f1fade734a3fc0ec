import { DAY_MS, isoWeek, MONTH_NAMES, startOfDay, WEEKDAY_NAMES } from './calendar.ts';
import { findTimeZone } from './time-zone.ts';

/** What a clock and calendar on the wall show. Months and days count from 1. */
export interface WallTime {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

export interface ZonedTime extends WallTime {
  /** 0 is Sunday. */
  weekday: number;
  /** Seconds east of UTC. */
  offset: number;
}

/** `timeZone` is a TZ value, here and below. Without one the zone is UTC. */
export function toZonedTime(epochMs: number, timeZone?: string): ZonedTime {
  const offset = findTimeZone(timeZone).offsetAt(epochMs);
  const date = new Date(Math.floor(epochMs) + offset * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    weekday: date.getUTCDay(),
    offset,
  };
}

/** Fields out of range carry over. A time that comes twice is the first; one that is skipped moves forward. */
export function toEpochMs(time: WallTime, timeZone?: string): number {
  const zone = findTimeZone(timeZone);
  const wall = startOfDay(time.year, time.month, time.day) + ((time.hour * 60 + time.minute) * 60 + time.second) * 1000;
  const offsets = [zone.offsetAt(wall - DAY_MS), zone.offsetAt(wall + DAY_MS)];
  // Of a time that comes twice, the C library finds the one that is nearer to the same time in UTC.
  const fitting = [zone.offsetAt(wall), ...offsets].find((offset) => zone.offsetAt(wall - offset * 1000) === offset);
  return wall - 1000 * (fitting ?? offsets[0]);
}

interface Moment extends ZonedTime {
  epochMs: number;
  timeZone: string | undefined;
  nanoseconds: number;
}

const DIRECTIVE = /%([-_0^#+]*)(\d*)[EO]?(:{1,3}z|.)/gs;
/** Keeps a mistyped or hostile width from filling memory. */
const WIDEST_FIELD = 4096;

const dayOfYear = (time: WallTime): number =>
  (startOfDay(time.year, time.month, time.day) - startOfDay(time.year, 1, 1)) / DAY_MS;
const weekOf = (time: WallTime): { year: number; week: number } => isoWeek(time.year, time.month, time.day);
const lastTwoDigits = (year: number): number => Math.abs(year) % 100;

const NUMBERS: Record<string, [width: number, value: (time: Moment) => number, padding?: '_']> = {
  C: [2, (time) => Math.trunc(time.year / 100)],
  d: [2, (time) => time.day],
  e: [2, (time) => time.day, '_'],
  g: [2, (time) => lastTwoDigits(weekOf(time).year)],
  G: [4, (time) => weekOf(time).year],
  H: [2, (time) => time.hour],
  I: [2, (time) => time.hour % 12 || 12],
  j: [3, (time) => dayOfYear(time) + 1],
  k: [2, (time) => time.hour, '_'],
  l: [2, (time) => time.hour % 12 || 12, '_'],
  m: [2, (time) => time.month],
  M: [2, (time) => time.minute],
  q: [1, (time) => Math.ceil(time.month / 3)],
  s: [1, (time) => Math.floor(time.epochMs / 1000)],
  S: [2, (time) => time.second],
  u: [1, (time) => time.weekday || 7],
  U: [2, (time) => Math.floor((dayOfYear(time) + 7 - time.weekday) / 7)],
  V: [2, (time) => weekOf(time).week],
  w: [1, (time) => time.weekday],
  W: [2, (time) => Math.floor((dayOfYear(time) + 7 - ((time.weekday + 6) % 7)) / 7)],
  y: [2, (time) => lastTwoDigits(time.year)],
  Y: [4, (time) => time.year],
};

const WORDS: Record<string, (time: Moment) => string> = {
  a: (time) => WORDS.A(time).slice(0, 3),
  A: (time) => WEEKDAY_NAMES[time.weekday] ?? '?',
  b: (time) => WORDS.B(time).slice(0, 3),
  B: (time) => MONTH_NAMES[time.month - 1] ?? '?',
  c: (time) => expand('%a %b %e %H:%M:%S %-Y', time),
  D: (time) => expand('%m/%d/%y', time),
  F: (time) => expand('%+Y-%m-%d', time),
  h: (time) => WORDS.b(time),
  n: () => '\n',
  p: (time) => (time.hour < 12 ? 'AM' : 'PM'),
  P: (time) => WORDS.p(time).toLowerCase(),
  r: (time) => expand('%I:%M:%S %p', time),
  R: (time) => expand('%H:%M', time),
  t: () => '\t',
  T: (time) => expand('%H:%M:%S', time),
  x: (time) => WORDS.D(time),
  X: (time) => WORDS.T(time),
  Z: (time) => findTimeZone(time.timeZone).abbreviationAt(time.epochMs),
  '%': () => '%',
};

/** GNU's strftime in the C locale. `nanoseconds` is the fraction of the second, if `epochMs` is too coarse for it. */
export function strftime(format: string, epochMs: number, timeZone?: string, nanoseconds?: number): string {
  const fraction = nanoseconds ?? Math.floor((epochMs - Math.floor(epochMs / 1000) * 1000) * 1000) * 1000;
  return expand(format, { ...toZonedTime(epochMs, timeZone), epochMs, timeZone, nanoseconds: fraction });
}

function expand(format: string, time: Moment): string {
  return format.replace(DIRECTIVE, (source, flags: string, digits: string, conversion: string) => {
    const padding = flags.replace(/[#^]/g, '').at(-1);
    const width = digits ? Math.min(Number(digits), WIDEST_FIELD) : undefined;
    if (conversion === 'N') return fractionField(time.nanoseconds, width ?? 9, padding);
    if (conversion.endsWith('z')) return offsetField(time.offset, conversion.length - 1, width, padding);
    if (conversion === 'F' && width) return expand(`%${padding ?? '0'}${Math.max(width - 6, 1)}Y-%m-%d`, time);
    if (conversion in NUMBERS) {
      const [usualWidth, read, usualPadding] = NUMBERS[conversion];
      const value = read(time);
      const longYear = padding === '+' && 'YG'.includes(conversion) && (value > 9999 || (width ?? 0) > 4);
      const sign = value < 0 ? '-' : longYear ? '+' : '';
      return padField(sign, String(Math.abs(value)), width ?? usualWidth, padding ?? usualPadding);
    }
    const word = conversion in WORDS ? changeCase(WORDS[conversion](time), flags, conversion) : source;
    return padField('', word, width ?? 0, padding ?? '_');
  });
}

function changeCase(word: string, flags: string, conversion: string): string {
  if (conversion === 'P' || (flags.includes('#') && 'pZ'.includes(conversion))) return word.toLowerCase();
  return flags.includes('^') || (flags.includes('#') && conversion !== 'c') ? word.toUpperCase() : word;
}

function padField(sign: string, text: string, width: number, padding: string | undefined): string {
  if (padding === '-') return sign + text;
  return padding === '_' ? (sign + text).padStart(width) : sign + text.padStart(width - sign.length, '0');
}

function fractionField(nanoseconds: number, width: number, padding: string | undefined): string {
  const digits = String(nanoseconds).padStart(9, '0').slice(0, width);
  return padding === '_' ? digits.replace(/(?<=.)0+$/, '').padEnd(width) : digits.padEnd(width, '0');
}

function offsetField(offset: number, colons: number, width: number | undefined, padding: string | undefined): string {
  const size = Math.abs(offset);
  const [minutes, seconds] = [Math.floor(size / 60) % 60, size % 60].map((part) => String(part).padStart(2, '0'));
  const full = `:${minutes}:${seconds}`;
  const rest = [minutes, `:${minutes}`, full, full.replace(/(:00)+$/, '')][colons];
  const digits = `${Math.floor(size / 3600)}${rest}`.replace(/^0+(?=\d)/, '');
  return padField(offset < 0 ? '-' : '+', digits, width ?? 3 + rest.length, padding);
}
