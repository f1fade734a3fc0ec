import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { daysInMonth, MONTH_NAMES, WEEKDAY_NAMES, weekdayOf } from '../../format/calendar.ts';
import { toZonedTime } from '../../format/time.ts';
import { refuseExtraOperands } from './operand-count.ts';

/** Counted from January of the year 0, so that a range of months is a range of numbers. */
type Month = number;

/** In Britain and its colonies, the 2nd of this month was followed by the 14th. */
const REFORM: Month = 1752 * 12 + 8;
const LAST_YEAR = 9999;
const WEEK_ROWS = 6;
const USAGE_STATUS = 64;

interface Style {
  readonly dayOfYear: boolean;
  readonly withYear: boolean;
  readonly marked?: { readonly month: Month; readonly day: number };
}

const yearOf = (month: Month): number => Math.floor(month / 12);
const range = (length: number, first = 0): number[] => Array.from({ length }, (_, i) => first + i);
const centre = (text: string, width: number): string => ' '.repeat((width - text.length) >> 1) + text;

function daysOf(month: Month): number[] {
  const julianLeap = month < REFORM && month % 12 === 1 && yearOf(month) % 4 === 0;
  const days = range(julianLeap ? 29 : daysInMonth(yearOf(month), (month % 12) + 1), 1);
  return month === REFORM ? days.filter((day) => day <= 2 || day >= 14) : days;
}

function firstWeekday(month: Month): number {
  const sinceMarch = yearOf(month - 2);
  const julianLag = month <= REFORM ? Math.floor(sinceMarch / 100) - Math.floor(sinceMarch / 400) - 2 : 0;
  return weekdayOf(yearOf(month), (month % 12) + 1, 1 + julianLag);
}

function monthLines(month: Month, { dayOfYear, withYear, marked }: Style): string[] {
  const size = dayOfYear ? 3 : 2;
  const earlier = dayOfYear ? range(month % 12, month - (month % 12)).flatMap(daysOf).length : 0;
  const days = daysOf(month).map((day) => {
    const text = String(earlier + day).padStart(size);
    return marked?.month === month && marked.day === day ? `\x1b[7m${text}\x1b[27m` : text;
  });
  const cells = range(7 * WEEK_ROWS, -firstWeekday(month)).map((i) => days[i] ?? ' '.repeat(size));
  const rows = [
    WEEKDAY_NAMES.map((name) => name.slice(0, 2).padStart(size)),
    ...range(WEEK_ROWS).map((i) => cells.slice(7 * i, 7 * i + 7)),
  ];
  const width = 7 * size + 6;
  const title = centre(MONTH_NAMES[month % 12] + (withYear ? ` ${yearOf(month)}` : ''), width);
  return [title.padEnd(width), ...rows.map((row) => row.join(' '))].map((line) => `${line}  `);
}

/** Rows that start in January have the year above them, instead of in each title. */
function layOut(months: Month[], style: Omit<Style, 'withYear'>): string {
  const perRow = style.dayOfYear ? 2 : 3;
  const rows = range(Math.ceil(months.length / perRow)).map((i) => months.slice(i * perRow, (i + 1) * perRow));
  const withYear = months.length < perRow || months[0] % 12 !== 0;
  const blocks = rows.map((row) => {
    const columns = row.map((month) => monthLines(month, { ...style, withYear }));
    const lines = columns[0].map((_, line) => columns.map((column) => column[line]).join(''));
    const startsYear = !withYear && row[0] % 12 === 0;
    return `${[...(startsYear ? [centre(String(yearOf(row[0])), perRow * (style.dayOfYear ? 27 : 20))] : []), ...lines].join('\n')}\n`;
  });
  return blocks.join('\n');
}

function parseNumber(text: string, least: number, most: number, what: string): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new CommandError(`${what} \`${text}' not in range ${least}..${most}`);
}

function parseMonth(text: string): number {
  const index = MONTH_NAMES.findIndex(
    (name, i) => Number(text) === i + 1 || name.slice(0, 3).toLowerCase() === text.slice(0, 3).toLowerCase(),
  );
  if (index < 0) throw new CommandError(`${text} is neither a month number (1..12) nor a name`);
  return index;
}

export const cal = defineCommand({
  name: 'cal',
  summary: 'Print a calendar',
  usage: '[[MONTH] YEAR]',
  options: {
    three: { short: '3', help: 'show the month before and the month after too' },
    year: { short: 'y', help: 'show the whole year' },
    month: { short: 'm', value: 'MONTH', help: 'show this month' },
    after: { short: 'A', value: 'N', help: 'add N months at the end' },
    before: { short: 'B', value: 'N', help: 'add N months at the start' },
    julian: { short: 'j', help: 'number the days from 1 January' },
    plain: { short: 'h', long: [], help: 'do not highlight today' },
  },
  examples: [
    ['cal', 'show this month'],
    ['cal 7 1969', 'show July 1969'],
  ],
  failureStatus: USAGE_STATUS,
  run({ args, options, env, stdout }) {
    refuseExtraOperands(args, 2);
    const today = toZonedTime(Date.now(), env.get('TZ'));
    const year = args.length > 0 ? parseNumber(args[args.length - 1], 1, LAST_YEAR, 'year') : today.year;
    const named = args.length === 2 ? args[0] : options.month;
    const month = year * 12 + (named === undefined ? today.month - 1 : parseMonth(named));
    const wholeYear = options.year || (args.length === 1 && named === undefined);
    const [before, after] = [options.before, options.after].map((text) =>
      parseNumber(text ?? String(Number(options.three)), 0, 1200, 'count'),
    );
    const first = Math.max((wholeYear ? year * 12 : month) - before, 12);
    const last = (wholeYear ? year * 12 + 11 : month) + after;
    const marked =
      stdout.terminal && !options.plain ? { month: today.year * 12 + today.month - 1, day: today.day } : undefined;
    return stdout.write(layOut(range(last - first + 1, first), { dayOfYear: options.julian, marked }));
  },
});
