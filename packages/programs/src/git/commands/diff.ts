import { UsageError } from '@sandbox-shell/core/command/errors';
import { compareFiles, compareTrees, type FileChange } from '../compare/changes.ts';
import { formatCombined } from '../compare/combined.ts';
import { diffFile } from '../compare/lines.ts';
import {
  contextOf,
  DIFF_OPTIONS,
  type DiffOptions,
  formatChanges,
  formatName,
  orElse,
  passesFilter,
  wantsNames,
  wantsPatch,
} from '../compare/report.ts';
import { fatal } from '../errors.ts';
import { findObject, requireCommit, splitOperands, splitRange, unknownRevision } from '../history/revisions.ts';
import { mergeBases } from '../history/walk.ts';
import { lines } from '../printer.ts';
import { MODE } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { defineSubcommand } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import { Worktree } from '../work/worktree.ts';

async function resolveSides(repo: Repository, revisions: readonly string[]): Promise<string[]> {
  const [from, dots, to] = splitRange(revisions[0] ?? '') ?? [];
  const sides: string[] = [];
  for (const name of from && to ? [from, to, ...revisions.slice(1)] : revisions) {
    const oid = dots === '...' ? await requireCommit(repo, name) : await findObject(repo, name);
    if (!oid) throw unknownRevision(revisions[0]);
    sides.push(oid);
  }
  if (sides.length > 2) throw new UsageError('too many revisions');
  if (dots === '...') [sides[0]] = await mergeBases(repo, [sides[0]], sides[1]);
  if (dots && !sides[0]) throw fatal(`${revisions[0]}: no merge base`);
  return sides;
}

async function describeConflict(
  repo: Repository,
  path: string,
  options: DiffOptions,
  staged: boolean,
): Promise<string> {
  if (!passesFilter('U', options)) return '';
  if (wantsNames(options)) return formatName('U', [path], options);
  if (!wantsPatch(options)) return ` ${path} | Unmerged\n`;
  const [, ours, theirs] = (await repo.index()).conflicts.get(path) ?? [];
  if (staged || !ours || !theirs) return `* Unmerged path ${path}\n`;
  const result = await new Worktree(repo).entry(path);
  return formatCombined(repo, { path, parents: [ours, theirs], result, uncommitted: true }, contextOf(options));
}

function faultOf(line: string): string | undefined {
  if (/^([<=>|])\1{6}(\s|$)/.test(line)) return 'leftover conflict marker';
  if (/[ \t\r]\n?$/.test(line)) return `trailing whitespace.\n+${line.replace(/\n$/, '')}`;
  return /^\t* +\t/.test(line) ? `space before tab in indent.\n+${line.replace(/\n$/, '')}` : undefined;
}

async function findFaults(repo: Repository, files: readonly FileChange[]): Promise<string[]> {
  const faults: string[] = [];
  for (const file of files) {
    const { after, changes } = await diffFile(repo, file);
    for (const { after: range } of changes) {
      for (let i = range.start; i < range.end; i++)
        if (faultOf(after[i])) faults.push(`${file.path}:${i + 1}: ${faultOf(after[i])}`);
    }
  }
  return faults;
}

export const diff = defineSubcommand({
  name: 'diff',
  summary: 'Show changes between the working files, the index and commits',
  usage: '[COMMIT [COMMIT]] [--] [PATH]...',
  options: {
    staged: { long: ['staged', 'cached'], help: 'compare the index, not the working files' },
    reverse: { short: 'R', long: [], help: 'swap the two sides' },
    exitCode: { help: 'give status 1 if there are changes' },
    quiet: { help: 'print nothing, and give status 1 if there are changes' },
    check: { help: 'report added conflict markers and stray white space' },
    ...DIFF_OPTIONS,
  },
  async run(call) {
    const { repo, printer } = call;
    const options = orElse(call.options, 'patch');
    const { revisions, paths } = await splitOperands(repo, call);
    const [from, to] = await resolveSides(repo, revisions);
    const pathspec = new Pathspec(repo, paths);
    const index = await repo.index();
    const conflicts = to || (from && !options.staged) ? [] : [...index.conflicts.keys()].filter(pathspec.matches);
    const matches = (path: string): boolean => pathspec.matches(path) && !conflicts.includes(path);
    const how = { matches, renames: !options.noRenames };
    let files: FileChange[];
    if (to && (await repo.objects.read(to)).type === 'blob') {
      const [oldPath, path] = revisions.map((name) => name.replace(/^[^:]*:/, ''));
      files = [{ path, oldPath, before: { mode: MODE.file, oid: from }, after: { mode: MODE.file, oid: to } }];
    } else if (to) files = await compareTrees(repo, from, to, how);
    else {
      const before = from || options.staged ? await repo.objects.files(from ?? (await repo.head())) : index.files;
      const after = options.staged ? index.files : await new Worktree(repo).files(index.paths().filter(matches));
      files = await compareFiles(repo, before, after, how);
    }
    if (options.reverse)
      files = files.map((file) => ({
        ...file,
        path: file.oldPath,
        oldPath: file.path,
        before: file.after,
        after: file.before,
        prefixes: ['b/', 'a/'],
      }));
    if (options.check) {
      const marked = await compareFiles(repo, new Map(), await new Worktree(repo).files(conflicts));
      const faults = await findFaults(repo, [...marked, ...files]);
      await printer.out(lines(faults));
      return faults.length > 0 ? 2 : 0;
    }
    let text = '';
    for (const path of conflicts) text += await describeConflict(repo, path, options, options.staged);
    text += await formatChanges(repo, files, options);
    await printer.report(text);
    return Number((options.exitCode || options.quiet) && (options.noPatch ? files.length > 0 : text !== ''));
  },
});
