import type { FileSystem, Stat } from '@sandbox-shell/core';
import { type ProxyMarked, proxy } from 'comlink';
import { callMethod, compact, type MountedFile, type MountOutline, type MountPort } from '../protocol.ts';

export function outlineMount(path: string, fs: FileSystem): MountOutline {
  if (typeof fs?.stat !== 'function') throw new TypeError(`Cannot mount at ${path}: that is not a FileSystem`);
  return { path, kind: fs.kind, readOnly: fs.readOnly, flushes: fs.flush !== undefined };
}

/** A filesystem on the page, as the worker calls it. */
export const portFor = (fs: FileSystem): MountPort & ProxyMarked =>
  proxy<MountPort>({
    use: async (method, args) => callMethod(fs, method, args),
    async open(path, purpose) {
      const handle = await fs.open(path, purpose);
      const statAfter = (change: unknown): Promise<Stat> => Promise.resolve(change).then(() => handle.stat());
      return proxy<MountedFile>({
        stat: () => handle.stat(),
        read: async (offset) => compact(await handle.read(offset)),
        write: (offset, bytes) => statAfter(handle.write(offset, bytes)),
        truncate: (size) => statAfter(handle.truncate(size)),
        close: () => handle.close(),
      });
    },
  });
