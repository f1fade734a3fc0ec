import type { ProcessContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { openInput } from '../../command/inputs.ts';
import { quoteName, quoteNameIfNeeded } from '../../format/quote.ts';
import { charWidth } from '../../format/width.ts';
import { FileStream } from '../../fs/file-stream.ts';
import { byteLength, StreamDecoder, toBytes } from '../../io/encoding.ts';
import { asSystemError } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';
import { isByteLocale } from '../../io/locale.ts';
import { files0From, inputNames } from './arguments.ts';
import { countByte } from './byte-blocks.ts';
import { isPrintable, toByteText } from './byte-text.ts';

const MEASURES = ['lines', 'words', 'chars', 'bytes', 'maxLineLength'] as const;
const WIDTH_FOR_UNKNOWN_SIZE = 7;
const WIDE_SPACE = /[\p{Zs}\u2060]/u;
const UNPRINTABLE = /[\p{Cc}\p{Cn}\p{Zl}\p{Zp}]/u;

type Measure = (typeof MEASURES)[number];

class Tally implements Record<Measure, number> {
  lines = 0;
  words = 0;
  chars = 0;
  bytes = 0;
  maxLineLength = 0;
  private column = 0;
  private inWord = false;

  /** With `byBytes`, as in the C locale, each byte is a character. */
  constructor(private readonly byBytes = false) {}

  async read(input: Input, measures: readonly Measure[]): Promise<void> {
    const decoder = measures.some((name) => name !== 'lines' && name !== 'bytes') ? new StreamDecoder() : undefined;
    for (let chunk = await input.read(); chunk !== null; chunk = await input.read()) {
      if (measures.includes('bytes')) this.bytes += byteLength(chunk);
      if (measures.includes('lines')) this.lines += countByte(toBytes(chunk), 0x0a);
      if (decoder) this.scan(this.byBytes ? toByteText(chunk) : decoder.push(chunk));
    }
    this.endLine();
  }

  add(other: Tally): void {
    for (const name of MEASURES) {
      this[name] = name === 'maxLineLength' ? Math.max(this[name], other[name]) : this[name] + other[name];
    }
  }

  // What cannot be printed neither starts nor ends a word, and a byte that is not UTF-8 is no character.
  private scan(text: string): void {
    for (let i = this.scanPrintable(text, 0); i < text.length; i = this.scanPrintable(text, i + 1)) {
      const code = text.codePointAt(i) as number;
      if (code >= 0xdc80 && code <= 0xdcff) continue;
      this.chars++;
      if (code < 0x80) this.scanControl(code);
      else if (!this.byBytes) this.scanWide(code);
      if (code > 0xffff) i++;
    }
  }

  /** Counts a run of printable ASCII, and gives its end. */
  private scanPrintable(text: string, start: number): number {
    let { words, inWord } = this;
    let end = start;
    for (; end < text.length && isPrintable(text.charCodeAt(end)); end++) {
      const isSpace = text.charCodeAt(end) === 0x20;
      if (!isSpace && !inWord) words++;
      inWord = !isSpace;
    }
    this.words = words;
    this.inWord = inWord;
    this.chars += end - start;
    this.column += end - start;
    return end;
  }

  private scanControl(code: number): void {
    if (code < 9 || code > 13) return;
    this.advance(code === 9 ? 8 - (this.column % 8) : 0, false);
    if (code !== 9 && code !== 11) this.endLine();
  }

  private scanWide(code: number): void {
    const character = String.fromCodePoint(code);
    if (!UNPRINTABLE.test(character)) this.advance(charWidth(code), !WIDE_SPACE.test(character));
  }

  private advance(width: number, inWord: boolean): void {
    this.column += width;
    if (inWord && !this.inWord) this.words++;
    this.inWord = inWord;
  }

  private endLine(): void {
    this.maxLineLength = Math.max(this.maxLineLength, this.column);
    this.column = 0;
  }
}

/** A directory is reported, and still gets its row of zeros. */
async function tallyFile(ctx: ProcessContext, name: string, measures: readonly Measure[]): Promise<Tally | undefined> {
  const tally = new Tally(isByteLocale(ctx.env));
  try {
    const input = await openInput(ctx, name);
    await tally.read(input, measures);
    ctx.fs.close(input);
  } catch (error) {
    const { code, message } = asSystemError(error);
    await ctx.fail(name === '' ? 'invalid zero-length file name' : `${quoteNameIfNeeded(name)}: ${message}`);
    if (code !== 'EISDIR') return undefined;
  }
  return tally;
}

/** Wide enough for the sum of the sizes, since no count can be larger. */
async function columnWidth({ stdin, fs }: ProcessContext, names: readonly string[]): Promise<number> {
  let least = 1;
  let total = 0;
  for (const name of names.length > 0 ? names : ['-']) {
    const stat = name === '-' ? stdin.stream instanceof FileStream && stdin.stream.handle.stat() : await fs.probe(name);
    if (stat && stat.type === 'file') total += stat.size;
    else if (stat !== undefined) least = WIDTH_FOR_UNKNOWN_SIZE;
  }
  return Math.max(least, String(total).length);
}

export const wc = defineCommand({
  name: 'wc',
  summary: 'Count lines, words and bytes',
  usage: '[FILE]...',
  options: {
    lines: { short: 'l', help: 'count newlines' },
    words: { short: 'w', help: 'count words' },
    chars: { short: 'm', help: 'count characters' },
    bytes: { short: 'c', help: 'count bytes' },
    maxLineLength: { short: 'L', help: 'measure the widest line' },
    files0From,
  },
  examples: [['ls | wc -l', 'count the files here']],
  async run(ctx) {
    const list = ctx.options.files0From;
    const names = await inputNames(ctx, list);
    if (list !== undefined && names.length === 0) return;
    const chosen = MEASURES.filter((name) => ctx.options[name]);
    const measures: Measure[] = chosen.length > 0 ? chosen : ['lines', 'words', 'bytes'];
    const width = (measures.length === 1 && names.length <= 1) || list === '-' ? 1 : await columnWidth(ctx, names);
    const row = (tally: Tally, ...label: string[]): string =>
      `${[...measures.map((name) => String(tally[name]).padStart(width)), ...label].join(' ')}\n`;
    const total = new Tally();
    for (const name of names.length > 0 ? names : ['-']) {
      const tally = await tallyFile(ctx, name, measures);
      if (!tally) continue;
      total.add(tally);
      await ctx.stdout.write(names.length > 0 ? row(tally, name.includes('\n') ? quoteName(name) : name) : row(tally));
    }
    if (names.length > 1) await ctx.stdout.write(row(total, 'total'));
  },
});
