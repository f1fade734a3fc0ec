import { expect, test } from 'vitest';
import { encode } from './encoding.ts';
import { decodeSavedText } from './saved-text.ts';

const TEXT = 'name=Zoë €\necho 東京\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.each([
  ['plain UTF-8', encode(TEXT)],
  ['a byte-order mark', encode(`\ufeff${TEXT}`)],
  ['CRLF', encode(TEXT.replaceAll('\n', '\r\n'))],
  ['UTF-16LE with CRLF', utf16(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE with no mark', utf16(TEXT)],
  ['UTF-16BE with no mark', utf16(TEXT).swap16()],
])('reads %s', (_, bytes) => {
  expect(decodeSavedText(bytes)).toBe(TEXT);
});

test('keeps a CR that only some lines end in', () => {
  expect(decodeSavedText(encode('a\r\nb\n'))).toBe('a\r\nb\n');
});

test('reads Windows-1252 only when asked to', () => {
  const bytes = Uint8Array.of(0x80, 0x35, 0xe9);
  expect(decodeSavedText(bytes, { windows1252: true })).toBe('€5é');
  expect(encode(decodeSavedText(bytes))).toEqual(bytes);
});
