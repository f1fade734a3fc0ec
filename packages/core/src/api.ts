// The public types of a shell. Programs rely on every name here.

import type { Command } from './command/define.ts';
import type { FileSystem } from './fs/file-system.ts';
import type { Files } from './fs/files.ts';
import type { Completion } from './interactive/editing.ts';
import type { Display, Session } from './interactive/session-api.ts';
import type { Limits } from './io/limits.ts';
import type { NetworkOptions, NetworkUsage } from './network/api.ts';
import type { Snapshot } from './snapshots/snapshot.ts';

/** A file that is fetched when it is first read. `size` is what listings show until then. */
export interface LazyFile {
  readonly load: () => Promise<string | Uint8Array>;
  readonly size?: number;
}

export interface ShellOptions {
  /** Files by path. Parents are made, relative paths start at the home folder, and a path ending in `/` is a folder. */
  readonly files?: Readonly<Record<string, string | Uint8Array | LazyFile>>;
  /** Exported variables. */
  readonly env?: Readonly<Record<string, string>>;
  readonly cwd?: string;
  /** Commands to add. One with the name of a shipped command replaces it. */
  readonly commands?: readonly Command[];
  /** Offer only these of the shipped commands. Builtins stay. */
  readonly allowCommands?: readonly string[];
  /** Shipped commands to leave out. */
  readonly disabledCommands?: readonly string[];
  readonly aliases?: Readonly<Record<string, string>>;
  /** Filesystems by the folder where each appears. */
  readonly mounts?: Readonly<Record<string, FileSystem>>;
  readonly limits?: Partial<Limits>;
  /** What curl, wget, git and ssh may reach. It is off by default. */
  readonly network?: NetworkOptions | 'off' | 'full';
  readonly user?: string;
  readonly hostname?: string;
}

export interface ExecOptions {
  readonly stdin?: string | Uint8Array | AsyncIterable<string | Uint8Array>;
  /** Aborting interrupts the script, as Ctrl-C does. */
  readonly signal?: AbortSignal;
  /** Replaces the `timeMs` limit for this call. */
  readonly timeoutMs?: number;
  /** Gets output as it is written. A returned promise holds the script back. */
  readonly onStdout?: (text: string) => unknown;
  readonly onStderr?: (text: string) => unknown;
  /** With `false`, output goes only to the callbacks, and has no limit. */
  readonly collect?: boolean;
  /** `$0`, for messages too. */
  readonly name?: string;
  /**
   * How bash would have got the script. With `file`, `BASH_SOURCE` holds `name`. With `stdin`, the script must be empty:
   * the commands come from `stdin`, each as it arrives.
   */
  readonly from?: 'string' | 'file' | 'stdin';
  /** `$1` and on, for this call. */
  readonly args?: readonly string[];
}

export interface ExecResult {
  /** A byte that is not UTF-8 appears as a lone surrogate. `encode` gives the exact bytes. */
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
  /** The limit that ended the script, if one did. */
  readonly limit?: { readonly name: string; readonly max: number };
  /** The shell's totals so far, if its network is on. */
  readonly network?: NetworkUsage;
}

/** The host's view of the files. It passes permission checks, and `writeFile` makes parent folders. */
export type ShellFiles = Pick<
  Files,
  | 'readFile'
  | 'readText'
  | 'writeFile'
  | 'exists'
  | 'stat'
  | 'lstat'
  | 'list'
  | 'entries'
  | 'mkdir'
  | 'remove'
  | 'rename'
  | 'symlink'
  | 'readLink'
  | 'update'
>;

/** A shell's state, for the host. Each call waits for earlier ones, as `exec` does, and leaves `$?` alone. */
export interface ShellState {
  /** What `$NAME` gives, or `undefined` if it is unset. */
  getVariable(name: string): Promise<string | undefined>;
  /** `undefined` unsets it. Without `exported`, that attribute stays as it is. Rejects for a readonly variable. */
  setVariable(name: string, value: string | undefined, options?: { readonly exported?: boolean }): Promise<void>;
  getAliases(): Promise<Record<string, string>>;
  /** Turns `expand_aliases` on. `undefined` removes the alias. */
  setAlias(name: string, value: string | undefined): Promise<void>;
  /** The lines typed at a prompt, oldest first. */
  getHistory(): Promise<string[]>;
  setHistory(lines: readonly string[]): Promise<void>;
  getCwd(): Promise<string>;
  /** Acts as `cd` does. Rejects if the folder cannot be entered. */
  setCwd(path: string): Promise<void>;
}

export interface Shell extends ShellState {
  /** Relative paths start at the shell's current directory. */
  readonly fs: ShellFiles;
  /**
   * Runs a script as `bash -c` does, but variables, functions, options and the directory stay for the next call.
   * What a script does wrong gives a status and a message, never an exception. Calls run in order.
   */
  exec(script: string, options?: ExecOptions): Promise<ExecResult>;
  complete(input: string, cursor?: number): Promise<Completion>;
  /** Puts a terminal in front of the shell, with prompts, history and job control. */
  openSession(display: Display): Promise<Session>;
  /** A separate shell with a copy of the files, variables, functions, aliases and directory. It takes constant time. */
  fork(): Shell;
  /** Takes constant time, once earlier calls are over. */
  snapshot(): Promise<Snapshot>;
  /** Goes back to a snapshot, or to its JSON text. Bad text is refused whole, with the cause. `undo` takes the files back. */
  restore(snapshot: Snapshot | string): Promise<void>;
  /** What a folder holds, as a tar archive. The default is the home folder. */
  exportTar(folder?: string): Promise<Uint8Array>;
  /** Unpacks a tar archive, plain or gzipped, into a folder that is not a mount. A bad one is refused whole, with the cause. */
  importTar(archive: Uint8Array, folder?: string): Promise<void>;
  /** Makes a filesystem appear at a folder. A relative path starts at the home folder. Mounts cannot nest. */
  mount(path: string, fs: FileSystem): Promise<void>;
  unmount(path: string): Promise<void>;
  /** Kills whatever still runs, such as background jobs. */
  dispose(): void;
}
