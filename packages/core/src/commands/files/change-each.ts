// What chmod, chown and chgrp share: the walk, and how much they say.

import type { CommandContext } from '../../command/context.ts';
import { quoteName } from '../../format/quote.ts';
import { isSameFile, type Stat } from '../../fs/file-system.ts';
import { joinPath } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import { insist } from './operands.ts';

export const CHANGE_OPTIONS = {
  recursive: { short: 'R', help: 'change all that directories hold too' },
  verbose: { short: 'v', group: 'report', help: 'report on every file' },
  changes: { short: 'c', group: 'report', help: 'report on files that change' },
  silent: { short: 'f', long: ['silent', 'quiet'], help: 'print no errors' },
  preserveRoot: { group: 'root', help: 'with -R, refuse to change /' },
  noPreserveRoot: { group: 'root', help: 'treat / like any directory (the default)' },
  reference: { value: 'FILE', help: 'copy the setting from FILE' },
} as const;

type Context = CommandContext<typeof CHANGE_OPTIONS>;

export interface Change {
  /** As in "changing permissions of". */
  readonly subject: string;
  /** Whether an operand that is a symbolic link stands for its target. */
  readonly follow: boolean;
  apply(path: string, stat: Stat): Promise<{ changed: boolean; report: string }>;
}

export async function referenceStat({ options: { reference }, fs }: Context): Promise<Stat | undefined> {
  if (reference === undefined) return undefined;
  return insist(`failed to get attributes of ${quoteName(reference)}`, fs.stat(reference));
}

/** Gives the exit status. */
export async function changeEach(ctx: Context, paths: readonly string[], change: Change): Promise<number> {
  const { fs, options } = ctx;
  let status = 0;
  const complain =
    (problem: string, path: string) =>
    async (error: unknown): Promise<undefined> => {
      const { message } = asSystemError(error);
      status = 1;
      if (!options.silent) await ctx.warn(`${problem} ${quoteName(path)}: ${message}`);
    };
  const visit = async (path: string, stat: Stat): Promise<void> => {
    const outcome = await change.apply(path, stat).catch(complain(`changing ${change.subject} of`, path));
    if (outcome && (options.verbose || (options.changes && outcome.changed)))
      await ctx.stdout.write(`${outcome.report}\n`);
    if (!options.recursive || stat.type !== 'directory') return;
    const entries = await fs.entries(path).catch(complain('cannot read directory', path));
    for (const entry of entries ?? []) await visit(joinPath(path, entry.name), entry.stat);
  };
  for (const path of paths) {
    const stat = await (change.follow ? fs.stat(path) : fs.lstat(path)).catch(complain('cannot access', path));
    if (!stat) {
      if (options.verbose && change.subject === 'permissions')
        await ctx.stdout.write(`${quoteName(path)} could not be accessed\n`);
    } else if (options.recursive && options.preserveRoot && isSameFile(stat, await fs.stat('/'))) {
      await ctx.fail(`it is dangerous to operate recursively on ${quoteName(path)}`);
      await ctx.fail('use --no-preserve-root to override this failsafe');
    } else await visit(path, stat);
  }
  return status;
}
