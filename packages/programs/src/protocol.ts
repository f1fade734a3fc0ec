// What the shell (host/) and an engine's worker (guest/) say to each other. guest/journal.ts explains the scheme.
import type { OpenFlags } from '@sandbox-shell/core/fs/file-stream';
import type { Attributes, Stat } from '@sandbox-shell/core/fs/file-system';

export type EngineName = 'jq' | 'sqlite' | 'lua' | 'js' | 'python' | 'wasi';

/** What the host found at an absolute path that has no link on the way. Without `stat`, nothing is there. */
export interface Fact {
  readonly path: string;
  readonly stat?: Stat;
  readonly readable?: boolean;
  readonly writable?: boolean;
  readonly target?: string;
  readonly content?: Uint8Array;
  /** All that a directory holds. A fact about each follows. */
  readonly names?: readonly string[];
}

/** Some of standard input. */
export interface InputBatch {
  readonly bytes: Uint8Array;
  readonly ended: boolean;
}

/** The line that a program with a prompt reads when Ctrl-C is pressed there. */
export const CANCELLED_LINE = '\x03';

export interface Job<Settings = unknown> {
  readonly engine: EngineName;
  readonly module?: WebAssembly.Module;
  /** With the program's name first. */
  readonly argv: readonly string[];
  readonly env: ReadonlyMap<string, string>;
  readonly cwd: string;
  readonly umask: number;
  /** Which of the three standard streams are terminals. */
  readonly terminals: readonly boolean[];
  readonly memoryBytes: number;
  readonly facts: readonly Fact[];
  readonly input?: InputBatch;
  readonly settings: Settings;
}

/** What a program needs from the host before it can go on, and the answer. */
export interface Questions {
  /** `patienceMs` is how long it pays to wait for more. */
  input(request: { patienceMs: number }): InputBatch;
  /** With `contents`, a file's bytes or a directory's names too. */
  look(request: { path: string; contents: boolean }): Fact[];
  /** Waits for sole use of a file, and tells what may have changed in and beside it. */
  lock(request: { path: string }): Fact[];
  sleep(request: { ms: number }): void;
  /** Runs a script, and tells what became of the files that are open. */
  run(request: { script: string; openPaths: readonly string[] }): { status: number; facts: Fact[] };
}

export type Topic = keyof Questions;
export type Request<T extends Topic> = Parameters<Questions[T]>[0];
export type Answer<T extends Topic> = ReturnType<Questions[T]>;
export type Question = { [T in Topic]: { readonly topic: T; readonly request: Request<T> } }[Topic];

/** What a program does to the world. It never waits for the outcome. */
export type Effect =
  | { readonly type: 'output'; readonly descriptor: 1 | 2; readonly bytes: Uint8Array }
  | { readonly type: 'open'; readonly file: number; readonly path: string; readonly flags: OpenFlags }
  | { readonly type: 'write'; readonly file: number; readonly offset: number; readonly bytes: Uint8Array }
  | { readonly type: 'truncate'; readonly file: number; readonly size: number }
  | { readonly type: 'close'; readonly file: number }
  | { readonly type: 'mkdir'; readonly path: string; readonly mode: number }
  | { readonly type: 'remove' | 'rmdir'; readonly path: string }
  | { readonly type: 'rename' | 'symlink'; readonly from: string; readonly path: string }
  | { readonly type: 'update'; readonly path: string; readonly attributes: Attributes }
  | { readonly type: 'unlock' };

export interface Outcome {
  readonly status: number;
  /** Why the engine could not load, or broke down. */
  readonly problem?: string;
  readonly outOfMemory?: boolean;
}

export type GuestMessage =
  | { readonly type: 'loaded' }
  | { readonly type: 'effects'; readonly effects: readonly Effect[] }
  | { readonly type: 'question'; readonly question: Question }
  | { readonly type: 'ended'; readonly outcome: Outcome };

export type HostMessage = { readonly job: Job } | { readonly answer: unknown };
