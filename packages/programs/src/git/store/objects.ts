import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { concatBytes, decode, encode, NO_BYTES } from '@sandbox-shell/core/io/encoding';
import type { Task } from '@sandbox-shell/core/io/task';
import { unzlibSync, zlibSync } from 'fflate';
import { fatal } from '../errors.ts';
import type { Disk } from './disk.ts';
import {
  type Commit,
  type Entry,
  formatTree,
  type GitObject,
  type Listing,
  MODE,
  type ObjectType,
  parseCommit,
  parseTag,
  parseTree,
  sameEntry,
  sortedPaths,
} from './formats.ts';
import type { Packs } from './packs.ts';

const header = ({ type, body }: GitObject): Uint8Array => encode(`${type} ${body.length}\0`);
const looseName = (oid: string): string => `objects/${oid.slice(0, 2)}/${oid.slice(2)}`;

export const hashOf = (object: GitObject): string =>
  bytesToHex(sha1.create().update(header(object)).update(object.body).digest());

export const EMPTY_TREE = hashOf({ type: 'tree', body: NO_BYTES });

function parseLoose(oid: string, packed: Uint8Array): GitObject {
  try {
    const bytes = unzlibSync(packed);
    const end = bytes.indexOf(0);
    const [type, size] = decode(bytes.subarray(0, end)).split(' ');
    if (Number(size) === bytes.length - end - 1) return { type: type as ObjectType, body: bytes.subarray(end + 1) };
  } catch {
    // Reported below, like a wrong size.
  }
  throw fatal(`loose object ${oid} (stored in .git/${looseName(oid)}) is corrupt`);
}

export class Objects {
  private readonly unsaved = new Map<string, GitObject>([[EMPTY_TREE, { type: 'tree', body: NO_BYTES }]]);
  private readonly commits = new Map<string, Commit>();
  private readonly trees = new Map<string, Listing>();
  private loadedPacks?: Packs;
  private shallow?: Set<string>;

  constructor(
    private readonly disk: Disk,
    private readonly task: Task,
  ) {}

  async packs(): Promise<Packs> {
    this.loadedPacks ??= new (await import('./packs.ts')).Packs(this.disk, this.task);
    return this.loadedPacks;
  }

  private async packedOids(): Promise<ReadonlySet<string>> {
    const any = this.loadedPacks || (await this.disk.list('objects/pack')).length > 0;
    return any ? (await this.packs()).oids() : new Set();
  }

  async has(oid: string): Promise<boolean> {
    return (await this.disk.has(looseName(oid))) || (await this.packedOids()).has(oid);
  }

  async startingWith(prefix: string): Promise<string[]> {
    const folder = prefix.slice(0, 2);
    const loose = (await this.disk.list(`objects/${folder}`)).map((rest) => folder + rest);
    return [...new Set([...loose, ...(await this.packedOids())].filter((oid) => oid.startsWith(prefix)))];
  }

  async read(oid: string): Promise<GitObject> {
    await this.task.pause();
    const known = this.unsaved.get(oid);
    if (known) return known;
    const loose = /^[0-9a-f]{40}$/.test(oid) && (await this.disk.bytes(looseName(oid)));
    if (loose) return parseLoose(oid, loose);
    if ((await this.packedOids()).has(oid)) return (await this.packs()).read(oid);
    throw fatal(`bad object ${oid}`);
  }

  async write(object: GitObject): Promise<string> {
    await this.task.pause();
    const oid = hashOf(object);
    if (!(await this.has(oid)))
      await this.disk.write(looseName(oid), zlibSync(concatBytes([header(object), object.body]), { level: 1 }));
    return oid;
  }

  /** Makes a blob readable until the command ends, without storing it. */
  hold(oid: string, body: Uint8Array): void {
    this.unsaved.set(oid, { type: 'blob', body });
  }

  /** What a file holds. A file that is absent holds nothing. */
  async content(entry: Entry | undefined): Promise<Uint8Array> {
    if (entry?.mode === MODE.submodule) return encode(`Subproject commit ${entry.oid}\n`);
    return entry ? (await this.read(entry.oid)).body : NO_BYTES;
  }

