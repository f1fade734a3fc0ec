import { type Attributes, createStat, type FileType, type Stat } from '@sandbox-shell/core/fs/file-system';
import { basename, dirname, isWithin, joinPath } from '@sandbox-shell/core/fs/path';
import { SystemError } from '@sandbox-shell/core/io/errors';
import type { Fact } from '../protocol.ts';
import { GrowingBytes } from './growing-bytes.ts';
import type { Journal } from './journal.ts';

const MOST_LINKS = 40;
/** Above the numbers that the host gives out. */
const FIRST_OWN_INODE = 2 ** 30;

export interface Entry {
  stat: Stat;
  readable: boolean;
  writable: boolean;
  target?: string;
  content?: GrowingBytes;
  /** `undefined` for a name that is known to be absent. */
  readonly children: Map<string, Entry | undefined>;
  /** Whether `children` has every name. */
  listed?: boolean;
}

/** Where a path leads, whether or not something is there. */
export interface Place {
  readonly path: string;
  readonly parent: Entry;
  readonly entry?: Entry;
}

const newEntry = (stat: Stat): Entry => ({ stat, readable: true, writable: true, children: new Map() });

/** The part of the shell's files that a program has seen. Changes are made here, and passed on to the host. */
export class Mirror {
  private readonly root = newEntry(createStat('directory', 0o755, { mtimeMs: 0 }));
  /** Files of the engine's own, which the shell does not have. */
  private readonly provided = new Map<string, Entry>();
  private inodes = FIRST_OWN_INODE;

  constructor(
    private readonly journal: Journal,
    private readonly umask: number,
  ) {}

  provide(path: string, bytes: Uint8Array): void {
    const entry = newEntry(createStat('file', 0o444, { size: bytes.length, mtimeMs: 0 }));
    this.provided.set(path, { ...entry, writable: false, content: new GrowingBytes(bytes) });
  }

  /** `open` has the entries that descriptors point to. */
  learn(facts: readonly Fact[], open?: ReadonlyMap<string, Entry>): void {
    for (const { path, stat, readable = true, writable = false, target, content, names } of facts) {
      const parent = path === '/' ? undefined : this.known(dirname(path));
      const old = path === '/' ? this.root : (parent?.children.get(basename(path)) ?? open?.get(path));
      // An open file keeps its entry, and so sees what others have written.
      const entry = stat && (old?.stat.type === stat.type ? old : newEntry(stat));
      parent?.children.set(basename(path), entry);
      if (!entry) continue;
      // SQLite takes a new inode number for a sign that its file was moved.
      const ino = entry.stat.ino >= FIRST_OWN_INODE ? entry.stat.ino : stat.ino;
      Object.assign(entry, { stat: { ...stat, ino }, readable, writable, target });
      if (content) entry.content = new GrowingBytes(content);
      if (!names) continue;
      const present = new Set(names);
      for (const name of entry.children.keys()) if (!present.has(name)) entry.children.delete(name);
      entry.listed = true;
    }
  }

  /** For when another process may have changed anything. */
  forget(): void {
    this.root.children.clear();
    this.root.listed = false;
  }

  private known(path: string): Entry | undefined {
    const names = path.split('/').filter(Boolean);
    return names.reduce<Entry | undefined>((entry, name) => entry?.children.get(name), this.root);
  }

  locate(path: string, follow = true, links = 0): Place {
    for (const [own, entry] of this.provided) {
      if (path === own) return { path, parent: entry, entry };
      if (isWithin(own, path)) throw new SystemError('ENOTDIR');
    }
    const names = path.split('/').filter((name) => name !== '' && name !== '.');
    let place: Place = { path: '/', parent: this.root, entry: this.root };
    for (const [i, name] of names.entries()) {
      const parent = place.entry;
      if (parent?.stat.type !== 'directory') throw new SystemError(parent ? 'ENOTDIR' : 'ENOENT');
      const [here, rest] = [joinPath(place.path, name), names.slice(i + 1)];
      if (name === '..') return this.locate([dirname(place.path), ...rest].join('/'), follow, links);
      if (!parent.listed && !parent.children.has(name)) this.look([here, ...beforeDots(rest)].join('/'), false);
      const entry = parent.children.get(name);
      if (entry?.target !== undefined && (follow || rest.length > 0)) {
        if (links >= MOST_LINKS) throw new SystemError('ELOOP');
        return this.locate(
          [entry.target[0] === '/' ? '' : place.path, entry.target, ...rest].join('/'),
          follow,
          links + 1,
        );
      }
      place = { path: here, parent, entry };
    }
    return place;
  }

