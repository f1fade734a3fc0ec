import { isAscii } from '../../io/encoding.ts';
import { characterSource, codeOf } from '../characters.ts';

/** One character of each kind that the named classes tell apart. Together they stand for everything past ASCII. */
const WIDE_SAMPLES = [...'Éé中٣\u0301\u2003\u2028\xa0€²\x80\u{10ffff}\udc80'];
const ALL_WIDE = ((1n << BigInt(WIDE_SAMPLES.length)) - 1n) << 128n;
const MAX_REMEMBERED = 4096;

/** A summary of characters: bit n is ASCII code n, and higher bits are kinds of wide character. It errs towards more. */
export type CharMask = bigint;

export const EVERY_CHARACTER: CharMask = ALL_WIDE | ((1n << 128n) - 1n);

/** Something that matches exactly one character. */
export class CharSet {
  private readonly members = new Map<number, boolean>();
  private native?: RegExp;
  private summary?: CharMask;

  /** `source` is an atom of a `u`-mode RegExp. `literal` is given if the set is one character. */
  constructor(
    readonly source: string,
    readonly ignoreCase: boolean,
    readonly literal?: string,
  ) {}

  static of(character: string, ignoreCase: boolean): CharSet {
    // Escaped bytes go in braces, so that one after a high surrogate is not read as a pair.
    const source = /\p{Cs}/u.test(character) ? `\\u{${codeOf(character).toString(16)}}` : characterSource(character);
    return new CharSet(source, ignoreCase, character);
  }

  has(code: number): boolean {
    let member = this.members.get(code);
    if (member === undefined) {
      this.native ??= new RegExp(`^${this.source}`, this.ignoreCase ? 'iu' : 'u');
      member = this.native.test(String.fromCodePoint(code));
      if (this.members.size < MAX_REMEMBERED) this.members.set(code, member);
    }
    return member;
  }

  get mask(): CharMask {
    this.summary ??= this.summarize();
    return this.summary;
  }

  private summarize(): CharMask {
    const { literal } = this;
    if (literal !== undefined && !this.ignoreCase) return isAscii(literal) ? 1n << BigInt(codeOf(literal)) : ALL_WIDE;
    // The samples only speak for sets made of ASCII and the named classes.
    let mask = isAscii(this.source) && !/\\(u\{|p\{(Script|gc)=)/i.test(this.source) ? 0n : ALL_WIDE;
    for (let bit = 0; bit < 128 + WIDE_SAMPLES.length; bit++) {
      if (this.has(bit < 128 ? bit : codeOf(WIDE_SAMPLES[bit - 128]))) mask |= 1n << BigInt(bit);
    }
    return mask;
  }
}
