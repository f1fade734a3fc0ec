import type { ExecOptions } from '@sandbox-shell/core';

export interface ElementExecOptions extends ExecOptions {
  /** Shows the script after a prompt, and its output as it comes. The reader can stop it with Ctrl-C. */
  readonly visible?: boolean;
}
