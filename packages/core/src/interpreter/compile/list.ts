import { andThenWith, type MaybePromise } from '../../io/maybe.ts';
import type { List, Statement } from '../../syntax/tree.ts';
import type { Process, Run } from '../process.ts';
import { compileBackground } from './background.ts';
import { compileCommand } from './command.ts';
import { asCondition, type Compiler } from './compiler.ts';
import { compilePipeline } from './pipeline.ts';

const compiler: Compiler = { list: compileList, command: (node) => compileCommand(node, compiler) };

export function compileList(list: List): Run {
  const runs = list.map((statement) =>
    statement.background ? compileBackground(statement, compiler) : compileAndOr(statement),
  );
  if (runs.length === 1) return runs[0];
  const runFrom = (shell: Process, from: number, lastStatus: number): MaybePromise<number> => {
    let status = lastStatus;
    for (let i = from; i < runs.length && shell.jump === undefined; i++) {
      const result = runs[i](shell);
      if (typeof result !== 'number') return result.then(runFrom.bind(undefined, shell, i + 1));
      status = result;
    }
    return status;
  };
  return (shell) => runFrom(shell, 0, 0);
}

function compileAndOr({ first, rest }: Statement): Run {
  const runs = [first, ...rest.map(({ pipeline }) => pipeline)].map((pipeline, i) => {
    const run = compilePipeline(pipeline, compiler);
    return i < rest.length ? asCondition(run) : run;
  });
  if (runs.length === 1) return runs[0];
  const goOn = (shell: Process, done: number, status: number): MaybePromise<number> => {
    let next = done;
    while (next < rest.length && (rest[next].operator === '&&') !== (status === 0)) next++;
    if (next === rest.length || shell.jump !== undefined) return status;
    const result = runs[next + 1](shell);
    return typeof result === 'number'
      ? goOn(shell, next + 1, result)
      : result.then(goOn.bind(undefined, shell, next + 1));
  };
  const afterFirst = (shell: Process, status: number): MaybePromise<number> => goOn(shell, 0, status);
  return (shell) => andThenWith(runs[0](shell), shell, afterFirst);
}
