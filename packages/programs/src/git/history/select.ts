// The options that choose commits, which log, rev-list and shortlog share.
import type { OptionValues } from '@sandbox-shell/core/command/options';
import { compileRegex } from '@sandbox-shell/core/pattern/regex';
import { compareTrees } from '../compare/changes.ts';
import { diffFile } from '../compare/lines.ts';
import { fatal } from '../errors.ts';
import type { Commit } from '../store/formats.ts';
import { parseMoment } from '../store/identity.ts';
import { HEADS, REMOTES, TAGS } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { type Call, wholeNumber } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import type { LogItem } from './log-writer.ts';
import { type Range, resolveRange, splitOperands } from './revisions.ts';
import { inTopologicalOrder, listCommits, walk } from './walk.ts';

export const SELECT_OPTIONS = {
  maxCount: { short: 'n', value: 'N', help: 'show at most N commits; also -N' },
  skip: { value: 'N', help: 'leave out the first N' },
  all: { help: 'start from every branch and tag' },
  branches: { help: 'start from every local branch' },
  remotes: { help: 'start from every remote branch' },
  tags: { help: 'start from every tag' },
  author: { value: 'PATTERN', repeat: true, help: 'only commits by a matching author' },
  grep: { value: 'PATTERN', repeat: true, help: 'only commits with a matching message' },
  regexpIgnoreCase: { short: 'i', help: 'ignore case in patterns' },
  extendedRegexp: { short: 'E', help: 'patterns are extended regular expressions' },
  pickaxe: { short: 'S', long: [], value: 'TEXT', help: 'only commits that change how often TEXT occurs' },
  changing: { short: 'G', long: [], value: 'PATTERN', help: 'only commits that add or delete a matching line' },
  since: { long: ['since', 'after'], value: 'DATE', help: 'only commits from DATE on' },
  until: { long: ['until', 'before'], value: 'DATE', help: 'only commits up to DATE' },
  merges: { help: 'only merges' },
  maxParents: { value: 'N', help: 'only commits with at most N parents' },
  noMerges: { help: 'no merges' },
  firstParent: { help: 'follow only the first parent of a merge' },
  follow: { help: 'follow one file through its renames' },
  topoOrder: { help: 'keep each line of history together' },
  reverse: { help: 'oldest first' },
} as const;

type Options = OptionValues<typeof SELECT_OPTIONS> & { readonly graph?: boolean };

/** Turns `-5` into `-n5`. */
export const rewriteCount = (args: string[]): string[] => args.map((arg) => arg.replace(/^-(?=\d+$)/, '-n'));

async function findRange(repo: Repository, revisions: readonly string[], options: Options): Promise<Range> {
  const range = await resolveRange(repo, revisions);
  const prefixes = [
    options.all && 'refs/',
    options.branches && HEADS,
    options.remotes && REMOTES,
    options.tags && TAGS,
  ];
  for (const prefix of prefixes) {
    for (const oid of prefix ? (await repo.refs.list(prefix)).values() : []) {
      const commit = await repo.objects.peel(oid, 'commit');
      if (commit) range.starts.push(commit);
    }
  }
  const [head, isDefault] = [await repo.head(), revisions.length === 0 && !prefixes.some(Boolean)];
  if (isDefault && !head) throw fatal(`your current branch '${await repo.branch()}' does not have any commits yet`);
  if (head && (isDefault || options.all)) range.starts.push(head);
  return range;
}

function commitFilter(repo: Repository, options: Options): (commit: Commit) => boolean {
  const syntax = options.extendedRegexp ? 'extended' : 'basic';
  const [author, message] = [options.author, options.grep].map((sources) =>
    sources.length > 0
      ? compileRegex(sources, { syntax, ignoreCase: options.regexpIgnoreCase, multiline: true })
      : undefined,
  );
  const [since = -Infinity, until = Infinity] = [options.since, options.until].map((text) =>
    text === undefined ? undefined : parseMoment(text, repo.ctx).seconds,
  );
  return (commit) =>
    !(commit.parents.length > 1 ? options.noMerges : options.merges) &&
    commit.parents.length <= wholeNumber(options.maxParents, Infinity) &&
    commit.committer.seconds >= since &&
    commit.committer.seconds <= until &&
    (author?.test(`${commit.author.name} <${commit.author.email}>`) ?? true) &&
    (message?.test(commit.message) ?? true);
}

