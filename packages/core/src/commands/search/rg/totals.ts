// What --stats and --json print.

import { byteLength, encode, hasEscapedBytes, toLatin1 } from '../../../io/encoding.ts';
import type { Line } from '../line-search.ts';
import type { Hit } from './finder.ts';

export class Totals {
  searches = 0;
  searchesWithMatch = 0;
  bytesSearched = 0;
  bytesPrinted = 0;
  matchedLines = 0;
  matches = 0;
  private readonly startMs = Date.now();

  add(other: Totals): void {
    this.searches += other.searches;
    this.searchesWithMatch += other.searchesWithMatch;
    this.bytesSearched += other.bytesSearched;
    this.bytesPrinted += other.bytesPrinted;
    this.matchedLines += other.matchedLines;
    this.matches += other.matches;
  }

  get elapsed(): { secs: number; nanos: number; human: string } {
    const ms = Date.now() - this.startMs;
    return { secs: Math.floor(ms / 1000), nanos: (ms % 1000) * 1e6, human: `${(ms / 1000).toFixed(6)}s` };
  }

  toJSON(): object {
    return {
      elapsed: this.elapsed,
      searches: this.searches,
      searches_with_match: this.searchesWithMatch,
      bytes_searched: this.bytesSearched,
      bytes_printed: this.bytesPrinted,
      matched_lines: this.matchedLines,
      matches: this.matches,
    };
  }

  toString(): string {
    return `
${this.matches} matches
${this.matchedLines} matched lines
${this.searchesWithMatch} files contained matches
${this.searches} files searched
${this.bytesPrinted} bytes printed
${this.bytesSearched} bytes searched
${this.elapsed.human.slice(0, -1)} seconds
`;
  }
}

export const jsonEvent = (type: string, data: object): string => `${JSON.stringify({ type, data })}\n`;

export const jsonText = (text: string): object =>
  hasEscapedBytes(text) ? { bytes: btoa(toLatin1(encode(text))) } : { text };

export const jsonLine = (name: string, { text, selected, number, offset }: Line, hits: readonly Hit[]): string =>
  jsonEvent(selected ? 'match' : 'context', {
    path: jsonText(name),
    lines: jsonText(`${text}\n`),
    line_number: number,
    absolute_offset: offset,
    submatches: hits.map(({ start, end }) => ({
      match: jsonText(text.slice(start, end)),
      start: byteLength(text.slice(0, start)),
      end: byteLength(text.slice(0, end)),
    })),
  });
