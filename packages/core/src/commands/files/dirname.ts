import { defineCommand } from '../../command/define.ts';
import { dirname as parentOf } from '../../fs/path.ts';
import { requireOperands } from './operands.ts';

export const dirname = defineCommand({
  name: 'dirname',
  summary: 'Print a path without its last part',
  usage: 'PATH...',
  options: { zero: { short: 'z', help: 'end each path with NUL' } },
  examples: [['dirname src/main.c', 'print "src"']],
  run(ctx) {
    requireOperands(ctx);
    return ctx.stdout.write(ctx.args.map((path) => parentOf(path) + (ctx.options.zero ? '\0' : '\n')).join(''));
  },
});
