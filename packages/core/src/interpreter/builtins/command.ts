// Builtins that choose how another command runs.
import { CommandError } from '../../command/errors.ts';
import { andThen, recover } from '../../io/maybe.ts';
import { findBuiltin, runBuiltin, runProgram } from '../dispatch.ts';
import type { Process } from '../process.ts';
import { execute, NOT_FOUND } from '../programs.ts';
import { DEFAULT_PATH, findOnPath, locateProgram } from '../search-path.ts';
import { runInChild } from '../subshell.ts';
import { Exit } from '../unwinding.ts';
import { environmentOf } from '../variables/environment.ts';
import { defineBuiltin } from './define.ts';

export const builtin = defineBuiltin({
  name: 'builtin',
  summary: 'Run a builtin, even if a function has its name',
  usage: '[shell-builtin [arg ...]]',
  options: {},
  run(shell, { args }) {
    if (args.length === 0) return 0;
    const found = findBuiltin(shell, args[0]);
    if (!found) throw new CommandError(`${args[0]}: not a shell builtin`);
    return runBuiltin(shell, found, args);
  },
});

export const command = defineBuiltin({
  name: 'command',
  summary: 'Run or describe a command, passing over functions',
  usage: '[-pVv] command [arg ...]',
  options: {
    standardPath: { short: 'p', long: [], help: 'search the standard PATH' },
    brief: { short: 'v', long: [], group: 'describe', help: 'print the name or path that would be used' },
    verbose: { short: 'V', long: [], group: 'describe', help: 'describe the command, as type does' },
  },
  run(shell, { options, args }) {
    if (args.length === 0) return 0;
    const searchPath = options.standardPath ? DEFAULT_PATH : undefined;
    if (options.brief || options.verbose) {
      return shell.task
        .wait(import('./type.ts'))
        .then(({ describeCommands }) => describeCommands(shell, args, options.verbose, searchPath));
    }
    const found = findBuiltin(shell, args[0]);
    if (found)
      return recover(
        () => runBuiltin(shell, found, args),
        (error) => survive(shell, args[0], error),
      );
    const path =
      searchPath && !args[0].includes('/')
        ? andThen(findOnPath(shell, args[0], searchPath), (file) => file?.path)
        : locateProgram(shell, args[0]);
    return andThen(path, (located) => runProgram(shell, located, args));
  },
});

/** Through `command`, a special builtin's error does not end the script. */
function survive(shell: Process, name: string, error: unknown): number {
  if (error instanceof Exit && shell.options.posix && !['exit', 'exec', 'eval', 'source', '.'].includes(name))
    return error.status;
  throw error;
}

export const exec = defineBuiltin({
  name: 'exec',
  summary: 'Replace the shell with a command, or keep redirections',
  usage: '[-cl] [-a name] [command [argument ...]] [redirection ...]',
  options: {
    clear: { short: 'c', long: [], help: 'give the command an empty environment' },
    login: { short: 'l', long: [], help: 'put a dash before its name' },
    as: { short: 'a', long: [], value: 'name', help: 'give it this name' },
  },
  run: (shell, { options, args: [name, ...args] }) =>
    name === undefined
      ? 0
      : andThen(locateProgram(shell, name), (path) => {
          if (path === undefined) {
            shell.report(`exec: ${name}: not found`);
            if (shell.interactive || shell.shopt.execfail) return NOT_FOUND;
            throw new Exit(NOT_FOUND);
          }
          const environment = options.clear ? new Map<string, string>() : environmentOf(shell);
          const argv = [`${options.login ? '-' : ''}${options.as ?? name}`, ...args];
          shell.traps.set('EXIT', undefined);
          // The first shell must outlive its calls, so the command runs in a child.
          const status = shell.parent
            ? execute(shell, path, argv, environment)
            : runInChild(
                shell,
                (child) => execute(child, path, argv, environment),
                () => name,
              );
          return andThen(status, (settled) => {
            throw new Exit(settled);
          });
        }),
});
