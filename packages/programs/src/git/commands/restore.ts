import { fatal } from '../errors.ts';
import { findObject } from '../history/revisions.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';
import { restorePaths, SIDE_OPTIONS } from '../work/restore.ts';

export const restore = defineSubcommand({
  name: 'restore',
  summary: 'Discard changes to files, or unstage them',
  usage: 'PATH...',
  options: {
    staged: { short: 'S', help: 'restore the index, from HEAD' },
    worktree: { short: 'W', help: 'restore the working files, which is the default' },
    source: { short: 's', value: 'COMMIT', help: 'take the files from COMMIT' },
    ...SIDE_OPTIONS,
    ...QUIET,
  },
  async run({ repo, options, operands }) {
    if (operands.length === 0) throw fatal('you must specify path(s) to restore');
    const name = options.source ?? (options.staged ? 'HEAD' : undefined);
    const tree = name && (await findObject(repo, name, 'tree'));
    if (name !== undefined && !tree) throw fatal(`could not resolve ${name}`);
    const source = tree ? await repo.objects.files(tree) : undefined;
    await restorePaths(repo, operands, { ...options, source, worktree: options.worktree || !options.staged });
  },
});
