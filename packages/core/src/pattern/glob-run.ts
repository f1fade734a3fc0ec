import { hasEscapedBytes } from '../io/encoding.ts';
import { characterSource, nextIndex, previousIndex } from './characters.ts';

/** A stretch of a glob that matches a fixed number of characters. Each method gives an index, or -1. */
export interface Run {
  /** The end of the match that starts exactly at `start`. */
  endFrom(text: string, start: number): number;
  /** The start of the match that ends exactly at `end`. */
  startFrom(text: string, end: number): number;
  /** The start of the first match at or after `from`. */
  first(text: string, from: number): number;
  /** The start of the last match that ends at or before `limit`. */
  last(text: string, limit: number): number;
}

/** One character of a glob: itself, or the RegExp source of `?` or a bracket expression. */
export type GlobCharacter = string | { source: string };

export function createRun(characters: readonly GlobCharacter[], ignoreCase: boolean): Run {
  if (!ignoreCase && characters.every((character) => typeof character === 'string')) {
    const literal = characters.join('');
    // A plain search would find an escaped byte in the second half of a surrogate pair.
    if (!hasEscapedBytes(literal)) return new LiteralRun(literal);
  }
  return new WildcardRun(characters, ignoreCase ? 'iu' : 'u');
}

class LiteralRun implements Run {
  constructor(private readonly literal: string) {}

  endFrom(text: string, start: number): number {
    return text.startsWith(this.literal, start) ? start + this.literal.length : -1;
  }

  startFrom(text: string, end: number): number {
    return text.endsWith(this.literal, end) ? end - this.literal.length : -1;
  }

  first(text: string, from: number): number {
    return text.indexOf(this.literal, from);
  }

  last(text: string, limit: number): number {
    return limit < this.literal.length ? -1 : text.lastIndexOf(this.literal, limit - this.literal.length);
  }
}

/** Engines refuse very long expressions, so a run is matched in parts of this many characters. */
const PART_WIDTH = 1000;

class WildcardRun implements Run {
  private readonly width: number;
  private readonly parts: RegExp[] = [];
  private readonly opening: RegExp;

  constructor(characters: readonly GlobCharacter[], flags: string) {
    const sources = characters.map((item) => (typeof item === 'string' ? characterSource(item) : item.source));
    this.width = sources.length;
    for (let i = 0; i < sources.length; i += PART_WIDTH) {
      this.parts.push(new RegExp(sources.slice(i, i + PART_WIDTH).join(''), `${flags}y`));
    }
    this.opening = new RegExp(this.parts[0] ?? '', `${flags}g`);
  }

  endFrom(text: string, start: number): number {
    let end = start;
    for (const part of this.parts) {
      part.lastIndex = end;
      if (!part.test(text)) return -1;
      end = part.lastIndex;
    }
    return end;
  }

  startFrom(text: string, end: number): number {
    let start = end;
    for (let i = 0; i < this.width; i++) start = previousIndex(text, start);
    return start >= 0 && this.endFrom(text, start) === end ? start : -1;
  }

  first(text: string, from: number): number {
    for (let next = from; ; ) {
      this.opening.lastIndex = next;
      const found = this.opening.exec(text);
      if (!found) return -1;
      if (this.parts.length <= 1 || this.endFrom(text, found.index) >= 0) return found.index;
      next = nextIndex(text, found.index);
    }
  }

  last(text: string, limit: number): number {
    for (let end = limit; end >= this.width; end = previousIndex(text, end)) {
      const start = this.startFrom(text, end);
      if (start >= 0) return start;
    }
    return -1;
  }
}
