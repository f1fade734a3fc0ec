import { byteLength, hasEscapedBytes } from '../../../io/encoding.ts';
import type { LineMatcher } from '../line-matcher.ts';
import type { Line, LineFormat } from '../line-search.ts';
import type { GrepContext } from './options.ts';
import { Palette } from './palette.ts';

/** The digits of the largest file size, which -T allows for when the size is unknown. */
const WIDEST_NUMBER = 19;

/** Lays out grep's output, for one file after another. */
export class Printer implements LineFormat {
  readonly numbers: boolean;
  readonly offsets: boolean;
  /** Lines that are not UTF-8 are held back. */
  textOnly = false;
  heldBack = false;
  private readonly options: GrepContext['options'];
  private readonly palette: Palette;
  private readonly separator?: string;
  private name?: string;
  private numberWidth = 0;
  private started = false;

  constructor(
    ctx: GrepContext,
    private readonly matcher: LineMatcher,
  ) {
    const { options } = ctx;
    this.options = options;
    this.numbers = options.lineNumber;
    this.offsets = options.byteOffset;
    this.palette = new Palette(ctx);
    const hasContext = (options.context ?? options.beforeContext ?? options.afterContext) !== undefined;
    if (hasContext && !options.noGroupSeparator) this.separator = options.groupSeparator ?? '--';
  }

  get verbatim(): boolean {
    const decorated = this.numbers || this.offsets || this.palette.enabled || this.options.onlyMatching;
    return !decorated && !this.textOnly && this.name === undefined && this.separator === undefined;
  }

  /** `name` is given if it is to be shown on each line. */
  startFile(name: string | undefined, size: number | undefined): void {
    this.name = name;
    this.heldBack = false;
    if (!this.options.initialTab) return;
    this.numberWidth = size === undefined ? WIDEST_NUMBER : String(size + Number(this.numbers)).length;
  }

  listed(name: string): string {
    return this.palette.paint('fn', name) + (this.options.null ? '\0' : '\n');
  }

  counted(count: number): string {
    return `${this.namePrefix(':')}${count}\n`;
  }

  show(line: Line): string {
    const separated = line.afterGap && this.started && this.separator !== undefined;
    const lead = separated ? `${this.palette.paint('se', this.separator)}\n` : '';
    this.started = true;
    if (this.options.onlyMatching) return lead + this.onlyMatches(line);
    if (this.holdsBack(line.text)) return lead;
    const text = this.palette.enabled ? this.highlight(line) : line.text;
    return lead + this.head(line, line.offset) + text + this.matcher.terminator;
  }

  private holdsBack(text: string): boolean {
    const refused = this.textOnly && hasEscapedBytes(text);
    this.heldBack ||= refused;
    return refused;
  }

  private namePrefix(mark: string): string {
    if (this.name === undefined) return '';
    return this.palette.paint('fn', this.name) + (this.options.null ? '\0' : this.palette.paint('se', mark));
  }

  private head({ selected, number, text }: Line, offset: number): string {
    const mark = selected ? ':' : '-';
    let head = this.namePrefix(mark);
    if (this.numbers) head += this.field('ln', number, mark);
    if (this.offsets) head += this.field('bn', offset, mark);
    return this.options.initialTab && head && text ? `${head}\t` : head;
  }

  private field(color: string, value: number, mark: string): string {
    return this.palette.paint(color, String(value).padStart(this.numberWidth)) + this.palette.paint('se', mark);
  }

  private onlyMatches(line: Line): string {
    if (line.selected === this.options.invertMatch) return '';
    let output = '';
    let { offset } = line;
    let measuredTo = 0;
    for (const { start, end } of this.matcher.matchesIn(line.text)) {
      const text = line.text.slice(start, end);
      if (this.holdsBack(text)) break;
      if (this.offsets) offset += byteLength(line.text.slice(measuredTo, start));
      measuredTo = start;
      output += this.head(line, offset) + this.palette.paint(line.selected ? 'ms' : 'mc', text);
      output += this.matcher.terminator;
    }
    return output;
  }

  private highlight({ text, selected }: Line): string {
    const { palette, options } = this;
    const lineColor = selected !== (options.invertMatch && palette.reverses) ? 'sl' : 'cx';
    const matchColor = selected ? 'ms' : 'mc';
    const highlights = selected !== options.invertMatch && palette.start(matchColor) !== '';
    let output = '';
    let position = 0;
    for (const { start, end } of highlights ? this.matcher.matchesIn(text) : []) {
      output += palette.start(lineColor) + text.slice(position, start);
      output += palette.paint(matchColor, text.slice(start, end));
      position = end;
    }
    const tailEnd = Math.max(position, text.length - Number(text.endsWith('\r')));
    if (tailEnd > position) output += palette.paint(lineColor, text.slice(position, tailEnd));
    return output + text.slice(tailEnd);
  }
}
