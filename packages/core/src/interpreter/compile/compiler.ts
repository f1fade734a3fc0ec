import { andThenWith } from '../../io/maybe.ts';
import type { Command, List } from '../../syntax/tree.ts';
import type { Process, Run } from '../process.ts';

/** Commands hold lists and lists hold commands, so each is handed the way to compile the other. */
export interface Compiler {
  list(list: List): Run;
  command(node: Command): Run;
}

/** Code whose failure is being tested, and so sets off neither `set -e` nor the ERR trap. */
export function asCondition(run: Run): Run {
  return (shell) => {
    shell.conditionDepth++;
    return andThenWith(run(shell), shell, leaveCondition);
  };
}

function leaveCondition(shell: Process, status: number): number {
  shell.conditionDepth--;
  return status;
}
