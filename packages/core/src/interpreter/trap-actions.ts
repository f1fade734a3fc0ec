// When traps run, and what follows from a command's status.
import { andThen, andThenWith, ensure, forEachInOrder, type MaybePromise } from '../io/maybe.ts';
import { SIGNAL_NAMES } from '../io/signals.ts';
import type { Command } from '../syntax/tree.ts';
import { deeper } from './nesting.ts';
import type { Process, Run } from './process.ts';
import { Exit } from './unwinding.ts';

const KEEP_THE_LINE = ['DEBUG', 'ERR', 'RETURN'];

/** Runs a trap's action, if it has one and is not running already. `$?` is as it was afterwards. */
export function runTrap(shell: Process, name: string): MaybePromise<number> {
  const { traps, status, pipeStatus, line, conditionDepth, lastArgument, jump } = shell;
  const action = traps.get(name);
  if (!action || traps.running?.has(name)) return 0;
  traps.running ??= new Map();
  traps.running.set(name, status);
  shell.conditionDepth = 0;
  shell.jump = undefined;
  shell.traceDepth += name === 'EXIT' ? 0 : 1;
  const options = {
    label: `${name === 'EXIT' ? 'exit ' : ''}trap`,
    firstLine: KEEP_THE_LINE.includes(name) ? line : 1,
  };
  return ensure(
    () => deeper(shell, () => shell.evaluator.runScript(shell, action, options)),
    () => {
      traps.running?.delete(name);
      shell.traceDepth -= name === 'EXIT' ? 0 : 1;
      Object.assign(shell, { pipeStatus, line, conditionDepth, lastArgument }, shell.jump ? {} : { status, jump });
    },
  );
}

/** To be called as a command starts. A promise, or `true`, gives whether a debugger wants it skipped. */
export function beforeCommand(shell: Process, command: Command): MaybePromise<boolean> {
  shell.line = command.line;
  if (!shell.traps.running?.size) shell.command = command;
  const pause = shell.checkpoint();
  return pause || shell.traps.debug !== undefined ? debug(shell, pause) : false;
}

function debug(shell: Process, pause: Promise<void> | undefined): MaybePromise<boolean> {
  return andThen(pause, () =>
    andThen(runTrap(shell, 'DEBUG'), (status) => shell.jump !== undefined || (status !== 0 && shell.shopt.extdebug)),
  );
}

/** Records a command's status, and acts on it: pending signals, the ERR trap and `set -e`. */
export function afterCommand(
  shell: Process,
  status: number,
  pipeStatus: number | readonly number[] = status,
): MaybePromise<number> {
  shell.status = status;
  shell.pipeStatus = pipeStatus;
  const { traps, task } = shell;
  if (task.stopReason) throw task.stopReason;
  const isError = status !== 0 && shell.conditionDepth === 0 && shell.jump === undefined;
  if (traps.pending.length === 0 && !(isError && (shell.options.errexit || traps.error))) return status;
  return react(shell, status, isError);
}

function react(shell: Process, status: number, isError: boolean): MaybePromise<number> {
  return andThen(runPendingTraps(shell), () =>
    andThen(isError ? runTrap(shell, 'ERR') : 0, () => {
      if (isError && shell.options.errexit && !shell.jump) throw new Exit(status);
      return shell.status;
    }),
  );
}

/** A command that the traps and `set -e` see: a simple one, `[[ ]]` or `(( ))`. */
export function asCommand(node: Command, run: Run): Run {
  const perform = (shell: Process, skips: boolean): MaybePromise<number> => {
    shell.substitutionStatus = 0;
    return skips ? 0 : andThenWith(run(shell), shell, afterCommand);
  };
  return (shell) => andThenWith(beforeCommand(shell, node), shell, perform);
}

export function runPendingTraps(shell: Process): MaybePromise<void> {
  return forEachInOrder(shell.traps.pending.splice(0), (signal) => runTrap(shell, SIGNAL_NAMES[signal]));
}
