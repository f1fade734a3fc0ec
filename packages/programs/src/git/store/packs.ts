// Pack files, which isomorphic-git reads, indexes and writes. Only repositories that have one load this.
import { bytesToHex } from '@noble/hashes/utils.js';
import { decode } from '@sandbox-shell/core/io/encoding';
import { messageOf, SystemError } from '@sandbox-shell/core/io/errors';
import type { Task } from '@sandbox-shell/core/io/task';
import { indexPack, type PromiseFsClient, packObjects, readObject } from 'isomorphic-git';
import { fatal } from '../errors.ts';
import type { Disk } from './disk.ts';
import type { GitObject, ObjectType } from './formats.ts';

const FANOUT_END = 8 + 256 * 4;

function nodeStyleFiles(disk: Disk): PromiseFsClient {
  const inside = (path = ''): string => path.slice(disk.root.length + 1);
  const refuse = (): Promise<never> => Promise.reject(new SystemError('ENOTSUP'));
  const stat = async (path: string): Promise<object> => {
    const { type } = await disk.fs.stat(path);
    return { isFile: () => type === 'file', isDirectory: () => type === 'directory' };
  };
  const promises = {
    async readFile(path?: string, options?: string | { encoding?: string }): Promise<string | Uint8Array> {
      const bytes = await disk.bytes(inside(path));
      if (!bytes) throw new SystemError('ENOENT', path);
      return (typeof options === 'string' ? options : options?.encoding) ? decode(bytes) : bytes;
    },
    writeFile: (path: string, bytes: Uint8Array) => disk.write(inside(path), new Uint8Array(bytes)),
    readdir: (path: string) => disk.list(inside(path)),
    mkdir: (path: string) => disk.fs.mkdir(path, { parents: true }),
    stat,
    lstat: stat,
    rmdir: refuse,
    unlink: refuse,
    readlink: refuse,
    symlink: refuse,
  };
  return { promises };
}

export class Packs {
  private readonly place: { fs: PromiseFsClient; gitdir: string; cache: object };
  private names?: Set<string>;

  constructor(
    private readonly disk: Disk,
    private readonly task: Task,
  ) {
    this.place = { fs: nodeStyleFiles(disk), gitdir: disk.root, cache: {} };
  }

  /** The library wraps every error, so a kill has to overtake it. */
  private run<T>(work: Promise<T>): Promise<T> {
    return this.task.wait(work.catch((error) => Promise.reject(fatal(`bad pack file: ${messageOf(error)}`))));
  }

  /** Of every packed object. */
  async oids(): Promise<ReadonlySet<string>> {
    if (this.names) return this.names;
    const names = new Set<string>();
    for (const file of await this.disk.list('objects/pack')) {
      const index = file.endsWith('.idx') && (await this.disk.bytes(`objects/pack/${file}`));
      if (!index) continue;
      const total = index.length < FANOUT_END ? Infinity : new DataView(index.buffer).getUint32(FANOUT_END - 4);
      const end = FANOUT_END + total * 20;
      if (end > index.length) throw fatal(`index file ${file} is too small`);
      for (let at = FANOUT_END; at < end; at += 20) names.add(bytesToHex(index.subarray(at, at + 20)));
    }
    this.names = names;
    return names;
  }

  async read(oid: string): Promise<GitObject> {
    const { type, object } = await this.run(readObject({ ...this.place, oid, format: 'content' }));
    return { type: type as ObjectType, body: new Uint8Array(object as Uint8Array) };
  }

  async add(pack: Uint8Array): Promise<void> {
    const filepath = `objects/pack/pack-${bytesToHex(pack.subarray(-20))}.pack`;
    await this.disk.write(filepath, pack);
    await this.run(indexPack({ ...this.place, dir: this.disk.root, filepath, onProgress: () => this.task.pause() }));
    this.names = undefined;
  }

  async build(oids: string[]): Promise<Uint8Array> {
    return (await this.run(packObjects({ ...this.place, oids }))).packfile as Uint8Array;
  }
}
