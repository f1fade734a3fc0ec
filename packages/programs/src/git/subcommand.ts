import type { Manual } from '@sandbox-shell/core/command/define';
import type { GivenOption, OptionTable, OptionValues } from '@sandbox-shell/core/command/options';
import { fatal } from './errors.ts';
import type { Repository, Setup } from './store/repository.ts';

export const QUIET = { quiet: { short: 'q', help: 'print only errors' } } as const;

export const COLOR = {
  color: { value: 'WHEN', implied: 'always', choices: ['always', 'never', 'auto'], group: 'color', help: 'use colors' },
  noColor: { group: 'color', help: 'use no colors' },
} as const;

export interface Call<Table = OptionTable> extends Setup {
  /** Throws outside a repository. */
  readonly repo: Repository;
  readonly options: OptionValues<Table>;
  readonly given: readonly GivenOption[];
  /** The operands before any `--`. */
  readonly args: string[];
  /** The operands after `--`, if it is there. */
  readonly paths?: string[];
  /** Both kinds. */
  readonly operands: string[];
}

export interface Subcommand<Table = OptionTable> extends Manual<Table> {
  readonly options: Table;
  /** More operands than this are wrong usage. */
  readonly maxOperands?: number;
  /** Turns forms that a table cannot describe, such as `-5`, into ones that it can. */
  rewrite?(args: string[]): string[];
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit
  run(call: Call<Table>): Promise<number | void>;
}

export const defineSubcommand = <const Table extends OptionTable>(command: Subcommand<Table>): Subcommand =>
  command as unknown as Subcommand;

export function wholeNumber(text: string | undefined, fallback: number): number {
  if (text !== undefined && !/^\d+$/.test(text)) throw fatal(`'${text}': not an integer`);
  return text === undefined ? fallback : Number(text);
}
