import { UsageError } from '@sandbox-shell/core/command/errors';
import { basename, dirname, isWithin, joinPath } from '@sandbox-shell/core/fs/path';
import { fatal } from '../errors.ts';
import { isSafeName } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { defineSubcommand } from '../subcommand.ts';
import { Worktree } from '../work/worktree.ts';

async function findProblem(repo: Repository, from: string, to: string, force: boolean): Promise<string | undefined> {
  const [index, worktree] = [await repo.index(), new Worktree(repo)];
  const [source, target] = [await worktree.stat(from), await worktree.stat(to)];
  const tracked = index.paths().filter((path) => isWithin(from, path));
  if (!source) return 'bad source';
  if (isWithin(from, to)) return 'can not move directory into itself';
  if (tracked.length === 0)
    return source.type === 'directory' ? 'source directory is empty' : 'not under version control';
  if (tracked.some((path) => index.conflicts.has(path))) return 'conflicted';
  if (!to.split('/').every(isSafeName)) return 'invalid destination';
  if (target && (!force || target.type === 'directory')) return 'destination exists';
  return (await worktree.stat(dirname(to)))?.type === 'directory' ? undefined : 'destination directory does not exist';
}

export const mv = defineSubcommand({
  name: 'mv',
  summary: 'Move or rename files and stage that',
  usage: 'SOURCE... DESTINATION',
  options: {
    force: { short: 'f', help: 'replace a file that is there' },
    verbose: { short: 'v', help: 'say what moves' },
  },
  async run({ repo, options, operands, printer, ctx }) {
    if (operands.length < 2) throw new UsageError('missing destination');
    const [index, worktree] = [await repo.index(), new Worktree(repo)];
    const sources = operands.map((operand) => repo.fromTop(operand));
    const [destination] = sources.splice(-1);
    const intoFolder = (await worktree.stat(destination))?.type === 'directory';
    const needsFolder = sources.length > 1 || (operands[1].endsWith('/') && index.has(sources[0]));
    if (needsFolder && !intoFolder) throw fatal(`destination '${operands.at(-1)}' is not a directory`);
    const moves = new Map<string, string>();
    for (const from of sources) {
      const to = intoFolder ? joinPath(destination, basename(from)) : destination;
      const problem = moves.has(to)
        ? 'multiple sources for the same target'
        : await findProblem(repo, from, to, options.force);
      if (problem) throw fatal(`${problem}, source=${from}, destination=${to}`);
      moves.set(to, from);
    }
    for (const [to, from] of moves) {
      if (options.verbose) await printer.out(`Renaming ${from} to ${to}\n`);
      await ctx.fs.rename(worktree.locate(from), worktree.locate(to));
      for (const [path, entry] of [...index.files].filter(([path]) => isWithin(from, path))) {
        index.set(path, undefined);
        index.set(to + path.slice(from.length), entry);
      }
    }
    await index.save();
  },
});
