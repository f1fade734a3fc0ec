import { andThen, andThenWith, ensure, type MaybePromise } from '../io/maybe.ts';
import { deeper } from './nesting.ts';
import type { Process, Run, ShellFunction } from './process.ts';
import { runTrap } from './trap-actions.ts';
import { getText } from './variables/access.ts';
import { TRACED } from './variables/store.ts';

export function callFunction(
  shell: Process,
  { name, run, source, line, flags }: ShellFunction,
  argv: readonly string[],
): MaybePromise<number> {
  checkNesting(shell, name);
  const { args, frame, loopDepth, line: callLine, variables, traps } = shell;
  const hidden = traps.isEmpty ? undefined : hideTraps(shell, (flags & TRACED) !== 0);
  shell.args = argv.slice(1);
  shell.frame = { kind: 'function', name, source, callLine, args: shell.args, caller: frame };
  shell.loopDepth = 0;
  variables.pushScope('function');
  return ensure(
    () => andThenWith(deeper(shell, traps.debug === undefined ? run : debugged(run, line)), shell, finishCall),
    () => {
      variables.popScope();
      if (shell.frame?.options) shell.options = shell.frame.options;
      shell.args = args;
      shell.frame = frame;
      shell.loopDepth = loopDepth;
      shell.line = callLine;
      if (hidden) for (const [event, action] of hidden) if (traps.get(event) === undefined) traps.set(event, action);
    },
  );
}

const debugged =
  (run: Run, line: number): Run =>
  (shell) => {
    shell.line = line;
    return andThen(runTrap(shell, 'DEBUG'), () => run(shell));
  };

/** Ends a function or a sourced file. */
export function finishCall(shell: Process, status: number): MaybePromise<number> {
  if (shell.jump === 'return') shell.jump = undefined;
  return shell.traps.isEmpty ? status : andThen(runTrap(shell, 'RETURN'), () => status);
}

function checkNesting(shell: Process, name: string): void {
  const most = Number(getText(shell, 'FUNCNEST') ?? 0);
  if (!(most > 0)) return;
  let depth = 0;
  for (let frame = shell.frame; frame; frame = frame.caller) if (frame.kind === 'function') depth++;
  if (depth >= most) throw shell.failure(`${name}: maximum function nesting level exceeded (${most})`);
}

/** Takes away the traps that a function does not inherit, and gives them. */
function hideTraps({ traps, options }: Process, isTraced: boolean): [event: string, action: string | undefined][] {
  const events = [...(options.errtrace ? [] : ['ERR']), ...(options.functrace || isTraced ? [] : ['DEBUG', 'RETURN'])];
  return events
    .filter((event) => traps.get(event) !== undefined)
    .map((event) => {
      const action = traps.get(event);
      traps.set(event, undefined);
      return [event, action];
    });
}
