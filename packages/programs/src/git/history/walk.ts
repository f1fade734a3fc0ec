import type { Commit } from '../store/formats.ts';
import type { Repository } from '../store/repository.ts';

/** The parents to go on to. */
export type Follow = (commit: Commit) => readonly string[] | Promise<readonly string[]>;

const allParents: Follow = ({ parents }) => parents;

/** The commits that `starts` lead to and `ends` do not, newest first. */
export async function* walk(
  repo: Repository,
  starts: readonly string[],
  ends: readonly string[] = [],
  follow = allParents,
): AsyncGenerator<Commit> {
  const seen = ends.length > 0 ? await ancestry(repo, ends) : new Set<string>();
  const queue: Commit[] = [];
  const enqueue = async (oids: readonly string[]): Promise<void> => {
    for (const oid of oids) {
      if (seen.has(oid)) continue;
      seen.add(oid);
      const commit = await repo.objects.commit(oid);
      const older = queue.findIndex(({ committer }) => committer.seconds < commit.committer.seconds);
      queue.splice(older < 0 ? queue.length : older, 0, commit);
    }
  };
  await enqueue(starts);
  for (let commit = queue.shift(); commit; commit = queue.shift()) {
    await repo.ctx.task.pause();
    await enqueue(await follow(commit));
    yield commit;
  }
}

export async function listCommits(...request: Parameters<typeof walk>): Promise<Commit[]> {
  const commits: Commit[] = [];
  for await (const commit of walk(...request)) commits.push(commit);
  return commits;
}

/** These commits and all before them. */
export async function ancestry(repo: Repository, oids: readonly string[]): Promise<Set<string>> {
  return new Set((await listCommits(repo, oids)).map(({ oid }) => oid));
}

export async function isAncestor(repo: Repository, older: string, newer: string): Promise<boolean> {
  for await (const { oid } of walk(repo, [newer])) if (oid === older) return true;
  return false;
}

/** The common ancestors that no other one descends from, newest first. */
export async function mergeBases(repo: Repository, ours: readonly string[], theirs: string): Promise<string[]> {
  const known = await ancestry(repo, ours);
  const common = (await listCommits(repo, [theirs])).filter(({ oid }) => known.has(oid));
  const superseded = new Set(common.flatMap(({ parents }) => parents));
  return common.map(({ oid }) => oid).filter((oid) => !superseded.has(oid));
}

/** No parent before its children, and each line of history in one piece. */
export function inTopologicalOrder(commits: readonly Commit[]): Commit[] {
  const byOid = new Map(commits.map((commit) => [commit.oid, commit]));
  const children = new Map<string, number>();
  for (const parent of commits.flatMap(({ parents }) => parents)) children.set(parent, (children.get(parent) ?? 0) + 1);
  const ready = commits.filter(({ oid }) => !children.has(oid)).reverse();
  const ordered: Commit[] = [];
  for (let commit = ready.pop(); commit; commit = ready.pop()) {
    ordered.push(commit);
    for (const oid of commit.parents) {
      const [left, parent] = [(children.get(oid) ?? 0) - 1, byOid.get(oid)];
      children.set(oid, left);
      if (left === 0 && parent) ready.push(parent);
    }
  }
  return ordered;
}
