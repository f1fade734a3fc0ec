import { UsageError } from '@sandbox-shell/core/command/errors';
import { compareTrees } from '../compare/changes.ts';
import { DIFF_OPTIONS, formatChanges, wantsNames, wantsPatch, wantsStatistics } from '../compare/report.ts';
import { findObject, requireCommit, splitOperands } from '../history/revisions.ts';
import { defineSubcommand } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';

export const diffTree = defineSubcommand({
  name: 'diff-tree',
  summary: 'Show what a commit changed, for scripts',
  usage: '-r COMMIT [COMMIT] [--] [PATH]...',
  options: {
    recursive: { short: 'r', long: [], help: 'look into folders; lists of names need this' },
    root: { help: 'compare a first commit with nothing' },
    noCommitId: { help: "do not print the commit's id" },
    ...DIFF_OPTIONS,
    findRenames: { ...DIFF_OPTIONS.findRenames, help: 'detect renames' },
  },
  async run(call) {
    const { repo, options, printer } = call;
    const { revisions, paths } = await splitOperands(repo, call);
    if (revisions.length === 0 || revisions.length > 2) throw new UsageError('expected one or two commits');
    if (!(wantsNames(options) ? options.recursive : wantsPatch(options) || wantsStatistics(options)))
      throw new UsageError('expected -p, --stat, -r --name-only or -r --name-status');
    const commit =
      revisions.length === 1 ? await repo.objects.commit(await requireCommit(repo, revisions[0])) : undefined;
    if (commit && commit.parents.length !== 1 && !(options.root && commit.parents.length === 0)) return;
    const [from, to] = commit
      ? [commit.parents[0], commit.oid]
      : [await findObject(repo, revisions[0]), await findObject(repo, revisions[1])];
    const files = await compareTrees(repo, from, to, {
      matches: new Pathspec(repo, paths).matches,
      renames: options.findRenames,
    });
    const text = await formatChanges(repo, files, options);
    await printer.out(commit && text && !options.noCommitId ? `${commit.oid}\n${text}` : text);
  },
});
