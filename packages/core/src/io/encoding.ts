// The one place where bytes become text and back. A byte that is not UTF-8 travels as the lone surrogate
// U+DC00 + byte, and is restored on the way out.

/** A piece of a stream. Text stays text between tools, which saves converting it twice. Never changed once passed on. */
export type Chunk = string | Uint8Array;

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTES = /[\udc80-\udcff]+/gu;
const ANY_ESCAPED_BYTE = /[\udc80-\udcff]/u;
const NON_ASCII = /[^\0-\x7f]/;
/** Below this length a plain loop beats a call into the host's encoder. */
const SHORT = 48;
const ARGUMENTS_PER_CALL = 8192;

const encoder = new TextEncoder();
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export const NO_BYTES: Uint8Array = new Uint8Array(0);

export function isAscii(text: string): boolean {
  if (text.length >= SHORT) return !NON_ASCII.test(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) return false;
  return true;
}

export const hasEscapedBytes = (text: string): boolean => ANY_ESCAPED_BYTE.test(text);

/** The text that stands for one byte, as `\xff` gives. Pass the finished text through `normalize`. */
export const byteToText = (byte: number): string => String.fromCharCode(byte < 0x80 ? byte : ESCAPE_BASE + byte);

/** Joins escaped bytes that together are UTF-8 into their characters. */
export const normalize = (text: string): string => (hasEscapedBytes(text) ? decode(encode(text)) : text);

export const toBytes = (chunk: Chunk): Uint8Array => (typeof chunk === 'string' ? encode(chunk) : chunk);

export const toText = (chunk: Chunk): string => (typeof chunk === 'string' ? chunk : decode(chunk));

export const byteLength = (chunk: Chunk): number =>
  typeof chunk !== 'string' || isAscii(chunk) ? chunk.length : encode(chunk).length;

export function encode(text: string): Uint8Array {
  if (text.length < SHORT && isAscii(text)) return fromLatin1(text);
  if (!hasEscapedBytes(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let size = 0;
  let position = 0;
  for (const match of text.matchAll(ESCAPED_BYTES)) {
    size += encoder.encodeInto(text.slice(position, match.index), bytes.subarray(size)).written;
    position = match.index + match[0].length;
    for (let i = match.index; i < position; i++) bytes[size++] = text.charCodeAt(i) - ESCAPE_BASE;
  }
  size += encoder.encodeInto(text.slice(position), bytes.subarray(size)).written;
  return bytes.slice(0, size);
}

export function decode(bytes: Uint8Array): string {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return decodeWithEscapes(bytes);
  }
}

function decodeWithEscapes(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let i = 0; i < bytes.length; ) {
    const length = validSequenceLength(bytes, i);
    if (length <= 1) {
      units[count++] = length === 1 ? bytes[i] : ESCAPE_BASE + bytes[i];
      i++;
      continue;
    }
    let code = bytes[i] & (0x7f >> length);
    for (let k = 1; k < length; k++) code = (code << 6) | (bytes[i + k] & 0x3f);
    if (code > 0xffff) {
      units[count++] = 0xd7c0 + (code >> 10);
      code = 0xdc00 + (code & 0x3ff);
    }
    units[count++] = code;
    i += length;
  }
  return fromCodeUnits(units.subarray(0, count));
}

function announcedLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** 0 for a stray, overlong or cut sequence, a surrogate, or a code past U+10FFFF. */
function validSequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start];
  const length = announcedLength(lead);
  if (length <= 1) return length;
  for (let k = 1; k < length; k++) if ((bytes[start + k] & 0xc0) !== 0x80) return 0;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return bytes[start + 1] >= lowest && bytes[start + 1] <= highest ? length : 0;
}

/** How many bytes at the end begin a character that the next chunk may finish. */
export function unfinishedTail(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if ((byte & 0xc0) !== 0x80) return announcedLength(byte) > back ? back : 0;
  }
  return 0;
}

/** Decodes a stream whose chunks may end inside a character. */
export class StreamDecoder {
  private held = NO_BYTES;

  push(chunk: Chunk): string {
    if (typeof chunk === 'string' && this.held.length === 0 && !hasEscapedBytes(chunk)) return chunk;
    const bytes = this.held.length > 0 ? concatBytes([this.held, toBytes(chunk)]) : toBytes(chunk);
    const whole = bytes.length - unfinishedTail(bytes);
    this.held = whole === bytes.length ? NO_BYTES : bytes.slice(whole);
    return decode(bytes.subarray(0, whole));
  }

  /** Gives up the bytes of an unfinished character, escaped. */
  flush(): string {
    const { held } = this;
    this.held = NO_BYTES;
    return held.length > 0 ? decode(held) : '';
  }
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let i = 0; i < units.length; i += ARGUMENTS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(i, i + ARGUMENTS_PER_CALL));
  }
  return text;
}

/** One character for each byte, for tools that treat bytes as characters. */
export const toLatin1 = (bytes: Uint8Array): string => fromCodeUnits(bytes);

export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Orders as the UTF-8 bytes would, which is the C.UTF-8 collation. JavaScript's `<` differs at the surrogates. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference === 0) continue;
    if (a.charCodeAt(i) < 0xd800 && b.charCodeAt(i) < 0xd800) return difference;
    return toLatin1(encode(a)) < toLatin1(encode(b)) ? -1 : 1;
  }
  return a.length - b.length;
}
