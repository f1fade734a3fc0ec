// Parsing while a script runs.
import { LimitError } from '../io/errors.ts';
import { ShellSyntaxError } from '../syntax/error.ts';
import type { ParserOptions } from '../syntax/options.ts';
import type { Process } from './process.ts';

export function parserOptions(shell: Process, firstLine = 1): ParserOptions {
  return {
    alias: (name) => (shell.shopt.expand_aliases || shell.options.posix ? shell.aliases.get(name) : undefined),
    extglob: () => shell.shopt.extglob,
    warn: (message, line) => shell.report(message, undefined, line),
    firstLine,
    maxDepth: shell.limits.nestingDepth,
  };
}

/** For a `catch` around a parser: anything but a syntax error goes on up. */
export function asSyntaxError(shell: Process, error: unknown): ShellSyntaxError {
  if (!(error instanceof ShellSyntaxError)) throw error;
  if (error.tooDeep) throw new LimitError('nestingDepth', shell.limits.nestingDepth);
  return error;
}

/** Parses a piece of text, in which a syntax error counts as a failed expansion. */
export function parseLate<Tree>(
  shell: Process,
  text: string,
  parse: (text: string, options: ParserOptions) => Tree,
): Tree {
  try {
    return parse(text, parserOptions(shell, shell.line));
  } catch (error) {
    throw shell.failure(asSyntaxError(shell, error).message);
  }
}
