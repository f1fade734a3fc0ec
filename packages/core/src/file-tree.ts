// The files that a new shell starts with.
import type { LazyFile, ShellOptions } from './api.ts';
import { Content } from './fs/content.ts';
import { type FileSystem, type FileType, ROOT_ID, USER_ID } from './fs/file-system.ts';
import { MemoryFileSystem } from './fs/memory.ts';
import { dirname, resolvePath } from './fs/path.ts';
import { encode } from './io/encoding.ts';

const SYSTEM_FOLDERS = ['/dev', '/etc', '/home', '/usr', '/usr/bin', '/usr/local', '/var'];

export function plantSystemFiles(memory: MemoryFileSystem, home: string): void {
  const create = (path: string, type: FileType, mode: number, target?: string): void =>
    memory.create(path, { type, mode, uid: ROOT_ID, gid: ROOT_ID, target });
  for (const path of SYSTEM_FOLDERS) create(path, 'directory', 0o755);
  for (const path of ['/tmp', '/var/tmp']) create(path, 'directory', 0o1777);
  create('/bin', 'symlink', 0o777, 'usr/bin');
  for (const path of [home, '/usr/local/bin']) plantFolder(memory, path);
}

export function plantFolder(memory: MemoryFileSystem, path: string): void {
  if (path !== '/') plantFolder(memory, dirname(path));
  const type = memory.stat(path)?.type;
  if (!type) memory.create(path, { type: 'directory', mode: 0o755, uid: USER_ID, gid: USER_ID });
  else if (type !== 'directory') throw new TypeError(`${path} is needed as a folder, but is not one`);
}

/** A file that starts with `#!` can run. */
export function plantFiles(memory: MemoryFileSystem, home: string, files: ShellOptions['files'] = {}): void {
  for (const [name, source] of Object.entries(files)) {
    const path = resolvePath(home, name.replace(/^~\//, ''));
    plantFolder(memory, name.endsWith('/') ? path : dirname(path));
    if (name.endsWith('/')) continue;
    const type = memory.stat(path)?.type;
    if (type && type !== 'file') throw new TypeError(`${path} is given as a file, but is a ${type}`);
    const content = contentOf(path, source);
    const isScript = content.pages[0]?.[0] === 0x23 && content.pages[0][1] === 0x21;
    if (!type) memory.create(path, { type: 'file', mode: isScript ? 0o755 : 0o644, uid: USER_ID, gid: USER_ID });
    memory.setContent(path, content);
  }
}

/** Files in memory, given as for `createShell`, that any number of shells can mount and share. */
export function memoryFileSystem(files: ShellOptions['files'] = {}): FileSystem {
  const memory = new MemoryFileSystem();
  memory.update('/', { uid: USER_ID, gid: USER_ID });
  plantFiles(memory, '/', files);
  return memory;
}

function contentOf(path: string, source: string | Uint8Array | LazyFile): Content {
  const bytesOf = (data: string | Uint8Array): Uint8Array =>
    typeof data === 'string' ? encode(data) : new Uint8Array(data);
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return Content.of(bytesOf(source));
  if (typeof source?.load !== 'function')
    throw new TypeError(`The content of ${path} must be a string, a Uint8Array or { load }`);
  return Content.lazy(source.size ?? 0, async () => bytesOf(await source.load()));
}
