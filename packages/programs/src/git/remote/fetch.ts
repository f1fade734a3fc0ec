// Bringing a peer's refs and objects here, for fetch, pull and clone.
import { fatal } from '../errors.ts';
import { upstreamOf } from '../history/tracking.ts';
import { isAncestor } from '../history/walk.ts';
import { lines, short } from '../printer.ts';
import { HEADS, shortRef, TAGS } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { wholeNumber } from '../subcommand.ts';
import { urlOf } from './connect.ts';
import { withoutCredentials } from './http-peer.ts';
import type { Peer } from './peer.ts';
import { expandAmong, fetchRefspecs, mirrorOf, parseRefspec, type Refspec, translate } from './refspec.ts';

export const FETCH_OPTIONS = {
  prune: { short: 'p', help: 'delete remote branches that are gone' },
  tags: { short: 't', group: 'tags', help: 'fetch every tag' },
  noTags: { group: 'tags', help: 'fetch no tags' },
  force: { short: 'f', help: 'update refs even where that loses commits' },
} as const;

export interface FetchRequest {
  readonly remote: string;
  /** Without any, the remote's settings say what to fetch. */
  readonly refspecs?: readonly string[];
  readonly prune?: boolean;
  readonly tags?: boolean;
  readonly noTags?: boolean;
  readonly force?: boolean;
  readonly depth?: string;
}

export interface Fetched {
  readonly oid: string;
  /** Such as `branch 'main' of URL`. */
  readonly description: string;
}

interface Transfer {
  readonly source: string;
  readonly oid: string;
  /** Absent if it goes only to FETCH_HEAD. */
  readonly target?: string;
  readonly force: boolean;
  readonly forMerge?: boolean;
}

type Row = readonly [summary: string, source: string, target: string, note?: string];

const kindOf = (ref: string): string =>
  ref.startsWith(TAGS) ? 'tag' : ref.startsWith(HEADS) || ref === 'HEAD' ? 'branch' : 'ref';

function expand({ refs }: Peer, { source, target, force }: Refspec): Transfer[] {
  if (source.includes('*'))
    return [...refs].flatMap(([name, oid]) => {
      const local = translate(name, source, target);
      return local ? [{ source: name, oid, target: local, force }] : [];
    });
  const name = expandAmong(refs, source || 'HEAD');
  if (!name) throw fatal(`couldn't find remote ref ${source}`);
  const local = target && !target.startsWith('refs/') ? (name.startsWith(TAGS) ? TAGS : HEADS) + target : target;
  return [{ source: name, oid: refs.get(name) as string, target: local || undefined, force }];
}

async function plan(repo: Repository, peer: Peer, { remote, refspecs = [] }: FetchRequest): Promise<Transfer[]> {
  const configured = fetchRefspecs(repo, remote);
  if (refspecs.length === 0 && configured.length > 0) {
    const upstream = upstreamOf(repo, await repo.branch());
    const transfers = configured.flatMap((spec) => expand(peer, spec));
    const marked = transfers.map((one) => ({
      ...one,
      forMerge: upstream?.remote === remote && upstream.merge === one.source,
    }));
    return marked.sort((a, b) => Number(b.forMerge) - Number(a.forMerge));
  }
  const asked = (refspecs.length > 0 ? refspecs : ['HEAD']).flatMap((text) => expand(peer, parseRefspec(text)));
  const mirrors = asked.map((one) => ({ ...one, target: mirrorOf(repo, remote, one.source), force: true }));
  return [...asked.map((one) => ({ ...one, forMerge: true })), ...mirrors.filter(({ target }) => target)];
}

async function download(repo: Repository, peer: Peer, transfers: readonly Transfer[], depth?: string): Promise<void> {
  const wants = new Set<string>();
  for (const { oid } of transfers) if (!(await repo.objects.has(oid))) wants.add(oid);
  if (wants.size > 0) await peer.download(repo, [...wants], wholeNumber(depth, 0));
}

/** New tags of commits that are here now. */
async function findTags(repo: Repository, peer: Peer): Promise<Transfer[]> {
  const tags: Transfer[] = [];
  for (const tag of expand(peer, parseRefspec(`${TAGS}*:${TAGS}*`)))
    if (!(await repo.refs.get(tag.source)) && (await repo.objects.has(peer.refs.get(`${tag.source}^{}`) ?? tag.oid)))
      tags.push(tag);
  return tags;
}

