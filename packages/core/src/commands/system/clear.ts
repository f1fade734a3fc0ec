import { defineCommand } from '../../command/define.ts';
import { refuseExtraOperands } from './operand-count.ts';

export const CLEAR_SCREEN = '\x1b[H\x1b[2J';
export const CLEAR_SCROLLBACK = '\x1b[3J';

export const clear = defineCommand({
  name: 'clear',
  summary: 'Clear the terminal',
  options: { keepScrollback: { short: 'x', long: [], help: 'keep the scrollback' } },
  examples: [['clear', 'start again with an empty screen']],
  run({ args, options, stdout }) {
    refuseExtraOperands(args);
    return stdout.write(CLEAR_SCREEN + (options.keepScrollback ? '' : CLEAR_SCROLLBACK));
  },
});
