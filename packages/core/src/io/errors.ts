import type { Limits } from './limits.ts';

const DESCRIPTIONS = {
  EACCES: 'Permission denied',
  EBADF: 'Bad file descriptor',
  EBUSY: 'Device or resource busy',
  EEXIST: 'File exists',
  EFBIG: 'File too large',
  EINVAL: 'Invalid argument',
  EIO: 'Input/output error',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
  ENOENT: 'No such file or directory',
  ENOSPC: 'No space left on device',
  ENOTDIR: 'Not a directory',
  ENOTEMPTY: 'Directory not empty',
  ENOTSUP: 'Operation not supported',
  ENXIO: 'No such device or address',
  EPERM: 'Operation not permitted',
  EPIPE: 'Broken pipe',
  EROFS: 'Read-only file system',
  ESPIPE: 'Illegal seek',
  EXDEV: 'Invalid cross-device link',
} as const;

export type ErrorCode = keyof typeof DESCRIPTIONS;

export const isErrorCode = (code: string): code is ErrorCode => Object.hasOwn(DESCRIPTIONS, code);

/** A failed file or stream operation. The message is C's `strerror`, ready to follow `tool: name: `. */
export class SystemError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly path?: string,
    message: string = DESCRIPTIONS[code],
  ) {
    super(message);
  }
}

/** For a `catch` that handles failed file operations: anything else, such as a kill, goes on up. */
export function asSystemError(error: unknown): SystemError {
  if (error instanceof SystemError) return error;
  throw error;
}

/** Ends a process from outside its own logic. A command must never swallow one. */
export class Termination extends Error {}

export class Killed extends Termination {
  constructor(readonly signal: number) {
    super(`killed by signal ${signal}`);
  }
}

/** Ends the whole `exec`, which reports the limit in its result. */
export class LimitError extends Termination {
  constructor(
    readonly limit: keyof Limits | (string & {}),
    readonly max: number,
  ) {
    super(`limit exceeded: ${limit} (max ${max})`);
  }
}

export function checkLimit(limits: Limits, name: keyof Limits, amount: number): void {
  if (amount > limits[name]) throw new LimitError(name, limits[name]);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
