// What od, hexdump and xxd share: cutting input into rows of bytes, and reading values from them.

import { CommandError } from '../../../command/errors.ts';
import { forEachInput } from '../../../command/inputs.ts';
import { concatBytes, NO_BYTES } from '../../../io/encoding.ts';
import type { Input } from '../../../io/input.ts';
import type { Output } from '../../../io/output.ts';
import { isPrintable, Printer } from '../byte-text.ts';
import { takeFirst } from '../portion.ts';

const LONGEST_ROW = 2 ** 22;

/** Gives byte text. Only the last row can be short. */
export type RowFormat = (row: Uint8Array, address: number) => string;

export const dotted = (byte: number): string => (isPrintable(byte) ? String.fromCharCode(byte) : '.');

export function dottedRow(row: Uint8Array): string {
  let text = '';
  for (const byte of row) text += dotted(byte);
  return text;
}

const CONTROL_NAMES =
  'nul soh stx etx eot enq ack bel bs ht lf vt ff cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us'.split(
    ' ',
  );

export const asciiName = (byte: number): string =>
  byte === 0x7f ? 'del' : (CONTROL_NAMES[byte] ?? String.fromCharCode(byte));

/** The character, its C escape, or three octal digits. */
export function escapedByte(byte: number): string {
  if (isPrintable(byte)) return String.fromCharCode(byte);
  if (byte === 0) return '\\0';
  return byte >= 7 && byte <= 13 ? `\\${'abtnvfr'[byte - 7]}` : byte.toString(8).padStart(3, '0');
}

const scratch = new DataView(new ArrayBuffer(8));

/** Bytes past the end of the row count as zero. */
export function readValue(
  row: Uint8Array,
  start: number,
  size: number,
  kind: 'signed' | 'unsigned' | 'float',
  bigEndian = false,
): number | bigint {
  for (let i = 0; i < 8; i++) scratch.setUint8(i, i < size ? (row[start + (bigEndian ? size - 1 - i : i)] ?? 0) : 0);
  if (kind === 'float') return size === 4 ? scratch.getFloat32(0, true) : scratch.getFloat64(0, true);
  if (size === 8) return kind === 'signed' ? scratch.getBigInt64(0, true) : scratch.getBigUint64(0, true);
  const value = scratch.getUint32(0, true);
  return kind === 'signed' ? (value << (32 - 8 * size)) >> (32 - 8 * size) : value;
}

/** Shows a run of equal rows as the first and a `*`. */
export function starRepeats(format: RowFormat): RowFormat {
  let previous = NO_BYTES;
  let starred = false;
  return (row, address) => {
    const repeats = row.length === previous.length && row.every((byte, i) => byte === previous[i]);
    const text = !repeats ? format(row, address) : starred ? '' : '*\n';
    starred = repeats;
    previous = row;
    return text;
  };
}

export class Dump {
  /** Of the next byte to be printed. */
  address = 0;
  private held = NO_BYTES;
  private readonly printer: Printer;

  constructor(
    output: Output,
    private readonly width: number,
    private readonly format: RowFormat,
    private readonly range: { readonly skip: number; readonly length: number },
  ) {
    this.printer = new Printer(output);
  }

  /** Dumps the operands as one stream. Tells whether any could be read. */
  async readOperands(ctx: Parameters<typeof forEachInput>[0]): Promise<boolean> {
    let opened = false;
    await forEachInput(ctx, (input) => {
      opened = true;
      return this.read(input);
    });
    await this.finish();
    return opened;
  }

  async read(input: Input): Promise<void> {
    const { skip, length } = this.range;
    const skipped = await takeFirst(input, { count: skip - this.address });
    this.address += skipped;
    if (this.address < skip) return;
    await takeFirst(input, { count: skip + length - this.address - this.held.length }, async (bytes) => {
      const all = concatBytes([this.held, bytes]);
      if (Math.min(all.length, this.width) > LONGEST_ROW) throw new CommandError('too many bytes for one line');
      let start = 0;
      for (; start + this.width <= all.length; start += this.width) {
        if (this.add(all.subarray(start, start + this.width))) await this.printer.flush();
      }
      this.held = all.subarray(start);
      await this.printer.flush();
    });
  }

  async finish(): Promise<void> {
    if (this.held.length > 0) this.add(this.held);
    await this.printer.flush();
  }

  private add(row: Uint8Array): boolean {
    this.address += row.length;
    return this.printer.add(this.format(row, this.address - row.length));
  }
}
