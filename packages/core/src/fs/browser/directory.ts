import { type ErrorCode, messageOf, SystemError, Termination } from '../../io/errors.ts';
import {
  type Attributes,
  createStat,
  type FileHandle,
  type FileSystem,
  type NewEntry,
  type Stat,
} from '../file-system.ts';
import { InodeNumbers } from '../inode-numbers.ts';
import { basename, dirname, isWithin, joinPath } from '../path.ts';
import { readOnlyFileSystem, refuseChange } from '../read-only.ts';
import { Draft } from './draft.ts';
import type { DirectoryHandle, StoredFileHandle } from './handles.ts';

const READ_SIZE = 2 ** 20;
const CODES = new Map<string, ErrorCode>([
  ['NotFoundError', 'ENOENT'],
  ['NotAllowedError', 'EACCES'],
  ['SecurityError', 'EACCES'],
  ['QuotaExceededError', 'ENOSPC'],
  ['NoModificationAllowedError', 'EBUSY'],
  ['InvalidModificationError', 'ENOTEMPTY'],
  ['TypeMismatchError', 'EEXIST'],
  ['TypeError', 'EINVAL'],
]);

function translate(error: unknown): never {
  if (error instanceof SystemError || error instanceof Termination) throw error;
  const code = CODES.get((error as Error).name);
  throw code ? new SystemError(code) : new SystemError('EIO', undefined, messageOf(error));
}

/**
 * A folder that the browser gave: from `showDirectoryPicker()`, or `navigator.storage.getDirectory()`. It is read-only
 * unless `writable`. It has no links or pipes, and changed modes and times last only as long as this object.
 */
export function directoryFileSystem(handle: DirectoryHandle, { writable = false } = {}): FileSystem {
  const fs = new DirectoryFileSystem(handle);
  return writable ? fs : readOnlyFileSystem(fs);
}

class DirectoryFileSystem implements FileSystem {
  readonly kind = 'directory';
  private readonly numbers = new InodeNumbers();
  private readonly mountedMs = Date.now();
  private readonly attributes = new Map<string, Attributes>();
  /** The files that are open for writing, or have yet to be saved. */
  private readonly drafts = new Map<string, Draft>();
  private failure?: unknown;

  constructor(private readonly root: DirectoryHandle) {}

  async stat(path: string): Promise<Stat | undefined> {
    const draft = this.drafts.get(path);
    if (draft) return this.fileStat(path, draft);
    try {
      return this.fileStat(path, await (await this.file(path)).getFile());
    } catch (error) {
      const { name } = error as Error;
      if (name === 'NotFoundError' || (name === 'TypeError' && path !== '/')) return undefined;
      if (name !== 'TypeMismatchError' && path !== '/') translate(error);
      return {
        ...createStat('directory', 0o755, { ...this.numbers.of(path), mtimeMs: this.mountedMs }),
        ...this.attributes.get(path),
      };
    }
  }

  list(path: string): Promise<string[]> {
    return this.folder(path).then(namesIn).catch(translate);
  }

  readLink(path: string): never {
    throw new SystemError('EINVAL', path);
  }

  open(path: string, purpose: 'read' | 'write' | 'truncate'): Promise<FileHandle> {
    return (purpose === 'read' && !this.drafts.has(path) ? this.openSaved(path) : this.openDraft(path, purpose)).catch(
      translate,
    );
  }

  async create(path: string, { type, mode }: NewEntry): Promise<void> {
    if (type !== 'file' && type !== 'directory') throw new SystemError('EPERM', path);
    await (type === 'file' ? this.file(path, true) : this.folder(path, true)).catch(translate);
    this.attributes.set(path, { mode });
  }

  link(path: string): never {
    throw new SystemError('EPERM', path);
  }

  async remove(path: string): Promise<void> {
    await this.drafts.get(path)?.abandon();
    this.drafts.delete(path);
    await this.erase(path).catch(translate);
    this.attributes.delete(path);
    this.numbers.forget(path);
  }