  find(path: string, follow = true): Required<Place> {
    const { entry, ...place } = this.locate(path, follow);
    if (!entry) throw new SystemError('ENOENT');
    return { ...place, entry };
  }

  private look(path: string, contents: boolean): void {
    this.learn(this.journal.ask('look', { path, contents }));
  }

  /** Makes sure that a file's bytes, or a directory's names, are here. */
  load(path: string): Entry {
    const place = this.find(path);
    const isMissing = ({ readable, content, listed }: Entry): boolean => readable && !content && !listed;
    if (isMissing(place.entry)) this.look(place.path, true);
    const { entry } = this.find(path);
    if (!entry.readable) throw new SystemError('EACCES');
    return entry;
  }

  list(path: string): [name: string, entry: Entry][] {
    if (this.find(path).entry.stat.type !== 'directory') throw new SystemError('ENOTDIR');
    return [...this.load(path).children].filter((child): child is [string, Entry] => child[1] !== undefined);
  }

  /** Adds an entry here only: the caller tells the host. */
  create({ path, parent, entry: existing }: Place, type: FileType, mode: number): Entry {
    if (existing) throw new SystemError('EEXIST');
    if (!parent.writable) throw new SystemError('EACCES');
    const known = { ino: this.inodes++, dev: parent.stat.dev, mtimeMs: this.journal.now() };
    const entry = newEntry(createStat(type, mode & 0o7777 & ~this.umask, known));
    if (type === 'directory') entry.listed = true;
    if (type === 'file') entry.content = new GrowingBytes();
    parent.children.set(basename(path), entry);
    return entry;
  }

  mkdir(path: string, mode = 0o777): void {
    const place = this.locate(path, false);
    this.create(place, 'directory', mode);
    this.journal.emit({ type: 'mkdir', path: place.path, mode });
  }

  symlink(target: string, path: string): void {
    const place = this.locate(path, false);
    this.create(place, 'symlink', 0o777).target = target;
    this.journal.emit({ type: 'symlink', from: target, path: place.path });
  }

  readLink(path: string): string {
    const { target } = this.find(path, false).entry;
    if (target === undefined) throw new SystemError('EINVAL');
    return target;
  }

  remove(path: string, isDirectory: boolean): void {
    const place = this.find(path, false);
    this.checkRemovable(place, isDirectory);
    place.parent.children.set(basename(place.path), undefined);
    this.journal.emit({ type: isDirectory ? 'rmdir' : 'remove', path: place.path });
  }

  private checkRemovable({ path, parent, entry }: Place, isDirectory: boolean): void {
    if (!parent.writable) throw new SystemError('EACCES');
    if (!entry) return;
    if ((entry.stat.type === 'directory') !== isDirectory) throw new SystemError(isDirectory ? 'ENOTDIR' : 'EISDIR');
    if (isDirectory && this.list(path).length > 0) throw new SystemError('ENOTEMPTY');
  }

  rename(oldPath: string, newPath: string): void {
    const [from, to] = [this.find(oldPath, false), this.locate(newPath, false)];
    if (from.path === to.path) return;
    if (isWithin(from.path, to.path)) throw new SystemError('EINVAL');
    if (from.parent.stat.dev !== to.parent.stat.dev) throw new SystemError('EXDEV');
    if (!from.parent.writable) throw new SystemError('EACCES');
    this.checkRemovable(to, from.entry.stat.type === 'directory');
    from.parent.children.set(basename(from.path), undefined);
    to.parent.children.set(basename(to.path), from.entry);
    this.journal.emit({ type: 'rename', from: from.path, path: to.path });
  }

  update(path: string, attributes: Attributes): void {
    const { entry, path: found } = this.find(path);
    entry.stat = { ...entry.stat, ...attributes };
    if (attributes.mode !== undefined) {
      entry.readable = (attributes.mode & 0o400) !== 0;
      entry.writable = (attributes.mode & 0o200) !== 0;
    }
    this.journal.emit({ type: 'update', path: found, attributes });
  }
}

const beforeDots = (names: string[]): string[] => (names.includes('..') ? names.slice(0, names.indexOf('..')) : names);

export const statOf = ({ stat, content }: Entry): Stat =>
  content && stat.type === 'file' ? { ...stat, size: content.size } : stat;
