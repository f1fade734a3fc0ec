import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { quoteValue } from '../../format/quote.ts';
import type { Input } from '../../io/input.ts';
import { describeOpenFailure, numberMeans, parseInteger } from './arguments.ts';
import { convertLines, fromByteText, toByteText } from './byte-text.ts';
import { chooseBreaks, endsWithPeriod, type Word } from './fmt-breaks.ts';

const options = {
  crownMargin: { short: 'c', help: 'keep the indents of the first two lines of a paragraph' },
  prefix: { short: 'p', value: 'STRING', help: 'refill only the lines that start with STRING, and keep it on each' },
  splitOnly: { short: 's', help: 'break long lines, but never join short ones' },
  taggedParagraph: { short: 't', help: 'like -c, where the first line is indented unlike the second' },
  uniformSpacing: { short: 'u', help: 'put one space between words, and two after a sentence' },
  width: { short: 'w', value: 'COLUMNS', help: 'the widest that a line may be; the default is 75' },
  goal: { short: 'g', value: 'COLUMNS', help: 'the width to aim for; the default is 93% of the widest' },
} as const;

type Options = CommandContext<typeof options>['options'];

const TAB = 8;
const WIDEST = 2500;
const TAGGED_INDENT = 3;
/** A longer paragraph is laid out in parts, so that endless input still streams. */
const MOST_WORDS = 20_000;

function parseWidth(text: string, most: number): number {
  const width = parseInteger(text, 'invalid width');
  if (width > most) throw new CommandError(`invalid width: ${quoteValue(text)}: Numerical result out of range`);
  return width;
}

function parseWidths(chosen: Options): { width: number; goal: number } {
  const width = parseWidth(chosen.width ?? '75', WIDEST);
  if (chosen.goal === undefined) return { width, goal: Math.trunc((width * 187) / 200) };
  const goal = parseWidth(chosen.goal, width);
  return { width: chosen.width === undefined ? goal + 10 : width, goal };
}

/** Gathers lines into paragraphs, and gives each back refilled. */
class Filler {
  private readonly prefix: string;
  private readonly prefixLead: number;
  private readonly prefixWidth: number;
  private words: Word[] = [];
  private lineCount = 0;
  private margin = 0;
  private firstIndent = 0;
  private otherIndent = 0;
  /** Output is spaced with tabs once the input has had one. */
  private usesTabs = false;

  constructor(
    private readonly chosen: Options,
    private readonly widths: { width: number; goal: number },
  ) {
    const given = toByteText(chosen.prefix ?? '');
    this.prefixLead = given.search(/[^ ]|$/);
    this.prefixWidth = given.length - this.prefixLead;
    this.prefix = given.slice(this.prefixLead).replace(/ +$/, '');
  }

  add(line: string, ending: string): string {
    const { prefix } = this;
    const [lead] = /^[ \t]*/.exec(line) ?? [''];
    const leadWidth = this.advance(0, lead);
    const margin = prefix ? leadWidth : Math.min(leadWidth, this.prefixLead);
    if (lead === line) return this.finish() + ending;
    if (!line.startsWith(prefix, lead.length))
      return this.finish() + this.blanks(0, margin) + line.slice(lead.length) + ending;
    const [, gap, text] = /^([ \t]*)(.*)$/s.exec(line.slice(lead.length + prefix.length)) ?? [];
    const indent = this.advance(leadWidth + prefix.length, gap);
    if (!text) return `${this.finish()}${this.blanks(0, margin)}${prefix}\n`;
    if (margin < this.prefixLead || indent < margin + this.prefixWidth) {
      return this.finish() + this.opening(margin, indent) + text + ending;
    }
    const finished = this.continues(margin, indent) ? '' : this.finish();
    if (this.lineCount === 0) [this.margin, this.firstIndent] = [margin, indent];
    else this.otherIndent = indent;
    this.lineCount++;
    this.readWords(text, indent);
    return finished;
  }

  finish(): string {
    const { words, firstIndent } = this;
    if (this.lineCount === 1) this.otherIndent = this.indentAfterLoneLine();
    const { otherIndent } = this;
    const breaks = chooseBreaks(words, { ...this.widths, firstIndent, otherIndent });
    let text = '';
    for (let start = 0; start < words.length; start = breaks[start]) {
      let column = start === 0 ? firstIndent : otherIndent;
      text += this.opening(this.margin, column);
      for (let i = start; i < breaks[start]; i++) {
        const end = column + words[i].text.length;
        column = end + words[i].gap;
        text += words[i].text + (i + 1 < breaks[start] ? this.blanks(end, column) : '\n');
      }
    }
    this.words = [];
    this.lineCount = 0;
    return text;
  }

  private continues(margin: number, indent: number): boolean {
    const { splitOnly, crownMargin, taggedParagraph } = this.chosen;
    if (splitOnly || margin !== this.margin || this.words.length > MOST_WORDS) return false;
    if (this.lineCount > 1) return indent === this.otherIndent;
    return crownMargin || (indent === this.firstIndent) !== taggedParagraph;
  }

  private indentAfterLoneLine(): number {
    const { splitOnly, crownMargin, taggedParagraph } = this.chosen;
    if (splitOnly || crownMargin || !taggedParagraph) return this.firstIndent;
    if (this.otherIndent !== this.firstIndent) return this.otherIndent;
    return this.firstIndent === 0 ? TAGGED_INDENT : 0;
  }

  private readWords(line: string, indent: number): void {
    let column = indent;
    for (const { 0: whole, 1: text, 2: blanks, index } of line.matchAll(/([^ \t][^\t-\r ]*)([ \t]*)/g)) {
      const end = column + text.length;
      column = this.advance(end, blanks);
      const isLast = index + whole.length === line.length;
      const endsSentence = (isLast || column - end > 1) && endsWithPeriod(text);
      const gap = isLast || this.chosen.uniformSpacing ? (endsSentence ? 2 : 1) : column - end;
      this.words.push({ text, gap, endsSentence });
    }
  }

  private advance(from: number, blanks: string): number {
    let column = from;
    for (const blank of blanks) {
      column += blank === '\t' ? TAB - (column % TAB) : 1;
      if (blank === '\t') this.usesTabs = true;
    }
    return column;
  }

  private opening(margin: number, indent: number): string {
    return this.blanks(0, margin) + this.prefix + this.blanks(margin + this.prefix.length, indent);
  }

  private blanks(from: number, to: number): string {
    const lastStop = to - (to % TAB);
    if (!this.usesTabs || from + 1 >= lastStop) return ' '.repeat(Math.max(0, to - from));
    return '\t'.repeat(Math.ceil((lastStop - from) / TAB)) + ' '.repeat(to - lastStop);
  }
}

export const fmt = defineCommand({
  name: 'fmt',
  summary: 'Refill paragraphs',
  usage: '[FILE]...',
  options,
  examples: [
    ['fmt -w 60 letter.txt', 'fill lines up to 60 columns'],
    ["fmt -p '#' script.sh", 'refill only the comments'],
  ],
  rewrite: numberMeans('w', 'wgp'),
  run(ctx) {
    const widths = parseWidths(ctx.options);
    const refill = async (input: Input): Promise<void> => {
      const filler = new Filler(ctx.options, widths);
      await convertLines(input, ctx.stdout, (line) => filler.add(line, input.unterminated ? '' : '\n'));
      await ctx.stdout.write(fromByteText(filler.finish()));
    };
    return forEachInput(ctx, refill, { describe: describeOpenFailure });
  },
});
