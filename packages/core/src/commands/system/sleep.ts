import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { parseDuration } from './duration.ts';

export const sleep = defineCommand({
  name: 'sleep',
  summary: 'Wait for some time',
  usage: 'NUMBER[smhd]...',
  description: 'The unit is seconds, minutes, hours or days. Several times add up.',
  options: {},
  examples: [['sleep 0.5', 'wait half a second']],
  async run({ args, task }) {
    if (args.length === 0) throw new UsageError('missing operand');
    const total = args.reduce((sum, text) => sum + parseDuration(text), 0);
    if (total > 0) await task.sleep(total);
  },
});
