import { decodeSavedText } from '@sandbox-shell/core/io/saved-text';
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

/** Refuses other encodings, whose letters a filter would turn into U+FFFD. */
export function decodeDocument(bytes: Uint8Array): string {
  const text = decodeSavedText(bytes);
  const stray = text.search(/[\udc80-\udcff]/u);
  if (stray < 0) return text;
  throw new Error(
    `line ${text.slice(0, stray).split('\n').length} is not UTF-8 or UTF-16; convert the file with iconv`,
  );
}
