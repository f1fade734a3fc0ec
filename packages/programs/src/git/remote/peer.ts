// Another repository, wherever it is.
import { MODE, parseTag } from '../store/formats.ts';
import type { Objects } from '../store/objects.ts';
import type { Repository } from '../store/repository.ts';

export interface RefUpdate {
  readonly name: string;
  readonly before?: string;
  /** Absent for a deletion. */
  readonly after?: string;
}

export interface Peer {
  /** By full name, HEAD included. `NAME^{}` is what an annotated tag points to. */
  readonly refs: ReadonlyMap<string, string>;
  /** The branch that its HEAD is on. */
  readonly head?: string;
  /** Brings these objects and all that they lead to, or only `depth` commits of each history. */
  download(repo: Repository, wants: readonly string[], depth?: number): Promise<void>;
  /** Gives the reason for each update that it refused. */
  upload(repo: Repository, updates: readonly RefUpdate[]): Promise<Map<string, string>>;
}

/** All that `starts` lead to, without going past what is `known`. An object comes after those that it needs. */
export async function gatherObjects(
  objects: Objects,
  starts: readonly string[],
  known: (oid: string) => boolean | Promise<boolean>,
): Promise<string[]> {
  const [seen, found] = [new Set<string>(), [] as string[]];
  const stack = starts.map((oid) => ({ oid, isReady: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { oid, isReady } = top;
    if (isReady) found.push(oid);
    if (isReady || seen.has(oid) || (await known(oid))) continue;
    seen.add(oid);
    stack.push({ oid, isReady: true });
    for (const needed of await linksOf(objects, oid)) stack.push({ oid: needed, isReady: false });
  }
  return found;
}

async function linksOf(objects: Objects, oid: string): Promise<string[]> {
  const { type, body } = await objects.read(oid);
  if (type === 'blob') return [];
  if (type === 'tag') return [parseTag(body).object];
  if (type === 'tree')
    return [...(await objects.tree(oid)).values()].flatMap((entry) => (entry.mode === MODE.submodule ? [] : entry.oid));
  const { tree, parents } = await objects.commit(oid);
  return [tree, ...parents];
}
