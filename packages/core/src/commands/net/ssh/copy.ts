// Copies between this shell's files and remote ones, for scp and sftp.
import type { Files } from '../../../fs/files.ts';
import { basename, dirname, joinPath } from '../../../fs/path.ts';
import { SystemError } from '../../../io/errors.ts';
import type { RemoteFiles, RemoteStat } from '../../../network/api.ts';
import { NetworkError } from '../../../network/errors.ts';
import { compileGlob } from '../../../pattern/glob.ts';

export type Side = Pick<RemoteFiles, 'stat' | 'list' | 'read' | 'write' | 'mkdir'>;

export interface Location {
  readonly side: Side;
  readonly path: string;
}

/** Links that lead in a circle end here. */
const MAX_DEPTH = 64;

export const localSide = (fs: Files): Side => ({
  async stat(path: string): Promise<RemoteStat | undefined> {
    const stat = await fs.probe(path);
    return stat && { ...stat, type: stat.type === 'file' || stat.type === 'directory' ? stat.type : 'other' };
  },
  list: (path) => fs.list(path),
  async *read(path: string): AsyncGenerator<Uint8Array> {
    const input = await fs.openRead(path);
    try {
      yield* input;
    } finally {
      fs.close(input);
    }
  },
  async write(path: string, content: AsyncIterable<Uint8Array>, mode: number): Promise<void> {
    const output = await fs.openWrite(path, { mode });
    try {
      for await (const bytes of content) await output.write(bytes);
    } finally {
      fs.close(output);
    }
  },
  mkdir: (path) => fs.mkdir(path),
});

/** The message of a failure that concerns one file. Any other goes on up. */
export function fileFailure(error: unknown): string {
  if (error instanceof SystemError) return error.path ? `${error.path}: ${error.message}` : error.message;
  if (error instanceof NetworkError && error.kind === 'transfer') return error.message;
  throw error;
}

/** Sorted. A server cannot steer a copy elsewhere with a name that is a path. */
export const namesIn = async ({ side, path }: Location): Promise<string[]> =>
  (await side.list(path)).filter((name) => !/^\.{0,2}$|\//.test(name)).sort();

/** Expands wildcards in the last part of a path. Without a match, gives the path. */
export async function expand({ side, path }: Location): Promise<Location[]> {
  const pattern = basename(path);
  if (!/[*?[]/.test(pattern)) return [{ side, path }];
  const glob = compileGlob(pattern);
  const names = await namesIn({ side, path: dirname(path) });
  const matches = names.filter((name) => glob.matches(name) && (pattern.startsWith('.') || !name.startsWith('.')));
  return matches.length > 0
    ? matches.map((name) => ({ side, path: path.replace(/[^/]*\/*$/, () => name) }))
    : [{ side, path }];
}

/** As `cp` does: into the target if that is a folder. */
export async function copyTo(
  source: Location,
  target: Location,
  options: { recursive: boolean; several: boolean },
): Promise<void> {
  const isFolder = (await target.side.stat(target.path))?.type === 'directory';
  if (!isFolder && options.several) throw new SystemError('ENOTDIR', target.path);
  const path = isFolder ? joinPath(target.path, basename(source.path).replace(/^\.\.$/, '.')) : target.path;
  await copy(source, { side: target.side, path }, options.recursive ? MAX_DEPTH : undefined);
}

async function copy(source: Location, target: Location, depthLeft?: number): Promise<void> {
  const stat = await source.side.stat(source.path);
  if (!stat) throw new SystemError('ENOENT', source.path);
  if (stat.type === 'file') return copyFile(source, target, stat.mode & 0o777);
  if (stat.type !== 'directory' || depthLeft === undefined)
    throw new SystemError('EINVAL', source.path, 'not a regular file');
  if (depthLeft === 0) throw new SystemError('ELOOP', source.path);
  const names = await namesIn(source);
  if ((await target.side.stat(target.path))?.type !== 'directory') await target.side.mkdir(target.path);
  for (const name of names) {
    const [from, to] = [source, target].map(({ side, path }) => ({ side, path: joinPath(path, name) }));
    await copy(from, to, depthLeft - 1);
  }
}

// The first piece is read before the target is opened, so that a source which cannot be read empties nothing.
async function copyFile(source: Location, target: Location, mode: number): Promise<void> {
  const pieces = source.side.read(source.path)[Symbol.asyncIterator]();
  const first = await pieces.next();
  async function* content(): AsyncGenerator<Uint8Array> {
    for (let next = first; !next.done; next = await pieces.next()) yield next.value;
  }
  await target.side.write(target.path, content(), mode).finally(() => pieces.return?.());
}
