import { CommandError } from '../../command/errors.ts';
import { quoteNameIfNeeded } from '../../format/quote.ts';
import { asSystemError } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';
import { byteLines } from './byte-text.ts';

/** One line of byte text at a time, for tools that read files side by side: `reader.take() ?? (await reader.fetch())`. */
export class LineReader {
  private readonly batches: AsyncGenerator<string[]>;
  private batch: string[] = [];
  private position = 0;

  constructor(
    input: Input,
    readonly name: string,
    terminator: string,
  ) {
    this.batches = byteLines(input, terminator);
  }

  /** The next line, if it is at hand. */
  take(): string | undefined {
    return this.position < this.batch.length ? this.batch[this.position++] : undefined;
  }

  /** Waits for the next line. Gives nothing at the end. */
  async fetch(): Promise<string | undefined> {
    try {
      this.batch = (await this.batches.next()).value ?? [];
    } catch (error) {
      throw new CommandError(`${quoteNameIfNeeded(this.name)}: ${asSystemError(error).message}`);
    }
    this.position = 0;
    return this.take();
  }
}
