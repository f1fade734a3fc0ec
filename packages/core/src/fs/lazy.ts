import { toBytes } from '../io/encoding.ts';
import { messageOf, SystemError } from '../io/errors.ts';
import { andThen, type MaybePromise } from '../io/maybe.ts';
import { createStat, type FileHandle, type FileSystem, type Stat } from './file-system.ts';
import { InodeNumbers } from './inode-numbers.ts';
import { dirname, isPlainName, joinPath } from './path.ts';
import { fixedHandle, ReadOnlyFileSystem, refuseChange } from './read-only.ts';

/** Where a lazy filesystem gets its files. Paths start with `/`. A failure is reported, and tried again at the next use. */
export interface LazySource {
  /** The entries of a folder. A name that ends in `/` is a folder. `size` is what listings show until a file is read. */
  list(path: string): Promise<Iterable<string | { readonly name: string; readonly size?: number }>>;
  read(path: string): Promise<string | Uint8Array>;
}

/** Read-only files that are fetched when first needed: each folder's listing and each file's content, once. */
export const lazyFileSystem = (source: LazySource): FileSystem => new LazyFileSystem(source);

/** Keeps what was fetched, and shares a fetch that is under way. */
class Fetched<T> {
  private readonly known = new Map<string, MaybePromise<T>>();

  constructor(private readonly fetch: (path: string) => Promise<T>) {}

  get(path: string): MaybePromise<T> {
    const result =
      this.known.get(path) ??
      this.fetch(path).then(
        (value) => {
          this.known.set(path, value);
          return value;
        },
        (error) => {
          this.known.delete(path);
          throw error instanceof SystemError
            ? error
            : new SystemError('EIO', undefined, `Cannot fetch: ${messageOf(error)}`);
        },
      );
    this.known.set(path, result);
    return result;
  }
}

class LazyFileSystem extends ReadOnlyFileSystem {
  readonly kind = 'lazy';
  private readonly numbers = new InodeNumbers();
  private readonly stats = new Map([['/', createStat('directory', 0o755, this.numbers.of('/'))]]);
  private readonly listings = new Fetched((path) => this.fetchListing(path));
  private readonly contents = new Fetched(async (path) => toBytes(await this.source.read(path)));

  constructor(private readonly source: LazySource) {
    super();
  }

  stat(path: string): MaybePromise<Stat | undefined> {
    return this.stats.get(path) ?? andThen(this.listings.get(dirname(path)), () => this.stats.get(path));
  }

  list(path: string): MaybePromise<string[]> {
    return andThen(this.listings.get(path), (names) => [...names]);
  }

  readLink(path: string): never {
    throw new SystemError('EINVAL', path);
  }

  async open(path: string, purpose: 'read' | 'write' | 'truncate'): Promise<FileHandle> {
    if (purpose !== 'read') refuseChange(path);
    const listed = await this.stat(path);
    if (!listed) throw new SystemError('ENOENT', path);
    const bytes = await this.contents.get(path);
    const stat = { ...listed, size: bytes.length };
    this.stats.set(path, stat);
    return fixedHandle(stat, bytes);
  }

  private async fetchListing(directory: string): Promise<Set<string>> {
    const names = new Set<string>();
    for (const entry of await this.source.list(directory)) {
      const { name: marked, size } = typeof entry === 'string' ? { name: entry, size: undefined } : entry;
      const name = marked.replace(/\/$/, '');
      if (!isPlainName(name)) throw new Error(`${JSON.stringify(marked)} cannot name a file`);
      const path = joinPath(directory, name);
      const known = this.numbers.of(path);
      this.stats.set(
        path,
        name === marked ? createStat('file', 0o644, { ...known, size }) : createStat('directory', 0o755, known),
      );
      names.add(name);
    }
    return names;
  }
}
