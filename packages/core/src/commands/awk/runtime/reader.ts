import { checkLimit } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import type { Limits } from '../../../io/limits.ts';
import type { Regex } from '../../../pattern/regex.ts';
import type { Characters } from './characters.ts';
import { findSeparator } from './splitters.ts';

/** One character, a regular expression, or the empty string for paragraphs. */
export type RecordSeparator = string | Regex;

const BLANK_LINES = /\n\n+|\n$/g;
/** Searching a buffer again after each small read would take quadratic time, so a long one grows by half each time. */
const LONG_RECORD = 1 << 20;

/** Cuts records from an input. Taking one never waits: `fill` does. */
export class RecordReader {
  /** What ended the last record, for RT. */
  terminator = '';
  private buffer = '';
  private position = 0;
  private ended = false;

  constructor(
    readonly input: Input,
    private readonly state: { readonly limits: Limits; readonly characters: Characters },
  ) {}

  /** The next record, `null` at the end, or nothing if `fill` must come first. */
  next(separator: RecordSeparator): string | null | undefined {
    const { buffer } = this;
    if (typeof separator === 'string' && separator !== '') {
      const end = buffer.indexOf(separator, this.position);
      return end < 0 ? this.rest() : this.take(end, separator);
    }
    const [end, terminator] = separator === '' ? this.findBlankLines() : this.findMatch(separator);
    // A match that reaches the end of the buffer may go on in what is still to come.
    const settled = end >= 0 && (this.ended || end + terminator.length < buffer.length);
    return settled ? this.take(end, terminator) : this.rest();
  }

  private findBlankLines(): [number, string] {
    while (this.buffer[this.position] === '\n') this.position++;
    BLANK_LINES.lastIndex = this.position;
    const match = BLANK_LINES.exec(this.buffer);
    return match ? [match.index, match[0]] : [-1, ''];
  }

  private findMatch(regex: Regex): [number, string] {
    const match = findSeparator(regex, this.buffer, this.position);
    return match ? [match.start, this.buffer.slice(match.start, match.end)] : [-1, ''];
  }

  private take(end: number, terminator: string): string {
    const record = this.buffer.slice(this.position, end);
    this.position = end + terminator.length;
    this.terminator = terminator;
    return record;
  }

  private rest(): string | null | undefined {
    if (!this.ended) return undefined;
    return this.position < this.buffer.length ? this.take(this.buffer.length, '') : null;
  }

  async fill(): Promise<void> {
    const pieces = [this.buffer.slice(this.position)];
    let { length } = pieces[0];
    const enough = length > LONG_RECORD ? length * 1.5 : 0;
    do {
      const text = await this.input.readText();
      if (text === null) this.ended = true;
      else pieces.push(this.state.characters.admit(text));
      length += text?.length ?? 0;
      checkLimit(this.state.limits, 'stringLength', length);
    } while (!this.ended && length < enough);
    // Unlike `+`, `join` gives a flat string, which is quicker to cut up.
    this.buffer = pieces.join('');
    this.position = 0;
  }

  /** Makes it seem that the input is over. */
  abandon(): void {
    this.ended = true;
    this.position = this.buffer.length;
  }
}
