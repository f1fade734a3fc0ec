import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteName, quoteValue } from '../../format/quote.ts';
import { applyMode } from '../../fs/mode.ts';
import { dirname } from '../../fs/path.ts';
import { BACKUP_OPTIONS, chooseBackup } from './backup.ts';
import { parseOwners } from './chown.ts';
import { Copier } from './copier.ts';
import { DESTINATION_OPTIONS, DESTINATION_USAGE, pairOperands } from './destinations.ts';
import { makeDirectory } from './mkdir.ts';
import { succeeds } from './operands.ts';

const OPTIONS = {
  mode: { short: 'm', value: 'MODE', help: 'set the permissions, instead of rwxr-xr-x' },
  owner: { short: 'o', value: 'USER', help: 'set the owner' },
  group: { short: 'g', value: 'GROUP', help: 'set the group' },
  directory: { short: 'd', help: 'make each operand a directory' },
  parents: { short: 'D', long: [], help: 'make the directories that lead to the destination' },
  compare: { short: 'C', help: 'leave a destination alone if it would not change' },
  preserveTimestamps: { short: 'p', help: 'keep the times' },
  copy: { short: 'c', long: [], help: 'has no effect, as in GNU install' },
  verbose: { short: 'v', help: 'name each file' },
  ...BACKUP_OPTIONS,
  ...DESTINATION_OPTIONS,
} as const;

type Context = CommandContext<typeof OPTIONS>;

export const install = defineCommand({
  name: 'install',
  summary: 'Copy files and set their permissions',
  usage: `${DESTINATION_USAGE}\n-d DIRECTORY...`,
  options: OPTIONS,
  examples: [['install -D greet.sh bin/greet', 'copy a script into a new directory, ready to run']],
  async run(ctx) {
    const { fs, options, args } = ctx;
    const mode = applyMode(options.mode ?? '755', 0, { umask: 0, directory: options.directory });
    if (mode === undefined) throw new CommandError(`invalid mode ${quoteValue(options.mode ?? '')}`);
    if (args.length === 0) throw new UsageError('missing file operand');
    const attributes = { mode, ...parseOwners(ctx, options.owner, options.group) };
    const finish = (path: string): Promise<boolean> =>
      succeeds(ctx, `cannot change ownership of ${quoteName(path)}`, fs.update(path, attributes));
    const makeFolder = (path: string): Promise<boolean> =>
      makeDirectory(ctx, path, { parents: true, announcement: options.verbose ? 'creating directory' : undefined });
    if (options.directory) {
      for (const path of args) if (await makeFolder(path)) await finish(path);
      return;
    }
    const leading = options.targetDirectory ?? (args.length === 2 ? dirname(args[1]) : '.');
    if (options.parents && !(await makeFolder(leading))) return;
    const preserve = new Set(options.preserveTimestamps ? ['timestamps'] : []);
    const { verbose } = options;
    const copier = new Copier(ctx, {
      follow: 'always',
      preserve,
      removeDestination: true,
      backup: chooseBackup(ctx),
      verbose,
    });
    for (const [from, to] of await pairOperands(ctx)) {
      if ((await fs.probe(from))?.type === 'directory') await ctx.fail(`omitting directory ${quoteName(from)}`);
      else if (options.compare && (await isInstalled(ctx, from, to, mode))) continue;
      else if (await copier.copy(from, to)) await finish(to);
    }
  },
});

async function isInstalled({ fs }: Context, from: string, to: string, mode: number): Promise<boolean> {
  const [source, target] = [await fs.probe(from), await fs.probe(to, { follow: false })];
  if (source?.type !== 'file' || target?.type !== 'file' || target.mode !== mode || source.size !== target.size)
    return false;
  const [wanted, present] = [await fs.readFile(from), await fs.readFile(to)];
  return wanted.every((byte, index) => byte === present[index]);
}
