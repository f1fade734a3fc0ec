import { PatternCache } from './cache.ts';
import { nextIndex } from './characters.ts';
import { ExtendedSearch } from './glob-extended.ts';
import { type GlobOptions, type GlobSequence, parseGlob } from './glob-parser.ts';
import type { Run } from './glob-run.ts';

export { type GlobOptions, unescapeGlob } from './glob-parser.ts';

export interface Span {
  start: number;
  end: number;
}

/** A shell pattern. Slashes and leading dots are ordinary characters here. */
export interface Glob {
  matches(text: string): boolean;
  /** The length of the shortest or longest prefix that matches, or -1. */
  prefixLength(text: string, longest: boolean): number;
  /** Where the shortest or longest suffix that matches starts, or -1. */
  suffixStart(text: string, longest: boolean): number;
  /** The leftmost, then longest, match at or after `from`. It may be empty. */
  find(text: string, from: number): Span | undefined;
}

/** One cache for each combination of options, so that a look-up builds no key. */
const caches = Array.from({ length: 4 }, () => new PatternCache<Glob>());

/** A backslash quotes the next character. Every string is a valid pattern. */
export function compileGlob(pattern: string, options: GlobOptions = {}): Glob {
  const cache = caches[(options.extglob ? 1 : 0) + (options.ignoreCase ? 2 : 0)];
  return cache.get(pattern) ?? cache.add(pattern, createGlob(parseGlob(pattern, options)));
}

/** Whether the pattern can match anything but its own unquoted text. */
export function hasGlob(pattern: string, extglob: boolean): boolean {
  let inBracket = false;
  for (let i = 0; i < pattern.length; i++) {
    const character = pattern[i];
    if (character === '*' || character === '?' || (character === ']' && inBracket)) return true;
    if (extglob && pattern[i + 1] === '(' && '+@!'.includes(character)) return true;
    if (character === '[') inBracket = true;
    else if (character === '\\') i++;
  }
  return false;
}

/** A pattern for exactly this text, also when it lands inside brackets or a group. */
export const escapeGlob = (text: string): string => text.replace(/[\\*?[\]()|+@!^-]/g, '\\$&');

function createGlob(sequence: GlobSequence): Glob {
  if (sequence.joints.length === 0) return new FixedGlob(sequence.runs[0]);
  return sequence.joints.every((joint) => joint === '*') ? new StarGlob(sequence.runs) : new ExtendedGlob(sequence);
}

class FixedGlob implements Glob {
  constructor(private readonly run: Run) {}

  matches(text: string): boolean {
    return this.run.endFrom(text, 0) === text.length;
  }

  prefixLength(text: string): number {
    return this.run.endFrom(text, 0);
  }

  suffixStart(text: string): number {
    return this.run.startFrom(text, text.length);
  }

  find(text: string, from: number): Span | undefined {
    const start = this.run.first(text, from);
    return start < from ? undefined : { start, end: this.run.endFrom(text, start) };
  }
}

/** Runs with stars between them. Taking each inner run at its nearest place is never wrong, so nothing backtracks. */
class StarGlob implements Glob {
  private readonly head: Run;
  private readonly inner: Run[];
  private readonly tail: Run;

  constructor(runs: Run[]) {
    this.head = runs[0];
    this.inner = runs.slice(1, -1);
    this.tail = runs[runs.length - 1];
  }

  matches(text: string): boolean {
    const tailStart = this.tail.startFrom(text, text.length);
    if (tailStart < 0) return false;
    const reached = this.reachTail(text, 0);
    return reached >= 0 && reached <= tailStart;
  }

  prefixLength(text: string, longest: boolean): number {
    return this.endFrom(text, 0, longest);
  }

  suffixStart(text: string, longest: boolean): number {
    let limit = this.tail.startFrom(text, text.length);
    for (let i = this.inner.length - 1; i >= 0 && limit >= 0; i--) limit = this.inner[i].last(text, limit);
    if (limit < 0) return -1;
    if (!longest) return this.head.last(text, limit);
    const start = this.head.first(text, 0);
    return start >= 0 && this.head.endFrom(text, start) <= limit ? start : -1;
  }

  find(text: string, from: number): Span | undefined {
    const start = this.head.first(text, from);
    const end = start < from ? -1 : this.endFrom(text, start, true);
    return end < 0 ? undefined : { start, end };
  }

  private endFrom(text: string, start: number, longest: boolean): number {
    const reached = this.reachTail(text, start);
    if (reached < 0) return -1;
    const tailStart = longest ? this.tail.last(text, text.length) : this.tail.first(text, reached);
    return tailStart < reached ? -1 : this.tail.endFrom(text, tailStart);
  }

  /** The earliest position at which the tail may start, or -1. */
  private reachTail(text: string, start: number): number {
    let position = this.head.endFrom(text, start);
    for (let i = 0; i < this.inner.length && position >= 0; i++) {
      const found = this.inner[i].first(text, position);
      position = found < 0 ? -1 : this.inner[i].endFrom(text, found);
    }
    return position;
  }
}

class ExtendedGlob implements Glob {
  constructor(private readonly sequence: GlobSequence) {}

  matches(text: string): boolean {
    return this.prefixLength(text, true) === text.length;
  }

  prefixLength(text: string, longest: boolean): number {
    return extreme(new ExtendedSearch(text).ends(this.sequence, 0), longest);
  }

  suffixStart(text: string, longest: boolean): number {
    const search = new ExtendedSearch(text);
    const starts = longest ? search.onwards(0) : search.onwards(0).reverse();
    return starts.find((start) => search.ends(this.sequence, start).includes(text.length)) ?? -1;
  }

  find(text: string, from: number): Span | undefined {
    const search = new ExtendedSearch(text);
    for (let start = from; start <= text.length; start = nextIndex(text, start)) {
      const end = extreme(search.ends(this.sequence, start), true);
      if (end >= 0) return { start, end };
    }
    return undefined;
  }
}

function extreme(positions: number[], highest: boolean): number {
  return positions.length === 0 ? -1 : positions.reduce((a, b) => (highest ? Math.max(a, b) : Math.min(a, b)));
}
