import { CommandError } from '../../../command/errors.ts';
import { quoteValue } from '../../../format/quote.ts';
import { isBlank } from '../byte-text.ts';
import type { Spans } from './spans.ts';

/** Fields and bytes count from zero. */
interface Position {
  readonly field: number;
  readonly offset: number;
  readonly skipsBlanks: boolean;
}

export interface Key {
  readonly start: Position;
  /** Without one, the key runs to the end of the line. An offset of 0 is the end of the field. */
  readonly end?: Position;
  /** Ordering letters, such as `nr`. */
  readonly letters: string;
}

function checkLetters(letters: string): void {
  const orderings = [/n/, /g/, /h/, /M/, /[VRdi]/].filter((kind) => kind.test(letters));
  if (orderings.length < 2) return;
  const given = [...'dfghiMnRV'].filter((letter) => letters.includes(letter));
  throw new CommandError(`options '-${given.join('')}' are incompatible`);
}

export function wholeLineKey(letters: string): Key {
  checkLetters(letters);
  return { start: { field: 0, offset: 0, skipsBlanks: letters.includes('b') }, letters };
}

/** Reads `2.3n,4`. A key with no letters of its own takes the `inherited` ones. */
export function parseKey(text: string, inherited: string): Key {
  let rest = text;
  const take = (pattern: RegExp): string => {
    const taken = pattern.exec(rest)?.[0] ?? '';
    rest = rest.slice(taken.length);
    return taken;
  };
  const takeNumber = (where: string): number => {
    const digits = take(/^\d+/);
    if (!digits) throw new CommandError(`invalid number ${where}: invalid count at start of ${quoteValue(rest)}`);
    return Number(digits);
  };
  const invalid = (problem: string): CommandError =>
    new CommandError(`${problem}: invalid field specification ${quoteValue(text)}`);
  const takePosition = (where: string, standardOffset: number): { field: number; offset: number; letters: string } => {
    const field = takeNumber(where) - 1;
    if (field < 0) throw invalid('field number is zero');
    return { field, offset: take(/^\./) ? takeNumber("after '.'") : standardOffset, letters: take(/^[bdfghiMnRrV]*/) };
  };
  const start = takePosition('at field start', 1);
  if (start.offset === 0) throw invalid('character offset is zero');
  const end = take(/^,/) ? takePosition("after ','", 0) : undefined;
  if (rest) throw invalid('stray character in field spec');
  const own = start.letters + (end?.letters ?? '');
  checkLetters(own || inherited);
  const skipsBlanks = (letters: string): boolean => (own ? letters : inherited).includes('b');
  return {
    start: { field: start.field, offset: start.offset - 1, skipsBlanks: skipsBlanks(start.letters) },
    end: end && { field: end.field, offset: end.offset, skipsBlanks: skipsBlanks(end.letters) },
    letters: own || inherited,
  };
}

/** The old form of a key, `+1 -2`, which counts from zero, as `-k2,2`. */
export function rewriteOldKeys(args: string[]): string[] {
  const rewritten: string[] = [];
  for (let i = 0; i < args.length; i++) {
    if (args[i] === '--') return [...rewritten, ...args.slice(i)];
    const start = args[i - 1] === '-o' ? null : /^\+(\d+)(?:\.(\d+))?([a-zA-Z]*)$/.exec(args[i]);
    const end = start && /^-(\d+)(?:\.(\d+))?([a-zA-Z]*)$/.exec(args[i + 1] ?? '');
    rewritten.push(start ? `-k${Number(start[1]) + 1}.${Number(start[2] ?? 0) + 1}${start[3]}` : args[i]);
    if (!end) continue;
    const position = Number(end[2] ?? 0) > 0 ? `${Number(end[1]) + 1}.${end[2]}` : end[1];
    rewritten[rewritten.length - 1] += `,${position}${end[3]}`;
    i++;
  }
  return rewritten;
}

/** Newlines occur inside lines only with `-z`. */
export const separatesFields = (byte: number): boolean => isBlank(byte) || byte === 0x0a;

/** Finds keys within lines. Without a separator, a field takes in the blanks before it. */
export class KeyFinder {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly separator: number | undefined,
  ) {}

  /** Records in `keys` where the key lies within one of `lines`. */
  find({ start, end }: Key, lines: Spans, keys: Spans, line: number): void {
    const from = lines.starts[line];
    const to = lines.ends[line];
    const firstField = this.skipFields(start.field, from, to);
    keys.starts[line] = this.locate(start, firstField, to);
    keys.ends[line] = to;
    if (!end) return;
    const lastField =
      end.field >= start.field
        ? this.skipFields(end.field - start.field, firstField, to)
        : this.skipFields(end.field, from, to);
    keys.ends[line] = Math.max(
      keys.starts[line],
      end.offset > 0 ? this.locate(end, lastField, to) : this.fieldEnd(lastField, to),
    );
  }

  private locate({ offset, skipsBlanks }: Position, fieldStart: number, to: number): number {
    return Math.min(to, (skipsBlanks ? this.skipBlanks(fieldStart, to) : fieldStart) + offset);
  }

  private skipFields(count: number, from: number, to: number): number {
    const step = this.separator === undefined ? 0 : 1;
    let position = from;
    for (let field = 0; field < count && position < to; field++) position = this.fieldEnd(position, to) + step;
    return Math.min(position, to);
  }

  private fieldEnd(from: number, to: number): number {
    const { bytes, separator } = this;
    let position = separator === undefined ? this.skipBlanks(from, to) : from;
    if (separator === undefined) while (position < to && !separatesFields(bytes[position])) position++;
    else while (position < to && bytes[position] !== separator) position++;
    return position;
  }

  private skipBlanks(from: number, to: number): number {
    let position = from;
    while (position < to && separatesFields(this.bytes[position])) position++;
    return position;
  }
}
