// hexdump's format language: units such as `16/1 "%02x "`, each a count, a size in bytes and a printf format.

import { CommandError } from '../../../command/errors.ts';
import { expandEscapes } from '../../../format/escapes.ts';
import { formatFloat, formatInteger } from '../../../format/number.ts';
import { type Directive, pad, parseFormat } from '../../../format/printf.ts';
import { toLatin1 } from '../../../io/encoding.ts';
import { MOST_COLUMNS } from '../arguments.ts';
import { toByteText } from '../byte-text.ts';
import { asciiName, dotted, escapedByte, readValue } from './rows.ts';

interface Conversion {
  readonly size: number;
  readonly width: number;
  show(row: Uint8Array, start: number, address: number): string;
}

export interface Unit {
  /** Without one, the last unit of a format repeats to the end of the row. */
  readonly count?: number;
  readonly size: number;
  readonly parts: readonly (string | Conversion)[];
  /** It has `%_A`, and is printed once, after all input. */
  readonly isFinal: boolean;
}

const CONVERSION = /(%[-+ #0]*\d*(?:\.\d*)?(?:_[aA][dox]|_?.?))/;
const BYTE_VIEWS = new Map<string, (byte: number) => string>([
  ['c', String.fromCharCode],
  ['_c', escapedByte],
  ['_p', dotted],
  ['_u', (byte) => (byte < 0x80 ? asciiName(byte) : byte.toString(16))],
]);

function parseConversion(text: string, givenSize: number | undefined): Conversion {
  const [, layout, name] = /^(%[-+ #\d.]*)(.*)$/s.exec(text) ?? [];
  const view = BYTE_VIEWS.get(name);
  if (!view && !/^(_[aA][dox]|[diouxXeEfgGs])$/.test(name)) throw new CommandError(`bad conversion character %${name}`);
  const spec = parseFormat(layout + name.slice(-1))[0] as Directive;
  const width = Number(/^%[-+ #0]*(\d*)/.exec(layout)?.[1]);
  const sized = (allowed: number[], show: (row: Uint8Array, start: number, size: number) => string): Conversion => {
    const size = givenSize ?? allowed[0];
    if (!allowed.includes(size)) throw new CommandError(`bad byte count for conversion character ${name}`);
    return { size, width, show: (row, start) => show(row, start, size) };
  };
  if (view) return sized([1], (row, start) => pad(spec, view(row[start])));
  if (name[0] === '_') return { size: 0, width, show: (_, start, address) => formatInteger(spec, address + start) };
  if (name === 's') {
    const length = givenSize ?? Number(layout.split('.')[1]);
    if (!length) throw new CommandError('%s requires a precision or a byte count');
    return sized([length], (row, start) => pad(spec, toLatin1(row.subarray(start, start + length)).split('\0')[0]));
  }
  if (/[efg]/i.test(name))
    return sized([8, 4], (row, start, size) => formatFloat(spec, Number(readValue(row, start, size, 'float'))));
  const kind = /[di]/.test(name) ? 'signed' : 'unsigned';
  return sized([4, 1, 2, 8], (row, start, size) => formatInteger(spec, readValue(row, start, size, kind)));
}

export function parseUnits(source: string): Unit[] {
  return [...source.trim().matchAll(/\s*(\d+)?\s*(?:\/\s*(\d+)\s*)?"([^"]*)"|./gs)].map(([, count, size, quoted]) => {
    if (quoted === undefined) throw new CommandError(`bad format {${source}}`);
    const pieces = toByteText(expandEscapes(quoted, 'printf').text).split(CONVERSION);
    const parts = pieces.map((piece, i) =>
      i % 2 === 0 ? piece : parseConversion(piece, size ? Number(size) : undefined),
    );
    const sizes = parts.flatMap((part) => (typeof part !== 'string' && part.size > 0 ? [part.size] : []));
    if (size && sizes.length > 1) throw new CommandError('byte count with multiple conversion characters');
    const total = size ? Number(size) : sizes.reduce((sum, each) => sum + each, 0);
    if (Number(count ?? 1) * Math.max(total, 1) > MOST_COLUMNS) throw new CommandError(`bad format {${source}}`);
    return { count: count ? Number(count) : undefined, size: total, parts, isFinal: /%[^%]*_A/.test(quoted) };
  });
}

export const bytesUsed = (units: readonly Unit[]): number =>
  units.reduce((sum, { count = 1, size }) => sum + count * size, 0);

/** Lets the last unit repeat until the format covers a whole row. */
export function stretch(units: readonly Unit[], rowSize: number): Unit[] {
  const spare = rowSize - bytesUsed(units);
  return units.map((unit, i) =>
    i === units.length - 1 && unit.size > 0
      ? { ...unit, count: unit.count ?? 1 + Math.floor(spare / unit.size) }
      : unit,
  );
}

/** Conversions past `end` become blanks. The last repeat of a unit drops one closing blank. */
export function showUnits(units: readonly Unit[], row: Uint8Array, address: number, end: number): string {
  let text = '';
  let start = 0;
  for (const { count = 1, parts } of units) {
    for (let left = count; left > 0; left--) {
      for (let i = 0; i < parts.length; i++) {
        const part = parts[i];
        if (typeof part === 'string') {
          text += left === 1 && count > 1 && i === parts.length - 1 ? part.replace(/\s$/, '') : part;
          continue;
        }
        text += start < end ? part.show(row, start, address) : ' '.repeat(part.width);
        start += part.size;
      }
    }
  }
  return text;
}
