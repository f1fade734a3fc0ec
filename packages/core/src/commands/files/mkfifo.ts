import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteName } from '../../format/quote.ts';
import { modeOption } from './mode-option.ts';
import { requireOperands, succeeds } from './operands.ts';

export const mkfifo = defineCommand({
  name: 'mkfifo',
  summary: 'Make named pipes',
  usage: 'NAME...',
  options: { mode: { short: 'm', value: 'MODE', help: 'set the permissions, as chmod does' } },
  examples: [['mkfifo pipe; echo hello > pipe & cat pipe', 'pass a line between two commands']],
  async run(ctx) {
    requireOperands(ctx);
    const { fs, options } = ctx;
    const mode = options.mode === undefined ? undefined : modeOption(ctx, options.mode, 0o666, false);
    if (mode !== undefined && mode > 0o777) throw new CommandError('mode must specify only file permission bits');
    for (const path of ctx.args) {
      const made = await succeeds(ctx, `cannot create fifo ${quoteName(path)}`, fs.mkfifo(path));
      if (made && mode !== undefined) await fs.update(path, { mode });
    }
  },
});