  // Browsers cannot all move files, and none can move folders.
  async rename(from: string, to: string): Promise<void> {
    for (const [path, draft] of this.drafts) if (isWithin(from, path)) await draft.save().catch(translate);
    await this.drafts.get(to)?.abandon();
    this.drafts.delete(to);
    const moves: [from: string, to: string][] = [];
    await this.copy(from, to, moves).catch(translate);
    for (const [old, now] of moves) {
      const draft = this.drafts.get(old);
      draft?.moveTo(now, await this.file(now));
      if (draft && this.drafts.delete(old)) this.drafts.set(now, draft);
      this.attributes.set(now, this.attributes.get(old) ?? {});
      this.attributes.delete(old);
      this.numbers.alias(now, old);
      this.numbers.forget(old);
    }
    await this.erase(from, true).catch(translate);
  }

  update(path: string, attributes: Attributes): void {
    this.attributes.set(path, { ...this.attributes.get(path), ...attributes });
  }

  async flush(): Promise<void> {
    await Promise.all([...this.drafts.values()].map((draft) => this.save(draft)));
    const { failure } = this;
    this.failure = undefined;
    if (failure) translate(failure);
  }

  private async save(draft: Draft): Promise<void> {
    await draft.save().catch((error) => {
      this.failure ??= error;
    });
    if (draft.isIdle && this.drafts.get(draft.path) === draft) this.drafts.delete(draft.path);
  }

  private fileStat(path: string, { size, lastModified }: { size: number; lastModified: number }): Stat {
    return {
      ...createStat('file', 0o644, { ...this.numbers.of(path), size, mtimeMs: lastModified }),
      ...this.attributes.get(path),
    };
  }

  private async openSaved(path: string): Promise<FileHandle> {
    const file = await (await this.file(path)).getFile();
    const stat = this.fileStat(path, file);
    return {
      stat: () => stat,
      read: async (offset) =>
        new Uint8Array(
          await file
            .slice(offset, offset + READ_SIZE)
            .arrayBuffer()
            .catch(translate),
        ),
      write: refuseChange,
      truncate: refuseChange,
      close: () => {},
    };
  }

  private async openDraft(path: string, purpose: 'read' | 'write' | 'truncate'): Promise<FileHandle> {
    const loaded = this.drafts.get(path) ?? (await Draft.load(path, await this.file(path), purpose !== 'truncate'));
    const draft = this.drafts.get(path) ?? loaded;
    this.drafts.set(path, draft);
    const edit: Draft['edit'] = (end, change) => {
      const { mtimeMs: _, ...others } = this.attributes.get(draft.path) ?? {};
      this.attributes.set(draft.path, others);
      draft.edit(end, change);
    };
    if (purpose === 'truncate') edit(0, (content) => content.resize(0));
    draft.handles++;
    return {
      stat: () => this.fileStat(draft.path, draft),
      read: (offset) => draft.read(offset),
      write: (offset, bytes) => edit(offset + bytes.length, (content) => content.write(offset, bytes)),
      truncate: (size) => edit(size, (content) => content.resize(size)),
      close: () => {
        if (--draft.handles === 0) void this.save(draft);
      },
    };
  }

  private async copy(from: string, to: string, moves: [string, string][]): Promise<void> {
    moves.push([from, to]);
    if ((await this.stat(from))?.type === 'directory') {
      await this.folder(to, true);
      for (const name of await this.list(from)) await this.copy(joinPath(from, name), joinPath(to, name), moves);
      return;
    }
    const file = await (await this.file(from)).getFile();
    this.update(from, { mtimeMs: file.lastModified, ...this.attributes.get(from) });
    const stream = await (await this.file(to, true)).createWritable();
    await stream.write(file);
    await stream.close();
  }

  private async erase(path: string, recursive = false): Promise<void> {
    await (await this.folder(dirname(path))).removeEntry(basename(path), { recursive });
  }

  private async folder(path: string, create = false): Promise<DirectoryHandle> {
    return path === '/' ? this.root : (await this.folder(dirname(path))).getDirectoryHandle(basename(path), { create });
  }

  private async file(path: string, create = false): Promise<StoredFileHandle> {
    return (await this.folder(dirname(path))).getFileHandle(basename(path), { create });
  }
}

async function namesIn(folder: DirectoryHandle): Promise<string[]> {
  const names: string[] = [];
  for await (const name of (folder as DirectoryHandle & { keys(): AsyncIterable<string> }).keys()) names.push(name);
  // Chromium shows the file that it writes to before a save is complete.
  return names.filter((name) => !name.endsWith('.crswap'));
}
