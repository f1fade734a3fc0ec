import { quoteIfNeeded } from '../../format/quote.ts';
import { displayWidth } from '../../format/width.ts';

const MOST_WORDS_SHOWN = 24;

export type Row = readonly [label: string, text: string];

export function showWords(words: readonly string[], show = quoteIfNeeded): string {
  const shown = words.slice(0, MOST_WORDS_SHOWN).map((word) => show(word));
  if (words.length > shown.length) shown.push(`... (${words.length} in all)`);
  return shown.join(' ') || '(nothing)';
}

/** The text of an explanation, as an outline. */
export class Report {
  private readonly lines: string[] = [];
  private indent = '';

  constructor(private readonly colours: boolean) {}

  get text(): string {
    return this.lines.map((line) => `${line}\n`).join('');
  }

  private paint(code: number, text: string): string {
    return this.colours ? `\x1b[${code}m${text}\x1b[0m` : text;
  }

  add(text: string): void {
    for (const line of text.split('\n')) this.lines.push(this.indent + line);
  }

  /** A piece of the script, with what follows indented below it. */
  async about(code: string, body: () => Promise<void>): Promise<void> {
    await this.under(this.paint(1, code), body);
  }

  async under(heading: string, body: () => Promise<void>): Promise<void> {
    const { indent } = this;
    this.add(heading);
    this.indent += '  ';
    try {
      await body();
    } finally {
      this.indent = indent;
    }
  }

  /** Left out if it has no rows. */
  table(heading: string, rows: readonly Row[]): void {
    if (rows.length === 0) return;
    const width = Math.max(...rows.map(([label]) => displayWidth(label)));
    this.add(heading);
    for (const [label, text] of rows)
      this.add(`  ${this.paint(36, label)}${' '.repeat(width - displayWidth(label))}  ${text}`);
  }
}
