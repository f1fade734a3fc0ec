// Dates as GNU's `date -d` reads them: any mix of a calendar date, a time, a zone, a weekday and relative items.

import { DAY_MS, weekdayOf } from './calendar.ts';
import { type DateToken, type RelativeField, tokenizeDate } from './date-tokens.ts';
import { toEpochMs, toZonedTime, type WallTime } from './time.ts';
import { findTimeZone } from './time-zone.ts';

export interface Instant {
  /** Includes the fraction of the second, as closely as a double can. */
  epochMs: number;
  /** The exact fraction of the second. */
  nanoseconds: number;
}

/** What the text has said so far. */
interface Items {
  date?: { year?: number; month: number; day: number };
  time?: { hour: number; minute: number; second: number; nanoseconds: number };
  weekday?: { day: number; ordinal: number };
  /** Seconds east of UTC. */
  offset?: number;
  shift?: Record<RelativeField | 'nanoseconds', number>;
  invalid?: true;
}

type Rule = [tokens: RegExp, read: (items: Items, tokens: DateToken[]) => void];

const NO_SHIFT = { year: 0, month: 0, day: 0, second: 0, nanoseconds: 0 };
const WALL_FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;

/** The first rule that fits wins. `DateToken` explains the letters. */
const RULES: Rule[] = [
  [/nss(T(?=n[:s]))?/y, (items, [year, month, day]) => setDate(items, year, month, day)],
  [/n(?=sU)/y, readBareNumber],
  [/n(:n(:[nf])?)?(P|s(:n)?)|n:n(:[nf])?/y, readTime],
  [/n\/n(\/n)?/y, readSlashedDate],
  [/nM[ns]?/y, (items, [day, month, year]) => setDate(items, year, month, day)],
  [/Mss|Mn(,n)?/y, (items, [month, day, ...rest]) => setDate(items, rest.at(-1), month, day)],
  [/[On]W|W,?/y, readWeekday],
  [/[nsfgO]?UA?|S/y, readShift],
  [/[ZT](?=sU)|Z(s(:n)?|D)?|T/y, readZone],
  [/n/y, readBareNumber],
];

/** `timeZone` is a TZ value. Gives undefined for text that is not a date. */
export function parseDate(text: string, nowMs: number, timeZone?: string): Instant | undefined {
  const [prefix = '', ownZone = timeZone] = /^\s*TZ="([^"]*)"/.exec(text) ?? [];
  const tokens = tokenizeDate(text.slice(prefix.length), localZoneNames(nowMs, ownZone));
  const kinds = tokens.map((token) => token.kind).join('');
  if (/^@[nsfg]$/.test(kinds)) return toInstant(tokens[1].value, tokens[1].nanoseconds ?? 0);
  const items = readItems(tokens, kinds);
  return items && resolve(items, nowMs, ownZone);
}

function localZoneNames(nowMs: number, timeZone: string | undefined): Map<string, number> {
  const zone = findTimeZone(timeZone);
  const seasons = [0, 122, 244].map((days) => nowMs + days * DAY_MS);
  return new Map(seasons.map((time) => [zone.abbreviationAt(time).toLowerCase(), zone.offsetAt(time)]));
}

function readItems(tokens: DateToken[], kinds: string): Items | undefined {
  const items: Items = {};
  for (let position = 0; position < kinds.length && !items.invalid; ) {
    const rule = RULES.find(([pattern]) => {
      pattern.lastIndex = position;
      return pattern.test(kinds);
    });
    if (!rule) return undefined;
    const [{ lastIndex: end }, read] = rule;
    read(items, tokens.slice(position, end));
    position = end;
  }
  return items.invalid ? undefined : items;
}

function setOnce<Key extends keyof Items>(items: Items, key: Key, value: Items[Key]): void {
  if (items[key] !== undefined) items.invalid = true;
  items[key] = value;
}

/** The numbers of `2020-01-02` were read as signed. */
const size = (token: DateToken): number => Math.abs(token.value);

const yearOf = (token: DateToken): number =>
  size(token) + (token.text.length !== 2 ? 0 : size(token) < 69 ? 2000 : 1900);

function setDate(items: Items, year: DateToken | undefined, month: DateToken, day: DateToken): void {
  setOnce(items, 'date', { year: year && yearOf(year), month: size(month), day: size(day) });
}

function readSlashedDate(items: Items, [first, , second, , third]: DateToken[]): void {
  if (third && first.text.length >= 4) setDate(items, first, second, third);
  else setDate(items, third, first, second);
}

