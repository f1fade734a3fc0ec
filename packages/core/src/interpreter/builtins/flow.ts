// Builtins that steer a script.
import { CommandError } from '../../command/errors.ts';
import type { Integer } from '../../syntax/arithmetic-tree.ts';
import { parseDecimal } from '../arithmetic/integers.ts';
import { warnsOfStoppedJobs } from '../job.ts';
import type { Builtin, Process } from '../process.ts';
import { Exit } from '../unwinding.ts';
import { operandsOf } from './define.ts';

export const colon: Builtin = { name: ':', summary: 'Do nothing, successfully', usage: '', run: () => 0 };
export const succeed: Builtin = { name: 'true', summary: 'Succeed', usage: '', run: () => 0 };
export const fail: Builtin = { name: 'false', summary: 'Fail', usage: '', run: () => 1 };

/** The one optional number of these builtins, or nothing, after a message, if it is no number. */
function numberIn(shell: Process, argv: readonly string[], fallback: number): Integer | undefined {
  if (argv.length === 1) return fallback;
  const operands = operandsOf(argv);
  const number = operands.length === 0 ? fallback : parseDecimal(operands[0]);
  if (number === undefined) shell.report(`${argv[0]}: ${operands[0]}: numeric argument required`);
  else if (operands.length > 1) {
    const failure = shell.failure(`${argv[0]}: too many arguments`);
    throw shell.input === 'c' && !shell.interactive ? new Exit(1) : failure;
  }
  return number;
}

function statusIn(shell: Process, argv: readonly string[], fallback: number): number {
  const number = numberIn(shell, argv, fallback) ?? 2;
  return typeof number === 'number' ? number & 0xff : Number(number & 0xffn);
}

function loopControl(name: 'break' | 'continue', summary: string): Builtin {
  return {
    name,
    summary,
    usage: '[n]',
    run(shell, argv) {
      if (shell.loopDepth === 0) {
        if (!shell.options.posix) shell.report(`${name}: only meaningful in a \`for', \`while', or \`until' loop`);
        return 0;
      }
      const count = numberIn(shell, argv, 1);
      if (count === undefined) throw new Exit(shell.status | 128);
      shell.jump = count > 0 ? name : 'break';
      shell.loopsToLeave = count > 0 ? Math.min(Number(count), shell.loopDepth) : shell.loopDepth;
      if (count <= 0) throw new CommandError(`${argv.at(-1)}: loop count out of range`);
      return 0;
    },
  };
}

export const breakLoop = loopControl('break', 'Leave a loop, or n loops');
export const continueLoop = loopControl('continue', 'Go on to the next round of a loop');

export const returnFromCall: Builtin = {
  name: 'return',
  summary: 'Leave a function or a sourced file',
  usage: '[n]',
  run(shell, argv) {
    const status = statusIn(shell, argv, shell.status);
    if (!shell.frame || shell.frame.kind === 'main')
      throw new CommandError("can only `return' from a function or sourced script", 2);
    shell.jump = 'return';
    return status;
  },
};

export const exit: Builtin = {
  name: 'exit',
  summary: 'End the shell',
  usage: '[n]',
  run(shell, argv) {
    if (shell.isAtPrompt) shell.note('exit\n');
    if (shell.isAtPrompt && warnsOfStoppedJobs(shell)) return 1;
    throw new Exit(statusIn(shell, argv, shell.traps.running?.get('EXIT') ?? shell.status));
  },
};

export const logout: Builtin = {
  name: 'logout',
  summary: 'End a login shell',
  usage: '[n]',
  run(shell, argv) {
    if (!shell.shopt.login_shell) throw new CommandError("not login shell: use `exit'");
    return exit.run(shell, argv);
  },
};

export const shift: Builtin = {
  name: 'shift',
  summary: 'Drop the first n positional parameters',
  usage: '[n]',
  run(shell, argv) {
    const count = numberIn(shell, argv, 1);
    if (count === undefined) return 1;
    const isTooMany = count > shell.args.length;
    if (count < 0 || (isTooMany && shell.shopt.shift_verbose))
      throw new CommandError(`${count}: shift count out of range`);
    if (isTooMany) return 1;
    shell.args = shell.args.slice(Number(count));
    return 0;
  },
};
