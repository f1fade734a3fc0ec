export const MAX_PATH = 4095;

/** The last component, as `basename` gives it. */
export function basename(path: string): string {
  const trimmed = trimSlashes(path);
  return trimmed === '/' ? trimmed : trimmed.slice(trimmed.lastIndexOf('/') + 1);
}

/** All but the last component, as `dirname` gives it. */
export function dirname(path: string): string {
  const trimmed = trimSlashes(path);
  const slash = trimmed.lastIndexOf('/');
  return slash < 0 ? '.' : trimSlashes(trimmed.slice(0, slash + 1));
}

/** Drops trailing slashes, but keeps the root. */
export function trimSlashes(path: string): string {
  let end = path.length;
  while (end > 1 && path[end - 1] === '/') end--;
  return path.slice(0, end);
}

export const joinPath = (directory: string, name: string): string =>
  directory === '' || directory.endsWith('/') ? directory + name : `${directory}/${name}`;

/** Makes a path absolute and removes `.` and `..`, by its text alone. */
export function resolvePath(directory: string, path: string): string {
  const names: string[] = [];
  for (const name of (path.startsWith('/') ? path : `${directory}/${path}`).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `/${names.join('/')}`;
}

/** Whether a resolved path is the directory or lies below it. */
export const isWithin = (directory: string, path: string): boolean =>
  path.startsWith(directory) &&
  (path.length === directory.length || path[directory.length] === '/' || directory === '/');

/** Whether an entry of a directory can have this name. */
export const isPlainName = (name: string): boolean => name !== '.' && name !== '..' && /^[^/\0]+$/.test(name);
