import { defineCommand } from '../../command/define.ts';
import { quoteName } from '../../format/quote.ts';
import { insist, requireOperands } from './operands.ts';

export const link = defineCommand({
  name: 'link',
  summary: 'Give a file another name',
  usage: 'FILE NAME',
  options: {},
  examples: [['link notes.txt same.txt', 'make a hard link']],
  async run(ctx) {
    requireOperands(ctx, 2, 2);
    const [existing, name] = ctx.args;
    await insist(`cannot create link ${quoteName(name)} to ${quoteName(existing)}`, ctx.fs.link(existing, name));
  },
});

export const unlink = defineCommand({
  name: 'unlink',
  summary: 'Remove one name of a file',
  usage: 'FILE',
  options: {},
  examples: [['unlink notes.txt', 'remove a file']],
  async run(ctx) {
    requireOperands(ctx, 1, 1);
    await insist(`cannot unlink ${quoteName(ctx.args[0])}`, ctx.fs.remove(ctx.args[0]));
  },
});
