// The syntax of a printf format. What a conversion letter means, and the backslash escapes, are up to each tool.

import { decode, encode, isAscii } from '../io/encoding.ts';

/** How to lay out one value. */
export interface Spec {
  /** Any of `-+ #0'`. */
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** The final character. Empty if the format ends before it. */
  readonly conversion: string;
}

export interface Directive extends Spec {
  /** The directive as written, from its `%`. */
  readonly source: string;
  /** The width, or the precision, is `*`: see `withWidth` and `withPrecision`. */
  readonly starWidth: boolean;
  readonly starPrecision: boolean;
  /** The N of `%N$s`. */
  readonly position: number | undefined;
  /** What stands in the parentheses of `%(...)T`. */
  readonly timeFormat: string | undefined;
}

/** Literal text, in which `%%` has become `%`, and directives. */
export type Format = readonly (string | Directive)[];

/** `c` skips length modifiers such as the `l` of `%ld`. `plain` is for find and stat, where those letters convert. */
export type FormatSyntax = 'c' | 'plain';

const LAYOUT = String.raw`(?<flags>[-+ #0']*)(?<width>\*|\d*)(?:\.(?<precision>\*|\d*))?`;
const DIRECTIVES: Record<FormatSyntax, RegExp> = {
  c: new RegExp(
    String.raw`%(?:(?<position>[1-9]\d*)\$)?${LAYOUT}[hjlLtz]*(?:\((?<time>.*?)\)(?=T))?(?<conversion>.?)`,
    'gsu',
  ),
  plain: new RegExp(`%${LAYOUT}(?<conversion>.?)`, 'gsu'),
};

const CACHED_FORMATS = 256;
const LONGEST_CACHED = 4096;
const caches: Record<FormatSyntax, Map<string, Format>> = { c: new Map(), plain: new Map() };

export function parseFormat(format: string, syntax: FormatSyntax = 'c'): Format {
  const cache = caches[syntax];
  let parts = cache.get(format);
  if (parts) return parts;
  parts = splitFormat(format, DIRECTIVES[syntax]);
  if (cache.size >= CACHED_FORMATS) cache.clear();
  if (format.length <= LONGEST_CACHED) cache.set(format, parts);
  return parts;
}

function splitFormat(format: string, pattern: RegExp): Format {
  const parts: (string | Directive)[] = [];
  let literal = '';
  let position = 0;
  for (const match of format.matchAll(pattern)) {
    literal += format.slice(position, match.index);
    position = match.index + match[0].length;
    if (match[0] === '%%') {
      literal += '%';
      continue;
    }
    if (literal) parts.push(literal);
    parts.push(toDirective(match));
    literal = '';
  }
  literal += format.slice(position);
  if (literal) parts.push(literal);
  return parts;
}

function toDirective(match: RegExpMatchArray): Directive {
  const { flags, width, precision, conversion, position, time } = match.groups ?? {};
  return {
    flags,
    width: Number(width) || 0,
    precision: precision === undefined ? undefined : Number(precision) || 0,
    conversion,
    source: match[0],
    starWidth: width === '*',
    starPrecision: precision === '*',
    position: position === undefined ? undefined : Number(position),
    timeFormat: time,
  };
}

/** Fills in a `*` width. A negative one aligns left. */
export const withWidth = (spec: Spec, width: number): Spec => ({
  ...spec,
  flags: width < 0 ? `${spec.flags}-` : spec.flags,
  width: Math.abs(width),
});

/** Fills in a `*` precision. A negative one counts as none. */
export const withPrecision = (spec: Spec, precision: number): Spec => ({
  ...spec,
  precision: precision < 0 ? undefined : precision,
});

/** Pads with spaces to the width. Give `length` to count something other than UTF-16 units. */
export function pad(spec: Spec, text: string, length = text.length): string {
  if (length >= spec.width) return text;
  const spaces = ' '.repeat(spec.width - length);
  return spec.flags.includes('-') ? text + spaces : spaces + text;
}

/** `%s` as in C, where width and precision count bytes. */
export function formatString(spec: Spec, text: string): string {
  if (spec.width === 0 && spec.precision === undefined) return text;
  if (isAscii(text)) return pad(spec, text.slice(0, spec.precision));
  const bytes = encode(text).subarray(0, spec.precision);
  return pad(spec, decode(bytes), bytes.length);
}
