import type { TableOptions } from '../csv/table.ts';
import type { Value } from '../json-value.ts';

export interface ReadOptions extends TableOptions {
  /** Told of a guess that the user must hear of. */
  notice(message: string): void;
}

export interface WriteOptions {
  readonly indent: number;
  /** The document that the value is an edit of, if it was read in this format. */
  readonly original?: SourceDocument;
}

export interface SourceDocument {
  readonly value: Value;
  /** Whatever the format keeps to write an edit the way the original was. */
  readonly layout?: unknown;
  /** What writing it back would lose, such as `comments`. */
  readonly loses?: string;
}

/** Both functions throw an error whose message is for the user. */
export interface Format {
  read(bytes: Uint8Array, options: ReadOptions): SourceDocument[];
  write(value: Value, options: WriteOptions): string;
}
