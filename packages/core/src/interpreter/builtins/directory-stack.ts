import { CommandError, UsageError } from '../../command/errors.ts';
import type { MaybePromise } from '../../io/maybe.ts';
import type { Builtin, Process } from '../process.ts';
import { abbreviateHome } from '../prompt.ts';
import { getText } from '../variables/access.ts';
import { changeDirectory } from './cd.ts';
import { printLines } from './define.ts';

const KEEP_DIRECTORY = { stay: { short: 'n', long: [], help: 'change the stack but not the directory' } };

const stackOf = (shell: Process): string[] => [shell.logicalCwd, ...shell.directoryStack];

const show = (shell: Process): MaybePromise<number> =>
  printLines(shell, [
    stackOf(shell)
      .map((path) => abbreviateHome(shell, path))
      .join(' '),
  ]);

/** `+N` counts from the top of the stack and `-N` from the bottom, so no option table fits. */
function parse(
  shell: Process,
  argv: readonly string[],
  letters: string,
): { flags: string; index?: number; operands: string[] } {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const size = shell.directoryStack.length + 1;
  const parsed = { flags: '', index: undefined as number | undefined, operands: argv.slice(end + 1) };
  for (const word of argv.slice(1, end)) {
    if (word.length === 2 && word[0] === '-' && letters.includes(word[1])) parsed.flags += word[1];
    else if (!/^[-+]./.test(word)) parsed.operands.push(word);
    else if (!/^.\d+$/.test(word)) throw new UsageError(`${word}: invalid number`);
    else if (Math.abs(Number(word)) >= size)
      throw new CommandError(size === 1 ? 'directory stack empty' : `${word}: directory stack index out of range`);
    else parsed.index = word[0] === '+' ? Number(word) : size - 1 + Number(word);
  }
  return parsed;
}

async function install(shell: Process, [top, ...rest]: readonly string[], stays: boolean): Promise<number> {
  if (!stays) await changeDirectory(shell, top);
  shell.directoryStack = rest;
  return show(shell);
}

export const pushd: Builtin = {
  name: 'pushd',
  summary: 'Change directory and remember the old one, or rotate the stack',
  usage: '[-n] [+N | -N | dir]',
  options: KEEP_DIRECTORY,
  run(shell, argv) {
    const { flags, index, operands } = parse(shell, argv, 'n');
    const [stack, stays] = [stackOf(shell), flags !== ''];
    const [current, ...others] = stack;
    if (operands.length > 1) throw new CommandError('too many arguments');
    if (index !== undefined) return install(shell, [...stack.slice(index), ...stack.slice(0, index)], stays);
    const path = operands[0] === '-' ? getText(shell, 'OLDPWD') : operands[0];
    if (path !== undefined) return install(shell, stays ? [current, path, ...others] : [path, ...stack], stays);
    if (stays) return 0;
    if (others.length === 0) throw new CommandError('no other directory');
    return install(shell, [others[0], current, ...others.slice(1)], false);
  },
};

export const popd: Builtin = {
  name: 'popd',
  summary: 'Go back to the directory that pushd remembered',
  usage: '[-n] [+N | -N]',
  options: KEEP_DIRECTORY,
  run(shell, argv) {
    const { flags, index = 0, operands } = parse(shell, argv, 'n');
    if (operands.length > 0 && !argv.includes('--')) throw new UsageError(`${operands[0]}: invalid argument`);
    if (shell.directoryStack.length === 0) throw new CommandError('directory stack empty');
    const removed = index || Number(flags !== '');
    return install(shell, stackOf(shell).toSpliced(removed, 1), removed > 0);
  },
};

export const dirs: Builtin = {
  name: 'dirs',
  summary: 'Show the directory stack',
  usage: '[-clpv] [+N] [-N]',
  options: {
    clear: { short: 'c', long: [], help: 'empty the stack' },
    full: { short: 'l', long: [], help: 'write the home folder in full' },
    lines: { short: 'p', long: [], help: 'print one directory on each line' },
    numbered: { short: 'v', long: [], help: 'number the lines' },
  },
  run(shell, argv) {
    const { flags, index, operands } = parse(shell, argv, 'clpv');
    if (operands.length > 0) throw new UsageError(`${operands[0]}: invalid option`);
    if (flags.includes('c')) {
      shell.directoryStack = [];
      return 0;
    }
    const entries = stackOf(shell)
      .map(
        (path, i) =>
          (flags.includes('v') ? `${String(i).padStart(2)}  ` : '') +
          (flags.includes('l') ? path : abbreviateHome(shell, path)),
      )
      .filter((_, i) => i === (index ?? i));
    return printLines(shell, /[pv]/.test(flags) ? entries : [entries.join(' ')]);
  },
};
