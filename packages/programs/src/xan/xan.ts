import type { CommandContext } from '@sandbox-shell/core/command/context';
import { defineCommand } from '@sandbox-shell/core/command/define';
import { UsageError } from '@sandbox-shell/core/command/errors';
import { helpText } from '@sandbox-shell/core/command/help';
import { type OptionTable, parseOptions } from '@sandbox-shell/core/command/options';
import { COLUMN_COMMANDS } from './columns.ts';
import { join } from './join.ts';
import { ROW_COMMANDS } from './rows.ts';
import { SHAPE_COMMANDS } from './shapes.ts';
import { Call, COMMON_OPTIONS, type Subcommand } from './subcommand.ts';
import { SUMMARY_COMMANDS } from './summaries.ts';
import { VIEW_COMMANDS } from './views.ts';

const SUBCOMMANDS = [
  ...VIEW_COMMANDS,
  ...ROW_COMMANDS,
  ...COLUMN_COMMANDS,
  ...SUMMARY_COMMANDS,
  ...SHAPE_COMMANDS,
  join,
];
const SHORT_NAMES = new Map(Object.entries({ freq: 'frequency', h: 'headers', v: 'view', f: 'flatten' }));

async function runSubcommand(ctx: CommandContext, command: Subcommand, argv: string[]): Promise<void> {
  const table = { ...command.options, ...COMMON_OPTIONS };
  if (argv.includes('--help') || argv.includes('-h'))
    return ctx.stdout.write(helpText({ ...command, name: `xan ${command.name}`, options: table }));
  const { options, args } = parseOptions(table, argv);
  const operands = command.usage.split(' ');
  const required = operands.filter((operand) => operand[0] !== '[').length;
  if (args.length < required || (args.length > operands.length && !command.usage.endsWith('...')))
    throw new UsageError(`usage: xan ${command.name} [OPTION]... ${command.usage}`);
  const readsInput = args.length === required && command.usage.includes('[FILE]');
  const call = new Call<OptionTable>(ctx, options, readsInput ? [...args, '-'] : args);
  await call.write(await command.run(call));
}

export const xan = defineCommand({
  name: 'xan',
  summary: 'Select, filter, summarize and reshape CSV',
  usage: 'COMMAND [OPTION]... [ARGUMENT]... [FILE]',
  description: `Commands, each with its own --help:\n${SUBCOMMANDS.map(({ name, summary }) => `  ${name.padEnd(12)}${summary}`).join('\n')}`,
  options: {},
  optionsFirst: true,
  examples: [
    ["xan filter 'age >= 18' people.csv | xan select name,age | xan view", 'show the adults'],
    ["xan groupby city 'count() as people, mean(age)' people.csv", 'summarize each city'],
  ],
  run(ctx) {
    const [name, ...argv] = ctx.args;
    const command = SUBCOMMANDS.find((other) => other.name === (SHORT_NAMES.get(name) ?? name));
    if (!command) throw new UsageError(name === undefined ? 'missing command' : `unknown command '${name}'`);
    return runSubcommand(ctx, command, argv);
  },
});
