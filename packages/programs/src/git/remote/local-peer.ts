// A repository in another folder of the shell's files.
import { HEADS, TAGS } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { gatherObjects, type Peer } from './peer.ts';

async function copy(
  { objects: source }: Repository,
  { objects: target }: Repository,
  starts: readonly string[],
): Promise<void> {
  const oids = await gatherObjects(source, starts, (oid) => target.has(oid));
  const shallow = await source.shallowCommits();
  await target.markShallow(oids.filter((oid) => shallow.has(oid)));
  for (const oid of oids) await target.write(await source.read(oid));
}

/** For a new repository, whole files are much quicker to copy than objects one by one. */
async function copyAll({ disk, objects }: Repository, target: Repository): Promise<void> {
  for (const folder of (await disk.list('objects')).filter((name) => name !== 'info')) {
    for (const name of await disk.list(`objects/${folder}`)) {
      const path = `objects/${folder}/${name}`;
      await target.disk.write(path, await disk.fs.readFile(disk.path(path)));
    }
  }
  await target.objects.markShallow([...(await objects.shallowCommits())]);
}

export async function localPeer(other: Repository): Promise<Peer> {
  const [tip, head] = [await other.head(), await other.refs.target('HEAD')];
  const refs = new Map(tip ? [['HEAD', tip]] : []);
  for (const [name, oid] of await other.refs.list()) {
    const peeled = name.startsWith(TAGS) && (await other.objects.peel(oid));
    refs.set(name, oid);
    if (peeled && peeled !== oid) refs.set(`${name}^{}`, peeled);
  }
  return {
    refs,
    head: head?.startsWith(HEADS) ? head : undefined,
    async download(repo, wants, depth) {
      if (depth) await repo.printer.err('warning: --depth is ignored in local clones\n');
      const isNew = (await repo.refs.list()).size === 0 && (await repo.disk.list('objects/pack')).length === 0;
      await (isNew ? copyAll(other, repo) : copy(other, repo, wants));
    },
    async upload(repo, updates) {
      const refusals = new Map<string, string>();
      for (const { name, after } of updates) {
        if (name === head && !after) refusals.set(name, 'deletion of the current branch prohibited');
        else if (name === head && other.folder) refusals.set(name, 'branch is currently checked out');
        else if (!after) await other.refs.delete(name);
        else {
          await copy(repo, other, [after]);
          await other.refs.set(name, after, 'push');
        }
      }
      return refusals;
    },
  };
}
