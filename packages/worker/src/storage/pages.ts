import { Content, HOLE, NO_CONTENT, PAGE_SIZE } from '@sandbox-shell/core/fs/content';
import { messageOf, SystemError } from '@sandbox-shell/core/io/errors';
import { compact } from '../protocol.ts';
import type { Database, Transaction } from './database.ts';
import { type Head, HOLE_PAGE, type PagedContent, type StoredContent } from './format.ts';

/** Counts how many records use each page. */
class Uses extends Map<number, number> {
  add(content: StoredContent | undefined, amount: number): void {
    if (content && 'pages' in content) for (const page of content.pages) this.addOne(page, amount);
  }

  addOne(page: number, amount: number): void {
    const count = (this.get(page) ?? 0) + amount;
    if (count === 0) this.delete(page);
    else if (page !== HOLE_PAGE) this.set(page, count);
  }
}

/** Which pages of the store hold which contents in memory. */
export class Pages {
  readonly uses = new Uses();
  readonly numbers = new WeakMap<Uint8Array, number>();
  readonly origins = new WeakMap<Content, PagedContent>();
  /** Contents revived in the current transaction. Until it has raised the horizon, another tab may delete them. */
  private readonly revived = new Map<string, Content>();

  constructor(private readonly database: Database) {}

  /** Content that is read when it is first opened. Records that shared a content share it again. */
  revive(stored: PagedContent): Content {
    if (stored.size === 0) return NO_CONTENT;
    const key = stored.pages.join();
    const content = this.revived.get(key) ?? Content.lazy(stored.size, () => this.read(stored));
    content.holes = stored.pages.filter((number) => number === HOLE_PAGE).length * PAGE_SIZE;
    this.origins.set(content, stored);
    this.revived.set(key, content);
    return content;
  }

  /** Notes that the store already holds these bytes. */
  recognize(pages: readonly Uint8Array[], stored: PagedContent): void {
    for (const [index, page] of pages.entries()) this.numbers.set(page, stored.pages[index]);
  }

  /** After a transaction, reads whatever it revived and left above the horizon. */
  async secure(horizon: number): Promise<void> {
    const isExposed = (content: Content): unknown => this.origins.get(content)?.pages.some((page) => page >= horizon);
    const exposed = [...this.revived.values()].filter(isExposed);
    this.revived.clear();
    await Promise.allSettled(exposed.map((content) => content.load()));
  }

  private async read(stored: PagedContent): Promise<Uint8Array[]> {
    try {
      const pages = await this.database.transact('readonly', (transaction) =>
        Promise.all(stored.pages.map((number) => (number === HOLE_PAGE ? HOLE : transaction.get('page', number)))),
      );
      if (!pages.every((page) => page !== undefined)) throw new Error('the browser no longer has it');
      this.recognize(pages, stored);
      return pages;
    } catch (error) {
      throw new SystemError('EIO', undefined, `Cannot read the saved file: ${messageOf(error)}`);
    }
  }
}

/** The changes that one commit makes to pages. They count for `Pages` only once `committed` is called. */
export class PageWriter {
  readonly uses = new Uses();
  private readonly written = new Map<Uint8Array, number>();

  constructor(
    private readonly pages: Pages,
    private readonly transaction: Transaction,
    private readonly head: Head,
  ) {}

  /** Writes the pages that the store lacks. */
  write(content: Content): PagedContent {
    if (content.loaded) return { size: content.size, pages: content.pages.map((page) => this.numberFor(page)) };
    const origin = this.pages.origins.get(content);
    if (!origin) throw new Error('a file has yet to be fetched');
    return origin;
  }

  private numberFor(page: Uint8Array): number {
    if (page === HOLE) return HOLE_PAGE;
    const known = this.pages.numbers.get(page);
    if (known !== undefined && this.pages.uses.has(known)) return known;
    return this.written.get(page) ?? this.writePage(page);
  }

  private writePage(page: Uint8Array): number {
    const number = this.head.nextPage++;
    this.transaction.set('page', number, compact(page));
    this.written.set(page, number);
    return number;
  }

  deleteUnused(): void {
    for (const [page, change] of this.uses) {
      if (this.pages.uses.get(page) === -change && page >= this.head.horizon)
        this.transaction.set('page', page, undefined);
    }
  }

  committed(): void {
    for (const [page, number] of this.written) this.pages.numbers.set(page, number);
    for (const [page, change] of this.uses) this.pages.uses.addOne(page, change);
  }
}
