import type { MaybePromise } from '../../io/maybe.ts';
import type { Output } from '../../io/output.ts';

/** Gathers output. A line that had no terminator gets one only if more follows it. */
export class Writer {
  pending = '';
  private owesTerminator = false;

  constructor(
    readonly output: Output,
    private readonly terminator: string,
  ) {}

  line(text: string, terminated = true): void {
    this.text(terminated ? text + this.terminator : text);
    this.owesTerminator = !terminated;
  }

  text(text: string): void {
    this.pending += this.owesTerminator ? this.terminator + text : text;
    this.owesTerminator = false;
  }

  flush(): MaybePromise<void> {
    const { pending } = this;
    this.pending = '';
    if (pending) return this.output.write(pending);
  }
}
