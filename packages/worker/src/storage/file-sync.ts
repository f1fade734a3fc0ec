import type { Inode, MemoryFileSystem } from '@sandbox-shell/core/fs/memory';
import { applyChanges, type Change } from './apply.ts';
import type { Commit } from './commit.ts';
import type { Contents } from './contents.ts';
import type { FileRecord, StoredEntry } from './format.ts';
import type { Tree } from './tree.ts';

/** Stands for the revision of a record that is no longer in the store. */
const REMOVED = -1;

/** Keeps the files in memory and the file records in step. */
export class FileSync {
  /** What the store is known to hold. */
  private readonly stored = new Map<string, FileRecord>();
  /** The paths that this tab has changed since its last commit. */
  private readonly unsaved = new Set<string>();
  /** The paths that a merge has touched, where the outcome may not be what the store holds. */
  private readonly merged = new Set<string>();

  constructor(
    private readonly memory: MemoryFileSystem,
    private readonly tree: Tree,
    private readonly contents: Contents,
  ) {}

  get changed(): boolean {
    return this.unsaved.size > 0 || this.tree.behind;
  }

  /** For a store that has lost its records. */
  forgetStore(): void {
    this.stored.clear();
    this.saveAll();
  }

  /** Has the next commit make the store equal to memory, whatever it holds. */
  saveAll(): void {
    for (const path of [...this.tree.paths(), ...this.stored.keys()]) this.unsaved.add(path);
  }

  /** Takes in all the store's records, and applies those that are news. `first` lets the page's seeds have their say. */
  pull(records: readonly FileRecord[], first: boolean): void {
    this.tree.advance(this.unsaved);
    const news = this.newsIn(records);
    const changes = news.flatMap((record) => (this.losesToLocal(record) ? [] : (this.changeFor(record, first) ?? [])));
    applyChanges(this.memory, changes);
    this.tree.advance(this.merged);
    this.remember(records);
    for (const { path, entry, content } of changes) {
      if (this.stored.has(path)) this.contents.seeds.learn(path, entry, content);
      this.merged.add(path);
    }
    if (first) for (const path of this.contents.seeds.given.keys()) this.merged.add(path);
  }

  /** Notes what the store holds, and leaves memory as it is. */
  remember(records: readonly FileRecord[]): void {
    const { uses } = this.contents.pages;
    for (const record of this.newsIn(records)) {
      uses.add(this.stored.get(record.path)?.entry?.content, -1);
      uses.add(record.entry?.content, 1);
      if (record.revision === REMOVED) this.stored.delete(record.path);
      else this.stored.set(record.path, record);
    }
  }

  private newsIn(records: readonly FileRecord[]): FileRecord[] {
    const present = new Set(records.map(({ path }) => path));
    const removed = [...this.stored.keys()].filter((path) => !present.has(path));
    return [
      ...records.filter(({ path, revision }) => this.stored.get(path)?.revision !== revision),
      ...removed.map((path) => ({ path, revision: REMOVED })),
    ];
  }

  /** Where both sides changed a path, the later write wins, and any write wins over a removal. */
  private losesToLocal({ path, entry }: Change): boolean {
    const local = this.unsaved.has(path) ? this.tree.at(path) : undefined;
    return local !== undefined && (!entry || local.stat.ctimeMs >= entry.ctimeMs);
  }

  private changeFor({ path, entry }: FileRecord, first: boolean): Change | undefined {
    if (!entry) return { path };
    const seed = first && entry.seed !== undefined ? this.contents.seeds.given.get(path) : undefined;
    if (seed) return this.currentSeed(path, entry, seed);
    const content = entry.content && this.contents.revive(entry.content);
    if (entry.content && !content) return undefined;
    // A first name that changed here too may be another file by now.
    const link = entry.link !== undefined && this.unsaved.has(entry.link) ? undefined : entry.link;
    return { path, entry: { ...entry, link }, content };
  }

  /** A seed that the reader has not edited takes its content from the page, in whichever version the page has. */
  private currentSeed(path: string, entry: StoredEntry, given: Inode): Change | undefined {
    const { content, stat } = given;
    const seed = this.contents.seeds.fingerprintOf(path, given);
    if (seed === undefined) return undefined;
    if (seed !== entry.seed) return { path, entry: { ...stat, mode: entry.mode, seed }, content };
    if (entry.content && 'pages' in entry.content) this.contents.pages.recognize(content.pages, entry.content);
    return { path, entry, content };
  }

  push(commit: Commit): void {
    this.tree.advance(this.unsaved);
    for (const path of new Set([...this.unsaved, ...this.merged])) this.pushPath(commit, path);
    commit.afterwards(() => {
      this.unsaved.clear();
      this.merged.clear();
    });
  }

  private pushPath(commit: Commit, path: string): void {
    const inode = this.tree.at(path);
    const old = this.stored.get(path);
    const entry = inode && this.describe(commit, path, inode);
    const needsRecord = entry !== undefined || this.contents.seeds.has(path);
    if (needsRecord === (old !== undefined) && JSON.stringify(entry) === JSON.stringify(old?.entry)) return;
    const record = needsRecord ? { path, revision: commit.revision, entry } : undefined;
    commit.replace('file', path, record, [old?.entry?.content], [entry?.content]);
    commit.afterwards(() => (record ? this.stored.set(path, record) : this.stored.delete(path)));
  }

  private describe(commit: Commit, path: string, inode: Inode): StoredEntry {
    const { type, mode, uid, gid, atimeMs, mtimeMs, ctimeMs } = inode.stat;
    const content = type === 'file' ? this.contents.store(commit.pages, inode.content) : undefined;
    const link = this.tree.linkOf(path);
    const seed = this.contents.seeds.fingerprintOf(path, inode);
    return { type, mode, uid, gid, atimeMs, mtimeMs, ctimeMs, content, target: inode.target, link, seed };
  }
}
