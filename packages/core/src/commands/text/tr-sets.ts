import { CommandError } from '../../command/errors.ts';
import { controlForLetter } from '../../format/escapes.ts';
import { quoteValue } from '../../format/quote.ts';
import { toByteText } from './byte-text.ts';

/** One element of a set as written: a byte, a range, a class or a repeat. */
export interface SetPart {
  readonly bytes: readonly number[];
  readonly className?: string;
  /** `[c*]`: repeats until the set is as long as the other. */
  readonly fills?: boolean;
}

const CLASSES = new Map([
  ['alnum', '0-9A-Za-z'],
  ['alpha', 'A-Za-z'],
  ['blank', '\t '],
  ['cntrl', '\0-\x1f\x7f'],
  ['digit', '0-9'],
  ['graph', '!-~'],
  ['lower', 'a-z'],
  ['print', ' -~'],
  ['punct', '!-/:-@[-`{-~'],
  ['space', '\t-\r '],
  ['upper', 'A-Z'],
  ['xdigit', '0-9A-Fa-f'],
]);

/** No set can tell apart more repeats than this, unless it is absurdly long itself. */
const MOST_REPEATS = 65_536;
const CHARACTER = String.raw`\\(?:[0-3][0-7]{2}|[0-7]{1,2}|.)|.`;
const PART = new RegExp(
  String.raw`\[(${CHARACTER})\*([^\]\\]*)\]|\[:(.*?):\]|\[=(.*?)=\]|(${CHARACTER})(?:-(${CHARACTER}))?`,
  'gs',
);

function byteOf(written: string): number {
  if (written.length === 1) return written.charCodeAt(0);
  if (/[0-7]/.test(written[1])) return Number.parseInt(written.slice(1), 8);
  return (('abfnrtv'.includes(written[1]) && controlForLetter(written[1])) || written[1]).charCodeAt(0);
}

function range(first: string, last: string): SetPart {
  const bytes: number[] = [];
  for (let byte = byteOf(first), end = byteOf(last); byte <= end; byte++) bytes.push(byte);
  if (bytes.length > 0) return { bytes };
  throw new CommandError(`range-endpoints of '${first}-${last}' are in reverse collating sequence order`);
}

function namedClass(className: string): SetPart {
  const members = CLASSES.get(className);
  if (className === '') throw new CommandError("missing character class name '[::]'");
  if (members === undefined) throw new CommandError(`invalid character class ${quoteValue(className)}`);
  return { className, bytes: parseSet(members).flatMap(({ bytes }) => bytes) };
}

function equivalenceClass(written: string): SetPart {
  if (written === '') throw new CommandError("missing equivalence class character '[==]'");
  const parts = parseSet(written);
  if (parts.length === 1 && parts[0].bytes.length === 1) return parts[0];
  throw new CommandError(`${written}: equivalence class operand must be a single character`);
}

function repeat(written: string, digits: string): SetPart {
  if (!/^(0[0-7]*|[1-9]\d*)?$/.test(digits)) {
    throw new CommandError(`invalid repeat count ${quoteValue(digits)} in [c*n] construct`);
  }
  const count = Math.min(Number.parseInt(digits || '0', digits[0] === '0' ? 8 : 10), MOST_REPEATS);
  return { bytes: new Array(count || 1).fill(byteOf(written)), fills: count === 0 };
}

export function parseSet(text: string): SetPart[] {
  return Array.from(toByteText(text).matchAll(PART), ([, repeated, count, className, equivalent, first, last]) => {
    if (repeated !== undefined) return repeat(repeated, count);
    if (className !== undefined) return namedClass(className);
    return equivalent === undefined ? range(first, last ?? first) : equivalenceClass(equivalent);
  });
}

/** The bytes in order, with a `[c*]` stretched to make `length` of them. */
export function expandSet(parts: readonly SetPart[], length = 0): number[] {
  const fixed = parts.reduce((sum, { bytes, fills }) => sum + (fills ? 0 : bytes.length), 0);
  let all: number[] = [];
  for (const { bytes, fills } of parts)
    all = all.concat(fills ? new Array(Math.max(0, length - fixed)).fill(bytes[0]) : bytes);
  return all;
}
