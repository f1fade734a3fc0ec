import { CommandError } from '../../../command/errors.ts';
import { formatFloat } from '../../../format/number.ts';
import { type Directive, parseFormat, withPrecision } from '../../../format/printf.ts';
import { quoteValue } from '../../../format/quote.ts';
import { asciiName, escapedByte, readValue } from './rows.ts';

/** One way to show bytes, such as `x2`. */
export interface OutputType {
  readonly size: number;
  readonly width: number;
  /** The printable characters follow each row. */
  readonly showsText: boolean;
  show(row: Uint8Array, start: number): string;
}

type Shape = Omit<OutputType, 'showsText'>;

const SIZE_LETTERS: Readonly<Record<string, number>> = { C: 1, S: 2, I: 4, L: 8, F: 4, D: 8 };
const GENERAL = parseFormat('%g')[0] as Directive;

/** With the fewest digits that read back as the same value. */
function showFloat(value: number, size: number): string {
  const isSubnormal = Math.abs(value) < (size === 4 ? 2 ** -126 : 2 ** -1022);
  for (let digits = isSubnormal ? 1 : size === 4 ? 6 : 15; ; digits++) {
    const text = formatFloat(withPrecision(GENERAL, digits), value);
    if (!Number.isFinite(value) || (size === 4 ? Math.fround(Number(text)) : Number(text)) === value) return text;
  }
}

function integerShape(letter: string, size: number, bigEndian: boolean): Shape {
  const radix = letter === 'o' ? 8 : letter === 'x' ? 16 : 10;
  const bits = BigInt(8 * size);
  const width = (letter === 'd' ? -(2n ** (bits - 1n)) : 2n ** bits - 1n).toString(radix).length;
  const kind = letter === 'd' ? 'signed' : 'unsigned';
  const show = (row: Uint8Array, start: number): string =>
    readValue(row, start, size, kind, bigEndian)
      .toString(radix)
      .padStart(radix === 10 ? 0 : width, '0');
  return { size, width, show };
}

function shapeOf(letter: string, size: number, bigEndian: boolean): Shape {
  if (letter === 'c') return { size: 1, width: 3, show: (row, i) => escapedByte(row[i]) };
  if (letter === 'a') {
    return {
      size: 1,
      width: 3,
      show: (row, i) =>
        asciiName(row[i] & 0x7f)
          .replace('lf', 'nl')
          .replace(' ', 'sp'),
    };
  }
  if (letter !== 'f') return integerShape(letter, size, bigEndian);
  return {
    size,
    width: size === 4 ? 15 : 24,
    show: (row, i) => showFloat(Number(readValue(row, i, size, 'float', bigEndian)), size),
  };
}

export function parseTypes(text: string, bigEndian: boolean): OutputType[] {
  return [...text.matchAll(/(?:[ac]|[doux](\d+|[CSIL])?|f(\d+|[FD])?)z?|(.)/gs)].map(
    ([whole, integer, float, stray]) => {
      if (stray) throw new CommandError(`invalid character '${stray}' in type string ${quoteValue(text)}`);
      const isFloat = whole[0] === 'f';
      const written = integer ?? float ?? (isFloat ? 'D' : 'I');
      const size = SIZE_LETTERS[written] ?? Number(written);
      if (!(isFloat ? [4, 8] : [1, 2, 4, 8]).includes(size)) {
        const kind = isFloat ? 'floating point' : 'integral';
        throw new CommandError(
          `invalid type string ${quoteValue(text)};\nthis system doesn't provide a ${size}-byte ${kind} type`,
        );
      }
      return { ...shapeOf(whole[0], size, bigEndian), showsText: whole.endsWith('z') };
    },
  );
}
