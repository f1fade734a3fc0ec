import { type Chunk, concatBytes, toBytes } from './encoding.ts';
import { SystemError } from './errors.ts';
import { type MaybePromise, Notifier } from './maybe.ts';
import { type Reading, Stream } from './stream.ts';

const CAPACITY = 65_536;

/** A bounded buffer between processes. */
export class Pipe {
  readers = 0;
  writers = 0;
  private readonly joined = new Notifier();
  private readonly changed = new Notifier();
  private chunks: Chunk[] = [];
  private size = 0;

  open(access: 'read' | 'write' | 'both'): Stream {
    const end = new PipeEnd(this, access !== 'write', access !== 'read');
    this.count(end, 1);
    if (this.readers > 0 && this.writers > 0) this.joined.notify();
    return end;
  }

  /** Resolves once both ends are open, which is what opening a named pipe waits for. */
  connected(): Promise<void> {
    return this.joined.next();
  }

  count(end: PipeEnd, change: 1 | -1): void {
    if (end.reads) this.readers += change;
    if (end.writes) this.writers += change;
    if (change < 0) this.changed.notify();
  }

  put(chunk: Chunk): MaybePromise<void> {
    if (this.readers === 0) throw new SystemError('EPIPE');
    if (chunk.length === 0) return;
    this.chunks.push(chunk);
    this.size += chunk.length;
    this.changed.notify();
    if (this.size > CAPACITY) return this.changed.next();
  }

  /** Takes all that is there, so that many small writes reach the reader as one batch. */
  take(): Reading<Chunk> {
    const { chunks } = this;
    if (chunks.length === 0) return this.writers === 0 ? null : this.changed.next();
    this.chunks = [];
    this.size = 0;
    this.changed.notify();
    if (chunks.length === 1) return chunks[0];
    return chunks.every((chunk) => typeof chunk === 'string') ? chunks.join('') : concatBytes(chunks.map(toBytes));
  }

  giveBack(chunk: Chunk): void {
    this.chunks.unshift(chunk);
    this.size += chunk.length;
  }
}

class PipeEnd extends Stream {
  readonly kind = 'pipe';

  constructor(
    private readonly pipe: Pipe,
    readonly reads: boolean,
    readonly writes: boolean,
  ) {
    super();
  }

  protected override pull(): Reading<Chunk> {
    return this.reads ? this.pipe.take() : super.pull();
  }

  override write(chunk: Chunk): MaybePromise<void> {
    return this.writes ? this.pipe.put(chunk) : super.write(chunk);
  }

  // What this reader left unread belongs to the next one that opens a named pipe.
  protected override close(): void {
    for (const chunk of this.returned) this.pipe.giveBack(chunk);
    this.pipe.count(this, -1);
  }
}
