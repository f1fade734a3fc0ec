// All that a script can ask of the world. Arguments and results cross as JSON, and bytes as Latin-1 text.
import { resolvePath } from '@sandbox-shell/core/fs/path';
import { decode, encode, fromLatin1, toLatin1 } from '@sandbox-shell/core/io/encoding';
import { Exit, type Process } from '../guest/process.ts';
import { findModule, readSource } from './modules.ts';

const CHUNK_BYTES = 65_536;

export function systemCalls(process: Process): Record<string, (...args: never[]) => unknown> {
  const { files, job } = process;
  const toBytes = (data: string, binary: boolean): Uint8Array => (binary ? fromLatin1(data) : encode(data));
  const fromBytes = (bytes: Uint8Array, binary: boolean): string => (binary ? toLatin1(bytes) : decode(bytes));
  return {
    describe: () => ({ argv: job.argv, env: [...job.env], terminals: job.terminals }),
    exit: (status: number) => {
      throw new Exit(status);
    },
    cwd: () => process.cwd,
    chdir: (path: string) => process.changeDirectory(path),
    resolve: (base: string, path: string) => resolvePath(base, path),
    encode: (text: string) => toLatin1(encode(text)),
    decode: (bytes: string) => new TextDecoder().decode(fromLatin1(bytes)),
    toBase64: (bytes: string) => btoa(bytes),
    fromBase64: (text: string) => atob(text),
    readChunk: () => toLatin1(process.stdin.read(CHUNK_BYTES)),
    read: (file: string | number, binary: boolean) =>
      fromBytes(typeof file === 'number' ? process.readAll(file) : process.readFile(file), binary),
    write: (file: string | number, data: string, binary: boolean, append: boolean) => {
      const descriptor =
        typeof file === 'number' ? file : process.open(file, { write: true, create: true, append, truncate: !append });
      process.write(descriptor, toBytes(data, binary));
      if (descriptor !== file) process.close(descriptor);
    },
    stat: (path: string, follow: boolean) => process.stat(path, follow),
    list: (path: string) =>
      files
        .list(process.resolve(path))
        .map(([name]) => name)
        .sort(),
    mkdir: (path: string) => files.mkdir(process.resolve(path)),
    remove: (path: string, isDirectory: boolean) => files.remove(process.resolve(path), isDirectory),
    rename: (from: string, to: string) => files.rename(process.resolve(from), process.resolve(to)),
    chmod: (path: string, mode: number) => files.update(process.resolve(path), { mode: mode & 0o7777 }),
    system: (command: string) => process.system(command),
    findModule: (name: string, importer: string) => findModule(process, name, importer),
    readSource: (path: string) => readSource(process, path),
  };
}
