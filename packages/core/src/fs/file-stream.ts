import { byteLength, type Chunk, toBytes } from '../io/encoding.ts';
import type { MaybePromise } from '../io/maybe.ts';
import { type Reading, Stream } from '../io/stream.ts';
import type { FileHandle } from './file-system.ts';

export interface OpenFlags {
  readonly read?: boolean;
  readonly write?: boolean;
  readonly append?: boolean;
  readonly truncate?: boolean;
  readonly create?: boolean;
  /** Fail if the file exists. */
  readonly exclusive?: boolean;
  /** For a new file, before the umask. */
  readonly mode?: number;
}

/** An open regular file, with a position. */
export class FileStream extends Stream {
  readonly kind = 'file';
  private offset = 0;
  private fetched?: Uint8Array;
  private fetching?: Promise<void>;

  constructor(
    readonly handle: FileHandle,
    readonly path: string,
    private readonly flags: OpenFlags,
  ) {
    super();
  }

  get position(): number {
    return this.returned.reduce((offset, chunk) => offset - byteLength(chunk), this.offset);
  }

  seek(position: number): void {
    this.returned.length = 0;
    this.fetched = undefined;
    this.offset = position;
  }

  protected override pull(): Reading<Chunk> {
    if (!this.flags.read) return super.pull();
    if (this.fetching) return this.fetching;
    const bytes = this.fetched ?? this.handle.read(this.offset);
    this.fetched = undefined;
    if (bytes instanceof Promise) return this.fetch(bytes);
    this.offset += bytes.length;
    return bytes.length > 0 ? bytes : null;
  }

  private fetch(pending: Promise<Uint8Array>): Promise<void> {
    this.fetching = pending
      .then((bytes) => {
        this.fetched = bytes;
      })
      .finally(() => {
        this.fetching = undefined;
      });
    return this.fetching;
  }

  override write(chunk: Chunk): MaybePromise<void> {
    if (!this.flags.write) return super.write(chunk);
    const bytes = toBytes(chunk);
    const start = this.flags.append ? this.handle.stat().size : this.position;
    const written = this.handle.write(start, bytes);
    this.seek(start + bytes.length);
    return written;
  }

  protected override close(): void {
    this.handle.close();
  }
}
