import { CommandError } from '@sandbox-shell/core/command/errors';
import { compareText } from '@sandbox-shell/core/io/encoding';
import { compileRegex, type Regex } from '@sandbox-shell/core/pattern/regex';
import { compare, isEmpty, isTrue, toList, toNumber, toText, type Value } from './values.ts';

/** The `length` of each is the least number of arguments that it takes. */
export type Operation = (...args: Value[]) => Value;

export const regexOf = (pattern: string, ignoreCase = false): Regex =>
  compileRegex(pattern, { syntax: 'perl', ignoreCase });

const unary =
  (apply: (x: number) => number): Operation =>
  (x) =>
    apply(toNumber(x));
const folded =
  (apply: (x: number, y: number) => number): Operation =>
  (x, ...rest) =>
    [x, ...rest]
      .flat()
      .map(toNumber)
      .reduce((a, b) => apply(a, b));
const ordered =
  (holds: (order: number) => boolean): Operation =>
  (a, b) =>
    holds(compare(a, b));
const orderedAsText =
  (holds: (order: number) => boolean): Operation =>
  (a, b) =>
    holds(compareText(toText(a), toText(b)));
const textual =
  (apply: (text: string) => Value): Operation =>
  (text) =>
    apply(toText(text));

const contains: Operation = (whole, part) =>
  Array.isArray(whole) ? whole.some((item) => toText(item) === toText(part)) : toText(whole).includes(toText(part));

const slice: Operation = (whole, start, end = null) => {
  const part = toList(whole).slice(toNumber(start ?? 0), end === null ? undefined : toNumber(end));
  return Array.isArray(whole) ? part : part.join('');
};

const round: Operation = (x, unit = 1) => {
  const [number, step] = [toNumber(x), toNumber(unit)];
  return (Math.sign(number) * Math.round(Math.abs(number) / step)) / (1 / step);
};

const MOST_DECIMALS = 100;

const toFixed: Operation = (x, decimals) => {
  const count = toNumber(decimals);
  if (count >= 0 && count <= MOST_DECIMALS) return toNumber(x).toFixed(count);
  throw new CommandError(`to_fixed takes from 0 to ${MOST_DECIMALS} decimals`);
};

export const FUNCTIONS = new Map<string, Operation>(
  Object.entries({
    add: folded((x, y) => x + y),
    sub: folded((x, y) => x - y),
    mul: folded((x, y) => x * y),
    div: folded((x, y) => x / y),
    idiv: folded((x, y) => Math.floor(x / y)),
    mod: folded((x, y) => x % y),
    pow: folded((x, y) => x ** y),
    min: folded(Math.min),
    max: folded(Math.max),
    neg: unary((x) => -x),
    abs: unary(Math.abs),
    ceil: unary(Math.ceil),
    floor: unary(Math.floor),
    trunc: unary(Math.trunc),
    int: unary(Math.trunc),
    float: unary(Number),
    sqrt: unary(Math.sqrt),
    log: unary(Math.log),
    log2: unary(Math.log2),
    log10: unary(Math.log10),
    exp: unary(Math.exp),
    round,
    to_fixed: toFixed,
    '==': ordered((order) => order === 0),
    '!=': ordered((order) => order !== 0),
    '<': ordered((order) => order < 0),
    '<=': ordered((order) => order <= 0),
    '>': ordered((order) => order > 0),
    '>=': ordered((order) => order >= 0),
    eq: orderedAsText((order) => order === 0),
    ne: orderedAsText((order) => order !== 0),
    lt: orderedAsText((order) => order < 0),
    le: orderedAsText((order) => order <= 0),
    gt: orderedAsText((order) => order > 0),
    ge: orderedAsText((order) => order >= 0),
    in: (part, whole) => contains(whole, part),
    'not in': (part, whole) => !contains(whole, part),
    not: (x) => !isTrue(x),
    coalesce: (...values) => values.find((value) => !isEmpty(value)) ?? null,
    upper: textual((text) => text.toUpperCase()),
    lower: textual((text) => text.toLowerCase()),
    trim: textual((text) => text.trim()),
    ltrim: textual((text) => text.trimStart()),
    rtrim: textual((text) => text.trimEnd()),
    len: (x) => toList(x).length,
    concat: (...values) => values.map(toText).join(''),
    contains,
    startswith: (text, start) => toText(text).startsWith(toText(start)),
    endswith: (text, end) => toText(text).endsWith(toText(end)),
    replace: (text, old, replacement) => toText(text).split(toText(old)).join(toText(replacement)),
    match: (text, pattern, group = 0) => regexOf(toText(pattern)).exec(toText(text))?.group(toNumber(group)) ?? null,
    fmt: (template, ...values) => toText(template).replace(/\{\}/g, () => toText(values.shift() ?? null)),
    split: (text, separator) => toText(text).split(toText(separator)),
    join: (list, separator) => toList(list).map(toText).join(toText(separator)),
    list: (...values) => values,
    get: (list, index) => toList(list).at(toNumber(index)) ?? null,
    first: (list) => toList(list)[0] ?? null,
    last: (list) => toList(list).at(-1) ?? null,
    slice,
  } satisfies Record<string, Operation>),
);
