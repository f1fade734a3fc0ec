// The character sets that iconv knows. The host's decoders supply the tables of the legacy ones.

import { decode, encode, toLatin1 } from '../../io/encoding.ts';

/** Stands in decoded text for a byte that cannot be read. */
export const UNREADABLE = /\p{Surrogate}/u;
const BAD_BYTE = '\udcff';

export interface Charset {
  decode(bytes: Uint8Array): string;
  /** As byte text, or nothing if the set lacks the character. */
  encode(character: string): string | undefined;
  /** What output starts with, as byte text. */
  readonly mark?: string;
}

const numbered = (prefix: string, numbers: number[]): string[] => numbers.map((number) => prefix + number);

export const CHARSET_NAMES = [
  ...['ASCII', 'UTF-8', 'UTF-16', 'UTF-16BE', 'UTF-16LE', 'UTF-32', 'UTF-32BE', 'UTF-32LE'],
  ...numbered('ISO-8859-', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 14, 15]),
  ...numbered('WINDOWS-', [874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]),
  ...[
    'UCS-2',
    'UCS-2BE',
    'IBM437',
    'IBM866',
    'KOI8-R',
    'KOI8-U',
    'MACINTOSH',
    'BIG5',
    'EUC-JP',
    'EUC-KR',
    'GBK',
    'SHIFT_JIS',
  ],
];

const ALIASES: readonly [RegExp, string][] = [
  [/^(USASCII|ANSIX3\.41968)$/, 'ASCII'],
  [/^L(?:ATIN)?([1-4])$/, 'ISO8859$1'],
  [/^LATIN9$/, 'ISO885915'],
  [/^CP(874|125\d)$/, 'WINDOWS$1'],
  [/^CP(437|866)$/, 'IBM$1'],
  [/^LATIN5$/, 'ISO88599'],
  [/^UCS2LE$/, 'UCS2'],
  [/^(SJIS|CP932)$/, 'SHIFTJIS'],
  [/^(GB2312|CP936)$/, 'GBK'],
  [/^UCS4$/, 'UTF32BE'],
  [/^UCS4(?=[BL]E)/, 'UTF32'],
  [/^$/, 'UTF8'],
];

const codeOf = (character: string): number => character.codePointAt(0) as number;

const utf8: Charset = { decode, encode: (character) => toLatin1(encode(character)) };

const LATIN_1 = String.fromCharCode(...Array.from({ length: 128 }, (_, i) => 128 + i));

/** The characters from byte 128 on, for the sets that hosts lack or take to mean a Windows code page. */
const UPPER_HALVES = new Map([
  ['ASCII', ''],
  ['ISO-8859-1', LATIN_1],
  ['ISO-8859-9', LATIN_1.replace(/[ÐÝÞðýþ]/g, (letter) => 'ĞİŞğış'['ÐÝÞðýþ'.indexOf(letter)])],
  [
    'IBM437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
      '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ],
]);

const tableCharset = (upperHalf: string): Charset => ({
  decode: (bytes) => toLatin1(bytes).replace(/[\x80-\xff]/g, (byte) => upperHalf[codeOf(byte) - 128] ?? BAD_BYTE),
  encode(character) {
    if (codeOf(character) < 128) return character;
    return upperHalf.includes(character) ? String.fromCharCode(128 + upperHalf.indexOf(character)) : undefined;
  },
});

/** Without a stated order, input is read by its mark, and output is little-endian with one. */
function wideCharset(size: 2 | 4, order: string | undefined): Charset {
  const pack = (code: number): string => {
    const bytes = Array.from({ length: size }, (_, i) => (code >> (8 * i)) & 0xff);
    return String.fromCharCode(...(order === 'BE' ? bytes.reverse() : bytes));
  };
  return {
    mark: order ? '' : pack(0xfeff),
    encode: (character) =>
      size === 4 ? pack(codeOf(character)) : character.replace(/./gs, (unit) => pack(codeOf(unit))),
    decode(bytes) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const read = (at: number, little: boolean): number =>
        size === 2 ? view.getUint16(at, little) : view.getUint32(at, little);
      const little = order ? order === 'LE' : bytes.length < size || read(0, false) !== 0xfeff;
      let text = '';
      for (let at = 0; at + size <= bytes.length; at += size) {
        const code = read(at, little);
        if (at > 0 || order || code !== 0xfeff) text += code > 0x10ffff ? BAD_BYTE : String.fromCodePoint(code);
      }
      return bytes.length % size === 0 ? text : text + BAD_BYTE;
    },
  };
}

function legacyCharset(name: string): Charset {
  const decoder = new TextDecoder(name);
  // Some Node versions read Windows-1252 as Latin-1 unless they are streaming.
  const read = (bytes: Uint8Array): string => decoder.decode(bytes, { stream: true }) + decoder.decode();
  let table: Map<string, string> | undefined;
  const buildTable = (): Map<string, string> => {
    const codes = new Map<string, string>();
    const learn = (...bytes: number[]): boolean => {
      const character = read(Uint8Array.from(bytes));
      const valid = character.length === 1 && character !== '\ufffd';
      if (valid && !codes.has(character)) codes.set(character, String.fromCharCode(...bytes));
      return valid;
    };
    for (let lead = 0; lead < 256; lead++)
      if (!learn(lead)) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
    return codes;
  };
  return {
    decode: (bytes) => read(bytes).replaceAll('\ufffd', BAD_BYTE),
    encode(character) {
      table ??= buildTable();
      return table.get(character);
    },
  };
}

export function findCharset(label: string): Charset | undefined {
  const simplify = (name: string): string => name.toUpperCase().replace(/[-_]/g, '');
  const key = ALIASES.reduce((name, [alias, meaning]) => name.replace(alias, meaning), simplify(label));
  const name = CHARSET_NAMES.find((known) => simplify(known) === key);
  if (name === undefined) return undefined;
  if (name === 'UTF-8') return utf8;
  const upperHalf = UPPER_HALVES.get(name);
  if (upperHalf !== undefined) return tableCharset(upperHalf);
  if (name.startsWith('UCS-2')) {
    const { decode, encode } = wideCharset(2, name.slice(5) || 'LE');
    return { decode, encode: (character) => (character.length === 1 ? encode(character) : undefined) };
  }
  const [, bits, order] = /^UTF-(16|32)(..)?$/.exec(name) ?? [];
  return bits ? wideCharset(bits === '16' ? 2 : 4, order) : legacyCharset(name);
}
