import type { CommandContext, ProcessContext } from '../../command/context.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { asSystemError } from '../../io/errors.ts';

export function requireOperands({ args }: CommandContext, least = 1, most = Infinity): void {
  if (args.length > most) throw new UsageError(`extra operand ${quoteValue(args[most])}`);
  if (args.length >= least) return;
  throw new UsageError(
    args.length > 0 ? `missing operand after ${quoteValue(args[args.length - 1])}` : 'missing operand',
  );
}

/** The outcome of a file operation. If it fails, reports `problem: reason` and gives `undefined`. */
export async function attempt<T>(ctx: ProcessContext, problem: string, operation: Promise<T>): Promise<T | undefined> {
  try {
    return await operation;
  } catch (error) {
    await ctx.fail(`${problem}: ${asSystemError(error).message}`);
    return undefined;
  }
}

/** Like `attempt`, for an operation with no result. */
export async function succeeds(ctx: ProcessContext, problem: string, operation: Promise<unknown>): Promise<boolean> {
  const done = operation.then(() => true);
  return (await attempt(ctx, problem, done)) ?? false;
}

/** Like `attempt`, but a failure ends the command. */
export function insist<T>(problem: string, operation: Promise<T>): Promise<T> {
  return operation.catch((error) => {
    throw new CommandError(`${problem}: ${asSystemError(error).message}`);
  });
}

/** Asks a question on standard error, and reads the answer from standard input. */
export async function confirm(ctx: ProcessContext, question: string): Promise<boolean> {
  await ctx.stderr.write(`${ctx.name}: ${question} `);
  return /^y/i.test((await ctx.stdin.readLine()) ?? '');
}
