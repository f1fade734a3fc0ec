import type { Child, ProcessContext, SpawnOptions } from '../../../command/context.ts';
import { openInput } from '../../../command/inputs.ts';
import { normalize } from '../../../io/encoding.ts';
import { asSystemError, Killed, SystemError } from '../../../io/errors.ts';
import { Input } from '../../../io/input.ts';
import { type MaybePromise, recover } from '../../../io/maybe.ts';
import { Output } from '../../../io/output.ts';
import { Pipe } from '../../../io/pipe.ts';
import { SIGPIPE } from '../../../io/signals.ts';
import type { InputMode, OutputMode } from '../syntax/tree.ts';
import { asScalar } from './array.ts';
import { RecordReader } from './reader.ts';
import type { State } from './state.ts';
import { Fatal, fatal } from './values.ts';
import { Writer } from './writer.ts';

/** A file or command that the program has named. A coprocess has both ends. */
interface Channel {
  writer?: Writer;
  reader?: RecordReader;
  child?: Child;
}

/** `system` and `close` give this plus the signal that killed a command. */
const KILLED_STATUS = 256;

const isBrokenPipe = (error: unknown): boolean => error instanceof Killed && error.signal === SIGPIPE;

/** Standard output, and all that `print >`, `getline <` and pipes have opened. */
export class Redirections {
  /** Where a plain `print` goes, which `-i inplace` changes. */
  stdout: Writer;
  readonly stdin: RecordReader;
  private readonly standard: ReadonlyMap<string, Writer>;
  private readonly outputs = new Map<string, Channel>();
  private readonly inputs = new Map<string, Channel>();

  constructor(
    private readonly ctx: ProcessContext,
    private readonly state: State,
  ) {
    this.stdout = new Writer(ctx.stdout);
    this.stdin = new RecordReader(ctx.stdin, state);
    const stderr = new Writer(ctx.stderr, false);
    this.standard = new Map([
      ...['-', '/dev/stdout', '/dev/fd/1'].map((name) => [name, this.stdout] as const),
      ...['/dev/stderr', '/dev/fd/2'].map((name) => [name, stderr] as const),
    ]);
  }

  write(mode: OutputMode, name: string, text: string): MaybePromise<void> {
    const channel = this.outputs.get(name);
    if (channel && !channel.writer) fatal('print: attempt to write to closed write end of two-way pipe');
    const writer = channel?.writer ?? this.standard.get(name);
    if (writer && channel?.child) {
      return recover(
        () => writer.write(text),
        (error) => {
          throw isBrokenPipe(error) ? new Fatal(`print to "${name}" failed: Broken pipe`) : error;
        },
      );
    }
    return writer ? writer.write(text) : this.openOutput(mode, name).then(() => this.write(mode, name, text));
  }

  private async openOutput(mode: OutputMode, name: string): Promise<void> {
    if (name === '') fatal(`expression for \`${mode}' redirection has null string value`);
    if (mode === '|' || mode === '|&') return this.startPiped(name, true, mode === '|&');
    try {
      this.outputs.set(name, {
        writer: new Writer(await this.ctx.fs.openWrite(normalize(name), { append: mode === '>>' })),
      });
    } catch (error) {
      fatal(`cannot redirect to \`${name}': ${asSystemError(error).message}`);
    }
  }

  reader(name: string): RecordReader | undefined {
    return this.inputs.get(name)?.reader;
  }

  /** Throws `SystemError`. */
  async openReader(mode: InputMode, name: string): Promise<void> {
    if (name === '') fatal(`expression for \`${mode}' redirection has null string value`);
    if (mode === '<') this.inputs.set(name, { reader: await this.openFile(name) });
    else await this.startPiped(name, mode === '|&', true);
  }

  async openFile(name: string): Promise<RecordReader> {
    if (name === '-' || name === '/dev/stdin') return this.stdin;
    if ((await this.ctx.fs.probe(normalize(name)))?.type === 'directory') throw new SystemError('EISDIR');
    return new RecordReader(await openInput(this.ctx, normalize(name)), this.state);
  }

  closeFile(reader: RecordReader): void {
    if (reader !== this.stdin) this.ctx.fs.close(reader.input);
  }

