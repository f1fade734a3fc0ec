import type { Process } from '../process.ts';
import { fieldSeparators } from '../variables/access.ts';

export const BLANK = 1;
export const DELIMITER = 2;

const PATTERN_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number('*?[\\('.includes(String.fromCharCode(code))),
);

/** `$IFS`, ready for looking up characters. */
export class Separators {
  private readonly ascii = new Uint8Array(128);
  private readonly others = new Set<number>();

  constructor(readonly text: string) {
    for (const character of text) {
      const code = character.codePointAt(0) ?? 0;
      if (code >= 128) this.others.add(code);
      else this.ascii[code] = /\s/.test(character) ? BLANK : DELIMITER;
    }
  }

  /** `BLANK`, `DELIMITER`, or 0 for a character that does not separate. */
  kindAt(text: string, index: number): number {
    const code = text.charCodeAt(index);
    if (code < 128) return this.ascii[code];
    return this.others.has(text.codePointAt(index) ?? 0) ? DELIMITER : 0;
  }

  /** Where the next separator is, or the length of the text. */
  next(text: string, from: number): number {
    let index = from;
    while (index < text.length && this.kindAt(text, index) === 0) index++;
    return index;
  }

  /** Whether splitting and globbing would leave the text as it is. */
  isOneWord(text: string): boolean {
    for (let i = 0; i < text.length; i++)
      if (this.kindAt(text, i) !== 0 || PATTERN_CHARACTERS[text.charCodeAt(i) & 0x7f]) return false;
    return text !== '';
  }

  skipBlanks(text: string, from: number): number {
    let index = from;
    while (index < text.length && this.kindAt(text, index) === BLANK) index++;
    return index;
  }

  /** The index after the separator at `index`. */
  after(text: string, index: number): number {
    return index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
  }
}

let latest = new Separators('');
let previous = latest;

/** Two are kept, because loops often go to and fro between one for `read` and the default. */
export function separatorsOf(shell: Process): Separators {
  const text = fieldSeparators(shell);
  if (text !== latest.text) [latest, previous] = [text === previous.text ? previous : new Separators(text), latest];
  return latest;
}
