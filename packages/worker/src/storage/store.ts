import type { MemoryFileSystem } from '@sandbox-shell/core/fs/memory';
import { Commit } from './commit.ts';
import { Contents } from './contents.ts';
import { Database, type Transaction } from './database.ts';
import { FileSync } from './file-sync.ts';
import { type Head, newHead } from './format.ts';
import { type Keeper, NoteSync } from './note-sync.ts';
import { Pages } from './pages.ts';
import { Seeds } from './seeds.ts';
import { Tree } from './tree.ts';

export interface StoreOptions {
  readonly name: string;
  /** What it holds now are the seed files. */
  readonly memory: MemoryFileSystem;
  readonly keepers?: readonly Keeper[];
  /** Replace what is stored instead of restoring it. */
  readonly discard?: boolean;
}

/**
 * One tab's use of a store. Reading what other tabs wrote, merging and writing all happen in one transaction, so
 * IndexedDB itself puts the tabs in order, and a tab that dies holds nothing up. Make one call at a time.
 */
export class Store {
  private readonly database: Database;
  private readonly pages: Pages;
  private readonly files: FileSync;
  private readonly notes: NoteSync;
  /** As of this tab's last commit. */
  private head?: Head;
  private restored = false;
  private discarding: boolean;

  constructor({ name, memory, keepers = [], discard = false }: StoreOptions) {
    const tree = new Tree(memory);
    this.database = new Database(name);
    this.pages = new Pages(this.database);
    const contents = new Contents(this.pages, new Seeds(tree));
    this.files = new FileSync(memory, tree, contents);
    this.notes = new NoteSync(keepers, contents);
    this.discarding = discard;
  }

  get changed(): boolean {
    return this.files.changed || this.notes.changed;
  }

  /** Makes memory and the store equal. After a failure, the store is as it was, and a later call loses nothing. */
  async sync({ withFiles = true } = {}): Promise<void> {
    let horizon = Infinity;
    try {
      const commit = await this.database.transact('readwrite', async (transaction) => {
        const head = (await transaction.head()) ?? newHead();
        horizon = head.horizon;
        return this.merge(transaction, head, withFiles);
      });
      commit.succeeded();
      horizon = commit.head.horizon;
      this.head = commit.head;
      if (withFiles) this.discarding = false;
    } finally {
      await this.pages.secure(horizon);
    }
  }

  private async merge(transaction: Transaction, head: Head, withFiles: boolean): Promise<Commit> {
    const behind = head.id !== this.head?.id || head.revision !== this.head.revision;
    if (behind) await this.pull(transaction, head);
    const commit = new Commit(transaction, head, this.pages);
    if (withFiles) this.files.push(commit);
    this.notes.push(commit, this.discarding);
    commit.finish(behind);
    return commit;
  }

  private async pull(transaction: Transaction, head: Head): Promise<void> {
    const [files, notes] = await Promise.all([transaction.all('file'), transaction.all('note')]);
    if (this.head && this.head.id !== head.id) this.forgetStore();
    if (this.discarding) {
      this.files.remember(files);
      this.files.saveAll();
    } else this.files.pull(files, !this.restored);
    this.notes.remember(notes);
    if (!this.restored && !this.discarding) this.notes.restore();
    this.restored = true;
    head.horizon = head.nextPage;
  }

  private forgetStore(): void {
    this.pages.uses.clear();
    this.files.forgetStore();
    this.notes.forgetStore();
  }

  /** Deletes the pages that no record uses. Another open tab might still have read them. */
  sweep(): Promise<void> {
    return this.database.transact('readwrite', async (transaction) => {
      const head = await transaction.head();
      if (head?.id !== this.head?.id || head?.revision !== this.head?.revision) return;
      for (const page of await transaction.pageNumbers()) {
        if (!this.pages.uses.has(page)) transaction.set('page', page, undefined);
      }
    });
  }

  close(): void {
    this.database.close();
  }
}
