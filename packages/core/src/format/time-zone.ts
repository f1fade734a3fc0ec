// What a TZ value means: an IANA name, looked up through Intl, or a POSIX rule such as `EST5EDT,M3.2.0,M11.1.0`.

import { DAY_MS, daysInMonth, startOfDay, weekdayOf } from './calendar.ts';

export interface TimeZone {
  /** Seconds east of UTC. */
  offsetAt(epochMs: number): number;
  abbreviationAt(epochMs: number): string;
}

const NAME = '([A-Za-z]{3,}|<[-+\\w]{3,}>)';
const CLOCK = '([-+]?\\d+(?::\\d+){0,2})';
const CHANGE = `,(M\\d+\\.\\d\\.\\d|J?\\d+)(?:/${CLOCK})?`;
const POSIX_RULE = new RegExp(`^${NAME}${CLOCK}(?:${NAME}${CLOCK}?(?:${CHANGE}${CHANGE})?)?`);

/** Intl knows few abbreviations, but its long names tell which applies. `$` is the initial of the word matched. */
const ABBREVIATIONS: [longName: RegExp, standard: string, summer?: string][] = [
  [/^Coordinated/, 'UTC'],
  [/^(Greenwich|British Summer)/, 'GMT', 'BST'],
  [/^Irish/, 'IST'],
  [/^(Western|Central|Eastern) European/, '$ET', '$EST'],
  [/^Australian (Western|Central|Eastern) [SD]/, 'A$ST', 'A$DT'],
  [/^(?:Mexican )?(Atlantic|Eastern|Central|Mountain|Pacific|Newfoundland|Hawaii)\S* [SD]/, '$ST', '$DT'],
  [/^(India|Israel|Japan|Korean|China|Cuba|Philippine|Samoa) /, '$ST', '$DT'],
  [/^(West|Central|East) Africa/, '$AT'],
  [/^Alaska/, 'AKST', 'AKDT'],
  [/^New Zealand/, 'NZST', 'NZDT'],
  [/^Moscow/, 'MSK', 'MSD'],
  [/^South Africa/, 'SAST'],
  [/^Hong Kong/, 'HKT', 'HKST'],
  [/^Taipei/, 'CST', 'CDT'],
  [/^Pakistan/, 'PKT', 'PKST'],
  [/^Western Indonesia/, 'WIB'],
  [/^Central Indonesia/, 'WITA'],
  [/^Eastern Indonesia/, 'WIT'],
];

const CACHED_ZONES = 64;
const zones = new Map<string, TimeZone>();

const fixedZone = (name: string, offset: number): TimeZone => ({ offsetAt: () => offset, abbreviationAt: () => name });
const UTC = fixedZone('UTC', 0);

/** As in glibc, a value that cannot be understood is UTC under another name. */
export function findTimeZone(value: string | undefined): TimeZone {
  if (!value || value === 'UTC') return UTC;
  let zone = zones.get(value);
  if (zone) return zone;
  const name = value.replace(/^:?(\/usr\/share\/zoneinfo\/)?/, '');
  zone = posixZone(name) ?? ianaZone(name) ?? fixedZone(/^[A-Za-z]{3,}/.exec(name)?.[0] ?? '', 0);
  if (zones.size >= CACHED_ZONES) zones.clear();
  zones.set(value, zone);
  return zone;
}

function clockSeconds(clock: string): number {
  const [hours, minutes = 0, seconds = 0] = clock.split(':').map((part) => Math.abs(Number(part)));
  return (hours * 3600 + minutes * 60 + seconds) * (clock[0] === '-' ? -1 : 1);
}

function posixZone(rule: string): TimeZone | undefined {
  const match = POSIX_RULE.exec(rule);
  if (!match) return undefined;
  const [, name, west, summerName, summerWest, start = 'M3.2.0', startTime = '2', end = 'M11.1.0', endTime = '2'] =
    match.map((group) => group?.replace(/[<>]/g, ''));
  const offset = 0 - clockSeconds(west);
  if (!summerName) return fixedZone(name, offset);
  const summerOffset = summerWest ? 0 - clockSeconds(summerWest) : offset + 3600;
  const isSummer = (epochMs: number): boolean => {
    const year = new Date(epochMs + offset * 1000).getUTCFullYear();
    const from = dayOfChange(start, year) + (clockSeconds(startTime) - offset) * 1000;
    const until = dayOfChange(end, year) + (clockSeconds(endTime) - summerOffset) * 1000;
    return from < until ? epochMs >= from && epochMs < until : epochMs >= from || epochMs < until;
  };
  return {
    offsetAt: (epochMs) => (isSummer(epochMs) ? summerOffset : offset),
    abbreviationAt: (epochMs) => (isSummer(epochMs) ? summerName : name),
  };
}

/** `Mm.w.d` is weekday d in week w (5 is the last) of month m. `Jn` skips 29 February, and a bare `n` counts from 0. */
function dayOfChange(rule: string, year: number): number {
  if (rule[0] === 'M') {
    const [month, week, weekday] = rule.slice(1).split('.').map(Number);
    const day = 1 + ((weekday - weekdayOf(year, month, 1) + 7) % 7) + 7 * (week - 1);
    return startOfDay(year, month, day > daysInMonth(year, month) ? day - 7 : day);
  }
  if (rule[0] !== 'J') return startOfDay(year, 1, 1) + Number(rule) * DAY_MS;
  const day = Number(rule.slice(1));
  return day < 60 ? startOfDay(year, 1, day) : startOfDay(year, 3, day - 59);
}

function ianaZone(timeZone: string): TimeZone | undefined {
  // Intl also takes offsets, any letter case and Java's three-letter names, which glibc does not.
  if (!/^([A-Z].*[a-z]|[CEMW]ET$|[EHM]ST$|NZ|GB|PRC|RO[CK]|US\/|Etc\/)/.test(timeZone)) return undefined;
  const namer = (timeZoneName: 'long' | 'longOffset'): ((epochMs: number) => string) => {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName });
    return (epochMs) => (Number.isNaN(new Date(epochMs).getTime()) ? '' : format.format(epochMs).replace(/^.*?, /, ''));
  };
  try {
    const offsetName = namer('longOffset');
    const longName = namer('long');
    const clockAt = (epochMs: number): string => offsetName(epochMs).slice('GMT'.length) || '+00';
    return {
      offsetAt: (epochMs) => clockSeconds(clockAt(epochMs)),
      abbreviationAt: (epochMs) => abbreviate(longName(epochMs)) ?? clockAt(epochMs).replace(/:(00)?/g, ''),
    };
  } catch {
    return undefined;
  }
}

function abbreviate(longName: string): string | undefined {
  for (const [pattern, standard, summer = standard] of ABBREVIATIONS) {
    const match = pattern.exec(longName);
    if (match) return (/Summer|Daylight/.test(longName) ? summer : standard).replace('$', () => match[1][0]);
  }
  return undefined;
}
