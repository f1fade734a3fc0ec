import type { FileType } from '../../fs/file-system.ts';
import type { Bytes } from './byte-reader.ts';

/** One entry of an archive. */
export interface Member {
  /** A directory's ends in a slash. */
  readonly name: string;
  readonly type: FileType | 'hardlink';
  readonly mode: number;
  readonly mtimeMs: number;
  readonly size: number;
  /** For both kinds of link. */
  readonly target?: string;
  /** Can be read once, and only until the next member is asked for. */
  readonly data?: Bytes;
}
