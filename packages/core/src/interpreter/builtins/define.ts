import type { Manual } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { type OptionTable, type ParsedArguments, parseOptions } from '../../command/options.ts';
import { andThenWith, type MaybePromise } from '../../io/maybe.ts';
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
  const parse = rememberingFlags(options);
  return {
    ...definition,
    run: (shell, argv, arrays) => run(shell, parse(argv), argv, arrays),
  };
}

const isOption = (word: string | undefined): boolean => word !== undefined && (word[0] === '-' || word[0] === '+');

/** Builtins run in tight loops, mostly with no options or with one word of flags. The last such parse is kept. */
function rememberingFlags<Table extends OptionTable>(
  table: Table,
): (argv: readonly string[]) => ParsedArguments<Table> {
  let last: { flags: string; parsed: ParsedArguments<Table> } | undefined;
  return (argv) => {
    const flags = isOption(argv[1]) ? argv[1] : '';
    const first = flags ? 2 : 1;
    if (last?.flags === flags && !isOption(argv[first]))
      return { options: last.parsed.options, given: last.parsed.given, args: argv.slice(first) };
    const parsed = parseOptions(table, argv.slice(1), 'builtin');
    if (parsed.args.length === argv.length - first) last = { flags, parsed };
    return parsed;
  };
}

export const print = (shell: Process, text: string, status = 0): MaybePromise<number> =>
  andThenWith(shell.write(1, text), status, (given) => given);

export const printLines = (shell: Process, lines: readonly string[], status = 0): MaybePromise<number> =>
  print(shell, lines.map((line) => `${line}\n`).join(''), status);

/** Reports each operand that fails, by a `CommandError` or by giving `false`, and goes on. */
export function forEachOperand(
  shell: Process,
  name: string,
  operands: readonly string[],
  step: (operand: string, index: number) => unknown,
): MaybePromise<number> {
  const fail = (error: unknown): false => {
    if (error instanceof CommandError) shell.report(`${name}: ${error.message}`);
    else if (!(error instanceof Refusal)) throw error;
    return false;
  };
  const goOn = (from: number, statusSoFar: number, lastResult?: unknown): MaybePromise<number> => {
    let status = lastResult === false ? 1 : statusSoFar;
    for (let index = from; index < operands.length; index++) {
      try {
        const result = step(operands[index], index);
        if (result instanceof Promise) return result.catch(fail).then(goOn.bind(undefined, index + 1, status));
        if (result === false) status = 1;
      } catch (error) {
        status = Number(!fail(error));
      }
    }
    return status;
  };
  return goOn(0, 0);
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
