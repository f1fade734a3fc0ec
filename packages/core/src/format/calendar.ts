// The Gregorian calendar, with no time zone.

export const DAY_MS = 86_400_000;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** Milliseconds from the epoch to a day's start. Months count from 1, and values out of range carry over. */
export const startOfDay = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month - 1, day);

export const daysInMonth = (year: number, month: number): number =>
  new Date(startOfDay(year, month + 1, 0)).getUTCDate();

/** 0 is Sunday. */
export const weekdayOf = (year: number, month: number, day: number): number =>
  new Date(startOfDay(year, month, day)).getUTCDay();

/** The ISO 8601 week, which belongs to the year that its Thursday is in. */
export function isoWeek(year: number, month: number, day: number): { year: number; week: number } {
  const thursday = startOfDay(year, month, day + 3 - ((weekdayOf(year, month, day) + 6) % 7));
  const owner = new Date(thursday).getUTCFullYear();
  return { year: owner, week: Math.floor((thursday - startOfDay(owner, 1, 1)) / DAY_MS / 7) + 1 };
}
