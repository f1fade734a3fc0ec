import type { CommandContext, ProcessContext } from '../../command/context.ts';
import { choose } from '../../command/options.ts';
import { basename, dirname, trimSlashes } from '../../fs/path.ts';

export const BACKUP_OPTIONS = {
  backup: { value: 'METHOD', implied: '', help: 'keep what is replaced: simple, numbered, existing or none' },
  makeBackup: { short: 'b', long: [], help: 'the same as --backup' },
  suffix: { short: 'S', value: 'SUFFIX', help: 'end the names of backups with SUFFIX instead of ~' },
} as const;

export interface Backup {
  nameFor(path: string): Promise<string>;
  /** Moves a file out of the way, and gives its new name. */
  make(path: string): Promise<string>;
}

const METHODS = ['none', 'off', 'simple', 'never', 'existing', 'nil', 'numbered', 't'];

export function chooseBackup(ctx: CommandContext<typeof BACKUP_OPTIONS>): Backup | undefined {
  const { options, env } = ctx;
  if (options.backup === undefined && options.suffix === undefined && !options.makeBackup) return undefined;
  const method = choose(options.backup || env.get('VERSION_CONTROL') || 'existing', METHODS, 'backup type');
  if (method === 'none' || method === 'off') return undefined;
  const suffix = options.suffix || env.get('SIMPLE_BACKUP_SUFFIX') || '~';
  const nameFor = async (path: string): Promise<string> => {
    const last = method === 'simple' || method === 'never' ? 0 : await lastNumber(ctx, path);
    const numbered = last > 0 || method === 'numbered' || method === 't';
    return trimSlashes(path) + (numbered ? `.~${last + 1}~` : suffix);
  };
  const make = async (path: string): Promise<string> => {
    const name = await nameFor(path);
    await ctx.fs.rename(path, name);
    return name;
  };
  return { nameFor, make };
}

async function lastNumber({ fs }: ProcessContext, path: string): Promise<number> {
  let last = 0;
  for (const name of await fs.list(dirname(path))) {
    const [, original, number] = /^(.*)\.~(\d+)~$/s.exec(name) ?? [];
    if (original === basename(path)) last = Math.max(last, Number(number));
  }
  return last;
}
