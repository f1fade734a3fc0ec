// The public types of a shell in a worker. Programs rely on every name here.
import type { LazyFile, Shell, ShellOptions } from '@sandbox-shell/core';
import type { Display, Session } from '@sandbox-shell/core/interactive/session-api';

/** A file that is fetched when it is first read. `size` is what listings show until then. */
export interface UrlFile {
  /** Relative to the page. */
  readonly url: string;
  readonly size?: number;
}

export type StorageStatus =
  /** `off` is for a shell without `persist`. */
  | { readonly state: 'off' | 'saved' }
  /** The shell works on in memory. It tries to save again, unless the store is from a newer version. */
  | { readonly state: 'unsaved'; readonly reason: 'unavailable' | 'full' | 'newer'; readonly message: string };

export interface ConnectOptions extends Omit<ShellOptions, 'files'> {
  /** As for `createShell`. With `persist`, a file that has been edited keeps its edits when these change. */
  readonly files?: Readonly<Record<string, string | Uint8Array | LazyFile | UrlFile>>;
  /** The name of the IndexedDB store that keeps the files, history and directory. Without it, nothing is stored. */
  readonly persist?: string;
  /** A module that imports `dist/shell-worker.js`, for a page whose policy forbids `blob:` workers. */
  readonly workerUrl?: string | URL;
  /** Called whenever `storage` changes. */
  readonly onStorageChange?: (status: StorageStatus) => void;
  /**
   * Called when the worker stopped answering and has been replaced. The new shell has the saved files, and no variables.
   * If it could not start, `error` says why, and the shell is closed.
   */
  readonly onRestart?: (error?: Error) => void;
}

/** A shell in a dedicated worker. Commands, mounts and lazy files given in the options run on the page. */
export interface WorkerShell extends Shell {
  readonly storage: StorageStatus;
  /** Attaches a terminal. A restart or a reset ends the session: open another. */
  openSession(display: Display): Promise<Session>;
  /** Starts again from the options: drops all variables, files and history, in the store too. */
  reset(): Promise<void>;
  /** Saves, and ends the worker. Calls that are waiting, and later ones, reject. */
  close(): Promise<void>;
}
