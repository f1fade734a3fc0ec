import { UsageError } from '@sandbox-shell/core/command/errors';
import { compareTrees } from '../compare/changes.ts';
import { diffLines, linesOf } from '../compare/lines.ts';
import { fatal } from '../errors.ts';
import { formatDate } from '../history/dates.ts';
import { requireCommit } from '../history/revisions.ts';
import { inTopologicalOrder, listCommits } from '../history/walk.ts';
import { count, lines } from '../printer.ts';
import { type Commit, type Entry, MODE, NO_OID } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';
import { defineSubcommand } from '../subcommand.ts';
import { Worktree } from '../work/worktree.ts';

/** A version of the file, and the lines in it that still need an author. */
interface Suspect {
  readonly path: string;
  readonly entry: Entry;
  /** From a line's place in the final text to its place here. */
  readonly places: Map<number, number>;
}

interface Origin {
  readonly commit: Commit;
  readonly path: string;
}

async function versionIn(
  repo: Repository,
  parent: string,
  { oid }: Commit,
  current: string,
): Promise<Suspect | undefined> {
  const isRenamed = oid !== NO_OID && !(await repo.objects.entryAt(parent, current));
  const path = isRenamed
    ? (await compareTrees(repo, parent, oid)).find((file) => file.path === current)?.oldPath
    : current;
  const entry = path && (await repo.objects.entryAt(parent, path));
  return entry && entry.mode !== MODE.tree ? { path, entry, places: new Map() } : undefined;
}

/** Hands the lines that the older version has too over to it. */
async function passBlame(repo: Repository, newer: Suspect, older: Suspect): Promise<void> {
  const isSame = newer.entry.oid === older.entry.oid;
  const changes = isSame
    ? []
    : await diffLines(await linesOf(repo, older.entry), await linesOf(repo, newer.entry), repo.ctx.task);
  let passed = 0;
  for (const [line, place] of [...newer.places].sort((a, b) => a[1] - b[1])) {
    while (changes[passed]?.after.start <= place) passed++;
    const { before, after } = changes[passed - 1] ?? { before: { end: 0 }, after: { end: 0 } };
    if (place < after.end) continue;
    older.places.set(line, place - after.end + before.end);
    newer.places.delete(line);
  }
}

async function findOrigins(repo: Repository, history: readonly Commit[], first: Suspect): Promise<Origin[]> {
  const suspects = new Map([[history[0].oid, first]]);
  const origins: Origin[] = [];
  for (const commit of history) {
    const suspect = suspects.get(commit.oid);
    if (!suspect?.places.size) continue;
    for (const parent of commit.parents) {
      const older = suspects.get(parent) ?? (await versionIn(repo, parent, commit, suspect.path));
      if (older) await passBlame(repo, suspect, older);
      if (older) suspects.set(parent, older);
    }
    for (const line of suspect.places.keys()) origins[line] = { commit, path: suspect.path };
  }
  return origins;
}

function chooseLines(range: string | undefined, total: number, path: string): number[] {
  const [whole, from, plus, to] = /^(\d*)(?:,(\+?)(\d*))?$/.exec(range ?? '') ?? [];
  if (whole === undefined) throw new UsageError('-L takes START,END or START,+COUNT');
  const start = Math.max(Number(from) - 1, 0);
  if (range && start >= total) throw fatal(`file ${path} has only ${count(total, 'line')}`);
  return Array.from(
    { length: Math.min(to ? Number(to) + (plus ? start : 0) : total, total) - start },
    (_, i) => start + i,
  );
}

export const blame = defineSubcommand({
  name: 'blame',
  summary: 'Show who last changed each line of a file',
  usage: '[COMMIT] [--] FILE',
  maxOperands: 2,
  options: {
    range: { short: 'L', long: [], value: 'START,END', help: 'show only these lines' },
    suppress: { short: 's', long: [], help: 'show no author or date' },
    showEmail: { short: 'e', help: 'show the address, not the name' },
    date: { value: 'STYLE', help: 'write dates as git log --date does' },
  },
  async run({ repo, options, operands, printer }) {
    if (operands.length === 0) throw new UsageError('missing file');
    const [file, revision] = [...operands].reverse();
    const [path, start] = [repo.fromTop(file), await requireCommit(repo, revision ?? 'HEAD')];
    const committed = await repo.objects.entryAt(start, path);
    const entry = revision
      ? committed
      : (committed || (await repo.index()).has(path)) && (await new Worktree(repo).entry(path));
    if (!entry || entry.mode === MODE.tree) throw fatal(`no such path '${path}' in ${revision ?? 'HEAD'}`);
    const history = inTopologicalOrder(await listCommits(repo, [start]));
    const nobody = { ...repo.identity('COMMITTER'), name: 'Not Committed Yet', email: 'not.committed.yet' };
    if (!revision) history.unshift({ ...history[0], oid: NO_OID, parents: [start], author: nobody });
    const text = await linesOf(repo, entry);
    const chosen = chooseLines(options.range, text.length, path);
    const origins = await findOrigins(repo, history, {
      path,
      entry,
      places: new Map(chosen.map((line) => [line, line])),
    });
    const who = ({ commit: { author } }: Origin): string => (options.showEmail ? `<${author.email}>` : author.name);
    const widest = (field: (origin: Origin) => string): number =>
      origins.reduce((most, origin) => Math.max(most, field(origin).length), 0);
    const [nameWidth, pathWidth] = [
      widest(who),
      origins.some((origin) => origin.path !== path) ? widest((origin) => origin.path) : 0,
    ];
    const rows = chosen.map((line) => {
      const origin = origins[line];
      const { oid, parents, author } = origin.commit;
      const id =
        (parents.length === 0 ? `^${oid}` : oid).slice(0, 8) + (pathWidth ? ` ${origin.path.padEnd(pathWidth)}` : '');
      const credit = options.suppress
        ? ''
        : `(${who(origin).padEnd(nameWidth)} ${formatDate(author, options.date ?? 'iso')} `;
      return `${id} ${credit}${String(line + 1).padStart(String(origins.length).length)}) ${text[line].replace(/\n$/, '')}`;
    });
    await printer.out(lines(rows));
  },
});
