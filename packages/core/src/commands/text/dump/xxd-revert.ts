import { CommandError } from '../../../command/errors.ts';
import { FileStream } from '../../../fs/file-stream.ts';
import type { Input } from '../../../io/input.ts';
import type { Output } from '../../../io/output.ts';

const ZEROS = new Uint8Array(65_536);

function pushBytes(bytes: number[], digits: string, most: number): void {
  let count = 0;
  for (const [pair] of digits.matchAll(/[\da-f]{2}/gi)) if (count++ < most) bytes.push(Number.parseInt(pair, 16));
}

/** `xxd -r`: writes the bytes that a dump shows, each at the offset that it gives. */
export class Reverter {
  private position = 0;
  private pending: number[] = [];

  constructor(
    private readonly output: Output,
    private readonly base: number,
  ) {}

  async readPlain(input: Input): Promise<void> {
    await this.moveTo(this.base);
    let odd = '';
    for await (const block of input.blocks()) {
      const digits = odd + block.replace(/\s+/g, '');
      odd = (digits.length - 1 - digits.search(/[^\da-f][\da-f]*$/i)) % 2 === 1 ? digits.slice(-1) : '';
      pushBytes(this.pending, digits, Infinity);
      await this.flush();
    }
  }

  /** Two characters that are not digits end the bytes of a line, which keeps its text column out. */
  async readRows(input: Input, columns: number): Promise<void> {
    for await (const lines of input.lines()) {
      for (const line of lines) {
        const [, address, rest] = /([\da-f]+)[^\da-f](.*)/i.exec(line) ?? [];
        if (address === undefined) continue;
        const offset = this.base + Number.parseInt(address, 16);
        if (offset !== this.position + this.pending.length) await this.moveTo(offset);
        pushBytes(this.pending, rest.split(/[^\da-f]{2}/i, 1)[0], columns);
      }
      await this.flush();
    }
  }

  private async flush(): Promise<void> {
    const bytes = Uint8Array.from(this.pending);
    this.pending = [];
    this.position += bytes.length;
    await this.output.write(bytes);
  }

  private async moveTo(offset: number): Promise<void> {
    await this.flush();
    const { stream } = this.output;
    const target = stream instanceof FileStream ? stream.position + offset - this.position : -1;
    if (stream instanceof FileStream && target >= 0) stream.seek(target);
    else if (offset < this.position) throw new CommandError('Sorry, cannot seek backwards.', 5);
    else
      for (let gap = offset - this.position; gap > 0; gap -= ZEROS.length)
        await this.output.write(ZEROS.subarray(0, gap));
    this.position = offset;
  }
}
