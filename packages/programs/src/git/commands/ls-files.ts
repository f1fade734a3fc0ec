import { failure, fatal } from '../errors.ts';
import { lines, quotePath } from '../printer.ts';
import { modeText, sameEntry, sortedPaths } from '../store/formats.ts';
import { defineSubcommand } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import { Worktree } from '../work/worktree.ts';

export const lsFiles = defineSubcommand({
  name: 'ls-files',
  summary: 'List tracked or untracked files',
  usage: '[PATH]...',
  options: {
    cached: { short: 'c', help: 'list tracked files, which is the default' },
    stage: { short: 's', help: 'add the mode, the object and the stage' },
    unmerged: { short: 'u', help: 'list the versions of files in conflict' },
    modified: { short: 'm', help: 'list changed files' },
    deleted: { short: 'd', help: 'list deleted files' },
    others: { short: 'o', help: 'list untracked files' },
    ignored: { short: 'i', help: 'with -o, only the ignored ones' },
    excludeStandard: { help: 'with -o, heed .gitignore' },
    fullName: { help: 'give paths from the top' },
    errorUnmatch: { help: 'fail if a PATH is not listed' },
    null: { short: 'z', long: [], help: 'end names with NUL' },
  },
  async run({ repo, options, operands, printer }) {
    const [index, worktree] = [await repo.index(), new Worktree(repo)];
    const pathspec = new Pathspec(repo, operands.length > 0 ? operands : ['.']);
    if (options.ignored && !(options.others && options.excludeStandard))
      throw fatal('ls-files -i needs -o and --exclude-standard');
    const rows: [path: string, details?: string][] = [];
    if (options.others) {
      const [keepsUntracked, keepsIgnored] = [!options.ignored, options.ignored || !options.excludeStandard];
      const { untracked, ignored } = await worktree.strays({ openIgnored: keepsIgnored });
      for (const path of sortedPaths(keepsUntracked ? untracked : [], keepsIgnored ? ignored : []).filter(
        pathspec.matches,
      ))
        rows.push([path]);
    }
    const detailed = options.stage || options.unmerged;
    const listsAll = options.cached || detailed || !(options.others || options.modified || options.deleted);
    for (const path of index.paths().filter(pathspec.matches)) {
      for (const [stage, entry] of index.stages(path)) {
        if (listsAll && (stage > 0 || !options.unmerged))
          rows.push([path, detailed ? `${modeText(entry.mode)} ${entry.oid} ${stage}\t` : '']);
        if (options.deleted && !(await worktree.stat(path))) rows.push([path]);
        if (options.modified && !sameEntry(entry, await worktree.entry(path))) rows.push([path]);
      }
    }
    const name = (path: string): string => (options.fullName ? path : repo.fromHere(path));
    await printer.out(
      lines(
        rows.map(([path, details = '']) => details + (options.null ? name(path) : quotePath(name(path)))),
        options.null ? '\0' : '\n',
      ),
    );
    const [unknown] = options.errorUnmatch ? pathspec.unmatched(rows.map(([path]) => path)) : [];
    if (unknown)
      throw failure(
        `pathspec '${unknown.operand}' did not match any file(s) known to git\nDid you forget to 'git add'?`,
      );
  },
});
