import { decode } from '@sandbox-shell/core/io/encoding';
import { compileRegex, type Regex } from '@sandbox-shell/core/pattern/regex';
import { isBinary, isRegular } from '../compare/changes.ts';
import { fatal } from '../errors.ts';
import { findObject, splitOperands } from '../history/revisions.ts';
import { lines, type Printer, quotePath } from '../printer.ts';
import { type Listing, sortedPaths } from '../store/formats.ts';
import { type Call, COLOR, defineSubcommand, QUIET, wholeNumber } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import { Worktree } from '../work/worktree.ts';

const OPTIONS = {
  pattern: { short: 'e', long: [], value: 'PATTERN', repeat: true, help: 'search for PATTERN' },
  ignoreCase: { short: 'i', help: 'ignore case' },
  wordRegexp: { short: 'w', help: 'match whole words' },
  invertMatch: { short: 'v', help: 'choose the lines that do not match' },
  extendedRegexp: { short: 'E', group: 'syntax', help: 'use extended regular expressions' },
  fixedStrings: { short: 'F', group: 'syntax', help: 'search for plain text' },
  perlRegexp: { short: 'P', group: 'syntax', help: "use Perl's regular expressions" },
  lineNumber: { short: 'n', help: 'show line numbers' },
  noFilename: { short: 'h', long: [], help: 'show no file names' },
  onlyMatching: { short: 'o', help: 'show only what matches' },
  filesWithMatches: { short: 'l', long: ['files-with-matches', 'name-only'], help: 'list the files that match' },
  filesWithoutMatch: { short: 'L', help: 'list the files that do not' },
  count: { short: 'c', help: 'count the lines in each file' },
  afterContext: { short: 'A', value: 'N', help: 'show N lines after' },
  beforeContext: { short: 'B', value: 'N', help: 'show N lines before' },
  context: { short: 'C', value: 'N', help: 'show N lines around' },
  skipBinary: { short: 'I', long: [], help: 'skip binary files' },
  cached: { help: 'search the index' },
  untracked: { help: 'search untracked files too' },
  ...COLOR,
  ...QUIET,
} as const;

function highlight(line: string, regex: Regex, printer: Printer): string {
  let [text, done] = ['', 0];
  for (const { start, end } of printer.colorful ? regex.all(line) : []) {
    text += line.slice(done, start) + printer.paint('bold red', line.slice(start, end));
    done = end;
  }
  return text + line.slice(done);
}

/** Gives the output for one file, in groups of neighbouring lines. */
async function search(
  { options, printer, ctx }: Call<typeof OPTIONS>,
  regex: Regex,
  name: string,
  bytes: Uint8Array,
): Promise<string[]> {
  if (options.skipBinary && isBinary(bytes)) return [];
  const text = bytes.length > 0 ? decode(bytes).replace(/\n$/, '').split('\n') : [];
  const hits = new Set<number>();
  for (const [i, line] of text.entries()) {
    if (regex.test(line) !== options.invertMatch) hits.add(i);
    const pause = ctx.task.tick();
    if (pause) await pause;
  }
  const label = (mark: string): string =>
    options.noFilename ? '' : printer.paint('magenta', name) + printer.paint('cyan', mark);
  if (hits.size > 0 === options.filesWithoutMatch) return [];
  if (options.filesWithMatches || options.filesWithoutMatch) return [`${printer.paint('magenta', name)}\n`];
  if (options.count) return [`${label(':')}${hits.size}\n`];
  if (isBinary(bytes)) return [`Binary file ${name} matches\n`];
  const [before, after] = [options.beforeContext, options.afterContext].map((given) =>
    wholeNumber(given ?? options.context, 0),
  );
  const groups: string[] = [];
  let next = -1;
  for (const hit of hits) {
    if (Math.max(0, hit - before) > next) groups.push('');
    for (next = Math.max(next, hit - before, 0); next <= Math.min(hit + after, text.length - 1); next++) {
      const [mark, line] = [hits.has(next) ? ':' : '-', text[next]];
      const start =
        label(mark) +
        (options.lineNumber ? printer.paint('green', String(next + 1)) + printer.paint('cyan', mark) : '');
      const pieces = options.onlyMatching ? regex.all(line).map((match) => line.slice(match.start, match.end)) : [line];
      groups[groups.length - 1] += lines(pieces.map((piece) => start + highlight(piece, regex, printer)));
    }
  }
  return groups;
}

export const grep = defineSubcommand({
  name: 'grep',
  summary: 'Search tracked files',
  usage: 'PATTERN [COMMIT]... [--] [PATH]...',
  options: OPTIONS,
  async run(call) {
    const { repo, options, printer } = call;
    const args = [...call.args];
    const sources = options.pattern.length > 0 ? options.pattern : args.splice(0, 1);
    if (sources.length === 0) throw fatal('no pattern given');
    const syntax = options.extendedRegexp
      ? 'extended'
      : options.fixedStrings
        ? 'fixed'
        : options.perlRegexp
          ? 'perl'
          : 'basic';
    const regex = compileRegex(sources, {
      syntax,
      ignoreCase: options.ignoreCase,
      whole: options.wordRegexp ? 'word' : undefined,
    });
    const { revisions, paths } = await splitOperands(repo, { args, paths: call.paths });
    const { matches } = new Pathspec(repo, paths.length > 0 ? paths : ['.']);
    const filesOf = async (revision: string): Promise<Listing> => {
      if (revision) return repo.objects.files(await findObject(repo, revision, 'tree'));
      const [index, worktree] = [await repo.index(), new Worktree(repo)];
      const untracked = options.untracked ? (await worktree.strays()).untracked : [];
      return options.cached ? index.files : worktree.files([...index.paths(), ...untracked].filter(matches));
    };
    const separator = (options.context ?? options.beforeContext ?? options.afterContext) ? '--\n' : '';
    let found = 0;
    for (const revision of revisions.length > 0 ? revisions : ['']) {
      const files = await filesOf(revision);
      for (const path of sortedPaths(files.keys()).filter(matches)) {
        const [entry, name] = [files.get(path), (revision && `${revision}:`) + quotePath(repo.fromHere(path))];
        const groups =
          entry && isRegular(entry) ? await search(call, regex, name, await repo.objects.content(entry)) : [];
        await printer.report(groups.map((group) => (found++ > 0 ? separator : '') + group).join(''));
      }
    }
    return Number(found === 0);
  },
});
