import { openNull } from '../../fs/devices.ts';
import { andThen } from '../../io/maybe.ts';
import { nextSlice } from '../../io/time-slice.ts';
import { printStatement } from '../../syntax/print.ts';
import type { Command, Statement } from '../../syntax/tree.ts';
import { addJob } from '../jobs.ts';
import type { Process, Run } from '../process.ts';
import { finalCommandOf, runToEnd } from '../subshell.ts';
import type { Compiler } from './compiler.ts';
import { type Stage, startStages } from './pipeline.ts';

export function compileBackground(statement: Statement, compiler: Compiler): Run {
  const { first, rest, start, end } = statement;
  const body = [{ ...statement, background: false }];
  const isPlain = rest.length === 0 && !first.negated && !first.timed;
  const group: Command = { type: 'group', body, line: first.commands[0]?.line ?? 0, redirects: [], start, end };
  const stages: Stage[] = (isPlain ? first.commands : [group]).map((node) => ({ node, run: compiler.command(node) }));
  const text = printStatement(statement);
  const begin = (child: Process, run: Run): void => {
    if (!isPlain) child.finalCommand = finalCommandOf(body);
    if (child.descriptors.get(0) === child.initialInput) child.descriptors.set(0, openNull());
    startLater(child, run);
  };
  return (shell) =>
    andThen(shell.checkpoint(), () => {
      announceJob(shell, startStages(shell, stages, begin), text);
      shell.status = 0;
      return 0;
    });
}

/** The shell goes on first, as it does on a real system, where a fork takes time. */
export function startLater(child: Process, run: Run): void {
  runToEnd(child, () => child.task.wait(nextSlice()).then(() => run(child)));
}

export function announceJob(shell: Process, children: readonly Process[], text: string): void {
  const job = addJob(shell, children, text);
  shell.adopt(job.last);
  if (shell.isAtPrompt) shell.note(`[${job.id}] ${job.last.pid}\n`);
}
