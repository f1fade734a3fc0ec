import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteName, quoteNameIfNeeded } from '../../format/quote.ts';
import { FileStream } from '../../fs/file-stream.ts';
import type { Input } from '../../io/input.ts';

export interface Followed {
  readonly name: string;
  /** Missing while the file cannot be opened. */
  input?: Input;
}

interface FollowOptions {
  readonly byName: boolean;
  readonly retry: boolean;
  readonly intervalMs: number;
  readonly pid?: number;
  readonly title: (name: string) => string;
}

/** `tail -f`: polls files, and prints what is added to them. */
export class Follower {
  private lastPrinted?: Followed;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly files: readonly Followed[],
    private readonly options: FollowOptions,
  ) {
    this.lastPrinted = files.filter(({ input }) => input).at(-1);
  }

  async run(): Promise<void> {
    const { byName, retry, intervalMs } = this.options;
    for (;;) {
      const files = this.files.filter(({ input }) => input || retry);
      if (files.length === 0) throw new CommandError('no files remaining');
      const lastRound = await this.writerHasEnded();
      for (const file of files) {
        await this.printNewData(file);
        if (file.name !== '-' && (byName || !file.input)) await this.reopen(file);
      }
      if (lastRound) return;
      await this.ctx.task.sleep(intervalMs);
    }
  }

  private async writerHasEnded(): Promise<boolean> {
    if (this.options.pid === undefined) return false;
    const probe = await this.ctx.spawn(['/bin/sh', '-c', `kill -0 ${this.options.pid} 2>/dev/null`]);
    return (await this.ctx.task.wait(probe.exited)) !== 0;
  }

  private async printNewData(file: Followed): Promise<void> {
    const { input, name } = file;
    if (!input) return;
    if (input.stream instanceof FileStream && input.stream.handle.stat().size < input.stream.position) {
      await this.ctx.warn(`${quoteNameIfNeeded(name)}: file truncated`);
      input.stream.seek(0);
    }
    for await (const bytes of input) {
      if (this.lastPrinted !== file) await this.ctx.stdout.write(this.options.title(name));
      this.lastPrinted = file;
      await this.ctx.stdout.write(bytes);
    }
  }

  private async reopen(file: Followed): Promise<void> {
    const { fs, warn } = this.ctx;
    const { input, name } = file;
    const stat = await fs.probe(name);
    if (input && stat && (!(input.stream instanceof FileStream) || input.stream.handle.stat().ino === stat.ino)) return;
    if (input) fs.close(input);
    file.input =
      stat && stat.type !== 'directory' && (await fs.may('read', name)) ? await fs.openRead(name) : undefined;
    if (file.input) await warn(`${quoteName(name)} has ${input ? 'been replaced' : 'appeared'};  following new file`);
    else if (input) await warn(`${quoteName(name)} has become inaccessible: No such file or directory`);
    await this.printNewData(file);
  }
}
