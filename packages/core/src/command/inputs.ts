import { quoteNameIfNeeded } from '../format/quote.ts';
import { asSystemError, type SystemError } from '../io/errors.ts';
import { Input } from '../io/input.ts';
import type { MaybePromise } from '../io/maybe.ts';
import { DirectoryStream } from '../io/stream.ts';
import type { CommandContext, ProcessContext } from './context.ts';

/** Opens an operand, where `-` is standard input. */
export const openInput = (ctx: ProcessContext, name: string): MaybePromise<Input> =>
  name === '-' ? ctx.stdin : ctx.fs.openRead(name);

/** Like `openInput`, but a directory opens and then fails to be read, so that a tool gets as far as GNU's does. */
export async function openOperand(ctx: ProcessContext, name: string): Promise<Input> {
  try {
    return await openInput(ctx, name);
  } catch (error) {
    if (asSystemError(error).code !== 'EISDIR') throw error;
    return new Input(new DirectoryStream(), ctx.task);
  }
}

export interface InputOptions {
  /** The operands to read, where they are not all of `ctx.args`. None means standard input. */
  readonly names?: readonly string[];
  /** Words the message for an operand that cannot be read. */
  readonly describe?: (name: string, error: SystemError) => string;
}

const describePlainly = (name: string, error: SystemError): string => `${quoteNameIfNeeded(name)}: ${error.message}`;

/** Visits each operand in turn. One that cannot be read is reported, makes the command fail, and the rest go on. */
export async function forEachInput(
  ctx: ProcessContext & Pick<CommandContext, 'args'>,
  visit: (input: Input, name: string) => MaybePromise<void>,
  { names = ctx.args, describe = describePlainly }: InputOptions = {},
): Promise<void> {
  for (const name of names.length > 0 ? names : ['-']) {
    let input: Input | undefined;
    try {
      input = await openOperand(ctx, name);
      await visit(input, name);
    } catch (error) {
      await ctx.fail(describe(name, asSystemError(error)));
    } finally {
      if (input) ctx.fs.close(input);
    }
  }
}
