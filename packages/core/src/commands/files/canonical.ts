import type { ProcessContext } from '../../command/context.ts';
import { dirname, joinPath } from '../../fs/path.ts';
import { asSystemError, SystemError } from '../../io/errors.ts';

/** Which components of a path must exist. */
export type Existence = 'all' | 'parents' | 'none';

const MAX_LINKS = 256;

/** The absolute path with no `.`, `..` or (unless `keepLinks`) symbolic link in it. */
export async function canonicalize(
  { fs, cwd }: ProcessContext,
  path: string,
  existence: Existence,
  keepLinks = false,
): Promise<string> {
  if (path === '') throw new SystemError('ENOENT', path);
  const pending = path.split('/');
  let resolved = path.startsWith('/') ? '/' : cwd;
  let links = 0;
  for (let name = pending.shift(); name !== undefined; name = pending.shift()) {
    if (name === '..') resolved = dirname(resolved);
    if (name === '' || name === '.' || name === '..') continue;
    const next = joinPath(resolved, name);
    const stat = await (keepLinks ? fs.stat(next) : fs.lstat(next)).catch((error) => {
      const mayBeMissing = keepLinks ? !pending.includes('..') : pending.every((rest) => rest === '');
      const excused = existence === 'parents' && asSystemError(error).code === 'ENOENT' && mayBeMissing;
      if (existence !== 'none' && !excused) throw error;
    });
    if (stat?.type === 'symlink' && ++links <= MAX_LINKS) {
      const target = await fs.readLink(next);
      if (target.startsWith('/')) resolved = '/';
      pending.unshift(...target.split('/'));
      continue;
    }
    if (stat && existence !== 'none') {
      if (stat.type === 'symlink') throw new SystemError('ELOOP', path);
      if (stat.type !== 'directory' && pending.length > 0) throw new SystemError('ENOTDIR', path);
    }
    resolved = next;
  }
  return resolved;
}

/** The way from one canonical path, a directory, to another. */
export function relativePath(directory: string, path: string): string {
  const [from, to] = [directory, path].map((whole) => whole.split('/').filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).fill('..'), ...to.slice(shared)].join('/') || '.';
}
