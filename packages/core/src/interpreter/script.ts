import { checkLimit } from '../io/errors.ts';
import { andThen, type MaybePromise, recover, repeat } from '../io/maybe.ts';
import type { ShellSyntaxError } from '../syntax/error.ts';
import { Parser } from '../syntax/parser.ts';
import type { List } from '../syntax/tree.ts';
import { asSyntaxError, parserOptions } from './parse-late.ts';
import type { Process, ScriptOptions } from './process.ts';
import { Abandon, Exit, Fatal } from './unwinding.ts';
import { getText } from './variables/access.ts';

export const SYNTAX_ERROR_STATUS = 2;

/** Parses and runs one complete command at a time, since each may change how the next is read. */
export function runScript(
  shell: Process,
  source: string,
  { label, firstLine, isMain, onSyntaxError }: ScriptOptions = {},
): MaybePromise<number> {
  checkLimit(shell.limits, 'scriptLength', source.length);
  const parser = new Parser(source, parserOptions(shell, firstLine));
  let status = 0;
  const step = (): MaybePromise<boolean> => {
    const start = parser.position;
    let list: List | undefined;
    try {
      list = parser.next();
    } catch (thrown) {
      const error = asSyntaxError(shell, thrown);
      status = shell.status = reportSyntaxError(shell, error, label);
      if (error.within !== 'array') onSyntaxError?.();
      return error.within === 'array';
    }
    if (shell.options.verbose && parser.position > start)
      shell.note(source.slice(start, parser.position).replace(/([^\n])$/, '$1\n'));
    if (isMain && shell.options.history) remember(shell, source.slice(start, parser.position));
    if (!list) return false;
    if (shell.options.noexec && !shell.interactive) return true;
    return andThen(runCompleteCommand(shell, list), (result) => {
      status = shell.status = result;
      return shell.jump === undefined;
    });
  };
  return andThen(repeat(step), () => status);
}

/** Each comment line before the command is an entry of its own. */
function remember(shell: Process, text: string): void {
  for (const [entry] of text.trimEnd().matchAll(/[ \t]*(#.*|\S[\s\S]*)/g))
    shell.history.record(entry, (name) => getText(shell, name));
}

function runCompleteCommand(shell: Process, list: List): MaybePromise<number> {
  const { conditionDepth, loopDepth } = shell;
  return recover(
    () => shell.evaluator.compile(list)(shell),
    (error) => {
      shell.conditionDepth = conditionDepth;
      shell.loopDepth = loopDepth;
      if (!(error instanceof Abandon) || error instanceof Fatal || shell.isSubshell) throw error;
      if (shell.options.posix && !shell.interactive) throw new Exit(error.status);
      return error.status;
    },
  );
}

function reportSyntaxError(shell: Process, error: ShellSyntaxError, label: string | undefined): number {
  shell.report(error.message, label, error.line);
  if (error.sourceLine !== undefined && !shell.interactive) shell.report(`\`${error.sourceLine}'`, label, error.line);
  return error.within === 'array' ? 1 : SYNTAX_ERROR_STATUS;
}
