import type { Manual } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { type OptionTable, type ParsedArguments, parseOptions } from '../../command/options.ts';
import { andThen, forEachInOrder, type MaybePromise, recover } from '../../io/maybe.ts';
import { parseDecimal } from '../arithmetic/integers.ts';
import type { ArrayArguments, Builtin, Process } from '../process.ts';
import { Refusal } from '../unwinding.ts';

export interface Definition<Table> extends Manual<Table> {
  /** As `help -s` shows it, options included. */
  readonly usage: string;
  readonly options: Table;
  /** A thrown `CommandError`, `UsageError` or `SystemError` becomes a message and a failure. */
  run(
    shell: Process,
    parsed: ParsedArguments<Table>,
    argv: readonly string[],
    arrays?: ArrayArguments,
  ): MaybePromise<number>;
}

/** For a builtin whose options fit a table. The others are plain `Builtin` objects. */
export function defineBuiltin<const Table extends OptionTable>(definition: Definition<Table>): Builtin {
  const { options, run } = definition;
  return {
    ...definition,
    run: (shell, argv, arrays) => run(shell, parseOptions(options, argv.slice(1), 'builtin'), argv, arrays),
  };
}

export const print = (shell: Process, text: string, status = 0): MaybePromise<number> => {
  const pending = shell.write(1, text);
  return pending ? pending.then(() => status) : status;
};

export const printLines = (shell: Process, lines: readonly string[], status = 0): MaybePromise<number> =>
  print(shell, lines.map((line) => `${line}\n`).join(''), status);

/** Reports each operand that fails, by a `CommandError` or by giving `false`, and goes on. */
export function forEachOperand(
  shell: Process,
  name: string,
  operands: readonly string[],
  step: (operand: string, index: number) => unknown,
): MaybePromise<number> {
  let status = 0;
  const fail = (error: unknown): boolean => {
    if (error instanceof CommandError) shell.report(`${name}: ${error.message}`);
    else if (!(error instanceof Refusal)) throw error;
    return false;
  };
  const note = (result: unknown): void => {
    if (result === false) status = 1;
  };
  return andThen(
    forEachInOrder(operands, (operand, index) =>
      andThen(
        recover(() => step(operand, index), fail),
        note,
      ),
    ),
    () => status,
  );
}

export const invalidIdentifier = (text: string, status?: number): CommandError =>
  new CommandError(`\`${text}': not a valid identifier`, status);

/** A whole number of zero or more. `complaint` follows the text in the message. */
export function parseCount(text: string, complaint: string): number {
  const count = Number(parseDecimal(text) ?? -1);
  if (count < 0) throw new CommandError(`${text}: ${complaint}`);
  return count;
}

/** The arguments of a builtin that has no options, and takes `-1` for an operand. */
export const operandsOf = (argv: readonly string[]): string[] => argv.slice(argv[1] === '--' ? 2 : 1);
