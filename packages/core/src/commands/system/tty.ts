import { defineCommand } from '../../command/define.ts';
import { refuseExtraOperands } from './operand-count.ts';

export const tty = defineCommand({
  name: 'tty',
  summary: 'Print the name of the terminal on standard input',
  options: { silent: { short: 's', long: ['silent', 'quiet'], help: 'print nothing; only set the status' } },
  examples: [['tty -s && echo interactive', 'test for a terminal']],
  usageStatus: 2,
  async run({ args, options, stdin, stdout }) {
    refuseExtraOperands(args);
    if (!options.silent) await stdout.write(stdin.terminal ? '/dev/tty\n' : 'not a tty\n');
    return stdin.terminal ? 0 : 1;
  },
});
