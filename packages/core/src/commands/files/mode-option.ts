import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { applyMode } from '../../fs/mode.ts';

/** The mode that `-m SPEC` gives a new file, whose mode would otherwise start from `base`. */
export function modeOption({ fs }: ProcessContext, spec: string, base: number, directory: boolean): number {
  const mode = applyMode(spec, base, { umask: fs.umask, directory });
  if (mode === undefined) throw new CommandError(`invalid mode ${quoteValue(spec)}`);
  return mode;
}