function readTime(items: Items, tokens: DateToken[]): void {
  const suffixAt = tokens.findIndex(({ kind }) => kind === 'P' || kind === 's');
  const suffix = tokens[suffixAt];
  const [{ value: hour }, , minute, , second] = suffix ? tokens.slice(0, suffixAt) : tokens;
  if (suffix?.kind === 's') setOnce(items, 'offset', offsetOf(items, suffix, tokens[suffixAt + 2]));
  if (suffix?.kind === 'P' && (hour < 1 || hour > 12)) items.invalid = true;
  setOnce(items, 'time', {
    hour: suffix?.kind === 'P' ? (hour % 12) + suffix.value : hour,
    minute: minute?.value ?? 0,
    second: second?.value ?? 0,
    nanoseconds: second?.nanoseconds ?? 0,
  });
}

/** `+8`, `+0800` or `+08:00`, in seconds. */
function offsetOf(items: Items, first: DateToken, minutes: DateToken | undefined): number {
  const packed = !minutes && first.text.length > 2;
  const total = packed
    ? Math.trunc(size(first) / 100) * 60 + (size(first) % 100)
    : size(first) * 60 + (minutes?.value ?? 0);
  if (total > 24 * 60) items.invalid = true;
  return total * (1 / first.value < 0 ? -60 : 60);
}

function readZone(items: Items, [zone, change, , minutes]: DateToken[]): void {
  const extra = change?.kind === 's' ? offsetOf(items, change, minutes) : (change?.value ?? 0);
  setOnce(items, 'offset', zone.value + extra);
}

function readWeekday(items: Items, [first, second]: DateToken[]): void {
  const plain = first.kind === 'W';
  setOnce(items, 'weekday', plain ? { day: first.value, ordinal: 0 } : { day: second.value, ordinal: first.value });
}

function readShift(items: Items, tokens: DateToken[]): void {
  const count = 'US'.includes(tokens[0].kind) ? undefined : tokens[0];
  const [unit, ago] = tokens.slice(count ? 1 : 0);
  const direction = ago?.value ?? 1;
  items.shift ??= { ...NO_SHIFT };
  items.shift[unit.field ?? 'day'] += direction * (count?.value ?? 1) * unit.value;
  if (count?.nanoseconds === undefined) return;
  if (!unit.text.startsWith('sec')) items.invalid = true;
  items.shift.nanoseconds += direction * count.nanoseconds;
}

/** A year that completes a date, `YYYYMMDD`, `HHMM` or `HH`. */
function readBareNumber(items: Items, [token]: DateToken[]): void {
  const { value, text } = token;
  const hundreds = Math.trunc(value / 100);
  if (items.date && items.date.year === undefined && !items.shift && (items.time || text.length > 2)) {
    items.date.year = yearOf(token);
  } else if (text.length > 4) {
    const year = yearOf({ ...token, value: Math.trunc(hundreds / 100), text: text.slice(0, -4) });
    setOnce(items, 'date', { year, month: hundreds % 100, day: value % 100 });
  } else {
    const [hour, minute] = text.length > 2 ? [hundreds, value % 100] : [value, 0];
    setOnce(items, 'time', { hour, minute, second: 0, nanoseconds: 0 });
  }
}

function resolve(items: Items, nowMs: number, timeZone: string | undefined): Instant | undefined {
  const now = toZonedTime(nowMs, timeZone);
  const fromNow = items.shift !== undefined && !items.date && !items.weekday && !items.time;
  const clock = fromNow ? {} : (items.time ?? { hour: 0, minute: 0, second: 0 });
  const wall: WallTime = { ...now, ...items.date, year: items.date?.year ?? now.year, ...clock };
  // "3 days ago" alone keeps today's offset, even across a change to summer time.
  const offset = items.offset ?? (fromNow ? now.offset : undefined);
  const zone = offset === undefined ? timeZone : undefined;
  const actual = toZonedTime(toEpochMs(wall, zone), zone);
  if (WALL_FIELDS.some((field) => actual[field] !== wall[field])) return undefined;

  if (items.weekday && !items.date) wall.day += daysUntil(items.weekday, weekdayOf(wall.year, wall.month, wall.day));
  const { shift = NO_SHIFT } = items;
  for (const field of ['year', 'month', 'day'] as const) wall[field] += shift[field];
  const fraction = fromNow ? Math.floor((nowMs % 1000) * 1000) * 1000 : (items.time?.nanoseconds ?? 0);
  return toInstant(toEpochMs(wall, zone) / 1000 - (offset ?? 0) + shift.second, fraction + shift.nanoseconds);
}

/** "monday" may be today, but "next monday" never is. */
function daysUntil({ day, ordinal }: { day: number; ordinal: number }, today: number): number {
  return ((day - today + 7) % 7) + 7 * (ordinal > 0 && day !== today ? ordinal - 1 : ordinal);
}

function toInstant(seconds: number, extraNanoseconds: number): Instant | undefined {
  const carried = Math.floor(extraNanoseconds / 1e9);
  const nanoseconds = extraNanoseconds - carried * 1e9;
  const epochMs = (seconds + carried) * 1000 + Math.min(nanoseconds / 1e6, 999.999);
  return Number.isNaN(new Date(epochMs).getTime()) ? undefined : { epochMs, nanoseconds };
}
