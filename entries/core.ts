import { withDefaultTransport } from '../packages/cli/src/network/default-transport.ts';
import type { ExecOptions, ExecResult, Shell, ShellOptions } from '../packages/core/src/api.ts';
import { createShell as createForAnyHost } from '../packages/programs/src/create-shell.ts';

export * from '../packages/core/src/index.ts';

/** Makes a shell with its own files in memory. It is synchronous and cheap: commands load when they are first used. */
export const createShell = (options?: ShellOptions): Shell => createForAnyHost(withDefaultTransport(options));

/** Runs one script in a shell of its own, and then kills whatever the script left running. */
export async function execute(script: string, options?: ShellOptions & ExecOptions): Promise<ExecResult> {
  const shell = createShell(options);
  try {
    return await shell.exec(script, options);
  } finally {
    shell.dispose();
  }
}
