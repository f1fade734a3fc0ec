import { compareVersions } from '../../../format/version-order.ts';
import type { Task } from '../../../io/task.ts';
import { isPrintable } from '../byte-text.ts';
import { type Key, KeyFinder, separatesFields } from './keys.ts';
import { forEachIndex, Spans } from './spans.ts';

type Compare = (a: number, b: number) => number;

/** How one key orders lines. Each line's rank is worked out once, and settles most comparisons. */
export interface Ordering {
  readonly ranks: Float64Array;
  /** For lines of equal rank. */
  readonly breakTie: Compare;
  /** The keys themselves, where they are ordered by their bytes. */
  readonly text?: { readonly keys: Spans; readonly descending: boolean };
  /** Settles the ties that this key leaves. */
  readonly later?: Ordering;
}

interface Method {
  rank(keys: Spans, line: number): number;
  tieBreaker(keys: Spans): Compare;
}

/** As many bytes as a double holds exactly. */
const PREFIX_BYTES = 6;
const EXACT_DIGITS = 15;
const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const DECIMAL = /^[ \t\n]*(-?)0*(\d*)(?:\.(\d*))?(.?)/s;
const FLOAT = /^\s*([-+]?)(?:0x([\da-f]+)|(inf)|(nan)|((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))/i;

const compareValues = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);
const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;
const isLower = (byte: number): boolean => byte >= 0x61 && byte <= 0x7a;

const byBytes: Method = {
  rank({ bytes, starts, ends }, line) {
    let rank = 0;
    for (let i = starts[line], end = ends[line], stop = i + PREFIX_BYTES; i < stop; i++) {
      rank = rank * 256 + (i < end ? bytes[i] : 0);
    }
    return rank;
  },
  tieBreaker: (keys) => (a, b) => keys.compare(a, b, PREFIX_BYTES),
};

function readNumber(keys: Spans, line: number): number {
  const { bytes } = keys;
  const end = keys.ends[line];
  let i = keys.starts[line];
  while (i < end && separatesFields(bytes[i])) i++;
  const sign = i < end && bytes[i] === 0x2d ? -1 : 1;
  if (sign < 0) i++;
  let value = 0;
  let scale = 1;
  let digits = 0;
  for (; i < end && isDigit(bytes[i]); i++, digits++) value = value * 10 + bytes[i] - 0x30;
  if (i < end && bytes[i] === 0x2e) {
    for (i++; i < end && isDigit(bytes[i]); i++, digits++, scale *= 10) value = value * 10 + bytes[i] - 0x30;
  }
  if (digits <= EXACT_DIGITS) return (sign * value) / scale;
  const [, , whole, fraction = ''] = DECIMAL.exec(keys.text(line)) ?? [];
  return sign * Number(`0${whole}.${fraction}`);
}

function compareDecimals(first: string, second: string): number {
  const [[, sign, wholeA, fractionA = ''], [, , wholeB, fractionB = '']] = [first, second].map(
    (text) => DECIMAL.exec(text) ?? [],
  );
  const places = Math.max(fractionA.length, fractionB.length);
  const order =
    wholeA.length - wholeB.length ||
    compareValues(wholeA + fractionA.padEnd(places, '0'), wholeB + fractionB.padEnd(places, '0'));
  return sign ? -order : order;
}

/** Whether a key may start with more digits than a double tells apart. */
function hasLongNumber({ bytes, starts, ends }: Spans, line: number): boolean {
  let i = starts[line];
  if (ends[line] - i <= EXACT_DIGITS) return false;
  while (separatesFields(bytes[i]) || bytes[i] === 0x2d) i++;
  const first = i;
  while (isDigit(bytes[i]) || bytes[i] === 0x2e) i++;
  return i - first > EXACT_DIGITS;
}

const byNumber: Method = {
  rank: readNumber,
  tieBreaker: (keys) => (a, b) =>
    (hasLongNumber(keys, a) || hasLongNumber(keys, b)) && keys.compare(a, b, 0) !== 0
      ? compareDecimals(keys.text(a), keys.text(b))
      : 0,
};

/** By the unit first, so that 2000K comes before 1M. */
const byHumanSize: Method = {
  rank(keys, line) {
    const unit = DECIMAL.exec(keys.text(line))?.[4].replace('k', 'K') || ' ';
    return Math.sign(readNumber(keys, line)) * ('KMGTPEZY'.indexOf(unit) + 1);
  },
  tieBreaker: (keys) => (a, b) => compareValues(readNumber(keys, a), readNumber(keys, b)),
};

