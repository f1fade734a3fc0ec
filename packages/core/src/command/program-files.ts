import { createStat, type FileHandle, newDeviceNumber, ROOT_ID, type Stat } from '../fs/file-system.ts';
import { fixedHandle, ReadOnlyFileSystem } from '../fs/read-only.ts';
import { encode } from '../io/encoding.ts';
import { SystemError } from '../io/errors.ts';
import type { Registry } from './registry.ts';

const KNOWN = { uid: ROOT_ID, gid: ROOT_ID, dev: newDeviceNumber(), mtimeMs: Date.now() };
const FOLDER = createStat('directory', 0o755, KNOWN);
const stats = new Map<string, Stat>();

/** A script that runs the command, so that a copy of the file works as the original does. */
const launcher = (path: string): Uint8Array => encode(`#!/bin/sh\nexec /usr/bin${path} "$@"\n`);

function statProgram(path: string): Stat {
  const stat =
    stats.get(path) ?? createStat('file', 0o755, { ...KNOWN, ino: stats.size + 1, size: launcher(path).length });
  stats.set(path, stat);
  return stat;
}

/** `/usr/bin`: one file for each registered command. */
export class ProgramFiles extends ReadOnlyFileSystem {
  readonly kind = 'commands';

  constructor(readonly registry: Registry) {
    super();
  }

  stat(path: string): Stat | undefined {
    if (path === '/') return FOLDER;
    return this.registry.has(path.slice(1)) ? statProgram(path) : undefined;
  }

  list(): string[] {
    return this.registry.names();
  }

  readLink(path: string): never {
    throw new SystemError('EINVAL', path);
  }

  open(path: string): FileHandle {
    return fixedHandle(statProgram(path), launcher(path));
  }
}
