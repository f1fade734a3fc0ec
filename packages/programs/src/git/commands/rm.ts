import { fatal, GitError } from '../errors.ts';
import { lines } from '../printer.ts';
import { sameEntry } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import { foldersAbove, Worktree } from '../work/worktree.ts';

async function refuseLosses(repo: Repository, paths: readonly string[], keepsFiles: boolean): Promise<void> {
  const [index, head, worktree] = [await repo.index(), await repo.headFiles(), new Worktree(repo)];
  const [both, staged, edited]: string[][] = [[], [], []];
  for (const path of paths) {
    const [entry, current] = [index.files.get(path), await worktree.entry(path)];
    if (!entry || !current) continue;
    const [isStaged, isEdited] = [!sameEntry(entry, head.get(path)), !sameEntry(entry, current)];
    if (isStaged && isEdited) both.push(path);
    else if (!keepsFiles && (isStaged || isEdited)) (isStaged ? staged : edited).push(path);
  }
  const complain = (list: readonly string[], what: string, remedy = '--cached to keep the file, or -f'): string[] =>
    list.length === 0
      ? []
      : [
          `error: the following ${list.length > 1 ? 'files have' : 'file has'} ${what}:`,
          ...list.map((path) => `    ${path}`),
          `(use ${remedy} to force removal)`,
        ];
  const complaints = [
    ...complain(both, 'staged content different from both the\nfile and the HEAD', '-f'),
    ...complain(staged, 'changes staged in the index'),
    ...complain(edited, 'local modifications'),
  ];
  if (complaints.length > 0) throw new GitError(complaints.join('\n'), 1);
}

export const rm = defineSubcommand({
  name: 'rm',
  summary: 'Delete files and stage that',
  usage: 'PATH...',
  options: {
    cached: { help: 'stop tracking the files, but keep them' },
    recursive: { short: 'r', long: [], help: 'allow folders' },
    force: { short: 'f', help: 'delete even files with changes' },
    dryRun: { short: 'n', help: 'only say what would go' },
    ignoreUnmatch: { help: 'succeed even if nothing matches' },
    ...QUIET,
  },
  async run({ repo, options, operands, printer }) {
    if (operands.length === 0) throw fatal('No pathspec was given. Which files should I remove?');
    const [index, worktree, pathspec] = [await repo.index(), new Worktree(repo), new Pathspec(repo, operands)];
    const paths = index.paths().filter(pathspec.matches);
    const [unknown] = pathspec.unmatched(paths);
    if (unknown && !options.ignoreUnmatch) throw fatal(`pathspec '${unknown.operand}' did not match any files`);
    const folders = new Set(['', ...paths.flatMap(foldersAbove)]);
    const folder = pathspec.wanted.find(({ path }) => folders.has(path));
    if (folder && !options.recursive) throw fatal(`not removing '${folder.operand}' recursively without -r`);
    if (!options.force) await refuseLosses(repo, paths, options.cached);
    await printer.report(lines(paths.map((path) => `rm '${path}'`)));
    if (options.dryRun) return;
    for (const path of paths) {
      index.set(path, undefined);
      if (!options.cached) await worktree.remove(path);
    }
    await index.save();
  },
});
