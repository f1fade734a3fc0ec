// The options that choose how changes are shown, which diff, log, show and stash share.
import type { OptionValues } from '@sandbox-shell/core/command/options';
import { lines, quotePath } from '../printer.ts';
import type { Repository } from '../store/repository.ts';
import { COLOR, wholeNumber } from '../subcommand.ts';
import { type FileChange, statusLetter } from './changes.ts';
import { diffFile, type LineDiff, type LineKey } from './lines.ts';
import { formatPatch } from './patch.ts';
import { formatHistogram, formatNumbers, formatSummary, formatTotals } from './statistics.ts';

export const DIFF_OPTIONS = {
  patch: { short: 'pu', help: 'show the changed lines' },
  noPatch: { short: 's', help: 'show no changes' },
  unified: { short: 'U', value: 'N', help: 'show N lines around each change' },
  wordDiff: { value: 'HOW', implied: 'plain', choices: ['plain', 'color'], help: 'mark changed words, not lines' },
  colorWords: { help: 'the same as --word-diff=color' },
  noPrefix: { help: 'write no a/ and b/ before names' },
  stat: { help: 'show how much each file changed' },
  numstat: { help: 'count added and deleted lines' },
  shortstat: { help: 'show only the totals' },
  summary: { help: 'list creations, deletions, renames and changes of mode' },
  nameOnly: { help: 'list the changed files' },
  nameStatus: { help: 'list the changed files, each with a letter' },
  null: { short: 'z', long: [], help: 'end listed names with NUL' },
  diffFilter: { value: 'LETTERS', help: 'keep only these of A, D, M, R, T and U; lower case leaves them out' },
  ignoreAllSpace: { short: 'w', help: 'ignore white space' },
  ignoreSpaceChange: { short: 'b', help: 'ignore changes in the amount of white space' },
  findRenames: { short: 'M', group: 'renames', help: 'detect renames, which is the default' },
  noRenames: { group: 'renames', help: 'show a rename as a deletion and a creation' },
  noExtDiff: { help: 'use no external diff program, which is always so' },
  ...COLOR,
} as const;

export type DiffOptions = Partial<OptionValues<typeof DIFF_OPTIONS>>;

export const wantsStatistics = (options: DiffOptions): boolean =>
  Boolean(options.stat || options.numstat || options.shortstat || options.summary);

export const wantsNames = (options: DiffOptions): boolean => Boolean(options.nameOnly || options.nameStatus);

export const wantsPatch = (options: DiffOptions): boolean =>
  Boolean(options.patch || options.unified) && !wantsNames(options) && !options.noPatch;

/** Falls back on one kind of output where the options choose none. */
export const orElse = <Options extends DiffOptions>(options: Options, kind: 'patch' | 'stat'): Options =>
  wantsStatistics(options) || wantsNames(options) || wantsPatch(options) ? options : { ...options, [kind]: true };

export const contextOf = (options: DiffOptions): number => wholeNumber(options.unified, 3);

export const passesFilter = (letter: string, { diffFilter = '' }: DiffOptions): boolean =>
  /[A-Z]/.test(diffFilter) ? diffFilter.includes(letter) : !diffFilter.includes(letter.toLowerCase());

function lineKey(options: DiffOptions): LineKey | undefined {
  if (options.ignoreAllSpace) return (line) => line.replace(/\s+/g, '');
  return options.ignoreSpaceChange ? (line) => line.trimEnd().replace(/\s+/g, ' ') : undefined;
}

export function formatName(status: string, paths: readonly string[], options: DiffOptions): string {
  const names = (options.nameStatus ? paths : paths.slice(-1)).map((path) => (options.null ? path : quotePath(path)));
  const fields = options.nameStatus ? [status, ...names] : names;
  return options.null ? lines(fields, '\0') : `${fields.join('\t')}\n`;
}

function nameOf(file: FileChange, options: DiffOptions): string {
  if (!file.similarity) return formatName(statusLetter(file), [file.path], options);
  return formatName(`R${String(file.similarity).padStart(3, '0')}`, [file.oldPath, file.path], options);
}

export async function formatChanges(
  repo: Repository,
  all: readonly FileChange[],
  options: DiffOptions,
): Promise<string> {
  const files = all.filter((file) => passesFilter(statusLetter(file), options));
  if (options.noPatch) return '';
  if (wantsNames(options)) return files.map((file) => nameOf(file, options)).join('');
  const diffs: LineDiff[] = [];
  for (const file of files) {
    const diff = await diffFile(repo, options.noPrefix ? { ...file, prefixes: ['', ''] } : file, lineKey(options));
    const onlySpace = statusLetter(file) === 'M' && file.before?.mode === file.after?.mode && diff.changes.length === 0;
    if (diff.binary || !onlySpace) diffs.push(diff);
  }
  const columns = Math.max(repo.ctx.stdout.terminal?.columns ?? 80, 30);
  const statistics = [
    options.numstat ? formatNumbers(diffs) : '',
    options.stat ? formatHistogram(diffs, columns, repo.printer) : '',
    options.shortstat ? formatTotals(diffs) : '',
    options.summary ? formatSummary(files) : '',
  ].join('');
  const words = options.colorWords ? 'color' : options.wordDiff;
  if (words === 'color') repo.printer.colorful = true;
  let patches = '';
  for (const diff of wantsPatch(options) ? diffs : [])
    patches += await formatPatch(repo, diff, contextOf(options), words);
  return [statistics, patches].filter(Boolean).join('\n');
}
