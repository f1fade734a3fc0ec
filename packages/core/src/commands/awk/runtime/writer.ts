import type { MaybePromise } from '../../../io/maybe.ts';
import type { Output } from '../../../io/output.ts';

const BATCH_LENGTH = 16_384;

/** Collects what is printed, as C's stdio does. A terminal gets it at once. */
export class Writer {
  private buffer = '';
  private readonly capacity: number;

  constructor(
    readonly output: Output,
    buffered = true,
  ) {
    this.capacity = buffered && !output.terminal ? BATCH_LENGTH : 0;
  }

  write(text: string): MaybePromise<void> {
    this.buffer += text;
    if (this.buffer.length > this.capacity) return this.flush();
  }

  flush(): MaybePromise<void> {
    const { buffer } = this;
    this.buffer = '';
    if (buffer !== '') return this.output.write(buffer);
  }
}
