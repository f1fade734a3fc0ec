import { sizeOf } from '../../../format/diff/changes.ts';
import { charWidth } from '../../../format/width.ts';
import { MOST_COLUMNS, parseInteger } from '../arguments.ts';
import { type Comparison, stretchesOf, tabSizeOf } from './comparison.ts';
import type { Options } from './options.ts';

const GUTTER = 3;

export class SideBySide {
  private readonly tabSize: number;
  private readonly halfWidth: number;
  private readonly rightStart: number;

  constructor(
    private readonly chosen: Options,
    private readonly colored: boolean,
  ) {
    const width = parseInteger(chosen.width ?? '130', 'invalid width', 1, MOST_COLUMNS);
    this.tabSize = tabSizeOf(chosen);
    const unit = chosen.expandTabs ? 1 : this.tabSize;
    const offset = Math.floor((width + unit + GUTTER) / (2 * unit)) * unit;
    this.halfWidth = Math.max(0, Math.min(offset - GUTTER, width - offset));
    this.rightStart = this.halfWidth > 0 ? offset : width;
  }

  *rows(comparison: Comparison): Generator<string> {
    const { leftColumn, suppressCommonLines } = this.chosen;
    for (const [{ before, after }, changed] of stretchesOf(comparison)) {
      if (!changed && suppressCommonLines) continue;
      const rightCount = !changed && leftColumn ? 0 : sizeOf(after);
      for (let i = 0; i < Math.max(sizeOf(before), rightCount); i++) {
        const left = i < sizeOf(before) ? comparison.before[before.start + i] : '';
        const right = i < rightCount ? comparison.after[after.start + i] : '';
        yield this.row(left, (changed ? '|<>' : ' ()')[!right ? 1 : !left ? 2 : 0], right);
      }
    }
  }

  private row(left: string, mark: string, right: string): string {
    const [leftEnds, rightEnds] = [left.endsWith('\n'), right.endsWith('\n')];
    let { text, column } = this.half(left, 0);
    if (mark !== ' ') {
      const middle = Math.floor((this.halfWidth + this.rightStart - 1) / 2);
      text += this.blanks(column, middle) + (mark !== '|' || leftEnds === rightEnds ? mark : leftEnds ? '/' : '\\');
      column = middle + 1;
    }
    if (right && right !== '\n') text += this.blanks(column, this.rightStart) + this.half(right, this.rightStart).text;
    if (leftEnds || rightEnds) text += '\n';
    return this.colored && (mark === '<' || mark === '>') ? `\x1b[${mark === '<' ? 31 : 32}m${text}\x1b[0m` : text;
  }

  /** As much of a line as fits in a column. */
  private half(line: string, indent: number): { text: string; column: number } {
    const { halfWidth, tabSize } = this;
    let text = '';
    let [column, wanted] = [0, 0];
    for (const character of line.replace(/\n$/, '')) {
      if (character === '\r') {
        text += `\r${this.blanks(0, indent)}`;
        column = wanted = 0;
        continue;
      }
      const isTab = character === '\t';
      const wasCut = wanted > column;
      wanted += isTab ? tabSize - (wanted % tabSize) : charWidth(character.codePointAt(0) as number);
      if (isTab && this.chosen.expandTabs && !wasCut) {
        text += ' '.repeat(Math.min(wanted, halfWidth) - column);
        column = Math.min(wanted, halfWidth);
      } else if (isTab ? wanted < halfWidth && !wasCut : wanted <= halfWidth) {
        text += character;
        column = wanted;
      }
    }
    return { text, column };
  }

  private blanks(from: number, to: number): string {
    const tabs = this.chosen.expandTabs ? 0 : Math.floor(to / this.tabSize) - Math.floor(from / this.tabSize);
    return tabs > 0 ? '\t'.repeat(tabs) + ' '.repeat(to % this.tabSize) : ' '.repeat(Math.max(0, to - from));
  }
}
