// What a program's descriptors point to.
import type { OpenFlags } from '@sandbox-shell/core/fs/file-stream';
import { createStat, type Stat } from '@sandbox-shell/core/fs/file-system';
import { NO_BYTES } from '@sandbox-shell/core/io/encoding';
import { SystemError } from '@sandbox-shell/core/io/errors';
import type { InputBatch } from '../protocol.ts';
import type { Journal } from './journal.ts';
import { type Entry, statOf } from './mirror.ts';

const LEAST_PATIENCE_MS = 50;

export class Handle {
  /** How many descriptors point here. */
  users = 0;

  constructor(readonly isTerminal = false) {}

  /** Up to `size` bytes, and none at the end. */
  read(_size: number): Uint8Array {
    throw new SystemError('EBADF');
  }

  write(_bytes: Uint8Array): void {
    throw new SystemError('EBADF');
  }

  stat(): Stat {
    return createStat(this.isTerminal ? 'device' : 'fifo', 0o600, { mtimeMs: 0 });
  }

  close(): void {}
}

/** Takes any write, like `/dev/null`. */
export class Device extends Handle {
  constructor(override readonly read: (size: number) => Uint8Array) {
    super();
  }

  override write(): void {}
}

export class StandardOutput extends Handle {
  constructor(
    private readonly journal: Journal,
    private readonly descriptor: 1 | 2,
    isTerminal: boolean,
  ) {
    super(isTerminal);
  }

  override write(bytes: Uint8Array): void {
    this.journal.emit({ type: 'output', descriptor: this.descriptor, bytes });
  }
}

export class StandardInput extends Handle {
  private offset = 0;

  constructor(
    private readonly journal: Journal,
    private batch: InputBatch = { bytes: NO_BYTES, ended: false },
    isTerminal: boolean,
  ) {
    super(isTerminal);
  }

  /** Whether all that the host has sent is used up. */
  get mustAsk(): boolean {
    return this.offset === this.batch.bytes.length && !this.batch.ended;
  }

  override read(size: number): Uint8Array {
    while (this.mustAsk) {
      this.take(this.journal.ask('input', { patienceMs: Math.max(LEAST_PATIENCE_MS, this.journal.replayMs * 2) }));
    }
    const bytes = this.batch.bytes.subarray(this.offset, this.offset + size);
    this.offset += bytes.length;
    return bytes;
  }

  /** Like `read`, but it stops after a newline. */
  readToNewline(): Uint8Array {
    const end = this.batch.bytes.indexOf(10, this.offset);
    return this.read(end < 0 ? Infinity : end + 1 - this.offset);
  }

  /** Waits until a `read` will cost no replay. */
  async ready(): Promise<void> {
    while (this.mustAsk) this.take(await this.journal.askPatiently('input', { patienceMs: 0 }));
  }

  private take(batch: InputBatch): void {
    this.batch = batch;
    this.offset = 0;
  }
}

/** A file or a directory. `file` is the host's number for it, if it is open for writing. */
export class OpenFile extends Handle {
  position = 0;

  constructor(
    private readonly journal: Journal,
    readonly path: string,
    readonly entry: Entry,
    readonly flags: OpenFlags,
    private readonly file: number,
  ) {
    super();
  }

  override read(size: number): Uint8Array {
    const { content, stat } = this.entry;
    if (stat.type === 'directory') throw new SystemError('EISDIR');
    if (!this.flags.read || !content) return super.read(size);
    const bytes = content.bytes.subarray(this.position, this.position + size);
    this.position += bytes.length;
    return bytes;
  }

  override write(bytes: Uint8Array): void {
    if (!this.flags.write) throw new SystemError('EBADF');
    const { size } = this.stat();
    const offset = this.flags.append ? size : this.position;
    this.journal.emit({ type: 'write', file: this.file, offset, bytes });
    this.position = offset + bytes.length;
    this.entry.content?.write(offset, bytes);
    this.entry.stat = { ...this.entry.stat, size: Math.max(size, this.position) };
  }

  truncate(size: number): void {
    if (!this.flags.write || size < 0) throw new SystemError('EINVAL');
    this.journal.emit({ type: 'truncate', file: this.file, size });
    this.entry.content?.resize(size);
    this.entry.stat = { ...this.entry.stat, size };
  }

  override stat(): Stat {
    return statOf(this.entry);
  }

  override close(): void {
    if (this.flags.write) this.journal.emit({ type: 'close', file: this.file });
  }
}