/** What is no number comes first, then NaN, then minus infinity. */
function readFloat(text: string): { tier: number; value: number } {
  const [found, sign, hex, infinite, notNumber, decimal] = FLOAT.exec(text) ?? [];
  if (!found || notNumber) return { tier: found ? 1 : 0, value: -Infinity };
  const size = infinite ? Infinity : Number(decimal ?? `0x${hex}`);
  return { tier: 2, value: sign === '-' ? -size : size };
}

const byFloat: Method = {
  rank: (keys, line) => readFloat(keys.text(line)).value,
  tieBreaker: (keys) => (a, b) => readFloat(keys.text(a)).tier - readFloat(keys.text(b)).tier,
};

const byMonth: Method = {
  rank: (keys, line) => MONTHS.indexOf(keys.text(line).trimStart().slice(0, 3).toUpperCase()),
  tieBreaker: () => () => 0,
};

const byVersion: Method = {
  rank: () => 0,
  tieBreaker(keys) {
    const texts = new Array<string | undefined>(keys.count);
    const textOf = (line: number): string => {
      texts[line] ??= keys.text(line);
      return texts[line];
    };
    return (a, b) => compareVersions(textOf(a), textOf(b));
  },
};

/** A salted hash, so that equal keys stay together. */
const byChance = (salt: number): Method => ({
  rank({ bytes, starts, ends }, line) {
    let hash = salt;
    for (let i = starts[line]; i <= ends[line]; i++) {
      hash = Math.imul(hash ^ (i < ends[line] ? bytes[i] : 0), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  },
  tieBreaker: (keys) => (a, b) => keys.compare(a, b, 0),
});

const METHODS = new Map([
  ['n', byNumber],
  ['g', byFloat],
  ['h', byHumanSize],
  ['M', byMonth],
  ['V', byVersion],
]);

export interface Sorting {
  readonly task: Task;
  readonly lines: Spans;
  readonly separator?: number;
  /** Decides the order that `-R` gives. */
  readonly salt: number;
}

async function findKeys({ task, lines, separator }: Sorting, key: Key): Promise<Spans> {
  const { field, offset, skipsBlanks } = key.start;
  if (field === 0 && offset === 0 && !skipsBlanks && !key.end) return lines;
  const finder = new KeyFinder(lines.bytes, separator);
  const keys = new Spans(lines.bytes, new Int32Array(lines.count), new Int32Array(lines.count));
  await forEachIndex(task, lines.count, (line) => finder.find(key, lines, keys, line));
  return keys;
}

/** Copies the keys in the form that `-d`, `-f` and `-i` compare. */
async function simplifyKeys(task: Task, keys: Spans, letters: string): Promise<Spans> {
  const inDictionary = (byte: number): boolean => separatesFields(byte) || isDigit(byte) || isLower(byte | 0x20);
  const keeps = letters.includes('d') ? inDictionary : letters.includes('i') ? isPrintable : undefined;
  const folds = letters.includes('f');
  if (!keeps && !folds) return keys;
  const copy = new Spans(new Uint8Array(keys.bytes.length), keys.starts, new Int32Array(keys.count));
  await forEachIndex(task, keys.count, (line) => {
    let end = keys.starts[line];
    for (let i = end; i < keys.ends[line]; i++) {
      const byte = keys.bytes[i];
      if (!keeps || keeps(byte)) copy.bytes[end++] = folds && isLower(byte) ? byte - 0x20 : byte;
    }
    copy.ends[line] = end;
  });
  return copy;
}

export async function orderByKeys(sorting: Sorting, [key, ...laterKeys]: readonly Key[]): Promise<Ordering> {
  const { letters } = key;
  const keys = await simplifyKeys(sorting.task, await findKeys(sorting, key), letters);
  const method = letters.includes('R')
    ? byChance(sorting.salt)
    : (METHODS.get(letters.replace(/[bdfir]/g, '')[0]) ?? byBytes);
  const direction = letters.includes('r') ? -1 : 1;
  const ranks = new Float64Array(keys.count);
  await forEachIndex(sorting.task, keys.count, (line) => {
    // Adding zero turns -0 into 0, so that equal ranks have equal bytes.
    ranks[line] = direction * method.rank(keys, line) + 0;
  });
  const breakTie = method.tieBreaker(keys);
  return {
    ranks,
    breakTie: direction > 0 ? breakTie : (a, b) => breakTie(b, a),
    text: method === byBytes ? { keys, descending: direction < 0 } : undefined,
    later: laterKeys.length > 0 ? await orderByKeys(sorting, laterKeys) : undefined,
  };
}

export function compareLines(first: Ordering, a: number, b: number): number {
  for (let ordering: Ordering | undefined = first; ordering; ordering = ordering.later) {
    const { ranks } = ordering;
    const order = ranks[a] < ranks[b] ? -1 : ranks[a] > ranks[b] ? 1 : ordering.breakTie(a, b);
    if (order !== 0) return order;
  }
  return 0;
}
