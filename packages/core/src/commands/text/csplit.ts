import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { openInput } from '../../command/inputs.ts';
import { splitAfter } from '../../format/lines.ts';
import { formatInteger, INTEGER_CONVERSIONS } from '../../format/number.ts';
import { parseFormat } from '../../format/printf.ts';
import { quoteName, quoteValue } from '../../format/quote.ts';
import { byteLength } from '../../io/encoding.ts';
import { compileRegex, type Regex } from '../../pattern/regex.ts';
import { checkOperandCount, MOST_COLUMNS, orFail, parseInteger } from './arguments.ts';

const options = {
  prefix: { short: 'f', value: 'PREFIX', help: 'start each name with PREFIX, not xx' },
  suffixFormat: { short: 'b', value: 'FORMAT', help: 'end each name by this printf FORMAT, not %02d' },
  digits: { short: 'n', value: 'COUNT', help: 'number the pieces with COUNT digits' },
  keepFiles: { short: 'k', help: 'keep the pieces after an error' },
  suppressMatched: { help: 'leave out the lines that the cuts are made at' },
  quiet: { short: 'sq', long: ['quiet', 'silent'], help: 'do not print the size of each piece' },
  elideEmptyFiles: { short: 'z', help: 'make no empty pieces' },
} as const;

type Context = CommandContext<typeof options>;

interface Cut {
  readonly text: string;
  readonly regex?: Regex;
  /** Lines past the match; without a regular expression, the line's number. */
  readonly offset: number;
  repeats: number;
}

function parseCut(text: string): Cut {
  if (/^0+$/.test(text)) throw new CommandError(`${text}: line number must be greater than zero`);
  if (/^\d+$/.test(text)) return { text, offset: Number(text), repeats: 0 };
  if (!/^[/%]/.test(text)) throw new CommandError(`${quoteValue(text)}: invalid pattern`);
  const end = text.lastIndexOf(text[0]);
  if (end === 0) throw new CommandError(`${text}: closing delimiter '${text[0]}' missing`);
  const offset = text.slice(end + 1);
  if (!/^([-+]?\d+)?$/.test(offset)) throw new CommandError(`${quoteValue(text)}: integer expected after delimiter`);
  return { text, regex: compileRegex(text.slice(1, end), { syntax: 'basic' }), offset: Number(offset), repeats: 0 };
}

function parseCuts(words: readonly string[]): Cut[] {
  const cuts: Cut[] = [];
  for (const word of words) {
    const [, count] = /^\{(\d+|\*)\}$/.exec(word) ?? [];
    if (count && cuts.length > 0) cuts[cuts.length - 1].repeats = count === '*' ? Infinity : Number(count);
    else cuts.push(parseCut(word));
  }
  return cuts;
}

function createNamer({ prefix = 'xx', digits = '2', suffixFormat }: Context['options']): (index: number) => string {
  const parts = parseFormat(suffixFormat ?? `%0${parseInteger(digits, 'invalid number', 0, MOST_COLUMNS)}d`);
  const directives = parts.filter((part) => typeof part !== 'string');
  if (directives.length === 0) throw new CommandError('missing % conversion specification in suffix');
  if (directives.length > 1) throw new CommandError('too many % conversion specifications in suffix');
  const letter = directives[0].source.slice(-1);
  if (!INTEGER_CONVERSIONS.includes(letter))
    throw new CommandError(`invalid conversion specifier in suffix: ${letter}`);
  return (index) =>
    prefix + parts.map((part) => (typeof part === 'string' ? part : formatInteger(part, index))).join('');
}

class Splitter {
  /** The first line that is in no piece yet, and the first that no pattern has been tried on. */
  private start = 0;
  private unsearched = 0;
  readonly made: string[] = [];

  constructor(
    private readonly ctx: Context,
    private readonly lines: readonly string[],
    private readonly nameOf: (index: number) => string,
  ) {}

  async run(cuts: readonly Cut[]): Promise<void> {
    for (const cut of cuts) {
      for (let round = 0; round <= cut.repeats; round++) if (!(await this.apply(cut, round))) return;
    }
    await this.save(this.lines.length);
  }

  /** Tells whether any input is left. */
  private async apply({ text, regex, offset, repeats }: Cut, round: number): Promise<boolean> {
    const { length } = this.lines;
    const found = regex ? await this.search(regex) : offset * (round + 1) - 1;
    const end = regex ? found + offset : found;
    const inRange = found < length && end >= this.start && end <= length;
    if (text[0] !== '%') await this.save(found < length ? Math.min(end, length) : length);
    if (regex && found === length && repeats === Infinity) return false;
    if (!inRange) {
      const problem = regex && found === length ? 'match not found' : 'line number out of range';
      throw new CommandError(`${quoteValue(text)}: ${problem}${round > 0 ? ` on repetition ${round}` : ''}`);
    }
    this.start = end + (this.ctx.options.suppressMatched ? 1 : 0);
    this.unsearched = Math.max(this.start, regex ? Math.max(found, end) + 1 : 0);
    return true;
  }

  private async search(regex: Regex): Promise<number> {
    const { lines } = this;
    let line = Math.min(this.unsearched, lines.length);
    for (; line < lines.length && !regex.test(lines[line].replace(/\n$/, '')); line++) {
      const pause = this.ctx.task.tick();
      if (pause) await pause;
    }
    return line;
  }

  private async save(end: number): Promise<void> {
    const { options: chosen, fs, stdout } = this.ctx;
    const text = this.lines.slice(this.start, Math.max(0, end)).join('');
    if (text === '' && chosen.elideEmptyFiles) return;
    const name = this.nameOf(this.made.length);
    await fs.writeFile(name, text);
    this.made.push(name);
    await stdout.write(chosen.quiet ? '' : `${byteLength(text)}\n`);
  }
}

export const csplit = defineCommand({
  name: 'csplit',
  summary: 'Cut a file into pieces at lines that match',
  usage: 'FILE PATTERN...',
  description:
    'A PATTERN is a line number, /REGEX/[OFFSET], or %REGEX%[OFFSET], which drops the text before it.\n' +
    '{N} repeats the one before it N times, and {*} as often as it matches.',
  options,
  examples: [["csplit -z book.md '/^# /' '{*}'", 'make a file of each chapter']],
  async run(ctx) {
    checkOperandCount(ctx.args, 2, Infinity);
    const [name, ...patterns] = ctx.args;
    const input = await orFail(`cannot open ${quoteName(name)} for reading`, () => openInput(ctx, name));
    const cuts = parseCuts(patterns);
    const splitter = new Splitter(ctx, splitAfter(await input.text()), createNamer(ctx.options));
    try {
      await splitter.run(cuts);
    } catch (error) {
      if (error instanceof CommandError && !ctx.options.keepFiles)
        for (const made of splitter.made) await ctx.fs.remove(made);
      throw error;
    }
  },
});
