import { SystemError } from '../io/errors.ts';
import type { MaybePromise } from '../io/maybe.ts';
import type { FileHandle, FileSystem, Stat } from './file-system.ts';

export function refuseChange(path?: unknown): never {
  throw new SystemError('EROFS', typeof path === 'string' ? path : undefined);
}

/** The base of filesystems that refuse every change. */
export abstract class ReadOnlyFileSystem implements FileSystem {
  readonly readOnly = true;
  abstract stat(path: string): MaybePromise<Stat | undefined>;
  abstract list(path: string): MaybePromise<string[]>;
  abstract readLink(path: string): MaybePromise<string>;
  abstract open(path: string, purpose: 'read' | 'write' | 'truncate'): MaybePromise<FileHandle>;
  readonly create = refuseChange;
  readonly link = refuseChange;
  readonly remove = refuseChange;
  readonly rename = refuseChange;
  readonly update = refuseChange;
}

export function fixedHandle(stat: Stat, bytes: Uint8Array): FileHandle {
  return {
    stat: () => stat,
    read: (offset) => bytes.subarray(offset),
    write: refuseChange,
    truncate: refuseChange,
    close: () => {},
  };
}

class ReadOnlyView extends ReadOnlyFileSystem {
  readonly kind?: string;

  constructor(private readonly inner: FileSystem) {
    super();
    this.kind = inner.kind;
  }

  stat(path: string): MaybePromise<Stat | undefined> {
    return this.inner.stat(path);
  }

  list(path: string): MaybePromise<string[]> {
    return this.inner.list(path);
  }

  readLink(path: string): MaybePromise<string> {
    return this.inner.readLink(path);
  }

  open(path: string, purpose: 'read' | 'write' | 'truncate'): MaybePromise<FileHandle> {
    return purpose === 'read' ? this.inner.open(path, purpose) : refuseChange(path);
  }
}

/** A view of another filesystem that refuses every change. */
export const readOnlyFileSystem = (inner: FileSystem): FileSystem => new ReadOnlyView(inner);
