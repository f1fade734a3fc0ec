import type { Files } from '../fs/files.ts';
import type { Input } from '../io/input.ts';
import type { Limits } from '../io/limits.ts';
import type { Output } from '../io/output.ts';
import type { Stream } from '../io/stream.ts';
import type { Task } from '../io/task.ts';
import type { Terminal } from '../io/terminal.ts';
import type { NetworkAccess } from '../network/access.ts';
import type { FetchOptions } from '../network/web-objects.ts';
import type { GivenOption, OptionValues } from './options.ts';
import type { Registry } from './registry.ts';

/** What all the processes of one shell share. */
export interface System {
  readonly user: string;
  readonly hostname: string;
  readonly limits: Limits;
  readonly commands: Registry;
  /** @internal Absent while the network is off. */
  readonly network?: NetworkAccess;
}

/** What a child does not inherit. The caller keeps its own reference to any stream given here. */
export interface SpawnOptions {
  readonly stdin?: Stream;
  readonly stdout?: Stream;
  readonly stderr?: Stream;
  readonly env?: ReadonlyMap<string, string>;
  readonly cwd?: string;
  /** Starts it apart from the caller, which may have ended: with no other streams, no terminal and limits of its own. */
  readonly detached?: boolean;
}

export interface Child {
  readonly pid: number;
  /** The exit status: 128 plus the signal's number after a kill. */
  readonly exited: Promise<number>;
  /** The signal that ended it, once it has ended that way. */
  readonly killedBy?: number;
  /** Signals the child and all that it started. */
  kill(signal: number): void;
}

/** What a command sees, whatever its arguments. */
export interface ProcessContext {
  /** The name that the command was called by. */
  readonly name: string;
  /** The exported variables. */
  readonly env: ReadonlyMap<string, string>;
  readonly cwd: string;
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly fs: Files;
  /** Aborts when the command is interrupted, killed or out of time. */
  readonly signal: AbortSignal;
  /** For long loops and waits that must stay stoppable. */
  readonly task: Task;
  /** The controlling terminal, even when all three streams are redirected. */
  readonly terminal?: Terminal;
  readonly system: System;
  /** Prints `name: message` on standard error. */
  warn(message: string): Promise<void>;
  /** Like `warn`, and the command goes on, but will end with its `failureStatus` unless it returns a higher one. */
  fail(message: string): Promise<void>;
  /** Starts a program found on `$PATH`. Rejects with a `SystemError` (ENOENT, EACCES) if it cannot. */
  spawn(argv: readonly string[], options?: SpawnOptions): Promise<Child>;
  /** Makes an HTTP request under the shell's network policy and limits. Rejects with a `NetworkError`. */
  fetch(url: string | URL, options?: FetchOptions): Promise<Response>;
}

export interface CommandContext<Table = unknown> extends ProcessContext {
  /** With an option table, the operands. Without one, everything after the name. */
  readonly args: string[];
  /** @internal Everything after the name, as it was typed. */
  readonly argv: readonly string[];
  readonly options: OptionValues<Table>;
  /** The options in the order given. */
  readonly given: readonly GivenOption[];
}
