import { UsageError } from '../../command/errors.ts';
import { shellPrintf } from '../../format/shell-printf.ts';
import { parseOperandTarget } from '../variables/access.ts';
import { assign, assignTarget } from '../variables/assign.ts';
import { environmentOf } from '../variables/environment.ts';
import { defineBuiltin, invalidIdentifier, print } from './define.ts';

export const printf = defineBuiltin({
  name: 'printf',
  summary: 'Print the arguments as a format says',
  usage: '[-v var] format [arguments]',
  options: { variable: { short: 'v', long: [], value: 'var', help: 'assign the text to var instead of printing it' } },
  examples: [["printf '%-10s %5.2f\\n' apples 1.5", 'line up a name and a price']],
  run(shell, { options: { variable }, args }) {
    const target = variable === undefined ? undefined : parseOperandTarget(shell, variable);
    if (variable !== undefined && !target) throw invalidIdentifier(variable, 2);
    if (args.length === 0) throw new UsageError('');
    const { text, warnings, status } = shellPrintf(args[0], args.slice(1), {
      maxLength: shell.limits.stringLength,
      startedMs: shell.startedMs,
      timeZone: () => environmentOf(shell).get('TZ'),
      assign: (name, value) => assign(shell, name, value),
    });
    for (const warning of warnings) shell.report(`printf: ${warning}`);
    if (!target) return print(shell, text, status);
    assignTarget(shell, target, text.includes('\0') ? text.slice(0, text.indexOf('\0')) : text);
    return status;
  },
});
