// Runs a command by its name: a function, a builtin or a program.
import { CommandError, UsageError } from '../command/errors.ts';
import { InformationRequest } from '../command/options.ts';
import { type CommandLoader, loadNamed } from '../command/registry.ts';
import { messageOf, SystemError } from '../io/errors.ts';
import { andThen, type MaybePromise } from '../io/maybe.ts';
import { WriteError } from '../io/output.ts';
import { printCommand } from '../syntax/print.ts';
import { callFunction } from './functions.ts';
import type { ArrayArguments, Builtin, Process, Run } from './process.ts';
import { execute, NOT_FOUND } from './programs.ts';
import { locateProgram } from './search-path.ts';
import { runInChild } from './subshell.ts';
import { Exit, Refusal } from './unwinding.ts';
import { environmentOf } from './variables/environment.ts';

export const USAGE_STATUS = 2;

/** In POSIX mode these come before functions, keep their assignments, and end a script when they are misused. */
export const SPECIAL_BUILTINS: ReadonlySet<string> = new Set(
  '. : break continue eval exec exit export readonly return set shift source times trap unset'.split(' '),
);

export const findBuiltin = (shell: Process, name: string): Builtin | CommandLoader | undefined =>
  shell.disabledBuiltins?.has(name) ? undefined : shell.evaluator.builtins.get(name);

/** With `isLast`, a program takes over this process. */
export function dispatch(
  shell: Process,
  argv: readonly string[],
  arrays?: ArrayArguments,
  isLast = false,
): MaybePromise<number> {
  const name = argv[0];
  const defined = shell.options.posix && SPECIAL_BUILTINS.has(name) ? undefined : shell.functions.get(name);
  if (defined) return callFunction(shell, defined, argv);
  const builtin = findBuiltin(shell, name);
  return builtin ? runBuiltin(shell, builtin, argv, arrays) : locateAndRun(shell, argv, isLast);
}

const locateAndRun = (shell: Process, argv: readonly string[], isLast: boolean): MaybePromise<number> =>
  andThen(locateProgram(shell, argv[0]), (path) =>
    andThen(shell.interactive && shell.shopt.autocd ? shell.vfs.probe(shell, path ?? argv[0]) : undefined, (stat) =>
      stat?.type === 'directory' ? dispatch(shell, ['cd', '--', ...argv]) : runProgram(shell, path, argv, isLast),
    ),
  );

export function runBuiltin(
  shell: Process,
  builtin: Builtin | CommandLoader,
  argv: readonly string[],
  arrays?: ArrayArguments,
): MaybePromise<number> {
  if (typeof builtin === 'function')
    return andThen(loadBuiltin(shell, argv[0], builtin), (loaded) => runBuiltin(shell, loaded, argv, arrays));
  try {
    const status = builtin.run(shell, argv, arrays);
    return typeof status === 'number' ? status : status.catch(explainFailure.bind(undefined, shell, builtin, argv[0]));
  } catch (error) {
    return explainFailure(shell, builtin, argv[0], error);
  }
}

export function loadBuiltin(shell: Process, name: string, loader: CommandLoader): MaybePromise<Builtin> {
  const loading = loadNamed<Builtin>(name, loader);
  if (!(loading instanceof Promise)) return loading;
  return shell.task.wait(
    loading.catch((error) => Promise.reject(shell.failure(`${name}: cannot load: ${messageOf(error)}`))),
  );
}

function explainFailure(shell: Process, builtin: Builtin, name: string, error: unknown): MaybePromise<number> {
  if (error instanceof InformationRequest) return dispatchHelp(shell, name);
  if (error instanceof UsageError) {
    if (error.message) shell.report(`${name}: ${error.message}`);
    shell.note(`${name}: usage: ${name} ${builtin.usage ?? ''}`.trimEnd().concat('\n'));
  } else if (error instanceof SystemError)
    shell.report(`${name}: ${error.path === undefined ? '' : `${error.path}: `}${error.message}`);
  else if (error instanceof CommandError || error instanceof WriteError) shell.report(`${name}: ${error.message}`);
  else if (!(error instanceof Refusal)) throw error;
  const status =
    (error instanceof CommandError ? error.status : undefined) ?? (error instanceof UsageError ? USAGE_STATUS : 1);
  if (shell.options.posix && !shell.interactive && SPECIAL_BUILTINS.has(name) && name !== 'shift')
    throw new Exit(status);
  return status;
}

function dispatchHelp(shell: Process, name: string): MaybePromise<number> {
  const help = shell.evaluator.builtins.get('help');
  return andThen(help && runBuiltin(shell, help, ['help', name]), () => USAGE_STATUS);
}

export function runProgram(
  shell: Process,
  path: string | undefined,
  argv: readonly string[],
  isLast = false,
): MaybePromise<number> {
  const environment = new Map(environmentOf(shell)).set('_', path ?? '');
  const run: Run = (child) =>
    path === undefined ? handleUnknown(child, argv) : execute(child, path, argv, environment);
  return isLast
    ? run(shell)
    : runInChild(shell, run, () => (shell.command ? printCommand(shell.command) : argv.join(' ')));
}

function handleUnknown(shell: Process, argv: readonly string[]): MaybePromise<number> {
  const handler = shell.functions.get('command_not_found_handle');
  if (handler) return callFunction(shell, handler, [handler.name, ...argv]);
  shell.report(`${argv[0]}: ${shell.variables.get('PATH')?.value ? 'command not found' : 'No such file or directory'}`);
  return andThen(shell.interactive && shell.machine.onUnknownCommand?.(shell, argv[0]), () => NOT_FOUND);
}
