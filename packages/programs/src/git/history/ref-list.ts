// Choosing, ordering and formatting refs, for branch, tag and for-each-ref.
import type { OptionValues } from '@sandbox-shell/core/command/options';
import { compareVersions } from '@sandbox-shell/core/format/version-order';
import { compareText } from '@sandbox-shell/core/io/encoding';
import { compileGlob } from '@sandbox-shell/core/pattern/glob';
import { failure, fatal } from '../errors.ts';
import { short } from '../printer.ts';
import { parseTag, subjectOf } from '../store/formats.ts';
import { HEADS, shortRef } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { formatDate } from './dates.ts';
import { requireCommit } from './revisions.ts';
import { upstreamOf } from './tracking.ts';
import { isAncestor } from './walk.ts';

export const LIST_OPTIONS = {
  merged: { value: 'COMMIT', help: 'only those that COMMIT, or HEAD, includes' },
  noMerged: { value: 'COMMIT', help: 'only those that COMMIT, or HEAD, lacks' },
  contains: { value: 'COMMIT', help: 'only those that include COMMIT' },
  pointsAt: { value: 'COMMIT', help: 'only those at COMMIT' },
  sort: { value: 'KEY', help: 'order by a field, or by version:refname; -KEY reverses' },
  format: { value: 'FORMAT', help: 'print fields such as %(refname:short), %(objectname) and %(subject)' },
} as const;

type ListOptions = OptionValues<typeof LIST_OPTIONS>;

export interface Ref {
  readonly name: string;
  readonly oid: string;
}

/** A filter with no commit after it means HEAD. */
export const defaultToHead = (args: string[]): string[] =>
  args.map((arg, i) =>
    /^--(merged|no-merged|contains|points-at)$/.test(arg) && (args[i + 1] ?? '-')[0] === '-' ? `${arg}=HEAD` : arg,
  );

export const hasFilter = (options: ListOptions): boolean =>
  Boolean(options.merged ?? options.noMerged ?? options.contains ?? options.pointsAt);

export const fitsAny = (patterns: readonly string[], name: string): boolean =>
  patterns.length === 0 || patterns.some((pattern) => compileGlob(pattern).matches(name));

async function fieldOf(repo: Repository, { name, oid }: Ref, field: string): Promise<string> {
  const [key, style] = field.split(/:(.*)/);
  const named = (ref: string): string => (style === 'short' ? shortRef(ref) : ref);
  if (key === 'refname') return named(name);
  if (key === 'objectname') return style ? short(oid) : oid;
  if (key === 'HEAD') return name === (await repo.refs.target('HEAD')) ? '*' : ' ';
  if (key === 'upstream' && (style ?? 'short') === 'short')
    return named(upstreamOf(repo, name.slice(HEADS.length))?.ref ?? '');
  const { type, body } = await repo.objects.read(oid);
  const [tag, commit] = [
    type === 'tag' ? parseTag(body) : undefined,
    type === 'commit' ? await repo.objects.commit(oid) : undefined,
  ];
  if (key === 'objecttype') return type;
  if (key === 'subject' || field === 'contents:subject') return subjectOf(tag ?? commit ?? { message: '' });
  if (field === 'contents') return (tag ?? commit)?.message ?? '';
  const [, role, part] = /^(author|committer|tagger|creator)(name|email|date)$/.exec(key) ?? [];
  if (!role) throw fatal(`unknown field name: ${field}`);
  const person = {
    author: commit?.author,
    committer: commit?.committer,
    tagger: tag?.tagger,
    creator: tag?.tagger ?? commit?.committer,
  }[role];
  if (!person) return '';
  return part === 'date' ? formatDate(person, style) : part === 'name' ? person.name : `<${person.email}>`;
}

export async function formatRef(repo: Repository, ref: Ref, format: string): Promise<string> {
  let text = '';
  for (const [i, piece] of format.split(/%\(([^)]*)\)/).entries())
    text +=
      i % 2
        ? await fieldOf(repo, ref, piece)
        : piece.replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return text;
}

export async function listRefs(repo: Repository, prefixes: readonly string[], options: ListOptions): Promise<Ref[]> {
  const commit = (name: string): Promise<string> =>
    requireCommit(repo, name, failure(`malformed object name ${name}`, 129));
  const [, minus, byVersion, key] = /^(-?)(v:|version:)?(.*)/.exec(options.sort ?? 'refname') ?? [];
  const rows: (Ref & { rank: string })[] = [];
  for (const [name, oid] of await repo.refs.list()) {
    if (!prefixes.some((prefix) => name.startsWith(prefix))) continue;
    const tip = hasFilter(options) ? await repo.objects.peel(oid, 'commit') : oid;
    if (!tip || (options.pointsAt && tip !== (await commit(options.pointsAt)))) continue;
    if (options.merged && !(await isAncestor(repo, tip, await commit(options.merged)))) continue;
    if (options.noMerged && (await isAncestor(repo, tip, await commit(options.noMerged)))) continue;
    if (options.contains && !(await isAncestor(repo, await commit(options.contains), tip))) continue;
    rows.push({ name, oid, rank: await fieldOf(repo, { name, oid }, key.replace(/date$/, 'date:unix')) });
  }
  const compare = byVersion || key.endsWith('date') ? compareVersions : compareText;
  return rows.sort((a, b) => compare(a.rank, b.rank) * (minus ? -1 : 1));
}
