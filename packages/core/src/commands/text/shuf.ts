import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteNameIfNeeded, quoteValue } from '../../format/quote.ts';
import { checkLimit } from '../../io/errors.ts';
import { checkOperandCount, orFail, parseInteger, requireInput, terminatorOf, zeroTerminated } from './arguments.ts';
import { Printer, toByteText } from './byte-text.ts';
import { createRandom, randomSeed, randomSource } from './random.ts';

const options = {
  echo: { short: 'e', help: 'shuffle the operands themselves' },
  inputRange: { short: 'i', value: 'LOW-HIGH', help: 'shuffle these numbers' },
  headCount: { short: 'n', value: 'COUNT', repeat: true, help: 'print at most COUNT lines' },
  output: { short: 'o', value: 'FILE', help: 'write to FILE, which may be the input' },
  repeat: { short: 'r', help: 'let lines come up again, without end unless -n is given' },
  randomSource,
  zeroTerminated,
} as const;

/** A range can be far too long to list. */
interface Deck {
  readonly length: number;
  at(index: number): string | undefined;
}

function parseRange(text: string): Deck {
  const [low, high] = (/^(\d+)-(\d+)$/.exec(text)?.slice(1) ?? []).map(BigInt);
  if (low === undefined || high + 1n < low) throw new CommandError(`invalid input range: ${quoteValue(text)}`);
  return { length: Number(high - low + 1n), at: (index) => String(low + BigInt(index)) };
}

async function readDeck(ctx: CommandContext<typeof options>): Promise<Deck> {
  const { echo, inputRange } = ctx.options;
  if (echo && inputRange !== undefined) throw new UsageError('cannot combine -e and -i options');
  if (echo) return ctx.args.map(toByteText);
  checkOperandCount(ctx.args, 0, inputRange === undefined ? 1 : 0);
  if (inputRange !== undefined) return parseRange(inputRange);
  const input = await requireInput(ctx, ctx.args[0] ?? '-');
  const lines = toByteText(await orFail('read error', () => input.text())).split(terminatorOf(ctx.options));
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** A Fisher-Yates shuffle, one step for each call, that stores only the positions that it has disturbed. */
function createDealer(length: number, random: (below: number) => number): () => number {
  const moved = new Map<number, number>();
  let left = length;
  return () => {
    const position = random(left--);
    const dealt = moved.get(position) ?? position;
    moved.set(position, moved.get(left) ?? left);
    moved.delete(left);
    return dealt;
  };
}

export const shuf = defineCommand({
  name: 'shuf',
  summary: 'Print lines in a random order',
  usage: '[FILE]\n-e [WORD]...\n-i LOW-HIGH',
  options,
  examples: [
    ['shuf -n 1 names.txt', 'pick a line'],
    ['shuf -r -n 3 -i 1-6', 'roll three dice'],
  ],
  async run(ctx) {
    const { headCount, repeat, output: target } = ctx.options;
    const wanted = Math.min(...headCount.map((text) => parseInteger(text, 'invalid line count')));
    const deck = await readDeck(ctx);
    if (repeat && wanted > 0 && deck.length === 0) throw new CommandError('no lines to repeat');
    const count = repeat ? wanted : Math.min(wanted, deck.length);
    if (!repeat) checkLimit(ctx.task.limits, 'arrayLength', count);
    const random = createRandom(await randomSeed(ctx, ctx.options.randomSource));
    const deal = repeat ? (): number => random(deck.length) : createDealer(deck.length, random);
    const output =
      target === undefined ? ctx.stdout : await orFail(quoteNameIfNeeded(target), () => ctx.fs.openWrite(target));
    const printer = new Printer(output);
    const terminator = terminatorOf(ctx.options);
    for (let i = 0; i < count; i++) if (printer.add(deck.at(deal()) + terminator)) await printer.flush();
    await printer.flush();
  },
});
