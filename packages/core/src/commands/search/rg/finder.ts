import { CommandError } from '../../../command/errors.ts';
import { compileRegex, escapeRegex, type Match, type Regex, RegexSyntaxError } from '../../../pattern/regex.ts';
import { LineMatcher } from '../line-matcher.ts';
import type { Line } from '../line-search.ts';
import type { RgContext } from './options.ts';

/** The part of a match that lies in one line. */
export interface Hit {
  readonly start: number;
  readonly end: number;
  readonly match: Match;
  /** The match began in an earlier line. */
  readonly continued?: boolean;
  /** It goes on past the end of this one. */
  readonly continues?: boolean;
}

export interface Finder extends Pick<LineMatcher, 'terminator' | 'nextLine' | 'batchLength' | 'regex'> {
  hitsIn(line: Line): readonly Hit[];
  /** If present, each input must be given to it whole, and then searched as one block with line numbers. */
  load?(text: string): void;
}

class SingleLineFinder extends LineMatcher implements Finder {
  hitsIn({ text }: Line): Hit[] {
    return this.regex.all(text).map((match) => ({ start: match.start, end: match.end, match }));
  }
}

class MultilineFinder implements Finder {
  readonly terminator = '\n';
  readonly batchLength = Infinity;
  private readonly hits = new Map<number, Hit[]>();
  /** Of the lines with hits that the search has yet to reach, the next one last. */
  private starts: number[] = [];

  constructor(readonly regex: Regex) {}

  load(text: string): void {
    const endOfLine = (start: number): number => text.indexOf('\n', start) + 1 || text.length + 1;
    this.hits.clear();
    this.starts = [];
    let [number, start, next] = [1, 0, endOfLine(0)];
    for (const match of this.regex.all(text)) {
      for (; start < text.length; [number, start, next] = [number + 1, next, endOfLine(next)]) {
        if (match.start >= next) continue;
        const hits = this.hits.get(number) ?? [];
        if (hits.length === 0) this.starts.push(start);
        this.hits.set(number, hits);
        const span = { start: Math.max(match.start - start, 0), end: Math.min(match.end, next - 1) - start };
        hits.push({ ...span, match, continued: match.start < start, continues: match.end > next });
        if (match.end <= next) break;
      }
    }
    this.starts.reverse();
  }

  nextLine(block: string): number {
    return this.starts.pop() ?? block.length;
  }

  hitsIn({ number }: Line): Hit[] {
    return this.hits.get(number) ?? [];
  }
}

const hasCapital = (source: string): boolean => /\p{Lu}/u.test(source.replace(/\\[pP]\{\w*\}|\\.|\(\?P?<\w+>/g, ''));

export function createFinder({ options }: RgContext, patterns: string[]): Finder {
  const sources = options.fixedStrings ? patterns.map(escapeRegex) : patterns;
  const ignoreCase = options.ignoreCase || (options.smartCase && !sources.some(hasCapital));
  const whole = options.lineRegexp ? 'text' : options.wordRegexp ? 'word' : undefined;
  const rules = { syntax: 'perl', dialect: 'rg', ignoreCase, whole } as const;
  try {
    if (options.multiline) {
      const flags = options.multilineDotall ? '(?s)' : '';
      const wrapped = sources.map((source) => flags + (whole === 'text' ? `^(?:${source})$` : source));
      return new MultilineFinder(
        compileRegex(wrapped, { ...rules, multiline: true, whole: whole === 'word' ? whole : undefined }),
      );
    }
    const namesNewline = (source: string): boolean => source.match(/\[\^[^\]]*|\\./g)?.includes('\\n') ?? false;
    if (!options.nullData && sources.some(namesNewline))
      throw new CommandError('a pattern can match a newline only with -U');
    return new SingleLineFinder(sources, rules, options.nullData ? '\0' : '\n');
  } catch (error) {
    throw error instanceof RegexSyntaxError ? new CommandError(`regex parse error: ${error.message}`) : error;
  }
}
