import { LimitError } from '../io/errors.ts';
import { PatternCache } from './cache.ts';
import { nextIndex } from './characters.ts';
import { analyze } from './regex/analysis.ts';
import type { CharSet } from './regex/char-set.ts';
import { Machine } from './regex/machine.ts';
import { type Match, NativeMatch, SlotMatch } from './regex/match.ts';
import { openingOf } from './regex/opening.ts';
import type { RegexOptions } from './regex/options.ts';
import { PerlParser } from './regex/perl-parser.ts';
import { PosixParser } from './regex/posix-parser.ts';
import { sharePrefixes } from './regex/prefixes.ts';
import { checkSize } from './regex/program.ts';
import { translate } from './regex/translate.ts';
import type { RegexNode } from './regex/tree.ts';

export type { Match } from './regex/match.ts';
export { type RegexOptions, RegexSyntaxError } from './regex/options.ts';

const MAX_MATCHES = 2_000_000;
const LONGEST_BATCH = 65_536;

const cache = new PatternCache<Regex>();

/** Several sources match wherever any of them does. Throws `RegexSyntaxError`. */
export function compileRegex(source: string | readonly string[], options: RegexOptions): Regex {
  const { syntax, dialect, ignoreCase, multiline, lines, whole, bytes } = options;
  if (typeof source !== 'string') return new Regex(source, options);
  const key = `${syntax} ${dialect} ${ignoreCase} ${multiline} ${lines} ${whole} ${bytes} ${source}`;
  return cache.get(key) ?? cache.add(key, new Regex([source], options));
}

/** An extended expression for exactly this text. */
export const escapeRegex = (text: string): string => text.replace(/[\\.[\]()*+?{}|^$]/g, '\\$&');

/**
 * Finds the leftmost-longest match (in Perl syntax, the leftmost-first). The host's RegExp does the work when it is sure
 * to be quick and right, and our own machine otherwise. Matching throws `LimitError` rather than run away.
 */
export class Regex {
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  private readonly root: RegexNode;
  private readonly safeLength: number;
  private readonly exact: boolean;
  private native?: RegExp;
  /** Like `native`, but never starts inside a run that the leading loop covers, as that only repeats a failed try. */
  private guarded?: { native: RegExp; loop: CharSet };
  private fallback?: Machine;
  /** A batch is searched once for each match in it, but its lines are measured only once. */
  private measured = { text: '', safe: true };

  constructor(
    sources: readonly string[],
    private readonly options: RegexOptions,
  ) {
    const parser = options.syntax === 'perl' ? new PerlParser(options) : new PosixParser(options);
    const branches = sources
      .map((source) => parser.parse(source))
      .flatMap((node) => (node.kind === 'choice' ? node.options : [node]));
    this.root = parser.enclose(sharePrefixes(branches, options.syntax === 'perl'));
    checkSize(this.root);
    this.groupCount = parser.groupCount;
    this.groupNames = parser.groupNames;
    ({ safeLength: this.safeLength, exact: this.exact } = analyze(this.root, options));
    const translation = this.safeLength >= 0 ? translate(this.root) : undefined;
    try {
      this.native = translation && new RegExp(translation.source, `${translation.flags}g`);
      const loop = translation?.leadingLoop;
      if (loop)
        this.guarded = {
          loop,
          native: new RegExp(`(?<!${loop.source})${translation.source}`, `${translation.flags}g`),
        };
    } catch {
      // Too large for the host.
    }
  }

  /** How much text, in whole lines, can be searched before it is time to let others run. */
  get batchLength(): number {
    return this.safeLength < 0 ? LONGEST_BATCH : Math.min(this.safeLength, LONGEST_BATCH);
  }

  test(text: string): boolean {
    return this.anyEnd(text, 0) >= 0;
  }

  /** The end of some match from the leftmost start, or -1. Quicker than `exec`, and enough to tell which line matches. */
  anyEnd(text: string, from: number): number {
    const native = this.nativeFor(text, from);
    try {
      if (native) return native.test(text) ? native.lastIndex : -1;
    } catch {
      this.native = undefined;
    }
    return this.machine.search(text, from, true)?.[1] ?? -1;
  }

  /** The first match at or after `from`. Assertions still see the text before it. */
  exec(text: string, from = 0): Match | undefined {
    const native = this.nativeFor(text, from);
    let start = from;
    try {
      const found = native?.exec(text);
      if (found === null) return undefined;
      if (native && found && this.exact) return new NativeMatch(found, native);
      start = found?.index ?? from;
    } catch {
      // The host compiles on first use, and gives up there on large expressions and later on deep backtracking.
      this.native = undefined;
    }
    const slots = this.machine.search(text, start);
    return slots && new SlotMatch(text, slots, this.groupCount);
  }

  /** Every match in turn. An empty one right after another does not count. */
  all(text: string): Match[] {
    const matches: Match[] = [];
    for (let from = 0; from <= text.length; ) {
      const match = this.exec(text, from);
      if (!match) break;
      if (match.end !== matches.at(-1)?.end) matches.push(match);
      if (matches.length > MAX_MATCHES) throw new LimitError('regexMatches', MAX_MATCHES);
      from = match.end > match.start ? match.end : nextIndex(text, match.end);
    }
    return matches;
  }

  /** Replaces every match with a template of `String.replace`. Gives nothing where the host's result could be wrong. */
  tryReplaceAll(text: string, template: string): string | undefined {
    if (!this.exact || openingOf(this.root).canBeEmpty || !this.nativeFor(text, 0)) return undefined;
    try {
      return this.native && text.replace(this.native, template);
    } catch {
      return undefined;
    }
  }

  private get machine(): Machine {
    this.fallback ??= new Machine(this.root, this.groupCount, this.options.syntax !== 'perl');
    return this.fallback;
  }

  private nativeFor(text: string, from: number): RegExp | undefined {
    const { native, guarded, safeLength } = this;
    if (!native) return undefined;
    if (text.length - from > safeLength) {
      if (!this.options.lines) return undefined;
      if (this.measured.text !== text) this.measured = { text, safe: linesAreWithin(text, safeLength) };
      // Equal strings compare slowly unless they are the same object.
      this.measured.text = text;
      if (!this.measured.safe) return undefined;
    }
    const chosen =
      guarded && (from === 0 || isOutside(guarded.loop, text.charCodeAt(from - 1))) ? guarded.native : native;
    chosen.lastIndex = from;
    return chosen;
  }
}

const isOutside = (set: CharSet, code: number): boolean => code < 0x80 && !set.has(code);

function linesAreWithin(text: string, length: number): boolean {
  for (let start = 0; text.length - start > length; ) {
    const next = text.lastIndexOf('\n', start + length) + 1;
    if (next <= start) return false;
    start = next;
  }
  return true;
}
