import type { Child, ProcessContext, SpawnOptions } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { asSystemError } from '../../io/errors.ts';

/** The status of a tool that runs another, when the fault is its own. */
export const LAUNCHER_FAILED = 125;
const NOT_EXECUTABLE = 126;
const NOT_FOUND = 127;

/** Starts a program, or ends the caller as GNU's tools do. `lead` goes before the program's name in the message. */
export async function launch(ctx: ProcessContext, argv: string[], lead = '', options?: SpawnOptions): Promise<Child> {
  try {
    return await ctx.spawn(argv, options);
  } catch (error) {
    const { code, message } = asSystemError(error);
    throw new CommandError(`${lead}${quoteValue(argv[0])}: ${message}`, code === 'ENOENT' ? NOT_FOUND : NOT_EXECUTABLE);
  }
}
