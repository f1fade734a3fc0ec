import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { choose } from '../../command/options.ts';
import { quoteName } from '../../format/quote.ts';
import { dirname, trimSlashes } from '../../fs/path.ts';
import { BACKUP_OPTIONS, chooseBackup } from './backup.ts';
import { Copier, type CopyPolicy } from './copier.ts';
import { DESTINATION_OPTIONS, DESTINATION_USAGE, pairOperands } from './destinations.ts';
import { succeeds } from './operands.ts';
import { MadeFiles, REPLACE_OPTIONS } from './replace.ts';

const USUAL_ATTRIBUTES = 'mode,ownership,timestamps';
const ATTRIBUTES = ['mode', 'timestamps', 'ownership', 'links', 'xattr', 'all'];

const OPTIONS = {
  recursive: { short: 'rR', help: 'copy directories and all that they hold' },
  archive: { short: 'a', help: 'copy a tree as it is: links, modes and times' },
  keep: { short: 'p', long: [], help: 'keep modes and times' },
  preserve: { value: 'LIST', implied: USUAL_ATTRIBUTES, help: 'keep these: mode, timestamps, ownership, links or all' },
  noPreserve: { value: 'LIST', help: 'do not keep these' },
  keepLinks: { short: 'd', long: [], help: 'copy symbolic and hard links as links' },
  noDereference: { short: 'P', help: 'never follow symbolic links' },
  dereference: { short: 'L', help: 'always follow symbolic links' },
  followOperands: { short: 'H', long: [], help: 'follow symbolic links that are operands' },
  force: { short: 'f', help: 'remove a destination that cannot be written' },
  removeDestination: { help: 'remove each destination first' },
  ...REPLACE_OPTIONS,
  ...BACKUP_OPTIONS,
  ...DESTINATION_OPTIONS,
  link: { short: 'l', help: 'make hard links instead of copies' },
  symbolicLink: { short: 's', help: 'make symbolic links instead of copies' },
  parents: { help: 'repeat the whole path of each source under the directory' },
  attributesOnly: { help: 'copy no data' },
  sparse: { value: 'WHEN', choices: ['auto'], help: 'keep the holes of sparse files (the default)' },
  reflink: { value: 'WHEN', implied: 'always', choices: ['auto', 'never'], help: 'both make an ordinary copy' },
  oneFileSystem: { short: 'x', help: 'stay out of other mounts' },
  stripTrailingSlashes: { help: 'drop slashes from the end of each source' },
} as const;

const FOLLOWING: Partial<Record<string, CopyPolicy['follow']>> = {
  archive: 'never',
  keepLinks: 'never',
  noDereference: 'never',
  dereference: 'always',
  followOperands: 'operands',
};
const PRESERVING: Partial<Record<string, string>> = {
  archive: 'all',
  keep: USUAL_ATTRIBUTES,
  keepLinks: 'links',
};

export const cp = defineCommand({
  name: 'cp',
  summary: 'Copy files and directories',
  usage: DESTINATION_USAGE,
  options: OPTIONS,
  examples: [
    ['cp notes.txt notes.bak', 'copy one file'],
    ['cp -r site /tmp', 'copy a directory into /tmp'],
  ],
  async run(ctx) {
    const { options, fs } = ctx;
    const policy = readPolicy(ctx);
    const copier = new Copier(ctx, policy);
    const nameInside = options.parents ? (source: string): string => source.replace(/^\/+/, '') : undefined;
    const pairs = await pairOperands(ctx, { nameInside });
    if (options.parents && options.targetDirectory === undefined && pairs[0][1] === ctx.args.at(-1))
      throw new UsageError('with --parents, the destination must be a directory');
    const made = new MadeFiles(ctx);
    for (const [from, to] of pairs) {
      if (!policy.backup && !policy.noClobber && !(await made.admit(from, to))) continue;
      if (options.parents && (await fs.probe(from, { follow: false }))) {
        const parents = copyParents(ctx, dirname(from), dirname(to));
        if (!(await succeeds(ctx, `cannot make directory ${quoteName(dirname(to))}`, parents))) continue;
      }
      if (options.force && policy.backup && from === to && (await fs.probe(from, { follow: false }))?.type === 'file') {
        await copier.copy(from, await policy.backup.nameFor(to));
        continue;
      }
      if (await copier.copy(options.stripTrailingSlashes ? trimSlashes(from) : from, to)) made.add(from, to);
    }
  },
});

/** Makes the missing directories on the way to `to`, with the modes of those on the way to `from`. */
async function copyParents(ctx: CommandContext<typeof OPTIONS>, from: string, to: string): Promise<void> {
  if ((await ctx.fs.probe(to))?.type === 'directory') return;
  await copyParents(ctx, dirname(from), dirname(to));
  await ctx.fs.mkdir(to, { parents: true, mode: (await ctx.fs.stat(from)).mode | 0o700 });
  if (ctx.options.verbose) await ctx.stdout.write(`${from} -> ${to}\n`);
}

function readPolicy(ctx: CommandContext<typeof OPTIONS>): CopyPolicy {
  const { options, given } = ctx;
  const backup = chooseBackup(ctx);
  if (options.link && options.symbolicLink) throw new UsageError('cannot make both hard and symbolic links');
  if (backup && options.noClobber) throw new UsageError('options --backup and --no-clobber are mutually exclusive');
  const recursive = options.recursive || options.archive;
  const preserve = new Set<string>();
  let follow: CopyPolicy['follow'] = recursive && !options.link ? 'never' : 'always';
  let defaultMode = false;
  for (const { key, value } of given) {
    follow = FOLLOWING[key] ?? follow;
    const list = key === 'preserve' || key === 'noPreserve' ? value : PRESERVING[key];
    for (const attribute of list?.split(',').flatMap(expandAttribute) ?? []) {
      if (key === 'noPreserve') preserve.delete(attribute);
      else preserve.add(attribute);
      if (attribute === 'mode') defaultMode = key === 'noPreserve';
    }
  }
  return { ...options, backup, recursive, follow, preserve, defaultMode };
}

function expandAttribute(word: string): string[] {
  const attribute = choose(word, ATTRIBUTES, '--preserve');
  return attribute === 'all' ? ATTRIBUTES : [attribute];
}
