import type { MaybePromise } from '../io/maybe.ts';
import type { CommandContext } from './context.ts';
import type { OptionTable } from './options.ts';

/** All that `--help`, `man`, completion and the reference say about a command. */
export interface Manual<Table = OptionTable> {
  readonly name: string;
  readonly summary: string;
  /** What follows the name and options, such as `[FILE]...`. One line for each form. */
  readonly usage?: string;
  readonly description?: string;
  readonly options?: Table;
  readonly examples?: readonly (readonly [command: string, effect: string])[];
}

export interface Command<Table = OptionTable> extends Manual<Table> {
  /** Options end at the first operand, as for a tool that runs another. */
  readonly optionsFirst?: boolean;
  /** The status after an error. The default is 1. */
  readonly failureStatus?: number;
  /** The status after wrong usage, where that differs. */
  readonly usageStatus?: number;
  /** Turns forms that a table cannot describe, such as `head -5`, into ones that it can. */
  rewrite?(args: string[]): string[];
  /** Gives the exit status; nothing means 0. A thrown error becomes a message and a failure. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
  run(context: CommandContext<Table>): MaybePromise<number | void>;
}

/** Declares a command. The option table gives its parsing, the types of `options`, `--help`, `man` and completion. */
export function defineCommand<const Table extends OptionTable = Record<never, never>>(
  command: Command<Table>,
): Command {
  if (!/^[^\s/]+$/.test(command.name ?? ''))
    throw new TypeError(`${JSON.stringify(command.name)} cannot name a command`);
  if (typeof command.run !== 'function') throw new TypeError(`The command ${command.name} needs a run function`);
  return command as unknown as Command;
}
