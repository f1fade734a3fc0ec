import { Buffer, toLatin1 } from './buffer.js';
import { system } from './system.js';

const encodingIn = (options) => (typeof options === 'string' ? options : options?.encoding);

export function write(file, data, options, append = options?.flag?.[0] === 'a') {
  const bytes = typeof data === 'string' && encodingIn(options) ? Buffer.from(data, encodingIn(options)) : data;
  if (typeof bytes === 'string') system('write', file, bytes, false, append);
  else if (bytes instanceof Uint8Array) system('write', file, toLatin1(bytes), true, append);
  else throw new TypeError('The data must be a string or a Buffer');
}

function stat(path, follow) {
  const { type, size, mode, mtimeMs } = system('stat', path, follow);
  const is = (wanted) => () => type === wanted;
  return {
    size,
    mode,
    mtimeMs,
    mtime: new Date(mtimeMs),
    isFile: is('file'),
    isDirectory: is('directory'),
    isSymbolicLink: is('symlink'),
  };
}

function exists(path, follow = true) {
  try {
    return Boolean(stat(path, follow));
  } catch {
    return false;
  }
}

const operations = {
  readFile(file, options) {
    const encoding = encodingIn(options);
    if (/^utf-?8$/i.test(encoding)) return system('read', file, false);
    const bytes = Buffer.from(system('read', file, true), 'latin1');
    return encoding ? bytes.toString(encoding) : bytes;
  },
  writeFile: (file, data, options) => write(file, data, options),
  appendFile: (file, data, options) => write(file, data, options, true),
  copyFile: (from, to) => write(to, operations.readFile(from)),
  stat: (path) => stat(path, true),
  lstat: (path) => stat(path, false),
  access: (path) => void stat(path, true),
  readdir(path, { withFileTypes, recursive } = {}) {
    return system('list', path).flatMap((name) => {
      const entry = { ...stat(`${path}/${name}`, false), name, parentPath: path };
      const below =
        recursive && entry.isDirectory() ? operations.readdir(`${path}/${name}`, { withFileTypes, recursive }) : [];
      return withFileTypes ? [entry, ...below] : [name, ...below.map((rest) => `${name}/${rest}`)];
    });
  },
  mkdir(path, { recursive } = {}) {
    if (recursive && exists(path) && stat(path, true).isDirectory()) return;
    if (recursive && !exists(path)) operations.mkdir(system('resolve', system('cwd'), `${path}/..`), { recursive });
    system('mkdir', path);
  },
  rm(path, { recursive, force } = {}) {
    if (force && !exists(path, false)) return;
    const isTree = Boolean(recursive) && stat(path, false).isDirectory();
    if (isTree) for (const name of system('list', path)) operations.rm(`${path}/${name}`, { recursive });
    system('remove', path, isTree);
  },
  unlink: (path) => system('remove', path, false),
  rmdir: (path) => system('remove', path, true),
  rename: (from, to) => system('rename', from, to),
  chmod: (path, mode) => system('chmod', path, mode),
};

export const fs = { existsSync: (path) => exists(path), writeSync: (file, data) => write(file, data), promises: {} };

for (const [name, operation] of Object.entries(operations)) {
  fs[`${name}Sync`] = operation;
  fs.promises[name] = async (...args) => operation(...args);
  fs[name] = (...args) => {
    const callback = args.pop();
    fs.promises[name](...args).then(
      (result) => setTimeout(callback, 0, null, result),
      (error) => setTimeout(callback, 0, error),
    );
  };
}
