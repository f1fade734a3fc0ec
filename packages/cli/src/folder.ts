import fs from 'node:fs';
import path from 'node:path';
import {
  decode,
  encode,
  type FileHandle,
  type FileSystem,
  type Overlay,
  overlayFileSystem,
  readOnlyFileSystem,
  type Stat,
  SystemError,
} from '@sandbox-shell/core';
import { type Attributes, createStat, type NewEntry } from '@sandbox-shell/core/fs/file-system';
import { InodeNumbers } from '@sandbox-shell/core/fs/inode-numbers';
import { isPlainName } from '@sandbox-shell/core/fs/path';
import { isErrorCode } from '@sandbox-shell/core/io/errors';

export type FolderMode = 'read-only' | 'overlay' | 'writable';

/**
 * A real folder, to mount. With `overlay`, the shell can write, and its changes stay in memory. Symbolic links are
 * followed inside the shell's own tree and never on the host, so neither they nor `..` lead out of the folder.
 */
export function folderFileSystem(folder: string, options: { readonly mode: 'overlay' }): Overlay;
export function folderFileSystem(folder: string, options?: { readonly mode?: FolderMode }): FileSystem;
export function folderFileSystem(
  folder: string,
  { mode = 'read-only' }: { readonly mode?: FolderMode } = {},
): FileSystem {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`Cannot mount ${folder}: it is not a folder`);
  const real = new Folder(fs.realpathSync.native(folder));
  if (mode === 'read-only') return readOnlyFileSystem(real);
  if (mode === 'overlay') return overlayFileSystem(readOnlyFileSystem(real));
  if (mode === 'writable') return real;
  throw new TypeError(`The mode of a folder is 'read-only', 'overlay' or 'writable', not ${JSON.stringify(mode)}`);
}

const READ_SIZE = 2 ** 18;
/** The shell never sets the set-ID bits on the host. */
const SAFE_MODE_BITS = 0o1777;
const { O_RDONLY, O_RDWR, O_WRONLY, O_TRUNC, O_NOFOLLOW = 0, O_NONBLOCK = 0 } = fs.constants;

/** Node's messages hold the host's paths, so only the code is passed on. */
function call<T>(operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new SystemError(isErrorCode(code) ? code : 'EIO');
  }
}

/** Names that are not UTF-8 keep their bytes. */
const raw = (name: string): Buffer => Buffer.from(encode(name));

/** The calls are synchronous, which is many times quicker, and lets no other process of the shell come between a check and its use. */
class Folder implements FileSystem {
  readonly kind = 'folder';
  private readonly numbers = new InodeNumbers();

  constructor(private readonly root: string) {}

