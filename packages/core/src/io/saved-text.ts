// Text as editors and spreadsheets save it. Tools that work on bytes never come here.
import { decode, hasEscapedBytes, toLatin1 } from './encoding.ts';

const SAMPLE_BYTES = 512;
/** Where Windows-1252 differs from Latin-1, from 0x80 on. Node's own decoder takes the two for the same. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export interface SavedTextOptions {
  /** Read text that is not UTF-8 as Windows-1252, in which spreadsheets save CSV. Otherwise its bytes are kept. */
  readonly windows1252?: boolean;
}

/** Which UTF-16 the bytes are in, by their byte-order mark, or else by the zeros that pad ASCII. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  if (pairs < 2 || bytes.length % 2 !== 0) return undefined;
  const zeros = [0, 0];
  for (let i = 0; i < pairs * 2; i++) if (bytes[i] === 0) zeros[i % 2]++;
  const padded = (side: number): boolean => zeros[side] > pairs * 0.7 && zeros[1 - side] < pairs * 0.1;
  return padded(1) ? 'utf-16le' : padded(0) ? 'utf-16be' : undefined;
}

export const decodeWindows1252 = (bytes: Uint8Array): string =>
  toLatin1(bytes).replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);

/** Decodes UTF-8 or UTF-16, drops a byte-order mark, and turns CRLF into LF if every line ends so. */
export function decodeSavedText(bytes: Uint8Array, { windows1252 = false }: SavedTextOptions = {}): string {
  const utf16 = detectUtf16(bytes);
  let text = utf16 ? new TextDecoder(utf16).decode(bytes) : decode(bytes);
  if (text[0] === '\ufeff') text = text.slice(1);
  else if (windows1252 && hasEscapedBytes(text)) text = decodeWindows1252(bytes);
  return text.includes('\r\n') && !/(?<!\r)\n/.test(text) ? text.replaceAll('\r\n', '\n') : text;
}