  /** The commits whose parents a shallow clone left out. */
  async shallowCommits(): Promise<Set<string>> {
    this.shallow ??= new Set((await this.disk.text('shallow'))?.match(/\w+/g));
    return this.shallow;
  }

  async markShallow(oids: readonly string[]): Promise<void> {
    const shallow = await this.shallowCommits();
    for (const oid of oids) shallow.add(oid);
    this.commits.clear();
    if (oids.length > 0) await this.disk.write('shallow', `${[...shallow].join('\n')}\n`);
  }

  async commit(oid: string): Promise<Commit> {
    const known = this.commits.get(oid);
    if (known) return known;
    const { type, body } = await this.read(oid);
    if (type !== 'commit') throw fatal(`object ${oid} is a ${type}, not a commit`);
    const commit = { ...parseCommit(oid, body), ...((await this.shallowCommits()).has(oid) && { parents: [] }) };
    this.commits.set(oid, commit);
    return commit;
  }

  /** Follows tags, and a commit to its tree, as far as an object of this type. Without a type, past all tags. */
  async peel(oid: string, wanted?: ObjectType): Promise<string | undefined> {
    const { type, body } = await this.read(oid);
    if (type === wanted) return oid;
    if (type === 'tag') return this.peel(parseTag(body).object, wanted);
    if (type === 'commit' && wanted === 'tree') return (await this.commit(oid)).tree;
    return wanted ? undefined : oid;
  }

  /** One level of a tree, or of a commit's tree. */
  async tree(oid: string | undefined): Promise<Listing> {
    if (!oid) return new Map();
    const known = this.trees.get(oid);
    if (known) return known;
    const { type, body } = await this.read(oid);
    if (type === 'blob') throw fatal(`not a tree object: ${oid}`);
    const entries = type === 'tree' ? parseTree(body) : await this.tree(await this.peel(oid, 'tree'));
    this.trees.set(oid, entries);
    return entries;
  }

  async entryAt(oid: string, path: string): Promise<Entry | undefined> {
    let entry: Entry | undefined = { mode: MODE.tree, oid };
    for (const name of path.split('/').filter(Boolean))
      entry = entry?.mode === MODE.tree ? (await this.tree(entry.oid)).get(name) : undefined;
    return entry;
  }

  /** Every file of a commit or a tree. */
  async files(oid: string | undefined): Promise<Map<string, Entry>> {
    return (await this.differingFiles(oid, undefined))[0];
  }

  /** The files of two commits or trees, without those that they share. */
  async differingFiles(a: string | undefined, b: string | undefined): Promise<Map<string, Entry>[]> {
    const sides = [new Map<string, Entry>(), new Map<string, Entry>()];
    const descend = async (prefix: string, oids: (string | undefined)[]): Promise<void> => {
      await this.task.pause();
      const trees = [await this.tree(oids[0]), await this.tree(oids[1])];
      for (const name of sortedPaths(trees[0].keys(), trees[1].keys())) {
        const pair = trees.map((tree) => tree.get(name));
        if (sameEntry(pair[0], pair[1])) continue;
        for (const [i, entry] of pair.entries())
          if (entry && entry.mode !== MODE.tree) sides[i].set(prefix + name, entry);
        const below = pair.map((entry) => (entry?.mode === MODE.tree ? entry.oid : undefined));
        if (below.some(Boolean)) await descend(`${prefix}${name}/`, below);
      }
    };
    await descend('', [a, b]);
    return sides;
  }

  async writeTree(files: Listing): Promise<string> {
    const level = new Map<string, Entry>();
    const folders = new Map<string, Map<string, Entry>>();
    for (const [path, entry] of files) {
      const [name] = path.split('/', 1);
      if (name === path) level.set(name, entry);
      else folders.set(name, (folders.get(name) ?? new Map()).set(path.slice(name.length + 1), entry));
    }
    for (const [name, inner] of folders) {
      if (level.has(name)) throw fatal(`you have both ${name} and a folder of that name`);
      level.set(name, { mode: MODE.tree, oid: await this.writeTree(inner) });
    }
    return this.write({ type: 'tree', body: formatTree(level) });
  }
}
