import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { quoteName } from '../../format/quote.ts';
import type { Stat } from '../../fs/file-system.ts';
import { basename, joinPath, trimSlashes } from '../../fs/path.ts';
import { asSystemError, SystemError } from '../../io/errors.ts';
import { typeName } from './describe.ts';
import { attempt, confirm, requireOperands } from './operands.ts';

const OPTIONS = {
  recursive: { short: 'rR', help: 'remove directories and all that they hold' },
  dir: { short: 'd', help: 'remove empty directories' },
  force: { short: 'f', group: 'asking', help: 'never ask, and pass over what does not exist' },
  askAlways: { short: 'i', long: [], group: 'asking', help: 'ask about each file' },
  askOnce: { short: 'I', long: [], group: 'asking', help: 'ask once, for more than three operands or with -r' },
  interactive: {
    value: 'WHEN',
    implied: 'always',
    choices: ['never', 'once', 'always'],
    group: 'asking',
    help: 'ask never, once or always',
  },
  verbose: { short: 'v', help: 'name each file' },
  oneFileSystem: { help: 'stay out of other mounts' },
  preserveRoot: { group: 'root', help: 'refuse to remove / (the default)' },
  noPreserveRoot: { group: 'root', help: 'treat / like any directory' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

export const rm = defineCommand({
  name: 'rm',
  summary: 'Remove files and directories',
  usage: 'FILE...',
  options: OPTIONS,
  examples: [['rm -r build', 'remove a directory and all in it']],
  async run(ctx) {
    const { args, options } = ctx;
    if (!options.force) requireOperands(ctx);
    if ((options.askOnce || options.interactive === 'once') && (options.recursive || args.length > 3)) {
      const count = `${args.length} argument${args.length === 1 ? '' : 's'}`;
      if (!(await confirm(ctx, `remove ${count}${options.recursive ? ' recursively' : ''}?`))) return;
    }
    for (const path of args) await removeOperand(ctx, path);
  },
});

async function removeOperand(ctx: Context, path: string): Promise<void> {
  const { fs, options } = ctx;
  const stat = await fs.lstat(path).catch(async (error) => {
    const { code, message } = asSystemError(error);
    if (!options.force || (code !== 'ENOENT' && code !== 'ENOTDIR'))
      await ctx.fail(`cannot remove ${quoteName(path)}: ${message}`);
  });
  if (!stat) return;
  if (stat.type === 'directory' && options.recursive) {
    if (/^\.\.?$/.test(basename(path)))
      return ctx.fail(`refusing to remove '.' or '..' directory: skipping ${quoteName(path)}`);
    if (!options.noPreserveRoot && (await fs.realPath(path)) === '/') {
      await ctx.fail(
        `it is dangerous to operate recursively on ${quoteName(path)}${path === '/' ? '' : " (same as '/')"}`,
      );
      return ctx.fail('use --no-preserve-root to override this failsafe');
    }
  }
  await remove(ctx, path, stat);
}

/** Tells whether the entry is gone. */
async function remove(ctx: Context, path: string, stat: Stat): Promise<boolean> {
  const { fs, options } = ctx;
  const isDirectory = stat.type === 'directory';
  // An unreadable directory can still go, if it is empty.
  const descends = isDirectory && options.recursive && (await fs.may('read', path));
  if (descends && !(await removeChildren(ctx, path, stat))) return false;
  const asDirectory = isDirectory && (options.recursive || options.dir);
  if (isDirectory === asDirectory && !(await permitted(ctx, 'remove', path, stat))) return false;
  // GNU empties the directory behind `link/`, and with -f says nothing when the link itself then stays.
  if (asDirectory && options.force && (await fs.lstat(trimSlashes(path))).type === 'symlink') return false;
  const error = await (asDirectory ? fs.rmdir(path) : fs.remove(path)).catch(asSystemError);
  if (error) {
    const unreadable = error.code === 'ENOTEMPTY' && options.recursive && !descends;
    const { message } = unreadable
      ? new SystemError('EACCES')
      : isDirectory === asDirectory
        ? error
        : new SystemError('EISDIR');
    await ctx.fail(`cannot remove ${quoteName(path)}: ${message}`);
    return false;
  }
  if (options.verbose) await ctx.stdout.write(`removed ${isDirectory ? 'directory ' : ''}${quoteName(path)}\n`);
  return true;
}

async function removeChildren(ctx: Context, path: string, stat: Stat): Promise<boolean> {
  const entries = await attempt(ctx, `cannot remove ${quoteName(path)}`, ctx.fs.entries(path));
  if (!entries || (entries.length > 0 && !(await permitted(ctx, 'descend into', path, stat)))) return false;
  let emptied = true;
  for (const entry of entries) {
    const child = joinPath(path, entry.name);
    const foreign = ctx.options.oneFileSystem && entry.stat.dev !== stat.dev;
    if (foreign) await ctx.fail(`skipping ${quoteName(child)}, since it's on a different device`);
    if (foreign || !(await remove(ctx, child, entry.stat))) emptied = false;
  }
  return emptied;
}

async function permitted(ctx: Context, action: string, path: string, stat: Stat): Promise<boolean> {
  const { options } = ctx;
  const always = options.askAlways || options.interactive === 'always';
  if (!always && (options.force || options.interactive === 'never' || !ctx.stdin.terminal)) return true;
  const guarded = stat.type !== 'symlink' && !(await ctx.fs.may('write', path));
  if (!always && !guarded) return true;
  return confirm(ctx, `${action} ${guarded ? 'write-protected ' : ''}${typeName(stat)} ${quoteName(path)}?`);
}
