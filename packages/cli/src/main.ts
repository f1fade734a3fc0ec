import { shellCommand } from './run/shell-command.ts';
import { runSubcommand } from './subcommand.ts';
import { subcommands } from './subcommands.ts';

const drained = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((resolve) => stream.write('', resolve));

export async function main(argv: readonly string[]): Promise<never> {
  // A reader that has gone shows in the callback of each write. Without a listener, Node would also print a stack.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const status = Object.hasOwn(subcommands, argv[0])
    ? await runSubcommand(await subcommands[argv[0]].load(), argv.slice(1))
    : await runSubcommand(shellCommand, argv);
  await Promise.all([drained(process.stdout), drained(process.stderr)]);
  // Background jobs and an open standard input would keep the process alive.
  process.exit(status);
}
