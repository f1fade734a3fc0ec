// The operands of cp, mv, ln and install: SOURCE DESTINATION, or SOURCE... DIRECTORY.

import type { CommandContext, ProcessContext } from '../../command/context.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteName } from '../../format/quote.ts';
import { basename, joinPath } from '../../fs/path.ts';
import { SystemError } from '../../io/errors.ts';
import { insist } from './operands.ts';

export const DESTINATION_OPTIONS = {
  targetDirectory: { short: 't', value: 'DIRECTORY', help: 'put every operand into DIRECTORY' },
  noTargetDirectory: { short: 'T', help: 'treat the last operand as a name, even if it is a directory' },
} as const;

export const DESTINATION_USAGE = 'SOURCE DESTINATION\nSOURCE... DIRECTORY';

interface PairingOptions {
  readonly operands?: readonly string[];
  /** Whether a link to a directory counts as one. */
  readonly follow?: boolean;
  /** What a source is called inside the directory. */
  readonly nameInside?: (source: string) => string;
}

const lastName = (source: string): string => basename(source).replace(/^\.\.$/, '.');

export async function pairOperands(
  ctx: CommandContext<typeof DESTINATION_OPTIONS>,
  { operands = ctx.args, follow = true, nameInside = lastName }: PairingOptions = {},
): Promise<[source: string, destination: string][]> {
  const { targetDirectory, noTargetDirectory } = ctx.options;
  const into = (directory: string, sources: readonly string[]): [string, string][] =>
    sources.map((source) => [source, joinPath(directory, nameInside(source))]);
  if (operands.length === 0) throw new UsageError('missing file operand');
  if (targetDirectory !== undefined) {
    if (noTargetDirectory)
      throw new CommandError('cannot combine --target-directory (-t) and --no-target-directory (-T)');
    await insist(`target directory ${quoteName(targetDirectory)}`, requireDirectory(ctx, targetDirectory));
    return into(targetDirectory, operands);
  }
  const last = operands[operands.length - 1];
  if (operands.length === 1) throw new UsageError(`missing destination file operand after ${quoteName(last)}`);
  if (operands.length > 2) {
    if (noTargetDirectory) throw new UsageError(`extra operand ${quoteName(operands[2])}`);
    await insist(`target ${quoteName(last)}`, requireDirectory(ctx, last));
  } else if (noTargetDirectory || (await ctx.fs.probe(last, { follow }))?.type !== 'directory') {
    return [[operands[0], last]];
  }
  return into(last, operands.slice(0, -1));
}

async function requireDirectory({ fs }: ProcessContext, path: string): Promise<void> {
  if ((await fs.stat(path)).type !== 'directory') throw new SystemError('ENOTDIR', path);
}
