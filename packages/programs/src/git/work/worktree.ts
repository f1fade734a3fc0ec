import type { Stat } from '@sandbox-shell/core/fs/file-system';
import type { Files } from '@sandbox-shell/core/fs/files';
import { isWithin, joinPath } from '@sandbox-shell/core/fs/path';
import { decode, encode } from '@sandbox-shell/core/io/encoding';
import { type Entry, isSafeName, MODE, sortedPaths } from '../store/formats.ts';
import { type IndexEntry, isSkipped, stampFits, stampOf } from '../store/index-file.ts';
import { hashOf } from '../store/objects.ts';
import { Repository } from '../store/repository.ts';
import { IgnoreRules } from './ignore.ts';

/** Paths that the index lacks. Another repository is one path, which ends in a slash. */
export interface Strays {
  readonly untracked: string[];
  readonly ignored: string[];
  readonly emptyFolders: string[];
}

/** `a` and `a/b` for `a/b/c`. */
export const foldersAbove = (path: string): string[] =>
  [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

/** Puts the highest folder that holds none of `others` in the place of the paths in it. */
export function collapseFolders(
  paths: readonly string[],
  others: readonly string[],
  allowed = (_: string): boolean => true,
): string[] {
  const occupied = new Set(others.flatMap(foldersAbove));
  const highest = (path: string): string | undefined =>
    foldersAbove(path).find((folder) => !occupied.has(folder) && allowed(folder));
  return sortedPaths(paths.map((path) => highest(path)?.concat('/') ?? path));
}

/** The files that the user works on. Paths start at the top, and never lead through a symbolic link. */
export class Worktree {
  private readonly fs: Files;
  private readonly top: string;
  private readonly realFolders = new Set<string>();

  constructor(private readonly repo: Repository) {
    this.fs = repo.ctx.fs;
    this.top = repo.top;
  }

  locate(path: string): string {
    return joinPath(this.top, path);
  }

  async stat(path: string): Promise<Stat | undefined> {
    for (const folder of foldersAbove(path)) {
      if (this.realFolders.has(folder)) continue;
      if ((await this.fs.probe(this.locate(folder), { follow: false }))?.type !== 'directory') return undefined;
      this.realFolders.add(folder);
    }
    return this.fs.probe(this.locate(path), { follow: false });
  }

  /** A file as it is now. Its content can be read from the objects, and with `store` it stays there. */
  async entry(path: string, { store = false } = {}): Promise<IndexEntry | undefined> {
    const { objects, config, ctx } = this.repo;
    await ctx.task.pause();
    const [stat, staged] = [await this.stat(path), (await this.repo.index()).files.get(path)];
    if (staged && !stat && isSkipped(staged)) return staged;
    if (stat?.type === 'directory') {
      const oid = await (await Repository.at(this.repo, this.locate(path)))?.head();
      if (staged?.mode === MODE.submodule) return { ...staged, oid: oid ?? staged.oid };
      return oid && !staged ? { mode: MODE.submodule, oid } : undefined;
    }
    if (stat?.type !== 'file' && stat?.type !== 'symlink') return undefined;
    let mode = stat.type === 'symlink' ? MODE.link : stat.mode & 0o100 ? MODE.program : MODE.file;
    if (mode !== MODE.link && mode !== (staged?.mode ?? MODE.file) && !config.flag('core.filemode', true))
      mode = staged?.mode === MODE.program ? MODE.program : MODE.file;
    if (staged?.mode === mode && stampFits(staged, stat)) return staged;
    const place = this.locate(path);
    const body = mode === MODE.link ? encode(await this.fs.readLink(place)) : await this.fs.readFile(place);
    const oid = store ? await objects.write({ type: 'blob', body }) : hashOf({ type: 'blob', body });
    if (!store && oid !== staged?.oid) objects.hold(oid, body);
    return { mode, oid, stamp: stampOf(stat) };
  }

  /** Those of the paths that exist, as they are now. */
  async files(paths: Iterable<string>, options?: { store: boolean }): Promise<Map<string, Entry>> {
    const files = new Map<string, Entry>();
    for (const path of paths) {
      const entry = await this.entry(path, options);
      if (entry) files.set(path, entry);
    }
    return files;
  }

  /** Without `openIgnored`, an ignored folder with nothing tracked in it is one path, which ends in a slash. */
  async strays({ openIgnored = false } = {}): Promise<Strays> {
    const [index, rules] = [await this.repo.index(), new IgnoreRules(this.repo)];
    const tracked = new Set(index.paths().flatMap(foldersAbove));
    const found: Strays = { untracked: [], ignored: [], emptyFolders: [] };
    const descend = async (folder: string, insideIgnored: boolean): Promise<void> => {
      const entries = await this.fs.entries(this.locate(folder));
      if (entries.length === 0 && !insideIgnored) found.emptyFolders.push(folder);
      for (const { name, stat } of entries) {
        const [path, isFolder] = [folder + name, stat.type === 'directory'];
        if (!isSafeName(name) || stat.type === 'fifo' || stat.type === 'device') continue;
        if (isFolder ? index.files.get(path)?.mode === MODE.submodule : index.has(path)) continue;
        const ignored = insideIgnored || (await rules.ruleFor(path, isFolder)) !== undefined;
        const isOpen = async (): Promise<boolean> =>
          tracked.has(path) || ((!ignored || openIgnored) && !(await this.fs.exists(this.locate(`${path}/.git`))));
        if (isFolder && (await isOpen())) await descend(`${path}/`, ignored);
        else found[ignored ? 'ignored' : 'untracked'].push(isFolder ? `${path}/` : path);
      }
    };
    await descend('', false);
    return { ...found, untracked: sortedPaths(found.untracked), ignored: sortedPaths(found.ignored) };
  }

  /** Replaces whatever is in the way. */
  async write(path: string, entry: Entry): Promise<void> {
    const body = await this.repo.objects.content(entry);
    for (const folder of foldersAbove(path)) {
      const type = (await this.stat(folder))?.type;
      if (type && type !== 'directory') await this.fs.remove(this.locate(folder));
      if (type !== 'directory') await this.fs.mkdir(this.locate(folder));
    }
    const [place, old] = [this.locate(path), await this.stat(path)];
    if (entry.mode === MODE.submodule && old?.type === 'directory') return;
    if (old) await this.fs.remove(place, { recursive: true });
    if (old?.type === 'directory') this.realFolders.clear();
    if (entry.mode === MODE.submodule) await this.fs.mkdir(place);
    else if (entry.mode === MODE.link) await this.fs.symlink(decode(body), place);
    else await this.fs.writeFile(place, body, { mode: entry.mode & 0o100 ? 0o777 : 0o666 });
  }

  /** Folders that this leaves empty go too. */
  async remove(path: string): Promise<void> {
    const stat = await this.stat(path);
    if (!stat) return;
    if (stat.type !== 'directory') await this.fs.remove(this.locate(path));
    for (const folder of foldersAbove(stat.type === 'directory' ? `${path}/` : path).reverse()) {
      const place = this.locate(folder);
      if (isWithin(place, this.repo.ctx.cwd) || (await this.fs.list(place)).length > 0) break;
      await this.fs.rmdir(place);
      this.realFolders.clear();
    }
  }

  /** Makes these paths hold these files, or nothing. */
  async apply(changes: ReadonlyMap<string, Entry | undefined>): Promise<void> {
    for (const [path, entry] of changes) if (!entry) await this.remove(path);
    for (const [path, entry] of changes) if (entry) await this.write(path, entry);
  }
}
