import type { ProcessContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteNameIfNeeded } from '../../format/quote.ts';
import { compareText } from '../../io/encoding.ts';
import { checkOperandCount, orFail, requireInput } from './arguments.ts';

interface Item {
  readonly name: string;
  readonly successors: Item[];
  /** How many of the items that must come first are not printed yet. */
  waitsFor: number;
}

function buildGraph(words: readonly string[]): Item[] {
  const items = new Map(words.map((name): [string, Item] => [name, { name, successors: [], waitsFor: 0 }]));
  for (let i = 0; i < words.length; i += 2) {
    const [first, second] = [items.get(words[i]), items.get(words[i + 1])] as Item[];
    if (first === second) continue;
    first.successors.push(second);
    second.waitsFor++;
  }
  return [...items.values()].sort((a, b) => compareText(a.name, b.name));
}

/** Walks backwards until an item comes up twice, and drops that one link. Every one of `items` waits for another. */
async function breakLoop(ctx: ProcessContext, items: readonly Item[]): Promise<Item[]> {
  const path = new Set<Item>();
  for (let latest = items[0], i = 1; ; i = (i + 1) % items.length) {
    const pause = ctx.task.tick();
    if (pause) await pause;
    const item = items[i];
    if (!item.successors.includes(latest)) continue;
    if (path.has(item)) {
      item.successors.splice(item.successors.lastIndexOf(latest), 1);
      latest.waitsFor--;
      return [...path].slice([...path].indexOf(item)).reverse();
    }
    path.add(item);
    latest = item;
  }
}

export const tsort = defineCommand({
  name: 'tsort',
  summary: 'Order items so that each comes after those that it depends on',
  usage: '[FILE]',
  description: 'The input is pairs of words. The first of a pair must come before the second.',
  options: {},
  examples: [['echo wash dry dry fold | tsort', 'put steps in order']],
  async run(ctx) {
    checkOperandCount(ctx.args, 0, 1);
    const input = await requireInput(ctx, ctx.args[0] ?? '-');
    const source = quoteNameIfNeeded(ctx.args[0] ?? '-');
    const words = (await orFail(`${source}: read error`, () => input.text())).match(/[^ \t\n]+/g) ?? [];
    if (words.length % 2 !== 0) throw new CommandError(`${source}: input contains an odd number of tokens`);
    for (let items = buildGraph(words); items.length > 0; ) {
      const ready = items.filter(({ waitsFor }) => waitsFor === 0);
      for (const { successors } of ready) {
        for (const next of successors.reverse()) if (--next.waitsFor === 0) ready.push(next);
      }
      await ctx.stdout.write(ready.map(({ name }) => `${name}\n`).join(''));
      items = items.filter(({ waitsFor }) => waitsFor > 0);
      if (items.length === 0) break;
      await ctx.fail(`${source}: input contains a loop:`);
      for (const { name } of await breakLoop(ctx, items)) await ctx.warn(name);
    }
  },
});