  /** Reads more. Output is not held back meanwhile, unless that could change its order with a command's. */
  async fill(reader: RecordReader): Promise<void> {
    const piped = [...this.outputs.values()].filter(({ child }) => child);
    if (piped.length === 0 && reader.input.stream.kind !== 'file') await this.stdout.flush();
    for (const channel of piped) if (channel.reader === reader) await channel.writer?.flush();
    await reader.fill();
  }

  private async startPiped(command: string, writes: boolean, reads: boolean): Promise<void> {
    const { task } = this.ctx;
    const [into, from] = [writes ? new Pipe() : undefined, reads ? new Pipe() : undefined];
    const streams = { stdin: into?.open('read'), stdout: from?.open('write') };
    const channel: Channel = {
      writer: into && new Writer(new Output(into.open('write'), task)),
      reader: from && new RecordReader(new Input(from.open('read'), task), this.state),
    };
    try {
      channel.child = await this.start(command, streams);
    } finally {
      streams.stdin?.release();
      streams.stdout?.release();
    }
    if (writes) this.outputs.set(command, channel);
    if (reads) this.inputs.set(command, channel);
  }

  private async start(command: string, streams?: SpawnOptions): Promise<Child> {
    const { ctx, state } = this;
    await this.flushAll();
    const variables = state.globalArray('ENVIRON');
    const env = new Map(
      variables.keys().map((name) => [`${name}`, normalize(state.toText(asScalar(variables.at(name).value)))]),
    );
    return ctx.spawn(['/bin/sh', '-c', normalize(command)], { ...streams, env });
  }

  private async statusOf(child: Child): Promise<number> {
    const status = await this.ctx.task.wait(child.exited);
    return child.killedBy ? KILLED_STATUS + child.killedBy : status;
  }

  async system(command: string): Promise<number> {
    return this.statusOf(await this.start(command));
  }

  private async flushAll(): Promise<void> {
    await this.stdout.flush();
    await this.standard.get('-')?.flush();
    for (const { writer } of this.outputs.values()) await writer?.flush();
  }

  /** `fflush`. The empty name means everything. */
  async flush(name: string): Promise<number> {
    const writer = this.outputs.get(name)?.writer ?? this.standard.get(name);
    if (name !== '' && !writer) return -1;
    await (writer ? writer.flush() : this.flushAll());
    return 0;
  }

  async close(name: string, end?: string): Promise<number> {
    const channel = this.outputs.get(name) ?? this.inputs.get(name);
    if (!channel) {
      if (this.standard.has(name)) return this.flush(name);
      this.state.global('ERRNO').value = 'close of redirection that was never opened';
      return -1;
    }
    await this.stdout.flush();
    if (end !== 'to' || !channel.reader) return this.finish(name, channel);
    await this.endWriting(channel);
    return 0;
  }

  private async endWriting(channel: Channel): Promise<void> {
    const { writer, child } = channel;
    if (!writer) return;
    channel.writer = undefined;
    try {
      await writer.flush();
    } catch (error) {
      // A command need not read what it is sent.
      if (!child || !isBrokenPipe(error)) throw error;
    } finally {
      if (child) writer.output.stream.release();
      else this.ctx.fs.close(writer.output);
    }
  }

  private async finish(name: string, channel: Channel): Promise<number> {
    const { reader, child } = channel;
    await this.endWriting(channel);
    for (const open of [this.outputs, this.inputs]) if (open.get(name) === channel) open.delete(name);
    if (reader && child) reader.input.stream.release();
    else if (reader) this.closeFile(reader);
    return child ? this.statusOf(child) : 0;
  }

  /** In gawk's order: the newest first, and standard output last. */
  async closeAll(): Promise<void> {
    for (const open of [this.outputs, this.inputs])
      for (const [name, channel] of [...open].reverse()) await this.finish(name, channel);
    await this.flushAll();
  }

  /** After a kill: lets the commands at the other ends of pipes finish. */
  releasePipes(): void {
    for (const { child, reader, writer } of new Set([...this.outputs.values(), ...this.inputs.values()])) {
      if (!child) continue;
      reader?.input.stream.release();
      writer?.output.stream.release();
    }
  }
}
