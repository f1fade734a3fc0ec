import { decode, hasEscapedBytes, isAscii, unfinishedTail } from '../../../io/encoding.ts';
import type { Identity } from './signatures.ts';

const LONG_LINE = 300;
/** The control characters that text has: bell to carriage return, and escape. */
const isTextByte = (byte: number): boolean =>
  (byte >= 0x20 && byte !== 0x7f) || (byte >= 7 && byte <= 13) || byte === 0x1b;

const INTERPRETERS: readonly (readonly [name: RegExp, description: string, mime: string])[] = [
  [/^bash$/, 'Bourne-Again shell script', 'text/x-shellscript'],
  [/^sh$/, 'POSIX shell script', 'text/x-shellscript'],
  [/^python[\d.]*$/, 'Python script', 'text/x-script.python'],
  [/^node$/, 'Node.js script', 'application/javascript'],
  [/^awk$/, 'awk script', 'text/x-awk'],
  [/^lua$/, 'Lua script', 'text/x-lua'],
  [/^perl$/, 'Perl script', 'text/x-perl'],
  [/^ruby$/, 'Ruby script', 'text/x-ruby'],
];

const LANGUAGES: readonly (readonly [sign: RegExp, description: string, mime: string])[] = [
  [/^(?:<\?xml[^>]{0,200}>\s{0,80})?<svg\b/, 'SVG Scalable Vector Graphics image', 'image/svg+xml'],
  [/<!doctype html|<(?:html|head|title)[\s>]/i, 'HTML document', 'text/html'],
  [/^<\?xml version=.1\.0/, 'XML 1.0 document', 'text/xml'],
  [/^--- .*\n\+\+\+ .*\n@@/, 'unified diff output', 'text/x-diff'],
  [/^#include\s*[<"]/m, 'C source', 'text/x-c'],
];

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly charset: string;
}

/** `undefined` for bytes that are not text. */
export function decodeText(bytes: Uint8Array): Decoded | undefined {
  const order = { fffe: 'little', feff: 'big' }[((bytes[0] << 8) | bytes[1]).toString(16)];
  if (order) {
    const charset = `utf-16${order[0]}e`;
    return { text: new TextDecoder(charset).decode(bytes), encoding: `Unicode text, UTF-16, ${order}-endian`, charset };
  }
  if (!bytes.every(isTextByte)) return undefined;
  const text = decode(bytes.subarray(0, bytes.length - unfinishedTail(bytes)));
  if (hasEscapedBytes(text)) return { text, encoding: 'ISO-8859', charset: 'iso-8859-1' };
  if (isAscii(text)) return { text, encoding: 'ASCII', charset: 'us-ascii' };
  return { text, encoding: `Unicode text, UTF-8${text[0] === '\ufeff' ? ' (with BOM)' : ''}`, charset: 'utf-8' };
}

export function identifyText({ text, encoding }: Decoded): Identity {
  if (isJson(text)) return { description: 'JSON text data', mime: 'application/json' };
  if (isCsv(text)) return { description: 'CSV text', mime: 'text/csv' };
  const [, command] = /^#! ?(.*)/.exec(text) ?? [];
  if (command) {
    const [program] = command.replace(/^\S*\/env\s+/, '').split(/\s/);
    const known = INTERPRETERS.find(([name]) => name.test(program.slice(program.lastIndexOf('/') + 1)));
    const [, language, mime] = known ?? [undefined, `a ${command} script`, 'text/plain'];
    return { description: `${language}, ${encoding} text executable${remarks(text)}`, mime };
  }
  const [, language, mime = 'text/plain'] = LANGUAGES.find(([sign]) => sign.test(text)) ?? [];
  if (language && mime.startsWith('image/')) return { description: language, mime };
  return { description: `${language ? `${language}, ` : ''}${encoding} text${remarks(text)}`, mime };
}

function remarks(text: string): string {
  const longest = text.split(/\r?\n|\r/).reduce((most, line) => Math.max(most, line.length), 0);
  const endings = [text.includes('\r\n') && 'CRLF', /\r(?!\n)/.test(text) && 'CR', /(?<!\r)\n/.test(text) && 'LF']
    .filter(Boolean)
    .join(', ');
  return [
    longest > LONG_LINE && `very long lines (${longest})`,
    endings !== 'LF' && `${endings || 'no'} line terminators`,
    text.includes('\x1b') && 'escape sequences',
    text.includes('\b') && 'overstriking',
  ]
    .map((remark) => (remark ? `, with ${remark}` : ''))
    .join('');
}

function isJson(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

function isCsv(text: string): boolean {
  const lines = text
    .replace(/"[^"]*"/g, '')
    .split('\n', 11)
    .slice(0, -1);
  const fields = lines.map((line) => line.split(',').length);
  return lines.length > 2 && fields[0] > 2 && fields.every((count) => count === fields[0]);
}
