import { defineCommand } from '../../command/define.ts';
import { quoteName } from '../../format/quote.ts';
import { attempt } from './operands.ts';

export const sync = defineCommand({
  name: 'sync',
  summary: 'Wait for cached writes',
  usage: '[FILE]...',
  description: 'The shell holds no writes back, so this only checks that each FILE exists.',
  options: {},
  examples: [['sync', 'return at once']],
  async run(ctx) {
    for (const path of ctx.args) await attempt(ctx, `error opening ${quoteName(path)}`, ctx.fs.stat(path));
  },
});
