// What a store holds. Every later release must open format 1, so a change here is an addition, or a new format.
import type { Stat } from '@sandbox-shell/core';

export const FORMAT = 1;

export const databaseName = (persist: string): string => `sandbox-shell:${persist}`;
export const OBJECT_STORE = 'records';

export const HEAD_KEY = 'head';

/** Every record but the head has the key `[kind, name]`. */
export interface Records {
  file: FileRecord;
  note: NoteRecord;
  /** Up to 64 kB of one file. A page never changes, and its number is never used again. */
  page: Uint8Array;
}

export interface Head {
  readonly format: number;
  /** Tells this store from one that was made under the same name after site data was cleared. */
  readonly id: number;
  /** Rises with each commit. */
  revision: number;
  nextPage: number;
  /** Some tab may have yet to read any page below this number, so such a page outlives its file until a sweep. */
  horizon: number;
}

/** In a list of pages, stands for one that was never written, and holds zeros. */
export const HOLE_PAGE = 0;

export interface PagedContent {
  readonly size: number;
  readonly pages: readonly number[];
}

export type StoredContent =
  | PagedContent
  /** The lazy seed file with this path, which is fetched and never stored. */
  | { readonly lazySeed: string };

export interface StoredEntry extends Pick<Stat, 'type' | 'mode' | 'uid' | 'gid' | 'atimeMs' | 'mtimeMs' | 'ctimeMs'> {
  readonly content?: StoredContent;
  /** Where a symbolic link points. */
  readonly target?: string;
  /** For a file with several names, the first of them. */
  readonly link?: string;
  /** The fingerprint of the seed file, for as long as the reader has not edited it. */
  readonly seed?: string;
}

export interface FileRecord {
  readonly path: string;
  /** The commit that wrote it. */
  readonly revision: number;
  /** Absent for a seed that the reader deleted. */
  readonly entry?: StoredEntry;
}

/** Anything else that is saved with the files. Its contents stay alive, even if the release does not know its name. */
export interface NoteRecord {
  readonly name: string;
  readonly value: unknown;
  readonly contents: readonly StoredContent[];
}

export function newHead(): Head {
  const now = Date.now();
  return { format: FORMAT, id: now + Math.random(), revision: 0, nextPage: now * 1000, horizon: 0 };
}
