import { defineCommand } from '../../command/define.ts';

const BATCH_LENGTH = 8192;

export const yes = defineCommand({
  name: 'yes',
  summary: 'Print a line again and again',
  usage: '[STRING]...',
  options: {},
  examples: [['yes | head -3', 'print "y" three times']],
  async run({ args, stdout }) {
    const line = `${args.length > 0 ? args.join(' ') : 'y'}\n`;
    const batch = line.repeat(Math.ceil(BATCH_LENGTH / line.length));
    for (;;) await stdout.write(batch);
  },
});
