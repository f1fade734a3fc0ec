import fs from 'node:fs/promises';
import path from 'node:path';
import { CommandError, decodeSavedText, type Shell } from '@sandbox-shell/core';
import { causeOf, readIfPresent, writeAtomically } from '../host-files.ts';
import type { ShellSettings } from '../settings/settings.ts';

/** A file that is missing or empty starts a new snapshot. The settings hold over whatever the snapshot says. */
export async function loadSnapshot(shell: Shell, file: string, { env, aliases, cwd }: ShellSettings): Promise<void> {
  // To learn this only at the end would lose the work.
  await fs.access(path.dirname(file), fs.constants.W_OK).catch((error) => {
    throw new CommandError(`cannot save ${file}: ${causeOf(error)}`);
  });
  const saved = readIfPresent(file);
  if (!saved?.length) return;
  const start = await shell.getCwd();
  await shell.restore(decodeSavedText(saved)).catch((error: Error) => {
    throw new CommandError(`${file}: ${error.message}`);
  });
  for (const [name, value] of Object.entries(env ?? {})) await shell.setVariable(name, value, { exported: true });
  for (const [name, value] of Object.entries(aliases ?? {})) await shell.setAlias(name, value);
  if (cwd === undefined) return;
  await shell.fs.mkdir(start, { parents: true });
  await shell.setCwd(start);
}

export async function saveSnapshot(shell: Shell, file: string): Promise<void> {
  writeAtomically(file, await (await shell.snapshot()).toJson());
}
