import {
  type Command,
  CommandError,
  helpText,
  type OptionTable,
  type OptionValues,
  parseOptions,
  UsageError,
  VERSION,
} from '@sandbox-shell/core';

export interface Subcommand<Table = OptionTable>
  extends Pick<Command<Table>, 'name' | 'summary' | 'usage' | 'description' | 'examples' | 'optionsFirst'> {
  readonly options: Table;
  /** Gives the exit status, and the process then ends. A thrown error becomes a message and status 2. */
  run(options: OptionValues<Table>, args: string[]): Promise<number>;
}

const FAILURE = 2;

const informationFlags = {
  help: { short: 'h', help: 'show this help' },
  version: { help: 'show the version' },
} as const satisfies OptionTable;

/** `name` is all that is typed to start it, such as `sandbox-shell serve`. */
export const defineSubcommand = <const Table extends OptionTable>(subcommand: Subcommand<Table>): Subcommand =>
  subcommand as unknown as Subcommand;

export async function runSubcommand(subcommand: Subcommand, argv: readonly string[]): Promise<number> {
  const table = { ...subcommand.options, ...informationFlags };
  try {
    const { options, args } = parseOptions(table, argv, subcommand.optionsFirst ? 'leading' : 'gnu');
    if (!options.help && !options.version) return await subcommand.run(options, args);
    process.stdout.write(options.help ? helpText({ ...subcommand, options: table }) : `sandbox-shell ${VERSION}\n`);
    return 0;
  } catch (error) {
    const hint = error instanceof UsageError ? `Try '${subcommand.name} --help' for more information.\n` : '';
    process.stderr.write(`${subcommand.name}: ${error instanceof Error ? error.message : error}\n${hint}`);
    return (error instanceof CommandError && error.status) || FAILURE;
  }
}

/** Resolves at the first Ctrl-C or SIGTERM, for a subcommand that runs until then. A second one ends the process. */
export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}
