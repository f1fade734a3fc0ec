import { concatBytes, decode } from '@sandbox-shell/core/io/encoding';
import type { StandardInput } from './handles.ts';

/** Reads standard input line by line for a prompt. It waits for each, which costs no replay. */
export class LineReader {
  private isFirst = true;

  constructor(
    private readonly stdin: StandardInput,
    private readonly beforeWaiting?: () => void,
  ) {}

  /** The next line, without its ending. */
  async next(): Promise<string | undefined> {
    const pieces: Uint8Array[] = [];
    do {
      if (this.stdin.mustAsk) this.beforeWaiting?.();
      await this.stdin.ready();
      pieces.push(this.stdin.readToNewline());
    } while (pieces[pieces.length - 1].length > 0 && pieces[pieces.length - 1].at(-1) !== 10);
    const line = decode(concatBytes(pieces));
    const start = this.isFirst && line[0] === '\ufeff' ? 1 : 0;
    this.isFirst = false;
    return line === '' ? undefined : line.slice(start).replace(/\r?\n$/, '');
  }
}
