import { NO_BYTES } from '../io/encoding.ts';
import type { MaybePromise } from '../io/maybe.ts';
import type { Owner } from './trie.ts';

export const PAGE_SIZE = 65_536;
/** Stands for every page that was never written. */
export const HOLE = new Uint8Array(PAGE_SIZE);

/**
 * The bytes of a file, in pages. A page never changes, so readers, forks and storage share pages freely and can
 * compare them by identity. Every page but the last is full.
 */
export class Content {
  /** The buffer under the last page, when there is room behind that page for appending. */
  private spare?: Uint8Array;
  /** The bytes in pages that were never written. */
  holes = 0;
  private loading?: Promise<void>;

  private constructor(
    public pages: Uint8Array[],
    public size: number,
    private readonly owner?: Owner,
    private loader?: () => Promise<Uint8Array | Uint8Array[]>,
  ) {}

  /** Keeps the bytes without a copy. */
  static of(bytes: Uint8Array): Content {
    const pages: Uint8Array[] = [];
    for (let offset = 0; offset < bytes.length; offset += PAGE_SIZE)
      pages.push(bytes.subarray(offset, offset + PAGE_SIZE));
    return new Content(pages, bytes.length);
  }

  static ofPages(pages: Uint8Array[]): Content {
    const content = new Content(
      pages,
      pages.reduce((size, page) => size + page.length, 0),
    );
    content.holes = sizeOfHoles(pages);
    return content;
  }

  /** Content that is fetched, as bytes or as pages, when it is first opened. `size` is what listings show until then. */
  static lazy(size: number, loader: () => Promise<Uint8Array | Uint8Array[]>): Content {
    return new Content([], size, undefined, loader);
  }

  get loaded(): boolean {
    return this.loader === undefined;
  }

  /** A failed load is tried again at the next call. */
  load(): MaybePromise<void> {
    this.loading ??= this.loader?.()
      .then((loaded) => {
        const { pages, size } = Array.isArray(loaded) ? Content.ofPages(loaded) : Content.of(loaded);
        this.pages = pages;
        this.size = size;
        this.loader = undefined;
      })
      .finally(() => {
        this.loading = undefined;
      });
    return this.loading;
  }

  /** The content that `owner` may change: this one if it is theirs, and otherwise a copy that shares the pages. */
  ownedBy(owner: Owner): Content {
    if (this.owner === owner) return this;
    const copy = new Content(this.pages.slice(), this.size, owner);
    copy.holes = this.holes;
    return copy;
  }

  read(offset: number): Uint8Array {
    if (offset >= this.size) return NO_BYTES;
    const page = this.pages[Math.floor(offset / PAGE_SIZE)];
    return offset % PAGE_SIZE === 0 ? page : page.subarray(offset % PAGE_SIZE);
  }

  write(offset: number, bytes: Uint8Array): void {
    if (offset > this.size) this.resize(offset);
    for (let done = 0; done < bytes.length; ) {
      const position = offset + done;
      const room = PAGE_SIZE - (position % PAGE_SIZE);
      const piece = done === 0 && bytes.length <= room ? bytes : bytes.subarray(done, done + room);
      if (position === this.size) this.append(piece);
      else this.overwrite(position, piece);
      done += piece.length;
    }
  }

  resize(size: number): void {
    while (this.size < size) {
      const length = Math.min(size - this.size, PAGE_SIZE - (this.size % PAGE_SIZE));
      if (length < PAGE_SIZE) this.append(HOLE.subarray(0, length));
      else {
        this.size = this.pages.push(HOLE) * PAGE_SIZE;
        this.holes += PAGE_SIZE;
      }
    }
    if (size === this.size) return;
    this.pages.length = Math.ceil(size / PAGE_SIZE);
    const last = this.pages.length - 1;
    if (size % PAGE_SIZE > 0) this.pages[last] = this.pages[last].subarray(0, size % PAGE_SIZE);
    if (this.holes > 0) this.holes = sizeOfHoles(this.pages);
    this.size = size;
    this.spare = undefined;
  }

  private append(piece: Uint8Array): void {
    const index = Math.floor(this.size / PAGE_SIZE);
    const used = this.size % PAGE_SIZE;
    const needed = used + piece.length;
    if (!this.spare || used === 0 || needed > this.spare.length) {
      this.spare = new Uint8Array(Math.min(PAGE_SIZE, used === 0 ? needed : needed * 2));
      if (used > 0) this.spare.set(this.pages[index]);
    }
    this.spare.set(piece, used);
    this.pages[index] = needed === this.spare.length ? this.spare : this.spare.subarray(0, needed);
    this.size += piece.length;
  }

  private overwrite(position: number, piece: Uint8Array): void {
    const index = Math.floor(position / PAGE_SIZE);
    const page = new Uint8Array(Math.max(this.pages[index].length, (position % PAGE_SIZE) + piece.length));
    if (this.pages[index] === HOLE) this.holes -= PAGE_SIZE;
    page.set(this.pages[index]);
    page.set(piece, position % PAGE_SIZE);
    this.pages[index] = page;
    this.size = Math.max(this.size, position + piece.length);
    if (index === this.pages.length - 1) this.spare = undefined;
  }
}

const sizeOfHoles = (pages: readonly Uint8Array[]): number =>
  pages.reduce((size, page) => (page === HOLE ? size + PAGE_SIZE : size), 0);

export const NO_CONTENT = Content.of(NO_BYTES);
