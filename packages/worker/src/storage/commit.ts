import type { Transaction } from './database.ts';
import type { Head, Records, StoredContent } from './format.ts';
import { type Pages, PageWriter } from './pages.ts';

type Uses = readonly (StoredContent | undefined)[];

/** The writes of one transaction. What the tab knows of the store changes only after they have all succeeded. */
export class Commit {
  readonly pages: PageWriter;
  readonly revision: number;
  private readonly effects: (() => void)[] = [];
  private empty = true;

  constructor(
    private readonly transaction: Transaction,
    readonly head: Head,
    pages: Pages,
  ) {
    this.pages = new PageWriter(pages, transaction, head);
    this.revision = head.revision + 1;
  }

  /** Writes or deletes a record. `released` are the contents that the old one kept alive, and `kept` those of the new. */
  replace<K extends 'file' | 'note'>(
    kind: K,
    name: string,
    record: Records[K] | undefined,
    released: Uses,
    kept: Uses,
  ): void {
    this.transaction.set(kind, name, record);
    for (const content of released) this.pages.uses.add(content, -1);
    for (const content of kept) this.pages.uses.add(content, 1);
    this.empty = false;
  }

  afterwards(effect: () => void): void {
    this.effects.push(effect);
  }

  finish(headChanged: boolean): void {
    this.pages.deleteUnused();
    if (!this.empty) this.head.revision = this.revision;
    if (!this.empty || headChanged) this.transaction.setHead(this.head);
  }

  succeeded(): void {
    this.pages.committed();
    for (const effect of this.effects) effect();
  }
}
