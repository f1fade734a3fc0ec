// One call of `shell.exec`: from its options to streams, and from those to its result.
import type { ExecOptions, ExecResult } from './api.ts';
import { openNull } from './fs/devices.ts';
import { runCall } from './interpreter/execution.ts';
import type { Process } from './interpreter/process.ts';
import { type Chunk, StreamDecoder } from './io/encoding.ts';
import { LimitError } from './io/errors.ts';
import type { MaybePromise } from './io/maybe.ts';
import { ContentStream, IterableStream, type Stream } from './io/stream.ts';

class Collector {
  text = '';
  /** What the host's callback threw first. */
  failure?: { readonly error: unknown };
  private readonly decoder = new StreamDecoder();

  constructor(
    private readonly room: { left: number; readonly max: number } | undefined,
    private readonly onText: ExecOptions['onStdout'],
  ) {}

  readonly write = (chunk: Chunk): MaybePromise<void> => this.take(this.decoder.push(chunk));

  finish(): MaybePromise<void> {
    return this.tell(this.keep(this.decoder.flush()));
  }

  private take(text: string): MaybePromise<void> {
    const { room } = this;
    if (!room || text.length <= room.left) return this.tell(this.keep(text));
    void this.tell(this.keep(text.slice(0, Math.max(room.left, 0))));
    throw new LimitError('outputBytes', room.max);
  }

  private keep(text: string): string {
    if (this.room) {
      this.room.left -= text.length;
      this.text += text;
    }
    return text;
  }

  private tell(text: string): MaybePromise<void> {
    const fail = (error: unknown): void => {
      this.failure ??= { error };
    };
    try {
      const result = text === '' || this.failure ? undefined : this.onText?.(text);
      if (result instanceof Promise) return result.then(() => {}, fail);
    } catch (error) {
      fail(error);
    }
  }
}

function inputOf(stdin: ExecOptions['stdin']): Stream {
  if (stdin === undefined) return openNull();
  return typeof stdin === 'string' || ArrayBuffer.isView(stdin) ? new ContentStream(stdin) : new IterableStream(stdin);
}

/** Rejects only for the host's own faults, such as a callback that throws. */
export async function execCall(shell: Process, script: string, options: ExecOptions): Promise<ExecResult> {
  if (typeof script !== 'string') throw new TypeError('exec needs a script as a string');
  const { outputBytes, timeMs } = shell.limits;
  const room = options.collect === false ? undefined : { left: outputBytes, max: outputBytes };
  const [stdout, stderr] = [new Collector(room, options.onStdout), new Collector(room, options.onStderr)];
  const { signal, name, args, from } = options;
  if (from === 'stdin' && script !== '') throw new TypeError('With commands from stdin, the script must be empty');
  const call = {
    stdin: inputOf(options.stdin),
    onOutput: [stdout.write, stderr.write],
    timeMs: options.timeoutMs ?? timeMs,
    signal,
    name,
    args,
    from,
  };
  const { status, limit } = await runCall(shell, script, call);
  if (limit) {
    if (room) room.left = Infinity;
    await stderr.write(`${name ?? 'bash'}: ${limit.message}\n`);
  }
  const unsaved = await shell.vfs.flush();
  if (room && unsaved.length > 0) room.left = Infinity;
  for (const message of unsaved) await stderr.write(`${name ?? 'bash'}: ${message}\n`);
  await Promise.all([stdout.finish(), stderr.finish()]);
  const failure = stdout.failure ?? stderr.failure;
  if (failure) throw failure.error;
  const { network } = shell.machine;
  const result = {
    stdout: stdout.text,
    stderr: stderr.text,
    exitCode: status || Math.min(unsaved.length, 1),
    ...(network && { network: { ...network.usage } }),
  };
  return limit ? { ...result, limit: { name: limit.limit, max: limit.max } } : result;
}
