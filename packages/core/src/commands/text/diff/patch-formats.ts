// The formats that list only what changed, and that patch or ed can apply.

import { type Change, type Range, sizeOf } from '../../../format/diff/changes.ts';
import { groupIntoHunks, type Hunk } from '../../../format/diff/hunks.ts';
import { markLine, NO_NEWLINE, unifiedBody, unifiedHeading } from '../../../format/diff/unified.ts';
import { compileRegex, type Regex } from '../../../pattern/regex.ts';
import { type Comparison, expandTabs, tabSizeOf } from './comparison.ts';
import type { Options } from './options.ts';

const COLORS = { title: '1', position: '36', before: '31', after: '32' };
const LONGEST_FUNCTION_LINE = 40;

type Side = keyof Change;

const span = (range: Range): string => (sizeOf(range) > 1 ? `${range.start + 1},${range.end}` : `${range.end}`);
const letterFor = ({ before, after }: Change): string => (sizeOf(before) === 0 ? 'a' : sizeOf(after) === 0 ? 'd' : 'c');
const linesOf = (comparison: Comparison, change: Change, side: Side): string[] =>
  comparison[side].slice(change[side].start, change[side].end);

export class PatchFormats {
  private readonly functionLine?: Regex;

  constructor(
    private readonly chosen: Options,
    private readonly contextLines: number,
    private readonly colored: boolean,
  ) {
    const sources = [...chosen.showFunctionLine, ...(chosen.showCFunction ? ['^[[:alpha:]$_]'] : [])];
    if (sources.length > 0) this.functionLine = compileRegex(sources, { syntax: 'basic' });
  }

  *normal(comparison: Comparison): Generator<string> {
    for (const change of comparison.changes.filter(comparison.matters)) {
      const letter = letterFor(change);
      yield `${this.paint('position', span(change.before) + letter + span(change.after))}\n`;
      for (const line of linesOf(comparison, change, 'before')) yield this.line('< ', line, 'before');
      if (letter === 'c') yield '---\n';
      for (const line of linesOf(comparison, change, 'after')) yield this.line('> ', line, 'after');
    }
  }

  *unified(comparison: Comparison, titles: readonly string[]): Generator<string> {
    const write = (mark: string, line: string): string =>
      this.line(mark, line, mark === '-' ? 'before' : mark === '+' ? 'after' : undefined);
    yield `${this.paint('title', `--- ${titles[0]}`)}\n${this.paint('title', `+++ ${titles[1]}`)}\n`;
    for (const [hunk, place] of this.hunks(comparison)) {
      yield `${this.paint('position', unifiedHeading(hunk))}${place}\n`;
      yield unifiedBody(hunk, comparison.before, comparison.after, write);
    }
  }

  *context(comparison: Comparison, titles: readonly string[]): Generator<string> {
    yield `${this.paint('title', `*** ${titles[0]}`)}\n${this.paint('title', `--- ${titles[1]}`)}\n`;
    for (const [hunk, place] of this.hunks(comparison)) {
      yield `***************${place}\n${this.paint('position', `*** ${span(hunk.before)} ****`)}\n`;
      yield* this.contextHalf(comparison, hunk, 'before');
      yield `${this.paint('position', `--- ${span(hunk.after)} ----`)}\n`;
      yield* this.contextHalf(comparison, hunk, 'after');
    }
  }

  *ed(comparison: Comparison): Generator<string> {
    for (const change of comparison.changes.filter(comparison.matters).reverse()) {
      yield `${span(change.before)}${letterFor(change)}\n`;
      const lines = linesOf(comparison, change, 'after').map((line) => line.replace(/\n?$/, '\n'));
      // A lone dot would end ed's input, so it is doubled and then mended.
      for (const [i, line] of lines.entries()) {
        yield (lines[i - 1] === '.\n' ? 'a\n' : '') + (line === '.\n' ? '..\n.\ns/.//\n' : line);
      }
      if (lines.length > 0 && lines.at(-1) !== '.\n') yield '.\n';
    }
  }

  *rcs(comparison: Comparison): Generator<string> {
    for (const change of comparison.changes.filter(comparison.matters)) {
      if (sizeOf(change.before) > 0) yield `d${change.before.start + 1} ${sizeOf(change.before)}\n`;
      if (sizeOf(change.after) > 0) yield `a${change.before.end} ${sizeOf(change.after)}\n`;
      yield* linesOf(comparison, change, 'after');
    }
  }

  private *contextHalf(comparison: Comparison, hunk: Hunk, side: Side): Generator<string> {
    if (hunk.changes.every((change) => sizeOf(change[side]) === 0)) return;
    const { start } = hunk[side];
    const marks = new Array<string>(sizeOf(hunk[side])).fill('  ');
    for (const change of hunk.changes) {
      const mark = letterFor(change) === 'c' ? '! ' : side === 'before' ? '- ' : '+ ';
      marks.fill(mark, change[side].start - start, change[side].end - start);
    }
    for (const [i, mark] of marks.entries()) yield this.line(mark, comparison[side][start + i], side);
  }

  /** Each hunk, with the line that opens the function that it is in. */
  private *hunks({ before, changes, matters }: Comparison): Generator<[Hunk, string]> {
    let place = '';
    let searched = 0;
    for (const hunk of groupIntoHunks(changes, before.length, this.contextLines, matters)) {
      for (; this.functionLine && searched < hunk.before.start; searched++) {
        if (!this.functionLine.test(before[searched].slice(0, -1))) continue;
        place = ` ${before[searched].trimStart().slice(0, LONGEST_FUNCTION_LINE).trimEnd()}`;
      }
      yield [hunk, place];
    }
  }

  private line(mark: string, line: string, side: Side | undefined): string {
    const { chosen } = this;
    const spaced = chosen.initialTab ? `${mark.length > 1 ? mark[0] : mark.trim()}\t` : mark;
    const lead = chosen.suppressBlankEmpty && line === '\n' ? spaced.trimEnd() : spaced;
    const text = chosen.expandTabs ? expandTabs(line, tabSizeOf(chosen)) : line;
    if (!this.colored || !side) return markLine(lead, text);
    return `${this.paint(side, lead + text.replace(/\n$/, ''))}\n${text.endsWith('\n') ? '' : NO_NEWLINE}`;
  }

  private paint(role: keyof typeof COLORS, text: string): string {
    return this.colored ? `\x1b[${COLORS[role]}m${text}\x1b[0m` : text;
  }
}
