// The real files that flags name.
import fs from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { CommandError } from '@sandbox-shell/core';

/** The cause of a failed system call as a person would say it, without Node's code and call name. */
export function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** `undefined` if there is no such file. */
export function readIfPresent(file: string): Uint8Array | undefined {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new CommandError(`${file}: ${causeOf(error)}`);
  }
}

export function readHostFile(file: string, statusIfMissing?: number): Uint8Array {
  const bytes = readIfPresent(file);
  if (!bytes) throw new CommandError(`${file}: no such file or directory`, statusIfMissing);
  return bytes;
}

/** Whatever happens, the file holds all of the old text or all of the new. A new file is private to its owner. */
export function writeAtomically(file: string, text: string | Uint8Array): void {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  const target = old ? fs.realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, text, { mode: old?.mode ?? 0o600, flush: true });
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw new CommandError(`cannot save ${file}: ${causeOf(error)}`);
  }
}
