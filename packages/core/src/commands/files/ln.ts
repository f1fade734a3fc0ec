import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteName, quoteNameIfNeeded } from '../../format/quote.ts';
import { basename, dirname, joinPath } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import { BACKUP_OPTIONS, type Backup, chooseBackup } from './backup.ts';
import { canonicalize, relativePath } from './canonical.ts';
import { DESTINATION_OPTIONS, pairOperands } from './destinations.ts';
import { attempt, confirm } from './operands.ts';
import { sameFileMessage } from './replace.ts';

const OPTIONS = {
  symbolic: { short: 's', help: 'make symbolic links instead of hard ones' },
  relative: { short: 'r', help: "with -s, point from the link's own directory" },
  force: { short: 'f', group: 'replace', help: 'replace what is there' },
  interactive: { short: 'i', group: 'replace', help: 'ask before replacing' },
  noDereference: { short: 'n', help: 'treat a link to a directory as a name to replace' },
  logical: { short: 'L', group: 'follow', help: 'hard link to what a symbolic link points to' },
  physical: { short: 'P', group: 'follow', help: 'hard link to a symbolic link itself (the default)' },
  verbose: { short: 'v', help: 'name each link' },
  ...BACKUP_OPTIONS,
  ...DESTINATION_OPTIONS,
} as const;

type Context = CommandContext<typeof OPTIONS>;

export const ln = defineCommand({
  name: 'ln',
  summary: 'Make links',
  usage: 'TARGET [NAME]\nTARGET... DIRECTORY',
  options: OPTIONS,
  examples: [['ln -sfn releases/2 current', 'point a symbolic link somewhere new']],
  async run(ctx) {
    const { args, options } = ctx;
    if (options.relative && !options.symbolic) throw new CommandError('cannot do --relative without --symbolic');
    const backup = chooseBackup(ctx);
    const linksHere = args.length === 1 && options.targetDirectory === undefined && !options.noTargetDirectory;
    const operands = linksHere ? [args[0], '.'] : args;
    for (const [target, path] of await pairOperands(ctx, { operands, follow: !options.noDereference })) {
      const original = options.symbolic ? target : await hardLinkOriginal(ctx, target);
      if (original === undefined) continue;
      await makeLink(ctx, original, path, backup).catch((error) => {
        const { code, message } = asSystemError(error);
        const namesTarget = options.symbolic ? target === '' : code !== 'EEXIST';
        const shown = quoteName(path) + (namesTarget ? ` ${arrow(ctx)} ${quoteName(target)}` : '');
        return ctx.fail(`failed to create ${options.symbolic ? 'symbolic' : 'hard'} link ${shown}: ${message}`);
      });
    }
  },
});

const arrow = ({ options }: Context): string => (options.symbolic ? '->' : '=>');

async function hardLinkOriginal(ctx: Context, target: string): Promise<string | undefined> {
  const { fs, options } = ctx;
  const stat = await attempt(
    ctx,
    `failed to access ${quoteName(target)}`,
    options.logical ? fs.stat(target) : fs.lstat(target),
  );
  if (stat?.type === 'directory') await ctx.fail(`${quoteNameIfNeeded(target)}: hard link not allowed for directory`);
  if (!stat || stat.type === 'directory') return undefined;
  return options.logical ? fs.realPath(target) : target;
}

async function makeLink(ctx: Context, target: string, path: string, backup: Backup | undefined): Promise<void> {
  const { fs, options } = ctx;
  const existing = options.force || options.interactive || backup ? await fs.probe(path, { follow: false }) : undefined;
  let kept = '';
  if (existing) {
    if (existing.type === 'directory') return ctx.fail(`${quoteNameIfNeeded(path)}: cannot overwrite directory`);
    if (!(backup && options.symbolic) && (await entryPath(ctx, target)) === (await entryPath(ctx, path)))
      return ctx.fail(sameFileMessage(target, path));
    if (options.interactive && !(await confirm(ctx, `replace ${quoteName(path)}?`))) return;
    if (backup) kept = `${quoteName(await backup.make(path))} ~ `;
    else await fs.remove(path);
  }
  const written = options.relative
    ? relativePath(await canonicalize(ctx, dirname(path), 'none'), await canonicalize(ctx, target, 'none'))
    : target;
  await (options.symbolic ? fs.symlink(written, path) : fs.link(written, path));
  if (options.verbose) await ctx.stdout.write(`${kept}${quoteName(path)} ${arrow(ctx)} ${quoteName(written)}\n`);
}

/** The same for any two ways to write one directory entry. */
const entryPath = async (ctx: Context, path: string): Promise<string> =>
  joinPath(await canonicalize(ctx, dirname(path), 'none'), basename(path));
