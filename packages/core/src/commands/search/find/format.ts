// What -printf and -ls print.

import { CommandError } from '../../../command/errors.ts';
import { controlForLetter } from '../../../format/escapes.ts';
import { formatString, pad, type Spec } from '../../../format/printf.ts';
import { escapeUnprintable } from '../../../format/quote.ts';
import { strftime } from '../../../format/time.ts';
import { trimSlashes } from '../../../fs/path.ts';
import { byteToText } from '../../../io/encoding.ts';
import { asSystemError, checkLimit } from '../../../io/errors.ts';
import { andThen, type MaybePromise, mapInOrder } from '../../../io/maybe.ts';
import { diskUsage, modeString, ownerName } from '../../files/describe.ts';
import type { Entry } from '../walk.ts';
import type { Search } from './search.ts';
import { TYPE_LETTERS } from './tests.ts';

type Field = (entry: Entry, search: Search) => MaybePromise<string | number>;
export type Layout = (entry: Entry) => MaybePromise<string>;

const TOKEN = /\\([0-7]{1,3}|.?)|%([-+ #0]*)(\d*)(?:\.(\d*))?([ACT].|.?)|[^\\%]+/gsu;
const HALF_YEAR_MS = 182 * 86_400_000;
/** GNU's find shows ten digits of a second. */
const FRACTION = '.%N0';
const TIME_FORMATS = new Map(
  Object.entries({ '@': '%s', '+': '%F+%T', S: '%S', T: '%T', X: '%T' }).map(([key, text]) => [key, text + FRACTION]),
);
const TIME_FIELDS = { A: 'atimeMs', C: 'ctimeMs', T: 'mtimeMs' } as const;
const FULL_TIME = `%a %b %e %T${FRACTION} %Y`;

const time =
  (letter: keyof typeof TIME_FIELDS, format: string): Field =>
  ({ stat }, { ctx }) =>
    strftime(format, stat[TIME_FIELDS[letter]], ctx.env.get('TZ'));

/** A path's directory and last name, where a trailing slash stays with the name. */
export function splitPath(path: string): [directory: string, name: string] {
  const slash = trimSlashes(path).lastIndexOf('/');
  return slash < 0 ? ['.', path] : [path.slice(0, slash), path.slice(slash + 1) || '/'];
}

const targetType: Field = ({ path }, { ctx }) =>
  ctx.fs.stat(path).then(
    ({ type }) => TYPE_LETTERS[type],
    (error) => {
      const { code } = asSystemError(error);
      return code === 'ELOOP' ? 'L' : code === 'EACCES' ? '?' : 'N';
    },
  );

const FIELDS = new Map<string, Field>(
  Object.entries<Field>({
    a: time('A', FULL_TIME),
    b: ({ stat }) => diskUsage(stat) / 512,
    c: time('C', FULL_TIME),
    d: ({ depth }) => depth,
    D: ({ stat }) => stat.dev,
    f: ({ path }) => splitPath(path)[1],
    g: ({ stat }, { ctx }) => ownerName(ctx, stat.gid),
    G: ({ stat }) => stat.gid,
    h: ({ path }) => (/[^/]\/$/.test(path) ? path.slice(0, -1) : splitPath(path)[0]),
    H: (_, { root }) => root,
    i: ({ stat }) => stat.ino,
    k: ({ stat }) => diskUsage(stat) / 1024,
    l: ({ stat, path }, { ctx }) => (stat.type === 'symlink' ? ctx.fs.readLink(path) : ''),
    m: ({ stat }) => stat.mode.toString(8),
    M: ({ stat }) => modeString(stat),
    n: ({ stat }) => stat.nlink,
    p: ({ path }) => path,
    P: ({ path }, { root }) => path.slice(root.length).replace(/^\//, ''),
    s: ({ stat }) => stat.size,
    S: ({ stat }) => (stat.size === 0 ? 1 : Number((diskUsage(stat) / stat.size).toPrecision(6))),
    t: time('T', FULL_TIME),
    u: ({ stat }, { ctx }) => ownerName(ctx, stat.uid),
    U: ({ stat }) => stat.uid,
    y: ({ stat }) => TYPE_LETTERS[stat.type],
    Y: targetType,
  }),
);

function fieldFor(conversion: string): Field | undefined {
  const [letter, part] = conversion;
  if (conversion === '%') return () => '%';
  if (part === undefined || !(letter in TIME_FIELDS)) return FIELDS.get(conversion);
  return time(letter as keyof typeof TIME_FIELDS, TIME_FORMATS.get(part) ?? `%${part}`);
}

/** Only `%d` and `%m` are laid out as numbers. */
function layOut(spec: Spec, text: string): string {
  const { conversion, flags, precision, width } = spec;
  if (conversion !== 'd' && conversion !== 'm') return formatString(spec, text);
  const sign = conversion === 'd' && flags.includes('+') ? '+' : '';
  const digits = precision ?? (flags.includes('0') && !flags.includes('-') ? width - sign.length : 0);
  return pad(spec, sign + (conversion === 'm' && flags.includes('#') ? `0${text}` : text).padStart(digits, '0'));
}

export async function compileFormat(search: Search, format: string): Promise<Layout> {
  const { ctx } = search;
  const parts: Layout[] = [];
  for (const [source, escaped, flags, width, precision, conversion] of format.matchAll(TOKEN)) {
    if (escaped === 'c') break;
    if (conversion === '') throw new CommandError('error: % at end of format string');
    const field = conversion === undefined ? undefined : fieldFor(conversion);
    if (field) {
      const spec = {
        flags,
        width: Number(width),
        precision: precision === undefined ? undefined : Number(precision),
        conversion,
      };
      checkLimit(ctx.task.limits, 'stringLength', Math.max(spec.width, spec.precision ?? 0));
      parts.push((entry) => andThen(field(entry, search), (value) => layOut(spec, String(value))));
      continue;
    }
    const text = escaped === undefined ? source : unescaped(escaped);
    if (text === undefined) await ctx.warn(`warning: unrecognized escape \`${source}'`);
    if (conversion) await ctx.warn(`warning: unrecognized format directive \`%${conversion}'`);
    parts.push(() => text ?? source);
  }
  return (entry) =>
    andThen(
      mapInOrder(parts, (part) => part(entry)),
      (texts) => texts.join(''),
    );
}

function unescaped(body: string): string | undefined {
  if (/^[0-7]/.test(body)) return byteToText(Number.parseInt(body, 8) & 0xff);
  return body === '\\' ? body : /^[abfnrtv]$/.test(body) ? controlForLetter(body) : undefined;
}

export async function compileListing(search: Search): Promise<Layout> {
  const { ctx, startMs } = search;
  const columns = await compileFormat(search, '%9i %6k %M %3n %-8u %-8g %8s ');
  const shown = (name: string): string => escapeUnprintable(name).replace(/[ "]/g, '\\$&');
  return async (entry) => {
    const { stat, path } = entry;
    const recent = startMs - stat.mtimeMs < HALF_YEAR_MS && stat.mtimeMs - startMs < 3_600_000;
    const date = strftime(recent ? '%b %e %R' : '%b %e  %Y', stat.mtimeMs, ctx.env.get('TZ'));
    const target = stat.type === 'symlink' ? ` -> ${shown(await ctx.fs.readLink(path))}` : '';
    return `${await columns(entry)}${date} ${shown(path)}${target}\n`;
  };
}
