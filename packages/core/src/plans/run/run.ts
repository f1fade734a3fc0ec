// `plan run`
import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { processOf } from '../../interpreter/programs.ts';
import { Killed, messageOf, SystemError, Termination } from '../../io/errors.ts';
import { Log } from '../log.ts';
import type { Order } from '../order.ts';
import { writesAmong } from './changes.ts';
import { writePreview } from './preview.ts';
import { Progress } from './progress.ts';
import { type Capacity, runBlocks } from './schedule.ts';
import { Transaction } from './transaction.ts';

const UNCHANGED = 'nothing was changed';

export interface RunOptions extends Capacity {
  readonly args: readonly string[];
  /** How to show the changes instead of committing them. */
  readonly preview?: 'list' | 'diff';
  readonly quiet: boolean;
}

export async function runPlan(ctx: ProcessContext, order: Order, options: RunOptions): Promise<void> {
  const { preview, quiet } = options;
  const shell = processOf(ctx);
  const transaction = new Transaction(shell, order, options.args);
  const log = new Log(shell.vfs, `${order.plan.file}${preview ? ' (dry run)' : ''}`);
  const progress = new Progress(ctx, order, log, quiet);
  // A command that has been killed can no longer write, so this is said at the moment of the signal.
  const onKill = (): void => {
    if (ctx.signal.reason instanceof Killed)
      shell.note(`${ctx.stderr.terminal ? '\n' : ''}plan: stopped; ${UNCHANGED}\n`);
  };
  ctx.signal.addEventListener('abort', onKill);
  try {
    await runBlocks(transaction, options, progress);
    const changes = transaction.changes();
    if (preview) await writePreview(ctx, changes, preview);
    else await transaction.commit(changes);
    ctx.signal.removeEventListener('abort', onKill);
    const count = writesAmong([...changes.files, ...changes.mounted]).length;
    const summary = preview ? `dry run; ${UNCHANGED}` : `committed changes to ${count} path${count === 1 ? '' : 's'}`;
    log.add(summary);
    // The shell keeps the plan's variables, so from here on a reader that has gone away is no reason to fail.
    if (!quiet) shell.note(`plan: ${summary}\n`);
  } catch (error) {
    const place = error instanceof SystemError && error.path ? `${error.path}: ` : '';
    const message = `${error instanceof Killed ? 'stopped' : place + messageOf(error)}; ${UNCHANGED}`;
    if (!(error instanceof Termination)) await progress.abandon();
    log.add(message);
    if (error instanceof Termination) throw error;
    throw new CommandError(message, error instanceof CommandError ? error.status : undefined);
  } finally {
    await log.save();
  }
}
