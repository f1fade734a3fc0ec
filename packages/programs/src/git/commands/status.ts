import { statusLetter } from '../compare/changes.ts';
import { briefDistance, distanceOf } from '../history/tracking.ts';
import { lines, quotePath } from '../printer.ts';
import { sortedPaths } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { defineSubcommand } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import { describeStatus, readStatus, type Status } from '../work/status.ts';

async function branchLine(repo: Repository): Promise<string> {
  const [branch, { printer }] = [await repo.branch(), repo];
  if (!branch) return `## ${printer.paint('red', 'HEAD (no branch)')}`;
  const distance = await distanceOf(repo, branch);
  const gap = distance && briefDistance(distance);
  const upstream = distance ? `...${printer.paint('red', distance.name)}${gap && ` [${gap}]`}` : '';
  return `## ${(await repo.head()) ? '' : 'No commits yet on '}${printer.paint('green', branch)}${upstream}`;
}

function shortLines({ printer }: Repository, status: Status, name: (path: string) => string, raw: boolean): string[] {
  const [staged, unstaged] = [status.staged, status.unstaged].map(
    (files) => new Map(files.map((file) => [file.path, file])),
  );
  const conflicts = new Map(status.conflicts.map(({ path, code }) => [path, code]));
  const tracked = sortedPaths(staged.keys(), unstaged.keys(), conflicts.keys()).map((path) => {
    const [first, second, code] = [staged.get(path), unstaged.get(path), conflicts.get(path)];
    if (code) return `${printer.paint('red', code)} ${name(path)}`;
    const letters =
      (first ? printer.paint('green', statusLetter(first)) : ' ') +
      (second ? printer.paint('red', statusLetter(second)) : ' ');
    if (!first?.similarity) return `${letters} ${name(path)}`;
    return raw ? `${letters} ${path}\0${first.oldPath}` : `${letters} ${name(first.oldPath)} -> ${name(path)}`;
  });
  const marked = (mark: string, paths: readonly string[] = []): string[] =>
    paths.map((path) => `${printer.paint('red', mark)} ${name(path)}`);
  return [...tracked, ...marked('??', status.untracked), ...marked('!!', status.ignored)];
}

export const status = defineSubcommand({
  name: 'status',
  summary: 'Show what is staged, changed and untracked',
  usage: '[PATH]...',
  options: {
    short: { short: 's', help: 'one line for each file' },
    branch: { short: 'b', help: 'name the branch in the short form too' },
    porcelain: { value: 'VERSION', implied: 'v1', choices: ['v1', '1'], help: 'the short form, for scripts' },
    null: { short: 'z', help: 'like --porcelain, but end entries with NUL' },
    untrackedFiles: {
      short: 'u',
      value: 'WHICH',
      implied: 'all',
      choices: ['no', 'normal', 'all'],
      help: 'list untracked files',
    },
    ignored: { help: 'list ignored files too' },
  },
  async run({ repo, options, operands, printer }) {
    const request = {
      pathspec: new Pathspec(repo, operands),
      untracked: options.untrackedFiles,
      ignored: options.ignored,
    };
    const found = await readStatus(repo, request);
    const forScripts = options.porcelain || options.null;
    if (!options.short && !forScripts) return printer.out(await describeStatus(repo, found));
    if (forScripts) printer.colorful = false;
    const name = (path: string): string =>
      options.null ? path : quotePath(forScripts ? path : repo.fromHere(path)).replace(/^(?!").* .*/, '"$&"');
    const heading = options.branch ? [await branchLine(repo)] : [];
    await printer.out(lines([...heading, ...shortLines(repo, found, name, options.null)], options.null ? '\0' : '\n'));
  },
});
