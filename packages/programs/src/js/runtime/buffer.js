import { system } from './system.js';

const STEP = 8192;

export function toLatin1(bytes) {
  let text = '';
  for (let i = 0; i < bytes.length; i += STEP) text += String.fromCharCode.apply(null, bytes.subarray(i, i + STEP));
  return text;
}

const toHex = (bytes) => Array.from(bytes, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join('');
const fromHex = (text) => text.replace(/../g, (digits) => String.fromCharCode(Number.parseInt(digits, 16)));
export const btoa = (bytes) => system('toBase64', String(bytes));
export const atob = (text) => system('fromBase64', String(text));

/** Each turns Latin-1 bytes into text, and back. */
const ENCODINGS = {
  utf8: [(bytes) => system('decode', bytes), (text) => system('encode', text)],
  latin1: [String, String],
  binary: [String, String],
  ascii: [String, String],
  hex: [toHex, fromHex],
  base64: [btoa, atob],
};

function encodingOf(name = 'utf8') {
  const key = name.toLowerCase().replace('-', '');
  if (!Object.hasOwn(ENCODINGS, key)) throw new TypeError(`Unknown encoding: ${name}`);
  return ENCODINGS[key];
}

export class Buffer extends Uint8Array {
  static from(source, encoding) {
    if (typeof source !== 'string') return new Buffer(source);
    const bytes = encodingOf(encoding)[1](source);
    const buffer = new Buffer(bytes.length);
    for (let i = 0; i < bytes.length; i++) buffer[i] = bytes.charCodeAt(i);
    return buffer;
  }

  static alloc = (size, fill = 0) => new Buffer(size).fill(fill);
  static concat = (buffers) => Buffer.from(buffers.map(toLatin1).join(''), 'latin1');
  static isBuffer = (value) => value instanceof Buffer;
  static byteLength = (text, encoding) => Buffer.from(text, encoding).length;

  toString(encoding, start, end) {
    return encodingOf(encoding)[0](toLatin1(this.subarray(start, end)));
  }
}

export class TextEncoder {
  encode = (text = '') => new Uint8Array(Buffer.from(text));
}

export class TextDecoder {
  constructor(encoding) {
    this.decode = (bytes = []) => Buffer.from(bytes).toString(encoding);
  }
}
