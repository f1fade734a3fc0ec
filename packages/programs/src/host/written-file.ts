import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { FileStream, type OpenFlags } from '@sandbox-shell/core/fs/file-stream';
import { Output } from '@sandbox-shell/core/io/output';
import type { Stream } from '@sandbox-shell/core/io/stream';
import { GrowingBytes } from '../guest/growing-bytes.ts';

/** A file that a program has open for writing. A plugin on the page has streams that cannot seek, and rewrites it. */
export class WrittenFile {
  private position = 0;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly opened: { readonly path: string; readonly flags: OpenFlags },
    private readonly stream: Stream,
  ) {}

  async write(offset: number, bytes: Uint8Array): Promise<void> {
    const { stream } = this;
    if (stream instanceof FileStream) stream.seek(offset);
    else if (stream.kind === 'file' && offset !== this.position && !this.opened.flags.append)
      return this.rewrite((content) => content.write(offset, bytes));
    this.position = offset + bytes.length;
    return new Output(stream, this.ctx.task).write(bytes);
  }

  async truncate(size: number): Promise<void> {
    if (this.stream instanceof FileStream) await this.stream.handle.truncate(size);
    else if (this.stream.kind === 'file') await this.rewrite((content) => content.resize(size));
  }

  close(): void {
    this.ctx.fs.close({ stream: this.stream });
  }

  private async rewrite(change: (content: GrowingBytes) => void): Promise<void> {
    const content = new GrowingBytes(await this.ctx.fs.readFile(this.opened.path));
    change(content);
    await this.ctx.fs.writeFile(this.opened.path, content.bytes);
  }
}
