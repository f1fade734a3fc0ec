import { Content, NO_CONTENT } from '@sandbox-shell/core/fs/content';
import { concatBytes } from '@sandbox-shell/core/io/encoding';
import { messageOf, SystemError } from '@sandbox-shell/core/io/errors';
import type { Database, Transaction } from './database.ts';
import type { Head, StoredContent } from './format.ts';

type Paged = Extract<StoredContent, { pages: unknown }>;

/** Counts how many records use each page. */
class Uses extends Map<number, number> {
  add(content: StoredContent | undefined, amount: number): void {
    if (content && 'pages' in content) for (const page of content.pages) this.addOne(page, amount);
  }

  addOne(page: number, amount: number): void {
    const count = (this.get(page) ?? 0) + amount;
    if (count === 0) this.delete(page);
    else this.set(page, count);
  }
}

/** Which pages of the store hold which contents in memory. */
export class Pages {
  readonly uses = new Uses();
  readonly numbers = new WeakMap<Content, readonly number[]>();
  /** Contents revived in the current transaction. Until it has raised the horizon, another tab may delete them. */
  private revived: Content[] = [];

  constructor(private readonly database: Database) {}

  /** Content that is read when it is first opened. */
  revive({ size, pages }: Paged): Content {
    if (size === 0) return NO_CONTENT;
    const content = Content.lazy(size, () => this.read(pages));
    this.numbers.set(content, pages);
    this.revived.push(content);
    return content;
  }

  /** After a transaction, reads whatever it revived and left above the horizon. */
  async secure(horizon: number): Promise<void> {
    const exposed = this.revived.filter((content) => this.numbers.get(content)?.some((page) => page >= horizon));
    this.revived = [];
    await Promise.allSettled(exposed.map((content) => content.load()));
  }

  private async read(numbers: readonly number[]): Promise<Uint8Array> {
    try {
      const pages = await this.database.transact('readonly', (transaction) =>
        Promise.all(numbers.map((number) => transaction.get('page', number))),
      );
      if (pages.every((page) => page !== undefined)) return concatBytes(pages);
      throw new Error('the browser no longer has it');
    } catch (error) {
      throw new SystemError('EIO', undefined, `Cannot read the saved file: ${messageOf(error)}`);
    }
  }
}

/** The changes that one commit makes to pages. They count for `Pages` only once `committed` is called. */
export class PageWriter {
  readonly uses = new Uses();
  private readonly numbers = new Map<Content, readonly number[]>();

  constructor(
    private readonly pages: Pages,
    private readonly transaction: Transaction,
    private readonly head: Head,
  ) {}

  /** Writes the pages that the store lacks. `previous` is an earlier version, which may share some. */
  write(content: Content, previous?: Content): Paged {
    const known = this.pages.numbers.get(content);
    const earlier = previous && this.pages.numbers.get(previous);
    const numberFor = (page: Uint8Array, index: number): number => {
      const number = known?.[index] ?? (previous?.pages[index] === page ? earlier?.[index] : undefined);
      return number !== undefined && this.pages.uses.has(number) ? number : this.writePage(page);
    };
    const pages = this.numbers.get(content) ?? (known && !content.loaded ? known : content.pages.map(numberFor));
    this.numbers.set(content, pages);
    return { size: content.size, pages };
  }

  private writePage(page: Uint8Array): number {
    // Storing a view would store the whole buffer under it.
    this.transaction.set('page', this.head.nextPage, page.length === page.buffer.byteLength ? page : page.slice());
    return this.head.nextPage++;
  }

  deleteUnused(): void {
    for (const [page, change] of this.uses) {
      if (this.pages.uses.get(page) === -change && page >= this.head.horizon)
        this.transaction.set('page', page, undefined);
    }
  }

  committed(): void {
    for (const [content, numbers] of this.numbers) this.pages.numbers.set(content, numbers);
    for (const [page, change] of this.uses) this.pages.uses.addOne(page, change);
  }
}
