import { fatal } from '../errors.ts';
import { checkBranchName, goTo, interpret, startOrphan, TRACK_OPTIONS } from '../history/branches.ts';
import { findObject } from '../history/revisions.ts';
import { count, short } from '../printer.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';
import { restorePaths, SIDE_OPTIONS } from '../work/restore.ts';

export const checkout = defineSubcommand({
  name: 'checkout',
  summary: 'Go to a branch or a commit, or restore files',
  usage: '[BRANCH]\n[COMMIT] [--] PATH...',
  options: {
    create: { short: 'b', long: [], value: 'NAME', help: 'create a branch and go to it' },
    reset: { short: 'B', long: [], value: 'NAME', help: 'like -b, but replace the branch if it exists' },
    orphan: { value: 'NAME', help: 'start a branch with no history' },
    detach: { short: 'd', help: 'go to the commit, not to the branch' },
    force: { short: 'f', help: 'throw away local changes' },
    ...TRACK_OPTIONS,
    ...SIDE_OPTIONS,
    ...QUIET,
  },
  async run({ repo, options, args, paths, operands, printer }) {
    const create = options.create ?? options.reset;
    if (options.orphan !== undefined) {
      if (operands.length > 0) throw fatal('--orphan starts from the current files, and takes no commit');
      await checkBranchName(repo, options.orphan, false);
      return startOrphan(repo, options.orphan);
    }
    const wish = { ...options, name: args[0], create, reset: options.reset !== undefined };
    const destination = args.length <= 1 && !paths?.length ? await interpret(repo, wish) : undefined;
    if (destination) return goTo(repo, destination);
    if (create !== undefined)
      throw fatal(`'${operands[0]}' is not a commit and a branch '${create}' cannot be created from it`);
    const tree = args.length > 0 ? await findObject(repo, args[0], 'tree') : undefined;
    if (!tree && args.length > 0 && paths) throw fatal(`invalid reference: ${args[0]}`);
    const source = tree ? await repo.objects.files(tree) : undefined;
    const request = { ...options, source, staged: Boolean(tree), worktree: true, overlay: true };
    const changed = await restorePaths(repo, operands.slice(tree ? 1 : 0), request);
    if (!paths) await printer.remark(`Updated ${count(changed, 'path')} from ${tree ? short(tree) : 'the index'}\n`);
  },
});
