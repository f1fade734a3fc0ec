// What passes between a shell and the workers that run its blocks.
import type { SavedEntry } from '../../fs/changes.ts';
import { Content, HOLE } from '../../fs/content.ts';
import type { Limits } from '../../io/limits.ts';
import type { BlockEnd, Script } from '../run/block.ts';

/** `null` is a hole. */
export type Pages = readonly (Uint8Array | null)[];

/** Content that the shell holds has an `id`, by which a worker asks for the pages if they were left out. */
export interface SentContent {
  readonly id?: number;
  readonly size: number;
  readonly pages?: Pages;
}

export type SentEntry = Omit<SavedEntry, 'content'> & { readonly content?: SentContent };

export interface SentChange {
  readonly path: string;
  readonly before?: SentEntry;
  readonly after?: SentEntry;
}

export interface Job {
  readonly user: string;
  readonly hostname: string;
  readonly limits: Limits;
  readonly shippedCommands: readonly string[];
  /** These three cannot cross. A block that touches one is given back. */
  readonly hostCommands: readonly string[];
  readonly mountPoints: readonly string[];
  readonly hasNetwork: boolean;
  readonly script: Script;
  readonly settings: object;
  /** Whether `files` are all the files, or only how they differ from those of this worker's last job. */
  readonly isFresh: boolean;
  readonly files: readonly SentChange[];
}

export interface JobResult extends Pick<BlockEnd, 'status' | 'output' | 'args'> {
  readonly limit?: { readonly name: string; readonly max: number };
  readonly settings: object;
  /** The names that it has set or unset. */
  readonly variables: readonly string[];
  readonly functions: readonly string[];
  readonly files: readonly SentChange[];
}

export type ToWorker =
  | { readonly type: 'job'; readonly job: Job }
  | { readonly type: 'content'; readonly id: number; readonly pages?: Pages; readonly problem?: string };

export type FromWorker =
  | { readonly type: 'started' }
  | { readonly type: 'load'; readonly id: number }
  | { readonly type: 'given-back' }
  | { readonly type: 'broke'; readonly reason: string }
  | { readonly type: 'ended'; readonly result: JobResult };

/** The end of a worker that its shell holds. Node's threads have `ref` and `unref`. */
export interface WorkerPort {
  postMessage(message: ToWorker): void;
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

/** What a host gives plans, since core knows no kind of worker. A worker hands its messages to a `BlockServer`. */
export interface WorkerSource {
  readonly cores: number;
  start(listener: { message(message: FromWorker): void; broke(reason: string): void }): WorkerPort;
}

export const pagesOf = ({ pages }: Content): Pages => pages.map((page) => (page === HOLE ? null : page));

export const withHoles = (pages: Pages): Uint8Array[] => pages.map((page) => page ?? HOLE);

export const contentOf = (pages: Pages = []): Content => Content.ofPages(withHoles(pages));

/** The same entry, with its content in another form. */
export const mapContent = <From, To>(
  entry: (Omit<SavedEntry, 'content'> & { readonly content?: From }) | undefined,
  convert: (content: From) => To,
): (Omit<SavedEntry, 'content'> & { readonly content?: To }) | undefined =>
  entry && { ...entry, content: entry.content === undefined ? undefined : convert(entry.content) };
