import type { Chunk } from './encoding.ts';
import { Killed, SystemError } from './errors.ts';
import type { MaybePromise } from './maybe.ts';
import { SIGPIPE } from './signals.ts';
import type { Stream } from './stream.ts';
import type { Task } from './task.ts';
import type { Terminal } from './terminal.ts';

/** Not a `SystemError`, so that code which reports a bad input file never takes it for one. */
export class WriteError extends Error {
  constructor(readonly reason: SystemError) {
    super(`write error: ${reason.message}`);
  }
}

/** Writes on behalf of a task: with back-pressure, SIGPIPE, and a wait that ends when the task is stopped. */
export function writeTo(stream: Stream, chunk: Chunk, task: Task): MaybePromise<void> {
  if (task.stopReason) throw task.stopReason;
  try {
    const holdBack = chunk.length > 0 ? stream.write(chunk) : undefined;
    if (holdBack) return task.wait(holdBack).catch((error) => fail(error, task));
  } catch (error) {
    fail(error, task);
  }
  return chunk.length > LARGE_WRITE ? task.pause() : task.tick();
}

const LARGE_WRITE = 1024;

function fail(error: unknown, task: Task): never {
  if (!(error instanceof SystemError)) throw error;
  throw error.code === 'EPIPE' && !task.ignoresBrokenPipe ? new Killed(SIGPIPE) : new WriteError(error);
}

/** A stream as one task writes it. */
export class Output {
  constructor(
    readonly stream: Stream,
    private readonly task: Task,
  ) {}

  get terminal(): Terminal | undefined {
    return this.stream.terminal;
  }

  /** Await it. Bytes are handed over, not copied: do not change them afterwards. */
  write(chunk: Chunk): MaybePromise<void> {
    return writeTo(this.stream, chunk, this.task);
  }
}
