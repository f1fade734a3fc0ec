import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError, UsageError } from '../../../command/errors.ts';
import { openInput } from '../../../command/inputs.ts';
import type { OptionTable } from '../../../command/options.ts';
import { controlForLetter } from '../../../format/escapes.ts';
import { quoteNameIfNeeded, quoteValue } from '../../../format/quote.ts';
import { byteLength, byteToText } from '../../../io/encoding.ts';
import { asSystemError } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import { COMMAND_LINE_BYTES, CommandLine, sizeOfWords } from '../command-line.ts';
import { type Item, ItemReader } from './items.ts';
import { Pool } from './pool.ts';

const OPTIONS = {
  null: { short: '0', group: 'delimiter', help: 'items end with NUL, and quotes are ordinary characters' },
  delimiter: { short: 'd', value: 'CHARACTER', group: 'delimiter', help: 'like -0, with CHARACTER instead of NUL' },
  argFile: { short: 'a', value: 'FILE', help: 'read items from FILE, and leave standard input to the command' },
  endMark: { short: 'E', long: [], value: 'END', group: 'end', help: 'stop reading at the item END' },
  eof: { short: 'e', value: 'END', implied: '', group: 'end', help: 'like -E' },
  placeholder: { short: 'I', long: [], value: 'TEXT', help: 'run once for each line, and put it in place of TEXT' },
  replace: { short: 'i', value: 'TEXT', implied: '{}', help: 'like -I, with {} as the default' },
  lines: { short: 'L', long: [], value: 'COUNT', help: 'give each command at most COUNT lines' },
  maxLines: { short: 'l', value: 'COUNT', implied: '1', help: 'like -L, with 1 as the default' },
  maxArgs: { short: 'n', value: 'COUNT', help: 'give each command at most COUNT items' },
  maxChars: { short: 's', value: 'BYTES', help: 'keep each command within BYTES' },
  exit: { short: 'x', help: 'fail if the items for -n do not fit' },
  maxProcs: { short: 'P', value: 'COUNT', help: 'run COUNT commands at a time; 0 for as many as possible' },
  processSlotVar: { value: 'NAME', help: 'set NAME to a number that no other running command has' },
  noRunIfEmpty: { short: 'r', help: 'run nothing if there are no items' },
  verbose: { short: 't', help: 'print each command before it runs' },
  interactive: { short: 'p', help: 'ask before each command' },
  openTty: { short: 'o', help: 'give commands the terminal as standard input' },
  showLimits: { help: 'print the limits on commands first' },
} as const satisfies OptionTable;

type XargsContext = CommandContext<typeof OPTIONS>;

/** The ways to share items among commands, of which only one applies. */
interface Grouping {
  readonly kind: 'replace' | 'max-lines' | 'max-args';
  readonly spellings: string;
  readonly count: number;
  readonly placeholder?: string;
}

function integer(text: string, letter: string, least: number): number {
  if (!/^\s*[-+]?\d+$/.test(text)) throw new UsageError(`invalid number "${text}" for -${letter} option`);
  if (Number(text) < least) throw new UsageError(`value ${text} for -${letter} option should be >= ${least}`);
  return Number(text);
}

function groupingFor(key: string, value: string): Grouping | undefined {
  if (key === 'placeholder' || key === 'replace') {
    return { kind: 'replace', spellings: '--replace/-I/-i', count: 1, placeholder: value };
  }
  if (key === 'maxArgs') return { kind: 'max-args', spellings: '--max-args/-n', count: integer(value, 'n', 1) };
  if (key !== 'lines' && key !== 'maxLines') return undefined;
  const spellings = key === 'lines' ? '-L' : '--max-lines/-l';
  return { kind: 'max-lines', spellings, count: integer(value, OPTIONS[key].short, 1) };
}

async function chooseGrouping(ctx: XargsContext): Promise<Grouping | undefined> {
  let chosen: Grouping | undefined;
  for (const { key, value } of ctx.given) {
    const next = groupingFor(key, value);
    if (!next || (chosen?.kind === 'replace' && next.kind === 'max-args' && next.count === 1)) continue;
    if (chosen && chosen.kind !== next.kind) {
      const conflict = `options --${chosen.kind} and ${next.spellings} are mutually exclusive`;
      await ctx.warn(`warning: ${conflict}, ignoring previous --${chosen.kind} value`);
    }
    chosen = next;
  }
  return chosen;
}

function parseDelimiter(text: string): string {
  if (byteLength(text) === 1) return text;
  if (!text.startsWith('\\')) {
    const rule = 'the delimiter must be either a single character or an escape sequence starting with \\.';
    throw new CommandError(`Invalid input delimiter specification ${text}: ${rule}`);
  }
  const body = text.slice(1);
  const code = /^x[\da-f]+$/i.test(body) ? Number(`0${body}`) : Number(`0o${body}`);
  const delimiter = code <= 0xff ? byteToText(code) : body[0] === '\\' ? '\\' : controlForLetter(body[0]);
  if (!delimiter) throw new CommandError(`Invalid escape sequence ${text} in input delimiter specification.`);
  return delimiter;
}

async function open(ctx: XargsContext, name: string): Promise<Input> {
  try {
    return await openInput(ctx, name);
  } catch (error) {
    throw new CommandError(`Cannot open input file ${quoteValue(name)}: ${asSystemError(error).message}`);
  }
}

