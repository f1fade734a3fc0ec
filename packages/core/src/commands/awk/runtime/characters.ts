import { splitIntoBytes } from '../../../io/locale.ts';

const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** awk counts characters. JavaScript counts UTF-16 units, which differ only in text that has a surrogate pair. */
export class Characters {
  /** Until a pair has entered the program, no string needs to be searched for one. */
  private sawPair = false;
  // A loop over the characters of one long string asks about it again and again.
  private lastText = '';
  private lastCharacters?: string[];

  /** With `bytes`, as in the C locale, each byte is a character. */
  constructor(readonly bytes: boolean) {}

  /** All text from outside the program, and from its source, must pass through here. */
  admit(text: string): string {
    if (this.bytes) return splitIntoBytes(text);
    this.sawPair ||= HIGH_SURROGATE.test(text);
    return text;
  }

  private listIfPaired(text: string): string[] | undefined {
    if (!this.sawPair) return undefined;
    if (text !== this.lastText) this.lastCharacters = HIGH_SURROGATE.test(text) ? [...text] : undefined;
    this.lastText = text;
    return this.lastCharacters;
  }

  count(text: string): number {
    return this.listIfPaired(text)?.length ?? text.length;
  }

  slice(text: string, start: number, end: number): string {
    return this.listIfPaired(text)?.slice(start, end).join('') ?? text.slice(start, end);
  }

  /** The position, counted from 1, of the character at an offset. */
  positionOf(text: string, offset: number): number {
    return (this.listIfPaired(text) ? [...text.slice(0, offset)].length : offset) + 1;
  }
}

/** The offset of the character after the one at `offset`. */
export const nextOffset = (text: string, offset: number): number =>
  offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);
