import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { asSystemError, checkLimit } from '../../io/errors.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import type { Regex } from '../../pattern/regex.ts';
import { Reader } from './reader.ts';
import { Writer } from './writer.ts';

/** One compiled statement. It gives the index of the next, or one of the endings below. */
export type Step = () => MaybePromise<number>;

/** The cycle ends, and the pattern space is printed unless -n was given. */
export const END = -1;
/** The cycle ends without printing. */
export const DELETE = -2;
/** A new cycle starts on what is in the pattern space. */
export const RESTART = -3;
const NEXT_LINE = -4;
const FINISHED = -5;

/** Above this, output is written. */
const LARGE = 65_536;
/** A match in a longer pattern space may take a while, so the clock is read in every round. */
const LONG_LINE = 512;

export interface Settings {
  readonly quiet: boolean;
  readonly terminator: string;
  readonly lineLength: number;
  readonly posix: boolean;
}

/** The state of a running script, and the cycle that drives it. */
export class Machine {
  space = '';
  hold = '';
  /** Whether each space came with a terminator. */
  terminated = true;
  holdTerminated = true;
  lineNumber = 0;
  /** Since the last line was read, or `t` or `T` ran. */
  replaced = false;
  /** Set by `q` and `Q`. */
  exitStatus?: number;
  reader: Reader;
  writer: Writer;
  readonly stdout: Writer;
  /** The files of `w` and of `R`. */
  readonly writers = new Map<string, Writer>();
  readonly readers = new Map<string, Reader>();
  private appended: (string | { file: string })[] = [];
  private lastRegex?: Regex;

  constructor(
    readonly ctx: ProcessContext,
    readonly settings: Settings,
  ) {
    this.reader = new Reader(ctx, [], settings.terminator);
    this.writer = this.stdout = new Writer(ctx.stdout, settings.terminator);
  }

  /** Runs the script over one stream of lines. */
  async run(steps: readonly Step[], reader: Reader, writer: Writer): Promise<void> {
    this.reader = reader;
    this.writer = writer;
    this.lineNumber = 0;
    this.hold = '';
    for (const other of this.readers.values()) other.close();
    this.readers.clear();
    try {
      for (let at = NEXT_LINE; at !== FINISHED; ) at = await this.advance(steps, at);
    } catch (error) {
      if (error instanceof CommandError) await this.flush();
      throw error;
    }
    await this.flush();
  }

  /** Goes on until something must wait. */
  private advance(steps: readonly Step[], start: number): MaybePromise<number> {
    for (let at = start; at !== FINISHED; ) {
      const next = at >= 0 && at < steps.length ? steps[at]() : this.betweenCycles(at);
      if (typeof next !== 'number') return next;
      // Only a jump backwards can go on without end.
      const pause = next >= 0 && (next <= at || at < 0) ? this.breathe() : undefined;
      if (pause) return pause.then(() => next);
      at = next;
    }
    return FINISHED;
  }

  private betweenCycles(ending: number): MaybePromise<number> {
    if (ending === RESTART) return 0;
    if (ending !== NEXT_LINE && ending !== DELETE) this.autoPrint();
    if (this.appended.length > 0) {
      const writing = this.writeAppended();
      if (writing) return writing.then(() => NEXT_LINE);
    }
    if (this.exitStatus !== undefined) return FINISHED;
    if (!this.reader.hasLine) return this.reader.ready ? FINISHED : this.fill().then(() => NEXT_LINE);
    this.space = this.takeLine();
    return 0;
  }

  private breathe(): Promise<void> | undefined {
    if (this.writer.pending.length > LARGE) return this.flush();
    const { task } = this.ctx;
    return (this.space.length > LONG_LINE ? task.pause() : task.tick())?.then(() => this.flush());
  }

  autoPrint(): void {
    if (!this.settings.quiet) this.writer.line(this.space, this.terminated);
  }

  takeLine(): string {
    const line = this.reader.take();
    this.terminated = this.reader.terminated;
    this.lineNumber++;
    this.replaced = false;
    return line;
  }

  /** Output is written before any wait for input, so that sed is prompt in a slow pipe. */
  async fill(): Promise<void> {
    await this.flush();
    await this.reader.fill();
  }

  async flush(): Promise<void> {
    await this.writer.flush();
    for (const writer of this.writers.values()) await writer.flush();
  }

  /** Queues text or a file for the end of the cycle. */
  append(item: string | { file: string }): void {
    checkLimit(this.ctx.task.limits, 'arrayLength', this.appended.push(item));
  }

  discardAppended(): void {
    this.appended = [];
  }

  writeAppended(from = 0): Promise<void> | undefined {
    for (let i = from; i < this.appended.length; i++) {
      const item = this.appended[i];
      if (typeof item !== 'string') return this.copyFile(item.file).then(() => this.writeAppended(i + 1));
      this.writer.text(item);
    }
    if (this.appended.length > 0) this.discardAppended();
    return undefined;
  }

  /** A file that cannot be opened counts as empty. */
  async copyFile(path: string): Promise<void> {
    this.writer.text('');
    await this.flush();
    const input = await this.ctx.fs.openRead(path).catch((error) => {
      const { code, message } = asSystemError(error);
      if (code === 'EISDIR') throw new CommandError(`read error on ${path}: ${message}`, 4);
    });
    if (!input) return;
    for await (const bytes of input) await this.writer.output.write(bytes);
    this.ctx.fs.close(input);
  }

  /** The empty expression stands for the one that was used last. */
  use(regex: Regex | undefined): Regex {
    this.lastRegex = regex ?? this.lastRegex;
    if (!this.lastRegex) throw new CommandError('-e expression #1, char 0: no previous regular expression');
    return this.lastRegex;
  }

  /** Gives `text` back, if it is not too long. */
  bounded(text: string): string {
    if (text.length > LARGE) checkLimit(this.ctx.task.limits, 'stringLength', text.length);
    return text;
  }
}
