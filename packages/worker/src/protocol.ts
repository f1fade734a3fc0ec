// What the page and the worker say to each other, through Comlink.
import type { Command, Completion, ExecOptions, ExecResult, FileSystem, ShellFiles, Stat } from '@sandbox-shell/core';
import type { Display, Session } from '@sandbox-shell/core/interactive/session-api';
import type { Chunk } from '@sandbox-shell/core/io/encoding';
import type { ProxyMarked } from 'comlink';
import type { ConnectOptions, StorageStatus } from './api.ts';
import type { PageServices } from './page/services.ts';

/** The worker's first message. */
export const READY = 'ready';

export interface WorkerApi {
  ping(): void;
  open(settings: Settings, page: PageServices): Promise<ShellHost & ProxyMarked>;
}

/** One shell in the worker, as the page calls it. */
export interface ShellHost {
  exec(script: string, settings: ExecSettings, streams?: ExecStreams): Promise<ExecResult>;
  abort(id: number): void;
  useFiles(method: string, args: unknown[]): Promise<unknown>;
  useState(method: string, args: unknown[]): Promise<unknown>;
  complete(input: string, cursor?: number): Promise<Completion>;
  openSession(display: Display): Promise<Session & ProxyMarked>;
  fork(): ShellHost & ProxyMarked;
  dispose(): void;
  /** Gives a number that stands for the snapshot in every shell of this worker. */
  snapshot(): Promise<number>;
  snapshotJson(id: number): Promise<string>;
  releaseSnapshot(id: number): void;
  restore(snapshot: number | string): Promise<void>;
  exportTar(folder?: string): Promise<Uint8Array>;
  importTar(archive: Uint8Array, folder?: string): Promise<void>;
  mount(outline: MountOutline, port: MountPort): Promise<void>;
  unmount(path: string): Promise<void>;
  storage(): StorageStatus;
  close(): Promise<void>;
}

/** The options, less all that must stay on the page. */
export interface Settings
  extends Omit<ConnectOptions, 'files' | 'commands' | 'mounts' | 'workerUrl' | 'onStorageChange' | 'onRestart'> {
  /** A lazy file is given by its size alone. */
  readonly files: readonly (readonly [path: string, content: Chunk | number])[];
  readonly commands: readonly CommandOutline[];
  readonly mounts: readonly MountOutline[];
  /** Replace what is stored instead of restoring it. */
  readonly discard: boolean;
}

export type CommandOutline = Omit<Command, 'run' | 'rewrite'> & { readonly rewrites: boolean };

export interface ExecSettings extends Omit<ExecOptions, 'stdin' | 'signal' | 'onStdout' | 'onStderr'> {
  /** Names the call, to abort it. */
  readonly id: number;
  readonly aborted: boolean;
  readonly stdin?: Chunk;
  /** Which of the streams go through `ExecStreams`. */
  readonly streamed: { readonly stdin: boolean; readonly stdout: boolean; readonly stderr: boolean };
}

export type OutputBatch = [stream: 'stdout' | 'stderr', text: string][];

/** The page's end of one `exec`. */
export interface ExecStreams {
  read(): Promise<Chunk | null>;
  write(batch: OutputBatch): Promise<void>;
}

export interface MountOutline extends Pick<FileSystem, 'kind' | 'readOnly'> {
  readonly path: string;
  readonly flushes: boolean;
}

export interface MountPort {
  use(method: string, args: unknown[]): Promise<unknown>;
  open(...args: Parameters<FileSystem['open']>): Promise<MountedFile & ProxyMarked>;
}

/** An open file on a mount. Each change gives the new stat, because `FileHandle.stat` cannot wait. */
export interface MountedFile {
  stat(): Stat;
  read(offset: number): Promise<Uint8Array>;
  write(offset: number, bytes: Uint8Array): Promise<Stat>;
  truncate(size: number): Promise<Stat>;
  close(): void;
}

export const FILE_METHODS = [
  'readFile',
  'readText',
  'writeFile',
  'exists',
  'stat',
  'lstat',
  'list',
  'entries',
  'mkdir',
  'remove',
  'rename',
  'symlink',
  'readLink',
  'update',
] as const satisfies readonly (keyof ShellFiles)[];

/** Calls a method by name, for the interfaces that cross whole. */
export function callMethod(target: object, method: string, args: readonly unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, method), target, args);
}

/** The other end of `callMethod`: an object whose every method, beyond those in `local`, is `call`. */
export function forwarding<T extends object>(
  call: (method: string, args: unknown[]) => unknown,
  local: Partial<T> = {},
): T {
  return new Proxy(local as T, {
    get: (target, name) =>
      name in target || name === 'then' || typeof name === 'symbol'
        ? Reflect.get(target, name)
        : (...args: unknown[]) => call(name, args),
  });
}

/** Posting or storing a view copies the whole buffer under it, which may be a large file. */
export const compact = <T extends Chunk | null>(chunk: T): T =>
  chunk instanceof Uint8Array && chunk.length < chunk.buffer.byteLength ? (new Uint8Array(chunk) as T) : chunk;
