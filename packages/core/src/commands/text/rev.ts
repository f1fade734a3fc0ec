import { defineCommand } from '../../command/define.ts';
import { forEachInput } from '../../command/inputs.ts';

export const rev = defineCommand({
  name: 'rev',
  summary: 'Reverse the characters of each line',
  usage: '[FILE]...',
  options: {},
  examples: [['echo stressed | rev', 'print "desserts"']],
  run: (ctx) =>
    forEachInput(
      ctx,
      async (input) => {
        for await (const lines of input.lines()) {
          const reversed = lines.map((line) => [...line].reverse().join(''));
          await ctx.stdout.write(reversed.join('\n') + (input.unterminated ? '' : '\n'));
        }
      },
      { describe: (name, error) => `cannot open ${name}: ${error.message}` },
    ),
});
