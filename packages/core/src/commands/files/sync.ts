import { defineCommand } from '../../command/define.ts';
import { quoteName } from '../../format/quote.ts';
import { attempt } from './operands.ts';

export const sync = defineCommand({
  name: 'sync',
  summary: 'Wait until mounted folders have saved all that was written',
  usage: '[FILE]...',
  options: {},
  examples: [['sync && echo saved', 'make sure that nothing is held back']],
  async run(ctx) {
    for (const failure of await ctx.task.wait(ctx.fs.vfs.flush())) await ctx.fail(failure);
    for (const path of ctx.args) await attempt(ctx, `error opening ${quoteName(path)}`, ctx.fs.stat(path));
  },
});
