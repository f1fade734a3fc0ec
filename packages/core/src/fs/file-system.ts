import type { MaybePromise } from '../io/maybe.ts';

export type FileType = 'file' | 'directory' | 'symlink' | 'fifo' | 'device';

export interface Stat {
  readonly type: FileType;
  /** Permission bits, with setuid, setgid and sticky. */
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
  readonly size: number;
  /** How much of a sparse file's size was never written. */
  readonly holes?: number;
  /** A device's major and minor numbers. */
  readonly device?: readonly [number, number];
  readonly nlink: number;
  /** With `dev`, tells whether two paths are one file. */
  readonly ino: number;
  readonly dev: number;
  readonly atimeMs: number;
  readonly mtimeMs: number;
  readonly ctimeMs: number;
  /** @internal The fractions of a second that `touch` gave, which are finer than the times can hold. */
  readonly atimeNs?: number;
  /** @internal */
  readonly mtimeNs?: number;
}

export interface Attributes extends Partial<Pick<Stat, 'mode' | 'uid' | 'gid' | 'atimeMs' | 'mtimeMs'>> {
  /** @internal */
  readonly atimeNs?: number;
  /** @internal */
  readonly mtimeNs?: number;
}

export interface NewEntry extends Pick<Stat, 'type' | 'mode' | 'uid' | 'gid'> {
  /** Where a symbolic link points. */
  readonly target?: string;
}

export interface FileHandle {
  stat(): Stat;
  /** Some bytes from `offset` on, as many as is handy; none at the end. They must never change afterwards. */
  read(offset: number): MaybePromise<Uint8Array>;
  /** A gap before `offset` fills with zeros. */
  write(offset: number, bytes: Uint8Array): MaybePromise<void>;
  truncate(size: number): MaybePromise<void>;
  close(): void;
}

/**
 * Storage that can be mounted. Paths are absolute from the mount's own root, with no `.`, `..` or symbolic link on the
 * way. The caller has checked permissions, that parents exist, and that the operation suits the entry's type.
 * Failures are `SystemError`s.
 */
export interface FileSystem {
  /** What `df` and `mount` call it. */
  readonly kind?: string;
  readonly readOnly?: boolean;
  /** The entry itself, even if it is a link; `undefined` if there is none. */
  stat(path: string): MaybePromise<Stat | undefined>;
  /** Names, in any order. */
  list(path: string): MaybePromise<string[]>;
  readLink(path: string): MaybePromise<string>;
  open(path: string, purpose: 'read' | 'write' | 'truncate'): MaybePromise<FileHandle>;
  create(path: string, entry: NewEntry): MaybePromise<void>;
  link(existing: string, path: string): MaybePromise<void>;
  /** A directory is empty by now. */
  remove(path: string): MaybePromise<void>;
  /** Replaces what is at `to`, which is of the same kind, and empty if a directory. */
  rename(from: string, to: string): MaybePromise<void>;
  update(path: string, attributes: Attributes): MaybePromise<void>;
  /** For storage that holds writes back. Called after each command line, by `sync`, and before unmounting. */
  flush?(): Promise<void>;
}

export const ROOT_ID = 0;
export const USER_ID = 1000;
export const DIRECTORY_SIZE = 4096;

let lastDevice = 0;

/** A `dev` that no other filesystem has. */
export const newDeviceNumber = (): number => ++lastDevice;

/** A stat for a new entry, or for storage that knows little about its files. */
export function createStat(type: FileType, mode: number, known: Partial<Stat> = {}): Stat {
  const time = known.mtimeMs ?? Date.now();
  return {
    type,
    mode,
    uid: known.uid ?? USER_ID,
    gid: known.gid ?? USER_ID,
    size: known.size ?? (type === 'directory' ? DIRECTORY_SIZE : 0),
    holes: known.holes ?? 0,
    nlink: known.nlink ?? (type === 'directory' ? 2 : 1),
    ino: known.ino ?? 0,
    dev: known.dev ?? 0,
    atimeMs: known.atimeMs ?? time,
    mtimeMs: time,
    ctimeMs: known.ctimeMs ?? time,
  };
}

/** The exact fraction of the second, if one was given and the time has not changed since. */
export function nanosecondsOf(stat: Stat, time: 'atimeMs' | 'mtimeMs' | 'ctimeMs'): number | undefined {
  const exact = time === 'atimeMs' ? stat.atimeNs : time === 'mtimeMs' ? stat.mtimeNs : undefined;
  const rough = (stat[time] - Math.floor(stat[time] / 1000) * 1000) * 1e6;
  return exact !== undefined && Math.abs(exact - rough) < 1000 ? exact : undefined;
}

/** The same for every name of one file. */
export const fileKey = ({ dev, ino }: Stat): string => `${dev}:${ino}`;

export const isSameFile = (a: Stat, b: Stat): boolean => a.ino === b.ino && a.dev === b.dev;
