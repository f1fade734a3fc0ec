import { asSystemError, type ErrorCode } from '@sandbox-shell/core/io/errors';

/** WASI's numbers, which Emscripten shares. */
export const ERRNO = {
  EACCES: 2,
  EBADF: 8,
  EBUSY: 10,
  EEXIST: 20,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOSPC: 51,
  ENOSYS: 52,
  ENOTDIR: 54,
  ENOTEMPTY: 55,
  ENOTSUP: 58,
  ENOTTY: 59,
  ENXIO: 60,
  EPERM: 63,
  EPIPE: 64,
  ERANGE: 68,
  EROFS: 69,
  ESPIPE: 70,
  EXDEV: 75,
} satisfies Partial<Record<ErrorCode, number>> & Record<string, number>;

/** Functions that a module imports. */
export type Imports = Record<string, (...args: never[]) => unknown>;

/** Makes each function give 0 for nothing, and its errno, times `sign`, for a `SystemError`. */
export function withErrno(calls: Imports, sign: 1 | -1): Imports {
  const guard =
    (call: Imports[string]): Imports[string] =>
    (...args) => {
      try {
        return call(...args) ?? 0;
      } catch (error) {
        return sign * ((ERRNO as Record<string, number>)[asSystemError(error).code] ?? ERRNO.EIO);
      }
    };
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guard(call)]));
}
