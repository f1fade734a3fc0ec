// The parts of C's <time.h> that Emscripten leaves to JavaScript, in the zone that `TZ` names.
import { DAY_MS, startOfDay } from '@sandbox-shell/core/format/calendar';
import { strftime, toEpochMs, toZonedTime, type WallTime } from '@sandbox-shell/core/format/time';
import { findTimeZone } from '@sandbox-shell/core/format/time-zone';
import { byteLength } from '@sandbox-shell/core/io/encoding';
import type { Imports } from './errno.ts';
import type { Heap } from './heap.ts';
import type { Process } from './process.ts';
import { strptime } from './strptime.ts';

/** The integer fields of `struct tm`, in order. */
const TM_FIELDS = [
  'second',
  'minute',
  'hour',
  'day',
  'month',
  'year',
  'weekday',
  'yearDay',
  'summer',
  'offset',
] as const;
const TM_BIAS: Partial<Record<TmField, number>> = { month: 1, year: 1900 };
type TmField = (typeof TM_FIELDS)[number];

/** The moments in January and July of a year, the one with standard time first. */
function seasons(year: number, zone?: string): number[] {
  const { offsetAt } = findTimeZone(zone);
  return [startOfDay(year, 1, 1), startOfDay(year, 7, 1)].sort((a, b) => offsetAt(a) - offsetAt(b));
}

export function emscriptenTimeCalls({ job, journal }: Process, heap: Heap): Imports {
  const local = job.env.get('TZ');

  const readTm = (tm: number): WallTime & Record<TmField, number> =>
    Object.fromEntries(TM_FIELDS.map((field, i) => [field, heap.int(tm + i * 4) + (TM_BIAS[field] ?? 0)])) as never;

  function writeTm(tm: number, values: Partial<Record<TmField, number>>): void {
    for (const [i, field] of TM_FIELDS.entries()) {
      if (values[field] !== undefined) heap.setInts(tm + i * 4, values[field] - (TM_BIAS[field] ?? 0));
    }
  }

  function breakDown(epochMs: number, tm: number, zone?: string): void {
    const time = toZonedTime(epochMs, zone);
    const yearDay = (startOfDay(time.year, time.month, time.day) - startOfDay(time.year, 1, 1)) / DAY_MS;
    const standardOffset = findTimeZone(zone).offsetAt(seasons(time.year, zone)[0]);
    writeTm(tm, { ...time, yearDay, summer: Number(time.offset > standardOffset) });
  }

  function assemble(tm: number, zone?: string): bigint {
    const epochMs = toEpochMs(readTm(tm), zone);
    if (Number.isNaN(epochMs)) return -1n;
    breakDown(epochMs, tm, zone);
    return BigInt(epochMs / 1000);
  }

  return {
    emscripten_date_now: () => Math.floor(journal.now()),
    emscripten_get_now: () => journal.now(),
    _gmtime_js: (seconds: bigint, tm: number) => breakDown(Number(seconds) * 1000, tm),
    _localtime_js: (seconds: bigint, tm: number) => breakDown(Number(seconds) * 1000, tm, local),
    _timegm_js: (tm: number) => assemble(tm),
    _mktime_js: (tm: number) => assemble(tm, local),
    _tzset_js: (west: number, hasSummer: number, standardName: number, summerName?: number) => {
      const { offsetAt, abbreviationAt } = findTimeZone(local);
      const [standard, summer] = seasons(new Date().getFullYear(), local);
      heap.setInts(west, -offsetAt(standard));
      heap.setInts(hasSummer, Number(offsetAt(standard) !== offsetAt(summer)));
      // Older modules take no names here, and get them from `strftime`.
      if (summerName === undefined) return;
      heap.setText(standardName, abbreviationAt(standard).slice(0, 16));
      heap.setText(summerName, abbreviationAt(summer).slice(0, 16));
    },
    strftime: (buffer: number, size: number, format: number, tm: number) => {
      const time = readTm(tm);
      const text = strftime(heap.text(format), toEpochMs(time) - time.offset * 1000, time.offset ? local : undefined);
      return byteLength(text) < size ? heap.setText(buffer, text) - 1 : 0;
    },
    strptime: (input: number, format: number, tm: number) => {
      const text = heap.text(input);
      const parsed = strptime(text, heap.text(format));
      if (parsed) writeTm(tm, parsed.fields);
      return parsed ? input + byteLength(text.slice(0, parsed.length)) : 0;
    },
  };
}
