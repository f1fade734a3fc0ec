import type { RemoteFiles, RemoteStat } from '@sandbox-shell/core';
import type { FileEntryWithStats, SFTPWrapper, Stats } from 'ssh2';

const NO_SUCH_FILE = 2;
const READ_SIZE = 65_536;

type Done<T> = (error: Error | null | undefined, value: T) => void;

/** Calls one of ssh2's functions. An error's message names the path, if there is one. */
export const callback = <T = void>(start: (done: Done<T>) => void, path?: string): Promise<T> =>
  new Promise((resolve, reject) => start((error, value) => (error ? reject(naming(path, error)) : resolve(value))));

const naming = (path: string | undefined, error: Error): Error =>
  path === undefined ? error : Object.assign(error, { message: `${path}: ${error.message}` });

export const remoteFiles = (sftp: SFTPWrapper): RemoteFiles => ({
  stat: (path) =>
    callback<Stats>((done) => sftp.stat(path, done), path).then(toStat, (error) =>
      error.code === NO_SUCH_FILE ? undefined : Promise.reject(error),
    ),
  list: async (path) =>
    (await callback<FileEntryWithStats[]>((done) => sftp.readdir(path, done), path)).map(({ filename }) => filename),
  realPath: (path) => callback<string>((done) => sftp.realpath(path, done), path),
  async *read(path: string): AsyncGenerator<Uint8Array> {
    const handle = await callback<Buffer>((done) => sftp.open(path, 'r', done), path);
    try {
      for (let position = 0, count = 1; count > 0; position += count) {
        const buffer = Buffer.alloc(READ_SIZE);
        count = await callback<number>((done) => sftp.read(handle, buffer, 0, READ_SIZE, position, done), path);
        if (count > 0) yield new Uint8Array(buffer.buffer, buffer.byteOffset, count);
      }
    } finally {
      await callback((done) => sftp.close(handle, done), path);
    }
  },
  async write(path: string, content: AsyncIterable<Uint8Array>, mode: number): Promise<void> {
    const handle = await callback<Buffer>((done) => sftp.open(path, 'w', { mode }, done), path);
    try {
      let position = 0;
      for await (const bytes of content) {
        await callback((done) => sftp.write(handle, Buffer.from(bytes), 0, bytes.length, position, done), path);
        position += bytes.length;
      }
    } finally {
      await callback((done) => sftp.close(handle, done), path);
    }
  },
  mkdir: (path) => callback((done) => sftp.mkdir(path, done), path),
  remove: (path) => callback((done) => sftp.unlink(path, done), path),
  rmdir: (path) => callback((done) => sftp.rmdir(path, done), path),
  rename: (from, to) => callback((done) => sftp.rename(from, to, done), from),
});

const toStat = (stats: Stats): RemoteStat => ({
  type: stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'other',
  mode: stats.mode & 0o7777,
  size: stats.size,
  mtimeMs: stats.mtime * 1000,
});
