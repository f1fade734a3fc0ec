import { defineCommand } from '../../command/define.ts';
import { quoteName } from '../../format/quote.ts';
import { asSystemError } from '../../io/errors.ts';

export const sync = defineCommand({
  name: 'sync',
  summary: 'Make sure that writes have reached their files',
  usage: '[FILE]...',
  description: 'The filesystem keeps no write cache, so there is never anything to wait for.',
  options: {},
  examples: [['cp notes.txt backup.txt && sync', 'go on once the copy is written']],
  async run(ctx) {
    for (const name of ctx.args)
      await ctx.fs
        .stat(name)
        .catch((error) => ctx.fail(`error opening ${quoteName(name)}: ${asSystemError(error).message}`));
  },
});
