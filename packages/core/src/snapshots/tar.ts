import { ByteReader, bytesOf, CorruptData, gather } from '../commands/archive/byte-reader.ts';
import { Collector } from '../commands/archive/collector.ts';
import { Extractor } from '../commands/archive/extractor.ts';
import { decompress, startsWithGzip } from '../commands/archive/gzip-format.ts';
import type { Member } from '../commands/archive/member.ts';
import { readTar, type TarMember, writeTar } from '../commands/archive/tar/format.ts';
import { changesBetween, placeAll } from '../fs/changes.ts';
import { Files } from '../fs/files.ts';
import { joinPath } from '../fs/path.ts';
import { readOnlyFileSystem } from '../fs/read-only.ts';
import { SystemError } from '../io/errors.ts';
import { Task } from '../io/task.ts';

/** Works on a fork, so that the archive shows one moment. */
export async function exportTar(live: Files, folder: string): Promise<Uint8Array> {
  const { limits } = live.vfs.memory;
  const fs = new Files(live.vfs.fork(), live.caller, new Task(limits));
  const collector = new Collector(fs, {
    enters: () => true,
    follow: false,
    hardLinks: true,
    onError: (_name, _action, error) => Promise.reject(error),
  });
  async function* members(): AsyncGenerator<TarMember> {
    for (const { name, stat } of await fs.entries(folder)) {
      for await (const found of collector.collect(joinPath(folder, name), name, stat))
        yield { ...found, uid: found.stat.uid, gid: found.stat.gid, user: '', group: '' };
    }
  }
  return gather(writeTar(members()), { ...limits, storageBytes: limits.storageBytes * 2 + 2 ** 26 }).finally(() =>
    fs.closeAll(),
  );
}

/** Unpacks into a fork, and takes the result over only if all went well. */
export async function importTar(live: Files, archive: Uint8Array, folder: string): Promise<void> {
  const task = new Task(live.vfs.memory.limits);
  const vfs = live.vfs.fork();
  for (const [point, mounted] of vfs.mounts.table) vfs.mounts.table.set(point, readOnlyFileSystem(mounted));
  const fs = new Files(vfs, live.caller, task);
  const start = vfs.memory.snapshot();
  let current: Member | undefined;
  try {
    await fs.mkdir(folder, { parents: true });
    const extractor = new Extractor(fs, await fs.realPath(folder), { modeMask: 0o777, keepsTimes: true });
    const raw = new ByteReader(bytesOf(archive));
    const reader = (await startsWithGzip(raw)) ? new ByteReader(decompress(raw, task)) : raw;
    for await (current of readTar(reader)) await extractor.extract(current);
    while (await reader.some());
    await extractor.finish();
  } catch (error) {
    if (!(error instanceof CorruptData || error instanceof SystemError)) throw error;
    const place = error instanceof SystemError ? `${current?.name ?? folder}: ` : '';
    throw new TypeError(`Cannot import the archive: ${place}${error.message}`);
  }
  placeAll(
    live.vfs.memory,
    changesBetween(start, vfs.memory.snapshot()).map(({ path, after }) => [path, after]),
  );
}