  stat(inner: string): Stat | undefined {
    try {
      const stats = call(() => fs.lstatSync(this.locate(inner), { bigint: true, throwIfNoEntry: false }));
      return stats && this.describe(stats);
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes((error as SystemError).code)) return undefined;
      throw error;
    }
  }

  list(inner: string): string[] {
    return call(() => fs.readdirSync(this.locateFolder(inner), 'buffer')).map(decode);
  }

  readLink(inner: string): string {
    const target = decode(call(() => fs.readlinkSync(this.locate(inner), 'buffer')));
    // A link that names a place in the folder by its absolute path on the host goes on working.
    const isInside = path.isAbsolute(target) && this.contains(target);
    return (isInside ? path.relative(path.join(this.root, inner, '..'), target) || '.' : target).replaceAll(
      path.sep,
      '/',
    );
  }

  open(inner: string, purpose: 'read' | 'write' | 'truncate'): FileHandle {
    const stat = this.stat(inner);
    if (stat?.type !== 'file') throw new SystemError(stat ? 'EACCES' : 'ENOENT');
    const access =
      purpose === 'read' ? O_RDONLY : (stat.mode & 0o400 ? O_RDWR : O_WRONLY) | (purpose === 'truncate' ? O_TRUNC : 0);
    const descriptor = call(() => fs.openSync(this.locate(inner), access | O_NOFOLLOW | O_NONBLOCK));
    return {
      stat: () => this.describe(call(() => fs.fstatSync(descriptor, { bigint: true }))),
      read: (offset) =>
        call(() => {
          const bytes = new Uint8Array(Math.min(READ_SIZE, Math.max(fs.fstatSync(descriptor).size - offset, 0)));
          return bytes.subarray(0, bytes.length && fs.readSync(descriptor, bytes, 0, bytes.length, offset));
        }),
      write: (offset, bytes) => {
        for (let done = 0; done < bytes.length; )
          done += call(() => fs.writeSync(descriptor, bytes, done, bytes.length - done, offset + done));
      },
      truncate: (size) => call(() => fs.ftruncateSync(descriptor, size)),
      close: () => call(() => fs.closeSync(descriptor)),
    };
  }

  create(inner: string, { type, mode, target = '' }: NewEntry): void {
    call(() => {
      const place = this.locate(inner);
      if (type === 'symlink') return fs.symlinkSync(raw(target), place);
      if (type === 'directory') fs.mkdirSync(place, mode & SAFE_MODE_BITS);
      else if (type === 'file') fs.writeFileSync(place, '', { flag: 'wx', mode: mode & SAFE_MODE_BITS });
      else throw new SystemError('EPERM');
    });
  }

  link(existing: string, inner: string): void {
    // On some systems a hard link to a symbolic link names its target, which may lie outside.
    if (this.stat(existing)?.type !== 'file') throw new SystemError('EPERM');
    call(() => fs.linkSync(this.locate(existing), this.locate(inner)));
  }

  remove(inner: string): void {
    const erase = this.stat(inner)?.type === 'directory' ? fs.rmdirSync : fs.unlinkSync;
    call(() => erase(this.locate(inner)));
  }

  rename(from: string, to: string): void {
    call(() => fs.renameSync(this.locate(from), this.locate(to)));
  }

  update(inner: string, { mode, atimeMs, mtimeMs }: Attributes): void {
    const stat = this.stat(inner);
    if (!stat) throw new SystemError('ENOENT');
    call(() => {
      if (mode !== undefined && stat.type !== 'symlink') fs.chmodSync(this.locate(inner), mode & SAFE_MODE_BITS);
      if (atimeMs !== undefined || mtimeMs !== undefined)
        fs.lutimesSync(this.locate(inner), new Date(atimeMs ?? stat.atimeMs), new Date(mtimeMs ?? stat.mtimeMs));
    });
  }

  /** Where an entry is on the host. The shell has resolved the links on the way, but they may have changed since. */
  private locate(inner: string): Buffer {
    if (inner === '/') return raw(this.root);
    const slash = inner.lastIndexOf('/');
    return Buffer.concat([
      this.locateFolder(inner.slice(0, slash) || '/'),
      raw(path.sep + checkName(inner.slice(slash + 1))),
    ]);
  }

  private locateFolder(inner: string): Buffer {
    const names = inner === '/' ? [] : inner.slice(1).split('/').map(checkName);
    const real = fs.realpathSync.native(raw(path.join(this.root, ...names)), 'buffer');
    if (!this.contains(decode(real))) throw new SystemError('EACCES');
    return real;
  }

  private contains(place: string): boolean {
    const way = path.relative(this.root, place);
    return way !== '..' && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
  }

  /** All belongs to the shell's user. The host's pipes, sockets and devices show as devices, which cannot be opened. */
  private describe(stats: fs.BigIntStats): Stat {
    const type = stats.isFile()
      ? 'file'
      : stats.isDirectory()
        ? 'directory'
        : stats.isSymbolicLink()
          ? 'symlink'
          : 'device';
    return createStat(type, Number(stats.mode) & 0o7777, {
      ...this.numbers.of(`${stats.dev}:${stats.ino}`),
      size: Number(stats.size),
      nlink: Number(stats.nlink),
      atimeMs: Number(stats.atimeMs),
      mtimeMs: Number(stats.mtimeMs),
      ctimeMs: Number(stats.ctimeMs),
    });
  }
}

function checkName(name: string): string {
  if (!isPlainName(name) || (path.sep === '\\' && /[\\:]/.test(name))) throw new SystemError('EINVAL');
  return name;
}
