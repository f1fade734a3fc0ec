import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { openInput } from '../../command/inputs.ts';
import { normalize } from '../../io/encoding.ts';
import { asSystemError, checkLimit } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';
import { isByteLocale, splitIntoBytes } from '../../io/locale.ts';

export const IO_FAILURE = 4;

/** The lines of some files, as one stream. Lines are taken without a wait, once `fill` has fetched a block. */
export class Reader {
  /** Of the line taken last. */
  terminated = true;
  name = '-';
  private block = '';
  private blockName = '-';
  private position = 0;
  private input?: Input;
  private opened = 0;
  private ended = false;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly names: readonly string[],
    private readonly terminator: string,
    private readonly onUnreadable?: (name: string, message: string) => Promise<void>,
  ) {}

  get hasLine(): boolean {
    return this.position < this.block.length;
  }

  /** Whether `hasLine` is the whole truth. */
  get ready(): boolean {
    return this.hasLine || this.ended;
  }

  take(): string {
    const { block, position } = this;
    const end = block.indexOf(this.terminator, position);
    this.terminated = end >= 0;
    this.name = this.blockName;
    this.position = end < 0 ? block.length : end + 1;
    return block.slice(position, end < 0 ? block.length : end);
  }

  async fill(): Promise<void> {
    while (!this.ready) {
      if (this.input) await this.readBlock(this.input);
      else if (this.opened < this.names.length) await this.open(this.names[this.opened++]);
      else this.ended = true;
    }
  }

  /** What was fetched but not taken is left for the next reader of a file, or with `always` of a pipe too. */
  close(always = false): void {
    const { input } = this;
    if (!input) return;
    if (always || input.stream.kind === 'file') input.unread(normalize(this.block.slice(this.position)));
    this.ctx.fs.close(input);
    this.input = undefined;
  }

  private async open(name: string): Promise<void> {
    try {
      this.input = await openInput(this.ctx, name);
      this.blockName = name;
    } catch (error) {
      const { code, message } = asSystemError(error);
      if (code === 'EISDIR' && this.onUnreadable)
        throw new CommandError(`read error on ${name}: ${message}`, IO_FAILURE);
      await this.onUnreadable?.(name, message);
    }
  }

  private async readBlock(input: Input): Promise<void> {
    let block = '';
    let text = await input.readText();
    for (; text !== null && !text.includes(this.terminator); text = await input.readText()) {
      block += text;
      checkLimit(this.ctx.task.limits, 'stringLength', block.length);
    }
    if (text === null) this.close();
    else {
      const end = text.lastIndexOf(this.terminator) + 1;
      input.unread(text.slice(end));
      block += text.slice(0, end);
    }
    this.block = isByteLocale(this.ctx.env) ? splitIntoBytes(block) : block;
    this.position = 0;
  }
}
