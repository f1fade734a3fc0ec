// Builtins that run text as code.
import { CommandError, UsageError } from '../../command/errors.ts';
import { asSystemError } from '../../io/errors.ts';
import { andThen, ensure } from '../../io/maybe.ts';
import { evaluate } from '../arithmetic/evaluate.ts';
import { tolerateArithmetic } from '../compile/conditional.ts';
import { finishCall } from '../functions.ts';
import { deeper } from '../nesting.ts';
import type { Builtin, Process } from '../process.ts';
import { readScript } from '../programs.ts';
import { runScript, SYNTAX_ERROR_STATUS } from '../script.ts';
import { filesOnPath } from '../search-path.ts';
import { Exit } from '../unwinding.ts';
import { defineBuiltin, operandsOf } from './define.ts';

function exitIfStrict(shell: Process, status: number): void {
  if (shell.options.posix && !shell.interactive) throw new Exit(status);
}

export const evalText = defineBuiltin({
  name: 'eval',
  summary: 'Run the arguments as a command line',
  usage: '[arg ...]',
  options: {},
  run(shell, { args }) {
    const options = {
      label: 'eval',
      firstLine: shell.line,
      onSyntaxError: () => exitIfStrict(shell, SYNTAX_ERROR_STATUS),
    };
    shell.traceDepth++;
    return ensure(
      () => deeper(shell, () => runScript(shell, args.join(' '), options)),
      () => shell.traceDepth--,
    );
  },
});

/** Runs a file in this shell. Without `args`, it keeps the positional parameters. */
export async function sourceFile(shell: Process, path: string, args: readonly string[] = []): Promise<number> {
  const text = await readScript(shell, path);
  const { frame, line, args: outerArgs } = shell;
  shell.frame = { kind: 'source', name: 'source', source: path, callLine: line, args, caller: frame };
  if (args.length > 0) shell.args = args;
  shell.traceDepth++;
  try {
    return await andThen(
      deeper(shell, () => runScript(shell, text)),
      (status) => finishCall(shell, status),
    );
  } finally {
    Object.assign(shell, { frame, line, traceDepth: shell.traceDepth - 1 });
    // What the file itself sets at the top level stays.
    if (
      args.length > 0 &&
      (shell.args === args || shell.variables.functionDepth > 0 || args.at(-1) === shell.args.at(-1))
    )
      shell.args = outerArgs;
  }
}

export const source = defineBuiltin({
  name: 'source',
  summary: 'Run the commands of a file in this shell',
  usage: 'filename [arguments]',
  options: {},
  async run(shell, { args: [name, ...args] }, [called]) {
    if (name === undefined) throw new UsageError('filename argument required');
    const path = (shell.shopt.sourcepath && (await filesOnPath(shell, name, undefined, true))[0]?.path) || name;
    try {
      return await sourceFile(shell, path, args);
    } catch (error) {
      const { code, message } = asSystemError(error);
      if (code === 'EISDIR') throw new CommandError(`${path}: is a directory`);
      if (code === 'EINVAL') throw new CommandError(`${path}: ${message}`, 126);
      shell.report(`${shell.options.posix ? `${called}: ` : ''}${path}: ${message}`);
      exitIfStrict(shell, 1);
      return 1;
    }
  },
});

export const dot: Builtin = { ...source, name: '.' };

export const letArithmetic: Builtin = {
  name: 'let',
  summary: 'Evaluate arithmetic; succeed unless the last result is 0',
  usage: 'arg [arg ...]',
  run(shell, argv) {
    const expressions = operandsOf(argv);
    if (expressions.length === 0) throw new CommandError('expression expected');
    try {
      return Number(expressions.map((text) => evaluate(shell, text, 'let')).at(-1) === 0);
    } catch (error) {
      return tolerateArithmetic(error) ?? 1;
    }
  },
};