async function store(
  repo: Repository,
  { source, oid, target, force }: Transfer,
  forceAll?: boolean,
): Promise<Row | undefined> {
  const from = shortRef(source);
  if (!target) return [`* ${kindOf(source)}`, from, 'FETCH_HEAD'];
  const [old, to] = [await repo.refs.get(target), shortRef(target)];
  if (old === oid) return undefined;
  if (old && repo.folder && target === (await repo.refs.target('HEAD')))
    throw fatal(`refusing to fetch into branch '${target}' checked out at '${repo.folder}'`);
  const isTag = target.startsWith(TAGS);
  const isForward = !old || (!isTag && (await isAncestor(repo, old, oid)));
  if (!isForward && !force && !forceAll)
    return ['! [rejected]', from, to, isTag ? 'would clobber existing tag' : 'non-fast-forward'];
  await repo.refs.set(target, oid, `fetch: ${old ? (isForward ? 'fast-forward' : 'forced-update') : 'storing head'}`);
  if (!old) return [`* [new ${kindOf(source)}]`, from, to];
  if (isTag) return ['t [tag update]', from, to];
  return isForward
    ? [`  ${short(old)}..${short(oid)}`, from, to]
    : [`+ ${short(old)}...${short(oid)}`, from, to, 'forced update'];
}

/** Deletes the mirrors of branches that the peer no longer has, and gives their names. */
export async function prune(repo: Repository, peer: Peer, remote: string): Promise<string[]> {
  const stale: string[] = [];
  for (const name of (await repo.refs.list()).keys()) {
    const origin = fetchRefspecs(repo, remote)
      .map(({ source, target }) => translate(name, target, source))
      .find(Boolean);
    if (origin && !peer.refs.has(origin) && !(await repo.refs.target(name))) stale.push(name);
  }
  for (const name of stale) await repo.refs.delete(name);
  return stale.map(shortRef);
}

function formatRows(url: string, rows: readonly Row[]): string {
  const width = Math.max(10, ...rows.map(([, source]) => source.length));
  const texts = rows.map(
    ([summary, source, target, note]) =>
      ` ${summary.padEnd(19)} ${source.padEnd(width)} -> ${target}${note ? `  (${note})` : ''}`,
  );
  return rows.length > 0 ? lines([`From ${url}`, ...texts]) : '';
}

/** Gives what a pull should merge, and whether every ref could be updated. */
export async function fetchFrom(
  repo: Repository,
  peer: Peer,
  request: FetchRequest,
): Promise<{ heads: Fetched[]; ok: boolean }> {
  const url = withoutCredentials(urlOf(repo, request.remote)).replace(/(\.git)?\/*$/, '');
  const transfers = await plan(repo, peer, request);
  if (request.tags) transfers.push(...expand(peer, parseRefspec(`${TAGS}*:${TAGS}*`)));
  await download(repo, peer, transfers, request.depth);
  const followsTags =
    !request.noTags &&
    !request.tags &&
    transfers.some(({ target, forMerge }) => target && (forMerge || !request.refspecs?.length));
  const tags = followsTags ? await findTags(repo, peer) : [];
  await download(repo, peer, tags);
  const pruned = request.prune || repo.config.flag('fetch.prune') ? await prune(repo, peer, request.remote) : [];
  const rows = pruned.map((name): Row => ['- [deleted]', '(none)', name]);
  for (const transfer of [...transfers, ...tags]) {
    const row = await store(repo, transfer, request.force);
    if (row) rows.push(row);
  }
  const describe = ({ source }: Transfer): string =>
    source === 'HEAD' ? url : `${kindOf(source)} '${shortRef(source)}' of ${url}`;
  await repo.disk.write(
    'FETCH_HEAD',
    lines(transfers.map((one) => `${one.oid}\t${one.forMerge ? '' : 'not-for-merge'}\t${describe(one)}`)),
  );
  await repo.printer.remark(formatRows(url, rows));
  const heads = transfers
    .filter(({ forMerge }) => forMerge)
    .map((one) => ({ oid: one.oid, description: describe(one) }));
  return { heads, ok: !rows.some(([summary]) => summary[0] === '!') };
}

export const defaultRemote = async (repo: Repository): Promise<string> =>
  upstreamOf(repo, await repo.branch())?.remote ?? 'origin';
