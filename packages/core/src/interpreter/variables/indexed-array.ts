import type { Owner } from '../../fs/trie.ts';

const PAGE = 256;

interface Page {
  readonly owner: Owner | undefined;
  readonly items: (string | undefined)[];
}

/** A sparse array in pages, so that the first change after a fork copies one page and not every element. */
export class IndexedArray {
  size = 0;
  /** The highest index in use, or -1. */
  last = -1;

  constructor(
    private readonly owner?: Owner,
    private readonly pages = new Map<number, Page>(),
  ) {}

  static of(values: readonly string[]): IndexedArray {
    const array = new IndexedArray({});
    for (const value of values) array.set(array.size, value);
    return array;
  }

  ownedBy(owner: Owner): IndexedArray {
    if (owner === this.owner) return this;
    const copy = new IndexedArray(owner, new Map(this.pages));
    copy.size = this.size;
    copy.last = this.last;
    return copy;
  }

  get(index: number): string | undefined {
    return this.pages.get(Math.floor(index / PAGE))?.items[index % PAGE];
  }

  set(index: number, value: string): void {
    const items = this.editPage(index);
    if (items[index % PAGE] === undefined) this.size++;
    items[index % PAGE] = value;
    if (index > this.last) this.last = index;
  }

  delete(index: number): void {
    if (this.get(index) === undefined) return;
    const items = this.editPage(index);
    items[index % PAGE] = undefined;
    while (items.length > 0 && items.at(-1) === undefined) items.pop();
    if (items.length === 0) this.pages.delete(Math.floor(index / PAGE));
    this.size--;
    if (index < this.last) return;
    const [number, page] =
      items.length > 0 ? [Math.floor(index / PAGE), { items }] : (this.orderedPages().at(-1) ?? [0]);
    this.last = number * PAGE + (page?.items.length ?? 0) - 1;
  }

  keys(): number[] {
    return this.collect((_, index) => index);
  }

  values(): string[] {
    return this.collect((value) => value);
  }

  private collect<T>(pick: (value: string, index: number) => T): T[] {
    const picked: T[] = [];
    for (const [number, { items }] of this.orderedPages()) {
      for (let i = 0; i < items.length; i++) {
        const value = items[i];
        if (value !== undefined) picked.push(pick(value, number * PAGE + i));
      }
    }
    return picked;
  }

  private orderedPages(): [number, Page][] {
    return [...this.pages].sort(([a], [b]) => a - b);
  }

  private editPage(index: number): (string | undefined)[] {
    const number = Math.floor(index / PAGE);
    const page = this.pages.get(number);
    if (page && page.owner === this.owner) return page.items;
    const items = page?.items.slice() ?? [];
    this.pages.set(number, { owner: this.owner, items });
    return items;
  }
}
