import { splitIntoBytes } from '../../io/locale.ts';
import { compileRegex, type Match, type Regex, type RegexOptions } from '../../pattern/regex.ts';

/** From this many whole-line strings on, looking each line up beats an expression. */
const MANY_STRINGS = 16;

/** Finds the lines that match any of some patterns. */
export class LineMatcher {
  private compiled?: Regex;
  private readonly strings?: ReadonlySet<string>;

  /** Throws `RegexSyntaxError`. */
  constructor(
    private readonly patterns: readonly string[],
    private readonly options: RegexOptions,
    readonly terminator: string,
  ) {
    const exact = options.syntax === 'fixed' && options.whole === 'text' && !options.ignoreCase;
    if (exact && patterns.length >= MANY_STRINGS)
      this.strings = new Set(options.bytes ? patterns.map(splitIntoBytes) : patterns);
    else this.compiled = this.regex;
  }

  get regex(): Regex {
    const { patterns, options } = this;
    this.compiled ??= compileRegex(patterns.length === 1 ? patterns[0] : patterns, {
      ...options,
      lines: this.terminator === '\n',
    });
    return this.compiled;
  }

  get batchLength(): number {
    return this.strings ? Infinity : this.regex.batchLength;
  }

  /** Where the next matching line starts, or the length of `block` if there is none. Every line is terminated. */
  nextLine(block: string, from: number): number {
    if (this.strings || this.terminator !== '\n') return this.tryEachLine(block, from);
    let start = this.regex.anyEnd(block, from);
    if (start < 0) return block.length;
    while (start > from && block.charCodeAt(start - 1) !== 10) start--;
    return start;
  }

  /** The matches in one line that are not empty. */
  matchesIn(line: string): Match[] {
    return this.regex.all(line).filter(({ start, end }) => end > start);
  }

  private tryEachLine(block: string, from: number): number {
    let start = from;
    while (start < block.length) {
      const end = block.indexOf(this.terminator, start);
      const line = block.slice(start, end);
      if (this.strings ? this.strings.has(line) : this.regex.test(line)) break;
      start = end + 1;
    }
    return start;
  }
}
