// The end of a process, and waiting for one.

import { Killed, LimitError, messageOf, SystemError } from '../io/errors.ts';
import { andThen, type MaybePromise, recover } from '../io/maybe.ts';
import { WriteError } from '../io/output.ts';
import { describeSignal, KILLED_STATUS, SIGINT, SIGKILL, SIGPIPE, SIGTERM } from '../io/signals.ts';
import type { Command, List } from '../syntax/tree.ts';
import { statusOf } from './job.ts';
import { addJob } from './jobs.ts';
import type { Process, Run } from './process.ts';
import type { Running } from './running.ts';
import { runTrap } from './trap-actions.ts';
import { Abandon, Exit, Fatal } from './unwinding.ts';

export const LIMIT_STATUS = 1;
const FATAL_STATUS_OF_COMMAND_STRING = 127;

/** The command that ends a list, if its status is the list's whatever happens. */
export function finalCommandOf(list: List): Command | undefined {
  const statement = list.at(-1);
  if (!statement || statement.background) return undefined;
  const { commands, negated, timed } = statement.rest.at(-1)?.pipeline ?? statement.first;
  return commands.length === 1 && !negated && !timed ? commands[0] : undefined;
}

/** The exit status of a process that has been unwound by `error`. */
export function statusAfter(shell: Process, error: unknown): number {
  if (error instanceof Fatal && shell.input === 'c' && !shell.isSubshell && !shell.interactive)
    return FATAL_STATUS_OF_COMMAND_STRING;
  if (error instanceof Exit || error instanceof Abandon) return error.status;
  if (error instanceof Killed) {
    shell.killedBy = error.signal;
    return KILLED_STATUS + error.signal;
  }
  const limit = error instanceof LimitError ? error : engineLimit(shell, error);
  if (limit) shell.budget.exceed(limit);
  else if (error instanceof SystemError || error instanceof WriteError) shell.report(error.message);
  else shell.report(`internal error: ${messageOf(error)}`);
  return LIMIT_STATUS;
}

/** The engine's own bounds may be met before ours. */
function engineLimit({ limits }: Process, error: unknown): LimitError | undefined {
  if (/call stack|too much recursion/i.test(messageOf(error)))
    return new LimitError('recursionDepth', limits.recursionDepth);
  return error instanceof RangeError ? new LimitError('stringLength', limits.stringLength) : undefined;
}

/** Never throws. */
export const runCatching = (shell: Process, run: Run): MaybePromise<number> =>
  recover(
    () => run(shell),
    (error) => statusAfter(shell, error),
  );

export function runExitTrap(shell: Process, status: number): MaybePromise<number> {
  if (!shell.traps.get('EXIT') || shell.budget.exceeded || shell.killedBy === SIGKILL) return status;
  shell.task.revive();
  shell.status = status;
  shell.jump = shell.finalCommand = undefined;
  return runCatching(shell, () => andThen(runTrap(shell, 'EXIT'), () => status));
}

/** Runs all that a child has to do, as far as it can go at once. Its parent hears of the end through `events`. */
export function runToEnd(child: Process, run: Run): void {
  void andThen(runCatching(child, run), (status) =>
    andThen(runExitTrap(child, status), (exitStatus) => {
      child.descriptors.closeAll();
      child.finish(exitStatus);
    }),
  );
}

/** Ctrl-C ends the waiting shell only if it ends `child`, since a program such as an editor may have its own use for it. */
export function waitUntil(shell: Process, child: Running, isOver: () => boolean): MaybePromise<void> {
  if (shell.task.stopReason) throw shell.task.stopReason;
  return isOver() ? undefined : waitLonger(shell, child, isOver);
}

async function waitLonger(shell: Process, child: Running, isOver: () => boolean): Promise<void> {
  shell.interruption = 'waits' as Running['interruption'];
  try {
    while (!isOver()) await shell.task.wait(shell.events.next());
    if (shell.interruption === 'arrived' && child.killedBy === SIGINT) throw new Killed(SIGINT);
  } finally {
    shell.interruption = 'acts';
  }
}

/** Gives the children's statuses. At the prompt, children that are stopped become a job with the text given. */
export function waitInForeground(
  shell: Process,
  children: readonly Running[],
  text: () => string,
): MaybePromise<number[]> {
  const isStopped = (child: Running): boolean => child.stoppedBy !== undefined && shell.isAtPrompt;
  const last = children[children.length - 1];
  const waited = waitUntil(shell, last, () => children.every((child) => !child.isAlive || isStopped(child)));
  return andThen(waited, () => {
    if (children.some(isStopped)) shell.note(`\n${addJob(shell, children, text()).describe(shell.jobs)}`);
    else if (last.killedBy) reportKill(shell, last, text());
    return children.map(statusOf);
  });
}

export function reportKill(shell: Process, { killedBy, pid }: Running, text: string): void {
  if (!killedBy || killedBy === SIGINT || killedBy === SIGPIPE) return;
  if (shell.interactive || killedBy === SIGTERM) shell.note(`${describeSignal(killedBy)}\n`);
  else shell.report(`${String(pid).padStart(5)} ${describeSignal(killedBy).padEnd(24)}${text}`);
}

export function runInChild(shell: Process, run: Run, text: () => string): MaybePromise<number> {
  const child = shell.fork();
  runToEnd(child, run);
  return andThen(waitInForeground(shell, [child], text), ([status]) => status);
}
