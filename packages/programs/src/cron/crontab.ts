import type { ProcessContext, System } from '@sandbox-shell/core/command/context';
import { defineCommand } from '@sandbox-shell/core/command/define';
import { CommandError, UsageError } from '@sandbox-shell/core/command/errors';
import { openInput } from '@sandbox-shell/core/command/inputs';
import { decodeSavedText } from '@sandbox-shell/core/io/saved-text';
import { LOG_NAME, Schedule } from './schedule.ts';
import { parseTable } from './table.ts';

const schedules = new WeakMap<System, Schedule>();

function install(ctx: ProcessContext, bytes: Uint8Array): void {
  const text = decodeSavedText(bytes);
  const jobs = parseTable(text, ctx.env.get('TZ') || 'UTC');
  schedules.get(ctx.system)?.stop();
  schedules.set(ctx.system, new Schedule(text, jobs, ctx));
}

async function edit(ctx: ProcessContext): Promise<void> {
  const path = `/tmp/crontab.${Math.random().toString(36).slice(2, 8)}`;
  await ctx.fs.writeFile(path, schedules.get(ctx.system)?.text ?? '# minute hour day month weekday command\n');
  const editor = await ctx.spawn(['sh', '-c', `\${VISUAL:-\${EDITOR:-nano}} ${path}`]);
  try {
    if ((await ctx.task.wait(editor.exited)) !== 0) throw new CommandError('the editor failed');
    install(ctx, await ctx.fs.readFile(path));
  } catch (error) {
    throw error instanceof CommandError ? new CommandError(`${error.message}; the edits are in ${path}`) : error;
  }
  await ctx.fs.remove(path);
}

export const crontab = defineCommand({
  name: 'crontab',
  summary: 'Run commands at set times, for as long as the shell lives',
  usage: '[FILE]',
  description: `Each line of the table is: minute hour day month weekday command. What a job prints is added to ~/${LOG_NAME}.`,
  options: {
    list: { short: 'l', group: 'action', help: 'print the table' },
    remove: { short: 'r', group: 'action', help: 'remove the table' },
    edit: { short: 'e', group: 'action', help: 'change the table with $EDITOR' },
  },
  examples: [["echo '*/5 * * * * date >> times.txt' | crontab -", 'note the time every five minutes']],
  async run(ctx) {
    const { args, options, system } = ctx;
    if (args.length > Number(ctx.given.length === 0)) throw new UsageError(`extra operand '${args.at(-1)}'`);
    if (options.edit) return edit(ctx);
    if (!options.list && !options.remove) return install(ctx, await (await openInput(ctx, args[0] ?? '-')).bytes());
    const schedule = schedules.get(system);
    if (!schedule) {
      await ctx.stderr.write(`no crontab for ${system.user}\n`);
      return 1;
    }
    if (options.list) return ctx.stdout.write(schedule.text);
    schedule.stop();
    schedules.delete(system);
  },
});
