import { fatal, GitError, hint } from '../errors.ts';
import { lines } from '../printer.ts';
import { sameEntry, sortedPaths } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { defineSubcommand } from '../subcommand.ts';
import { stageHunks } from '../work/choose-hunks.ts';
import { IgnoreRules } from '../work/ignore.ts';
import { Pathspec } from '../work/pathspec.ts';
import { Worktree } from '../work/worktree.ts';

const IGNORED_ADVICE =
  'Use -f if you really want to add them.\nTurn this message off by running\n"git config advice.addIgnoredFile false"';

/** Of operands that chose nothing, those that are ignored. One that does not exist is an error. */
async function findIgnored(repo: Repository, unmatched: Pathspec['wanted']): Promise<Set<string>> {
  const ignored = new Set<string>();
  for (const { operand, path } of unmatched) {
    const stat = await new Worktree(repo).stat(path);
    if (!stat) throw fatal(`pathspec '${operand}' did not match any files`);
    const cause = path && (await new IgnoreRules(repo).explain(path, stat.type === 'directory'));
    if (cause) ignored.add(cause.path);
  }
  return ignored;
}

export const add = defineSubcommand({
  name: 'add',
  summary: 'Stage files for the next commit',
  usage: '[PATH]...',
  options: {
    all: { short: 'A', help: 'stage every change, new files included' },
    update: { short: 'u', help: 'stage only files that are tracked already' },
    patch: { short: 'p', help: 'choose among the changes, one by one' },
    force: { short: 'f', help: 'stage ignored files too' },
    dryRun: { short: 'n', help: 'only say what would be staged' },
    verbose: { short: 'v', help: 'say what is staged' },
  },
  async run({ repo, options, operands, printer, config }) {
    if (options.patch && options.dryRun) throw fatal("options '--dry-run' and '--patch' cannot be used together");
    if (options.patch) return stageHunks(repo, new Pathspec(repo, operands));
    if (operands.length === 0 && !options.all && !options.update)
      return printer.err(`Nothing specified, nothing added.\n${hint("Maybe you wanted to say 'git add .'?")}\n`);
    const [index, worktree, pathspec] = [await repo.index(), new Worktree(repo), new Pathspec(repo, operands)];
    const strays = options.update ? undefined : await worktree.strays({ openIgnored: options.force });
    const candidates = [...index.paths(), ...(strays?.untracked ?? []), ...((options.force && strays?.ignored) || [])];
    const ignored = await findIgnored(repo, pathspec.unmatched(candidates));
    const report: string[] = [];
    for (const name of candidates.filter(pathspec.matches)) {
      const path = name.replace(/\/$/, '');
      const entry = await worktree.entry(path, { store: !options.dryRun });
      if (path !== name && !entry)
        throw new GitError(`error: '${name}' does not have a commit checked out\nfatal: adding files failed`, 128);
      if (path !== name) await printer.err(`warning: adding embedded git repository: ${path}\n`);
      if (!sameEntry(entry, index.files.get(path))) report.push(`${entry ? 'add' : 'remove'} '${path}'`);
      index.set(path, entry);
    }
    if (!options.dryRun) await index.save();
    if (options.dryRun || options.verbose) await printer.out(lines(report));
    if (ignored.size === 0) return;
    const advice = config.flag('advice.addignoredfile', true) ? [hint(IGNORED_ADVICE)] : [];
    throw new GitError(
      ['The following paths are ignored by one of your .gitignore files:', ...sortedPaths(ignored), ...advice].join(
        '\n',
      ),
      1,
    );
  },
});
