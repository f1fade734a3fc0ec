import { byteLength } from '../../io/encoding.ts';

/** The size at which xargs and `find -exec +` start another command, as in GNU's. */
export const COMMAND_LINE_BYTES = 131_072;

export const sizeOfWords = (words: readonly string[]): number =>
  words.reduce((size, word) => size + byteLength(word) + 1, 0);

/** A command that gathers arguments until it is full. */
export class CommandLine {
  private added: string[] = [];
  private size: number;

  constructor(
    private readonly command: readonly string[],
    private readonly maxBytes = COMMAND_LINE_BYTES,
  ) {
    this.size = sizeOfWords(command);
  }

  get count(): number {
    return this.added.length;
  }

  fits(word: string): boolean {
    return this.size + byteLength(word) + 1 <= this.maxBytes;
  }

  add(word: string): void {
    this.added.push(word);
    this.size += byteLength(word) + 1;
  }

  /** Gives the whole command, and starts afresh. */
  take(): string[] {
    const argv = this.command.concat(this.added);
    this.added = [];
    this.size = sizeOfWords(this.command);
    return argv;
  }
}
