import type { ProcessContext } from '../../command/context.ts';
import { CommandError } from '../../command/errors.ts';
import { dirname, joinPath } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import type { Output } from '../../io/output.ts';
import { IO_FAILURE } from './reader.ts';

/** For a `catch`: ends sed with the reason why `what` failed. */
export const fatal =
  (what: string) =>
  (error: unknown): never => {
    throw new CommandError(`${what}: ${asSystemError(error).message}`, IO_FAILURE);
  };

/** Replaces a file with what `produce` writes. If that fails or is interrupted, the file stays as it was. */
export async function editInPlace(
  { fs }: ProcessContext,
  path: string,
  backupSuffix: string,
  produce: (output: Output) => Promise<void>,
): Promise<void> {
  const { type, mode } = await fs.stat(path);
  if (type !== 'file') throw new CommandError(`couldn't edit ${path}: not a regular file`, IO_FAILURE);
  const temporary = joinPath(dirname(path), `sed${Math.random().toString(36).slice(2, 8)}`);
  const output = await fs
    .openWrite(temporary, { exclusive: true, mode: 0o600 })
    .catch(fatal(`couldn't open temporary file ${temporary}`));
  try {
    await produce(output).finally(() => fs.close(output));
    await fs.update(temporary, { mode });
    if (backupSuffix) await fs.rename(path, backupPath(path, backupSuffix)).catch(fatal(`cannot rename ${path}`));
    await fs.rename(temporary, path).catch(fatal(`cannot rename ${temporary}`));
  } catch (error) {
    await fs.remove(temporary).catch(asSystemError);
    throw error;
  }
}

const backupPath = (path: string, suffix: string): string =>
  suffix.includes('*') ? suffix.split('*').join(path) : path + suffix;
