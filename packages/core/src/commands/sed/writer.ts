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

/** `w /dev/stdout`: it keeps its place in the main output, but neither adds the terminator that the other left out. */
export class SharedWriter extends Writer {
  constructor(
    private readonly main: Writer,
    terminator: string,
  ) {
    super(main.output, terminator);
  }

  override text(text: string): void {
    super.text(text);
    this.main.pending += this.pending;
    this.pending = '';
  }

  override flush(): MaybePromise<void> {
    return this.main.flush();
  }
}
