import type { Command, List } from '../../syntax/tree.ts';
import type { Run } from '../process.ts';

/** Commands hold lists and lists hold commands, so each is handed the way to compile the other. */
export interface Compiler {
  list(list: List): Run;
  command(node: Command): Run;
}

/** Code whose failure is being tested, and so sets off neither `set -e` nor the ERR trap. */
export function asCondition(run: Run): Run {
  return (shell) => {
    shell.conditionDepth++;
    const status = run(shell);
    if (typeof status === 'number') {
      shell.conditionDepth--;
      return status;
    }
    return status.then((settled) => {
      shell.conditionDepth--;
      return settled;
    });
  };
}
