// Most GNU text tools count and compare bytes. "Byte text" is a string with one character for each byte, which lets
// them use the host's quick string operations and stay exact. ASCII, the usual case, needs no conversion.

import { type Chunk, fromLatin1, isAscii, toBytes, toLatin1, toText } from '../../io/encoding.ts';
import type { Input } from '../../io/input.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import type { Output } from '../../io/output.ts';

const PRINTER_CAPACITY = 65_536;

export const toByteText = (chunk: Chunk): string =>
  typeof chunk === 'string' && isAscii(chunk) ? chunk : toLatin1(toBytes(chunk));

export const fromByteText = (text: string): Chunk => (isAscii(text) ? text : fromLatin1(text));

/** Byte text as ordinary text, for a message, a file name or a regular expression. */
export const readable = (text: string): string => toText(fromByteText(text));

export const foldCase = (text: string): string =>
  isAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

export const isBlank = (code: number): boolean => code === 0x20 || code === 0x09;

export const isPrintable = (code: number): boolean => code >= 0x20 && code < 0x7f;

/** As `cat -v` shows a byte: `^A`, `M-a`. */
export function caretNotation(byte: number): string {
  if (byte >= 0x80) return `M-${caretNotation(byte - 0x80)}`;
  return isPrintable(byte) ? String.fromCharCode(byte) : `^${String.fromCharCode(byte ^ 0x40)}`;
}

/** Like `input.lines()`, in byte text. */
export async function* byteLines(input: Input, terminator = '\n'): AsyncGenerator<string[]> {
  for await (const block of input.blocks(terminator)) {
    const lines = toByteText(block).split(terminator);
    if (!input.unterminated) lines.pop();
    yield lines;
  }
}

/** Writes what `convert` makes of each line. Both sides are byte text; only the result has a terminator. */
export async function convertLines(
  input: Input,
  output: Output,
  convert: (line: string) => string,
  terminator = '\n',
): Promise<void> {
  const printer = new Printer(output);
  for await (const lines of byteLines(input, terminator)) {
    for (const line of lines) if (printer.add(convert(line))) await printer.flush();
    await printer.flush();
  }
}

/** Gathers byte text into large writes. */
export class Printer {
  private pending = '';

  constructor(private readonly output: Output) {}

  /** Tells whether it is time to flush. */
  add(text: string): boolean {
    this.pending += text;
    return this.pending.length >= PRINTER_CAPACITY;
  }

  flush(): MaybePromise<void> {
    const { pending } = this;
    this.pending = '';
    return this.output.write(fromByteText(pending));
  }
}
