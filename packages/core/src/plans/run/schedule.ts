// Starts each block as soon as it can start, and stops them all at the first failure.
import { CommandError } from '../../command/errors.ts';
import { messageOf, Termination } from '../../io/errors.ts';
import type { Order } from '../order.ts';
import type { Block } from '../parse.ts';
import type { WorkerPool } from '../workers/pool.ts';
import { type BlockEnd, runBlock } from './block.ts';
import type { Progress } from './progress.ts';
import type { Transaction } from './transaction.ts';

export interface Capacity {
  /** How many blocks may run at once. */
  readonly jobs: number;
  readonly pool?: WorkerPool;
}

type Outcome = { readonly block: Block } & ({ readonly end: BlockEnd } | { readonly error: unknown });

/** Ends once every block has succeeded and is in the transaction. */
export async function runBlocks(transaction: Transaction, { jobs, pool }: Capacity, progress: Progress): Promise<void> {
  const { shell, order } = transaction;
  const waiting = new Set(order.sequence);
  const running = new Map<Block, Promise<Outcome>>();
  const stop = new AbortController();

  const run = async (block: Block): Promise<BlockEnd> => {
    const start = transaction.startOf(block);
    // A worker is worth its start only if another block can run meanwhile.
    const isAlone = jobs === 1 || order.sequence.every((other) => order.areOrdered(block, other));
    const end = isAlone ? undefined : await pool?.run(shell, start, stop.signal);
    return end ?? runBlock(shell.machine, start, stop.signal);
  };

  try {
    while (waiting.size + running.size > 0) {
      for (const block of waiting) {
        if (running.size >= jobs || !transaction.isReady(block)) continue;
        waiting.delete(block);
        await progress.started(block);
        running.set(
          block,
          run(block).then(
            (end) => ({ block, end }),
            (error) => ({ block, error }),
          ),
        );
      }
      const outcome = await shell.task.wait(Promise.race(running.values()));
      const { block } = outcome;
      running.delete(block);
      if ('error' in outcome) {
        const { error } = outcome;
        throw error instanceof Termination ? error : new CommandError(`${block.name}: ${messageOf(error)}`);
      }
      const { status, limit } = outcome.end;
      await progress.ended(block, outcome.end);
      if (limit) throw limit;
      if (status !== 0)
        throw new CommandError(`${block.name} failed with status ${status}${hint(order, block)}`, status);
      transaction.add(block, outcome.end);
    }
  } finally {
    stop.abort();
  }
}

/** Declared paths order blocks only as the file does, which may not be what their author expects. */
function hint(order: Order, block: Block): string {
  const writer = order.sequence.find((other) => !order.areOrdered(block, other) && order.writtenBy(other, block.reads));
  return writer
    ? ` (it reads what ${writer.name} writes further down: add "needs ${writer.name}" to wait for that)`
    : '';
}