/** Turns items into commands, and has them run. */
class Dispatcher {
  private readonly command: string[];
  private readonly line: CommandLine;
  private counted = 0;
  private started = false;

  constructor(
    private readonly ctx: XargsContext,
    private readonly grouping: Grouping | undefined,
    private readonly maxBytes: number,
    private readonly start: (argv: string[]) => Promise<void>,
  ) {
    this.command = ctx.args.length > 0 ? ctx.args : ['echo'];
    this.line = new CommandLine(this.command, maxBytes);
    if (sizeOfWords(this.command) > maxBytes) {
      throw new CommandError('cannot fit single argument within argument list size limit');
    }
  }

  async take(items: Item[]): Promise<void> {
    const { line, grouping } = this;
    for (const { text, endsLine } of items) {
      if (grouping?.placeholder !== undefined) {
        await this.runReplacing(grouping.placeholder, text);
        continue;
      }
      if (!line.fits(text)) await this.makeRoom(text);
      line.add(text);
      if (grouping && (endsLine || grouping.kind === 'max-args') && ++this.counted === grouping.count)
        await this.flush();
    }
  }

  async finish(runsIfEmpty: boolean): Promise<void> {
    if (this.line.count > 0 || (runsIfEmpty && !this.started && this.grouping?.kind !== 'replace')) await this.flush();
  }

  private async makeRoom(text: string): Promise<void> {
    const strict = this.grouping && (this.ctx.options.exit || this.grouping.kind === 'max-lines');
    if (strict && this.line.count > 0) throw new CommandError('argument list too long');
    await this.finish(false);
    if (!this.line.fits(text)) throw new CommandError('argument line too long');
  }

  private flush(): Promise<void> {
    this.counted = 0;
    this.started = true;
    return this.start(this.line.take());
  }

  private runReplacing(placeholder: string, text: string): Promise<void> {
    const argv = this.command.map((word, i) => (i > 0 && placeholder ? word.split(placeholder).join(text) : word));
    if (sizeOfWords(argv) > this.maxBytes) throw new CommandError('argument line too long');
    return this.start(argv);
  }
}

async function run(ctx: XargsContext): Promise<number> {
  const { options } = ctx;
  const { argFile = '-', maxChars, maxProcs = '1' } = options;
  const grouping = await chooseGrouping(ctx);
  const maxBytes = maxChars === undefined ? COMMAND_LINE_BYTES : integer(maxChars, 's', 1);
  // A quarter of the processes leaves each command room for children of its own.
  const mostAtOnce = Math.max(1, Math.floor(ctx.system.limits.processes / 4));
  const size = Math.min(integer(maxProcs, 'P', 0) || Infinity, mostAtOnce);
  const delimiter = options.null
    ? '\0'
    : options.delimiter === undefined
      ? undefined
      : parseDelimiter(options.delimiter);
  const endMark = options.endMark || options.eof || undefined;
  if (endMark && delimiter) await ctx.warn('warning: the -E option has no effect if -0 or -d is used.\n');
  if (options.showLimits) {
    await ctx.stderr.write(
      `Size of command buffer we are actually using: ${maxBytes}\nMaximum parallelism: ${mostAtOnce}\n`,
    );
  }

  const input = await open(ctx, argFile);
  const terminal = options.openTty || options.interactive ? await open(ctx, '/dev/tty') : undefined;
  const childInput = options.openTty ? terminal : argFile === '-' ? await open(ctx, '/dev/null') : undefined;
  const pool = new Pool(ctx, { size, stdin: childInput?.stream, slotVariable: options.processSlotVar });
  const dispatcher = new Dispatcher(ctx, grouping, maxBytes, async (argv) => {
    if (options.verbose || options.interactive) {
      await ctx.stderr.write(argv.map(quoteNameIfNeeded).join(' ') + (options.interactive ? '?...' : '\n'));
    }
    if (!options.interactive || /^y/i.test((await terminal?.readLine()) ?? '')) await pool.run(argv);
  });
  const reader = new ItemReader(ctx, { delimiter, endMark, wholeLines: grouping?.kind === 'replace' });
  try {
    for await (const items of reader.batches(input)) await dispatcher.take(items);
    await dispatcher.finish(!options.noRunIfEmpty && !reader.mistake);
    if (reader.mistake) throw new CommandError(reader.mistake);
  } catch (error) {
    if (error instanceof CommandError) return pool.finish(error);
    throw error;
  }
  return pool.finish();
}

export const xargs = defineCommand({
  name: 'xargs',
  summary: 'Run a command with arguments read from standard input',
  usage: '[COMMAND [ARGUMENT]...]',
  description: `Blanks and newlines separate items, unless quoted. The default command is echo.
The status is 123 if a command failed, 124 if one gave 255, 125 if one was killed,
126 if it could not run and 127 if it was not found.`,
  options: OPTIONS,
  optionsFirst: true,
  examples: [
    ["find . -name '*.tmp' -print0 | xargs -0 rm", 'remove files, whatever their names'],
    ['ls | xargs -I{} cp {} {}.bak', 'run a command for each line'],
    ['seq 4 | xargs -n1 -P4 sleep', 'run four commands at once'],
  ],
  run,
});
