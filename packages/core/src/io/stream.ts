import { type Chunk, concatBytes, decode, hasEscapedBytes, toBytes, unfinishedTail } from './encoding.ts';
import { SystemError } from './errors.ts';
import type { MaybePromise } from './maybe.ts';
import type { Terminal } from './terminal.ts';

/** Data, `null` at the end, or a promise for "ask again". No data rides on the promise, so a given-up wait loses none. */
export type Reading<T> = T | null | Promise<void>;

/** What a descriptor points to. Duplicated descriptors share one stream, and so its position. */
export abstract class Stream {
  abstract readonly kind: 'file' | 'pipe' | 'device';
  readonly terminal?: Terminal;
  /** What readers took and gave back, the next chunk last. Text in here is already decoded. */
  protected readonly returned: Chunk[] = [];
  private users = 1;

  /** Never gives an empty chunk. */
  protected pull(): Reading<Chunk> {
    throw new SystemError('EBADF');
  }

  /** Always takes the whole chunk. A promise asks the writer to hold back until it resolves. */
  write(_chunk: Chunk): MaybePromise<void> {
    throw new SystemError('EBADF');
  }

  /** Called once the last descriptor is closed. */
  protected close(): void {}

  read(): Reading<Chunk> {
    return this.returned.pop() ?? this.pull();
  }

  /** Like `read`, but decoded, and never cut inside a character. */
  readText(): Reading<string> {
    const decoded = typeof this.returned.at(-1) === 'string';
    const chunk = this.read();
    if (chunk === null || chunk instanceof Promise) return chunk;
    if (typeof chunk === 'string' && (decoded || !hasEscapedBytes(chunk))) return chunk;
    return this.decodeWholeCharacters(toBytes(chunk));
  }

  private decodeWholeCharacters(bytes: Uint8Array): Reading<string> {
    const whole = bytes.length - unfinishedTail(bytes);
    if (whole === bytes.length) return decode(bytes);
    if (whole > 0) {
      this.unread(bytes.subarray(whole));
      return decode(bytes.subarray(0, whole));
    }
    const more = this.read();
    if (more === null) return decode(bytes);
    if (!(more instanceof Promise)) return this.decodeWholeCharacters(concatBytes([bytes, toBytes(more)]));
    this.unread(bytes);
    return more;
  }

  /** Leaves the unused end of a chunk for the next reader. */
  unread(chunk: Chunk): void {
    if (chunk.length > 0) this.returned.push(chunk);
  }

  retain(): this {
    this.users++;
    return this;
  }

  release(): void {
    if (--this.users === 0) this.close();
  }
}

/** Gives fixed content, as a here-document does. */
export class ContentStream extends Stream {
  readonly kind = 'pipe';

  constructor(private content: Chunk) {
    super();
  }

  protected override pull(): Reading<Chunk> {
    const { content } = this;
    this.content = '';
    return content.length > 0 ? content : null;
  }
}

/** Hands all that is written to a function. */
export class SinkStream extends Stream {
  readonly kind = 'pipe';

  constructor(
    private readonly onChunk: (chunk: Chunk) => MaybePromise<void>,
    private readonly onClose?: () => void,
  ) {
    super();
  }

  override write(chunk: Chunk): MaybePromise<void> {
    return this.onChunk(chunk);
  }

  protected override close(): void {
    this.onClose?.();
  }
}

/** Pulls from an async source, such as the host's standard input, only as fast as it is read. */
export class IterableStream extends Stream {
  readonly kind = 'pipe';
  private readonly iterator: AsyncIterator<Chunk>;
  private next?: Chunk | null;
  private fetching?: Promise<void>;

  constructor(source: AsyncIterable<Chunk>) {
    super();
    this.iterator = source[Symbol.asyncIterator]();
  }

  protected override pull(): Reading<Chunk> {
    const { next } = this;
    if (next === null) return null;
    this.next = undefined;
    if (next?.length) return next;
    this.fetching ??= this.iterator.next().then((result) => {
      this.fetching = undefined;
      this.next = result.done ? null : result.value;
    });
    return this.fetching;
  }
}

/** A directory can be opened, but not read. */
export class DirectoryStream extends Stream {
  readonly kind = 'device';

  protected override pull(): never {
    throw new SystemError('EISDIR');
  }
}

/** Stands in for a descriptor that is not open. */
export class ClosedStream extends Stream {
  readonly kind = 'device';
}
