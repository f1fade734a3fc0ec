import { CommandError } from '../../command/errors.ts';
import { EXECUTE, mayAccess } from '../../fs/caller.ts';
import { joinPath, resolvePath } from '../../fs/path.ts';
import { asSystemError, SystemError } from '../../io/errors.ts';
import { andThen, forEachInOrder, type MaybePromise, recover } from '../../io/maybe.ts';
import type { Process } from '../process.ts';
import { getText } from '../variables/access.ts';
import { assign } from '../variables/assign.ts';
import { defineBuiltin, printLines } from './define.ts';

const OPTIONS = {
  logical: { short: 'L', long: [], group: 'links', help: 'keep symbolic links in the path' },
  physical: { short: 'P', long: [], group: 'links', help: 'resolve symbolic links' },
} as const;

/** Without `physical`, `..` undoes the name before it, even if that is a link. */
export function changeDirectory(shell: Process, path: string, physical = shell.options.physical): MaybePromise<void> {
  const logical = resolvePath(shell.logicalCwd, path);
  const enter = (target: string): MaybePromise<void> =>
    andThen(shell.vfs.find(shell, target), ({ path: real, stat }) => {
      if (stat.type !== 'directory') throw new SystemError('ENOTDIR');
      if (!mayAccess(shell, stat, EXECUTE)) throw new SystemError('EACCES');
      const previous = getText(shell, 'PWD') ?? '';
      shell.cwd = real;
      shell.logicalCwd = physical || target !== logical ? real : (/^\/\/(?!\/)/.test(path) ? '/' : '') + logical;
      assign(shell, 'OLDPWD', previous);
      assign(shell, 'PWD', shell.logicalCwd);
    });
  const beforeDots = /^(.*?[^./].*?)\/\.\.(?:\/|$)/.exec(path)?.[1];
  const isSound =
    beforeDots === undefined ||
    andThen(shell.vfs.probe(shell, resolvePath(shell.logicalCwd, beforeDots)), (stat) => stat?.type === 'directory');
  return recover(
    () => andThen(isSound, (sound) => enter(physical || !sound ? path : logical)),
    (error) => {
      throw new CommandError(`${path}: ${asSystemError(error).message}`);
    },
  );
}

function required(shell: Process, name: string): string {
  const value = getText(shell, name);
  if (value === undefined) throw new CommandError(`${name} not set`);
  return value;
}

/** Where a relative name leads through `$CDPATH` or, with `cdable_vars`, a variable. */
function searchFor(shell: Process, name: string): MaybePromise<string> {
  const searchPath = getText(shell, 'CDPATH');
  const variable = shell.shopt.cdable_vars ? getText(shell, name) : undefined;
  if ((!searchPath && !variable) || /^(?:\/|\.\.?(?:\/|$))/.test(name)) return name;
  const candidates = [
    ...(searchPath ?? '').split(':').map((directory) => joinPath(directory, name)),
    name,
    ...(variable ? [variable] : []),
  ];
  let found: string | undefined;
  const look = (path: string): unknown =>
    found ??
    andThen(shell.vfs.probe(shell, path), (stat) => {
      if (stat?.type === 'directory') found = path;
    });
  return andThen(forEachInOrder(candidates, look), () => found ?? name);
}

export const cd = defineBuiltin({
  name: 'cd',
  summary: 'Change the current directory',
  usage: '[-L|[-P [-e]] [-@]] [dir]',
  description: 'Without dir, go to $HOME. `cd -` goes back to the previous directory.',
  options: { ...OPTIONS, strict: { short: 'e', long: [], help: 'with -P, fail if the new directory cannot be named' } },
  run(shell, { options, args }) {
    if (args.length > 1) throw new CommandError('too many arguments');
    const [name = required(shell, 'HOME')] = args;
    const physical = options.physical || (shell.options.physical && !options.logical);
    return andThen(name === '-' ? required(shell, 'OLDPWD') : searchFor(shell, name), (path) =>
      andThen(changeDirectory(shell, path || '.', physical), () =>
        printLines(shell, path === name ? [] : [name === '-' ? path : shell.logicalCwd]),
      ),
    );
  },
});

export const pwd = defineBuiltin({
  name: 'pwd',
  summary: 'Print the current directory',
  usage: '[-LP]',
  options: OPTIONS,
  run: (shell, { options }) =>
    printLines(shell, [
      options.physical || (shell.options.physical && !options.logical) ? shell.cwd : shell.logicalCwd,
    ]),
});
