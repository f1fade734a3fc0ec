import { fatal } from '../errors.ts';
import { quotePath } from '../printer.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import { collapseFolders, foldersAbove, Worktree } from '../work/worktree.ts';

export const clean = defineSubcommand({
  name: 'clean',
  summary: 'Delete untracked files',
  usage: '[PATH]...',
  options: {
    force: { short: 'f', help: 'really delete them' },
    dryRun: { short: 'n', help: 'only say what would go' },
    folders: { short: 'd', long: [], help: 'delete untracked folders too' },
    withIgnored: { short: 'x', long: [], group: 'ignored', help: 'delete ignored files too' },
    onlyIgnored: { short: 'X', long: [], group: 'ignored', help: 'delete only ignored files' },
    ...QUIET,
  },
  async run({ repo, options, operands, printer, config, ctx }) {
    if (!options.force && !options.dryRun && config.flag('clean.requireforce', true))
      throw fatal('clean.requireForce defaults to true and neither -i, -n, nor -f given; refusing to clean');
    const [worktree, tracked] = [new Worktree(repo), (await repo.index()).paths()];
    const { matches } = new Pathspec(repo, operands.length > 0 ? operands : ['.']);
    const { untracked, ignored, emptyFolders } = await worktree.strays({ openIgnored: true });
    const candidates = [
      ...(options.onlyIgnored ? [] : untracked),
      ...(options.onlyIgnored || options.withIgnored ? ignored : []),
    ];
    // A path that ends in a slash is another repository.
    const doomed = new Set(candidates.filter((path) => matches(path) && !path.endsWith('/')));
    const kept = [...tracked, repo.prefix, ...[...untracked, ...ignored].filter((path) => !doomed.has(path))];
    const trackedFolders = new Set([...tracked, repo.prefix].flatMap(foldersAbove));
    const empty = options.onlyIgnored
      ? []
      : emptyFolders.filter((path) => path !== repo.prefix && matches(path) && !trackedFolders.has(path.slice(0, -1)));
    const paths =
      options.folders || operands.length > 0
        ? collapseFolders([...doomed, ...empty], kept, matches)
        : collapseFolders([...doomed], kept, () => false).filter((path) =>
            foldersAbove(path).every((folder) => trackedFolders.has(folder)),
          );
    for (const path of paths) {
      if (!options.dryRun) await ctx.fs.remove(worktree.locate(path), { recursive: true });
      await printer.report(`${options.dryRun ? 'Would remove' : 'Removing'} ${quotePath(repo.fromHere(path))}\n`);
    }
  },
});
