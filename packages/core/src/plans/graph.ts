import { quoteNameIfNeeded } from '../format/quote.ts';
import type { Order } from './order.ts';
import type { Block } from './parse.ts';

/** By the sides that a line leaves from: 1 up, 2 down, 4 left, 8 right. */
const LINES = ' │││─╯╮┤─╰╭├─┴┬┼';

/** Draws the order from top to bottom. Each block has a lane of its own for as long as others wait for it. */
export function drawGraph(order: Order): string {
  const { sequence } = order;
  const waitsOf = (block: Block): [Block, string | undefined][] =>
    [...(order.waits.get(block) ?? [])].sort(([a], [b]) => sequence.indexOf(a) - sequence.indexOf(b));
  const lastWaiter = new Map(sequence.flatMap((block) => waitsOf(block).map(([needed]) => [needed, block])));
  let lanes: (Block | undefined)[] = [];
  const rows = sequence.map((block, index) => {
    const sources = waitsOf(block).map(([needed]) => lanes.indexOf(needed));
    const next = lanes.map((owner) => (owner && lastWaiter.get(owner) !== block ? owner : undefined));
    const own = sources.find((lane) => !next[lane]) ?? [...next, undefined].indexOf(undefined);
    next[own] = lastWaiter.has(block) ? block : undefined;
    const [left, right] = [Math.min(own, ...sources), Math.max(own, ...sources)];
    const cells = next.map((owner, lane) => {
      const sides = sources.includes(lane) ? (lane > left ? 4 : 0) | (lane < right ? 8 : 0) : 0;
      const line = LINES[(lanes[lane] ? 1 : 0) | (owner ? 2 : 0) | sides];
      const gap = lane >= left && lane < right ? '─' : ' ';
      return (lane === own ? '●' : line === ' ' ? gap : line) + gap;
    });
    // Without a line between them, two blocks in one lane would look alike whether or not one waits for the other.
    const isStacked = index > 0 && lanes[own] === sequence[index - 1];
    const spacer = isStacked
      ? `${lanes
          .map((owner) => (owner ? '│' : ' '))
          .join(' ')
          .trimEnd()}\n`
      : '';
    lanes = next;
    return { spacer, drawing: cells.join('') };
  });
  const nameWidth = Math.max(...sequence.map(({ name }) => name.length));
  const labelOf = ([{ name }, shared]: [Block, string | undefined]): string =>
    shared === undefined ? name : `${name} (${shared.startsWith('$') ? shared : quoteNameIfNeeded(shared)})`;
  return sequence
    .map((block, index) => {
      const labels = waitsOf(block).map(labelOf);
      const after = labels.length > 0 ? `after ${labels.join(', ')}` : '';
      const { spacer, drawing } = rows[index];
      const row = `${drawing.padEnd(lanes.length * 2)}${block.name.padEnd(nameWidth)}  ${after}`;
      return `${spacer}${row.trimEnd()}\n`;
    })
    .join('');
}
