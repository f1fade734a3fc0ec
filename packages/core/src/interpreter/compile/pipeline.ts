import { andThen, ensure, forEachInOrder, type MaybePromise } from '../../io/maybe.ts';
import { Pipe } from '../../io/pipe.ts';
import type { Stream } from '../../io/stream.ts';
import { printStatement } from '../../syntax/print.ts';
import type { Command, Pipeline } from '../../syntax/tree.ts';
import { pipelineStatus } from '../job.ts';
import type { Process, Run } from '../process.ts';
import { runToEnd, waitInForeground } from '../subshell.ts';
import { afterCommand, beforeCommand } from '../trap-actions.ts';
import { asCondition, type Compiler } from './compiler.ts';

export interface Stage {
  readonly node: Command;
  readonly run: Run;
}

export function compilePipeline(pipeline: Pipeline, compiler: Compiler): Run {
  const { commands, negated, timed } = pipeline;
  const plain =
    commands.length > 1
      ? compileStages(pipeline, compiler)
      : commands.length === 1
        ? compiler.command(commands[0])
        : () => 0;
  const run = negated ? negate(plain) : plain;
  if (!timed) return run;
  return async (shell) => (await shell.task.wait(import('./timing.ts'))).runTimed(shell, run, timed);
}

function negate(run: Run): Run {
  const condition = asCondition(run);
  return (shell) =>
    andThen(condition(shell), (status) => {
      shell.status = shell.jump === 'return' ? status : Number(status === 0);
      return shell.status;
    });
}

function compileStages(pipeline: Pipeline, compiler: Compiler): Run {
  const stages = pipeline.commands.map((node) => ({ node, run: compiler.command(node) }));
  const text = (): string => printStatement({ ...pipeline, first: pipeline, rest: [], background: false });
  const runAll = (shell: Process): MaybePromise<number[]> => {
    if (!shell.shopt.lastpipe || shell.options.monitor)
      return waitInForeground(shell, startStages(shell, stages, runToEnd), text);
    const pipe = new Pipe();
    const input = pipe.open('read');
    const children = startStages(shell, stages.slice(0, -1), runToEnd, pipe.open('write'));
    const saved = shell.descriptors.swap(0, input);
    const last = ensure(
      () => stages[stages.length - 1].run(shell),
      () => shell.descriptors.set(0, saved),
    );
    return andThen(last, (status) =>
      andThen(waitInForeground(shell, children, text), (statuses) => [...statuses, status]),
    );
  };
  // The DEBUG trap for a simple command runs before the fork.
  const announce = (shell: Process): MaybePromise<void> =>
    forEachInOrder(stages, ({ node }) => node.type === 'simple' && beforeCommand(shell, node));
  return (shell) =>
    andThen(announce(shell), () =>
      andThen(runAll(shell), (statuses) =>
        afterCommand(shell, pipelineStatus(statuses, shell.options.pipefail), statuses),
      ),
    );
}

/** Forks a child for each stage, joins them by pipes, and hands each to `start`. Takes over the reference to `output`. */
export function startStages(
  shell: Process,
  stages: readonly Stage[],
  start: (child: Process, run: Run) => void,
  output?: Stream,
): Process[] {
  const children: Process[] = [];
  try {
    for (const { node } of stages) children.push(forkFor(shell, node));
  } catch (error) {
    for (const child of children) runToEnd(child, () => 1);
    output?.release();
    throw error;
  }
  for (let i = 1; i < children.length; i++) {
    const pipe = new Pipe();
    children[i - 1].descriptors.set(1, pipe.open('write'));
    children[i].descriptors.set(0, pipe.open('read'));
  }
  if (output) children[children.length - 1].descriptors.set(1, output);
  for (const [i, child] of children.entries()) start(child, stages[i].run);
  return children;
}

export function forkFor(shell: Process, node: Command): Process {
  const child = shell.fork();
  child.finalCommand = node;
  if (node.type === 'simple') child.traps = child.traps.fork(shell.options.functrace ? ['RETURN'] : []);
  else child.loopDepth = 0;
  if (node.type === 'simple' || node.type === 'subshell') child.subshellDepth--;
  return child;
}