/** The files in which a commit does what -S or -G asks for. */
async function searchChanges(
  repo: Repository,
  { commit, matches }: LogItem,
  { pickaxe, changing }: Options,
): Promise<string[]> {
  const regex = changing && compileRegex(changing, { syntax: 'extended', multiline: true });
  const paths: string[] = [];
  for (const file of commit.parents.length > 1
    ? []
    : await compareTrees(repo, commit.parents[0], commit.oid, { matches })) {
    const diff = await diffFile(repo, file);
    const edited = (side: 'before' | 'after'): string[] =>
      diff.changes.flatMap((change) => diff[side].slice(change[side].start, change[side].end));
    const times = (text: readonly string[]): number => text.join('').split(pickaxe ?? '').length;
    const found = regex
      ? [...edited('before'), ...edited('after')].some((line) => regex.test(line))
      : times(diff.before) !== times(diff.after);
    if (found) paths.push(file.path, file.oldPath);
  }
  return paths;
}

export async function* selectCommits(
  call: Pick<Call, 'repo' | 'args' | 'paths'>,
  options: Options,
): AsyncGenerator<LogItem> {
  const { repo } = call;
  const { revisions, paths } = await splitOperands(repo, call);
  if (options.follow && paths.length !== 1) throw fatal('--follow requires exactly one pathspec');
  const { starts, ends } = await findRange(repo, revisions, options);
  const passes = commitFilter(repo, options);
  const chosen = new Map<string, LogItem>();
  const followed = new Map<string, readonly string[]>();
  let { matches } = new Pathspec(repo, paths);

  /** Where a commit has the chosen paths just as one parent does, only that parent can explain them. */
  const follow = async (commit: Commit): Promise<readonly string[]> => {
    const parents = options.firstParent ? commit.parents.slice(0, 1) : commit.parents;
    followed.set(commit.oid, parents);
    for (const parent of paths.length === 0 ? [] : parents.length > 0 ? parents : [undefined]) {
      if ((await compareTrees(repo, parent, commit.oid, { matches, renames: false })).length > 0) continue;
      followed.set(commit.oid, parent ? [parent] : []);
      return parent ? [parent] : [];
    }
    let item: LogItem = { commit, matches };
    const rename =
      options.follow &&
      (await compareTrees(repo, parents[0], commit.oid)).find(({ path, similarity }) => similarity && matches(path));
    if (rename) {
      item = { commit, matches: (path) => path === rename.path || path === rename.oldPath };
      matches = (path) => path === rename.oldPath;
    }
    const hits = (options.pickaxe ?? options.changing) ? await searchChanges(repo, item, options) : undefined;
    if (passes(commit) && hits?.length !== 0)
      chosen.set(commit.oid, hits ? { commit, matches: (path) => hits.includes(path) } : item);
    return parents;
  };
  const nearestChosen = (oid: string): string[] => {
    let at: string | undefined = oid;
    while (at && !chosen.has(at)) at = followed.get(at)?.[0];
    return at ? [at] : [];
  };

  const isSorted = options.graph || options.topoOrder;
  const commits = isSorted
    ? inTopologicalOrder(await listCommits(repo, starts, ends, follow))
    : walk(repo, starts, ends, follow);
  const [skip, most] = [wholeNumber(options.skip, 0), wholeNumber(options.maxCount, Infinity)];
  const held: LogItem[] = [];
  let seen = 0;
  for await (const { oid } of commits) {
    const item = chosen.get(oid);
    if (seen >= skip + most) break;
    if (!item || ++seen <= skip) continue;
    if (options.reverse) held.push(item);
    else yield options.graph ? { ...item, links: [...new Set(followed.get(oid)?.flatMap(nearestChosen))] } : item;
  }
  yield* held.reverse();
}
