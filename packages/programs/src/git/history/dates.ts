import { strftime } from '@sandbox-shell/core/format/time';
import { fatal } from '../errors.ts';
import { count } from '../printer.ts';
import type { Moment } from '../store/identity.ts';

const LAYOUTS = new Map(
  Object.entries({
    default: '%a %b %-d %H:%M:%S %Y %z',
    iso: '%F %T %z',
    'iso-strict': '%FT%T%:z',
    rfc: '%a, %-d %b %Y %T %z',
    short: '%F',
    raw: '%s %z',
    unix: '%s',
  }),
);

/** Each unit, how many of the one before make it, and how many of it are too many to say. */
const UNITS = [
  ['second', 1, 90],
  ['minute', 60, 90],
  ['hour', 60, 36],
  ['day', 24, 14],
] as const;

function timeAgo(seconds: number): string {
  let amount = Math.floor(Date.now() / 1000) - seconds;
  if (amount < 0) return 'in the future';
  for (const [unit, size, limit] of UNITS) {
    amount = Math.round(amount / size);
    if (amount < limit) return `${count(amount, unit)} ago`;
  }
  if (amount < 70) return `${count(Math.round(amount / 7), 'week')} ago`;
  if (amount < 365) return `${count(Math.round(amount / 30), 'month')} ago`;
  const months = Math.round((amount * 12) / 365);
  if (months >= 60) return `${count(Math.round(amount / 365), 'year')} ago`;
  return `${count(Math.floor(months / 12), 'year')}${months % 12 ? `, ${count(months % 12, 'month')}` : ''} ago`;
}

/** `localZone` is the TZ value that the `local` styles use. */
export function formatDate({ seconds, zone }: Moment, style = 'default', localZone?: string): string {
  if (style === 'relative') return timeAgo(seconds);
  const [, name, local, custom] = /^(.*?)(-?local)?(?::(.*))?$/s.exec(style) ?? [];
  const layout = name === 'format' ? custom : LAYOUTS.get(name.replace(/8601|2822/, '') || 'default');
  if (layout === undefined) throw fatal(`unknown date format ${style}`);
  // TZ counts hours to the west.
  const ownZone = `<${zone}>${zone[0] === '-' ? '+' : '-'}${zone.slice(1, 3)}:${zone.slice(3)}`;
  return strftime(
    local && layout === LAYOUTS.get('default') ? layout.slice(0, -3) : layout,
    seconds * 1000,
    local ? localZone : ownZone,
  );
}
