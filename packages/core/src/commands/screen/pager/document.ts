import { checkLimit } from '../../../io/errors.ts';
import type { Limits } from '../../../io/limits.ts';
import type { Stream } from '../../../io/stream.ts';

/** The lines of one input, read only as far as they are wanted. */
export class Document {
  /** The last may be unfinished, and still grow. */
  readonly lines: string[] = [];
  ended = false;
  private size = 0;
  private unfinished = false;

  constructor(
    readonly name: string | undefined,
    private readonly stream: Stream,
    private readonly limits: Limits,
    private readonly squeezeBlanks = false,
  ) {}

  get isFile(): boolean {
    return this.stream.kind === 'file';
  }

  /** Reads one chunk, or gives a promise for when to try again. */
  readMore(): Promise<void> | undefined {
    const text = this.stream.readText();
    if (text instanceof Promise) return text;
    this.ended = text === null;
    if (text !== null) this.append(text);
    return undefined;
  }

  private append(text: string): void {
    const { lines } = this;
    this.size += text.length;
    checkLimit(this.limits, 'stringLength', this.size);
    checkLimit(this.limits, 'arrayLength', lines.length);
    const added = ((this.unfinished ? lines.pop() : '') + text).split(/\r?\n/);
    this.unfinished = !text.endsWith('\n');
    if (!this.unfinished) added.pop();
    for (const line of added) if (!this.squeezeBlanks || line !== '' || lines.at(-1) !== '') lines.push(line);
  }
}
