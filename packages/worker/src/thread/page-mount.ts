import type { FileHandle, FileSystem } from '@sandbox-shell/core';
import { type Remote, releaseProxy } from 'comlink';
import { compact, forwarding, type MountedFile, type MountOutline, type MountPort } from '../protocol.ts';

/** Stands in for a filesystem on the page. */
export function pageMount({ kind, readOnly, flushes }: MountOutline, port: Promise<Remote<MountPort>>): FileSystem {
  return forwarding<FileSystem>(async (method, args) => (await port).use(method, args), {
    kind,
    readOnly,
    ...(!flushes && { flush: undefined }),
    open: async (path, purpose) => handleFor(await (await port).open(path, purpose)),
  });
}

async function handleFor(file: Remote<MountedFile>): Promise<FileHandle> {
  let stat = await file.stat();
  return {
    stat: () => stat,
    read: (offset) => file.read(offset),
    async write(offset, bytes) {
      stat = await file.write(offset, compact(bytes));
    },
    async truncate(size) {
      stat = await file.truncate(size);
    },
    close: () => void file.close().finally(() => file[releaseProxy]()),
  };
}
