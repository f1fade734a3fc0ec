import { type Chunk, concatBytes, toBytes } from './encoding.ts';
import { checkLimit } from './errors.ts';
import { andThen, type MaybePromise } from './maybe.ts';
import type { Reading, Stream } from './stream.ts';
import type { Task } from './task.ts';
import type { Terminal } from './terminal.ts';

/** A stream as one task reads it. Every wait ends when the task is stopped. Iterating gives bytes. */
export class Input implements AsyncIterable<Uint8Array> {
  /** Set just before `blocks` or `lines` gives a last line that has no terminator. */
  unterminated = false;

  constructor(
    readonly stream: Stream,
    private readonly task: Task,
  ) {}

  get terminal(): Terminal | undefined {
    return this.stream.terminal;
  }

  /** The next chunk in whichever form it has, or `null` at the end. */
  read(): MaybePromise<Chunk | null> {
    return this.settle(() => this.stream.read());
  }

  readBytes(): MaybePromise<Uint8Array | null> {
    return andThen(this.read(), (chunk) => (chunk === null ? null : toBytes(chunk)));
  }

  readText(): MaybePromise<string | null> {
    return this.settle(() => this.stream.readText());
  }

  private settle<T>(read: () => Reading<T>): MaybePromise<T | null> {
    const pause = this.task.pause();
    if (pause) return pause.then(() => this.settle(read));
    const result = read();
    return result instanceof Promise ? this.task.wait(result).then(() => this.settle(read)) : result;
  }

  /** Leaves the unused end of a chunk for the next reader, in this process or another. */
  unread(chunk: Chunk): void {
    this.stream.unread(chunk);
  }

  /** One line with its terminator, or `null` at the end. Takes nothing past it. For bulk work, see `lines`. */
  async readLine(terminator = '\n'): Promise<string | null> {
    let line = '';
    for (let text = await this.readText(); text !== null; text = await this.readText()) {
      const end = text.indexOf(terminator) + 1;
      if (end > 0) {
        this.unread(text.slice(end));
        return line + text.slice(0, end);
      }
      line = this.join(line, text);
    }
    return line || null;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let bytes = await this.readBytes(); bytes !== null; bytes = await this.readBytes()) yield bytes;
  }

  /** Runs of whole lines, each with its one-character terminator. */
  async *blocks(terminator = '\n'): AsyncGenerator<string> {
    let partial = '';
    for (let text = await this.readText(); text !== null; text = await this.readText()) {
      const end = text.lastIndexOf(terminator) + 1;
      if (end > 0) yield partial + text.slice(0, end);
      partial = end > 0 ? text.slice(end) : this.join(partial, text);
    }
    if (partial === '') return;
    this.unterminated = true;
    yield partial;
  }

  /** Batches of lines, without their terminators. */
  async *lines(terminator = '\n'): AsyncGenerator<string[]> {
    for await (const block of this.blocks(terminator)) {
      const lines = block.split(terminator);
      if (!this.unterminated) lines.pop();
      yield lines;
    }
  }

  /** All that is left, as text. */
  async text(): Promise<string> {
    let all = '';
    for (let text = await this.readText(); text !== null; text = await this.readText()) all = this.join(all, text);
    return all;
  }

  /** All that is left, as bytes. They may be shared: copy them before a change. */
  async bytes(): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    let size = 0;
    for (let bytes = await this.readBytes(); bytes !== null; bytes = await this.readBytes()) {
      size += bytes.length;
      checkLimit(this.task.limits, this.stream.kind === 'file' ? 'storageBytes' : 'stringLength', size);
      pieces.push(bytes);
    }
    return concatBytes(pieces);
  }

  private join(first: string, second: string): string {
    checkLimit(this.task.limits, 'stringLength', first.length + second.length);
    return first + second;
  }
}
