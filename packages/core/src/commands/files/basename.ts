import { defineCommand } from '../../command/define.ts';
import { basename as lastComponent } from '../../fs/path.ts';
import { requireOperands } from './operands.ts';

export const basename = defineCommand({
  name: 'basename',
  summary: 'Print the last part of a path',
  usage: 'PATH [SUFFIX]\n-a PATH...',
  options: {
    multiple: { short: 'a', help: 'treat every operand as a path' },
    suffix: { short: 's', value: 'SUFFIX', help: 'remove SUFFIX too; implies -a' },
    zero: { short: 'z', help: 'end each name with NUL' },
  },
  optionsFirst: true,
  examples: [['basename src/main.c .c', 'print "main"']],
  run(ctx) {
    const { args, options } = ctx;
    const multiple = options.multiple || options.suffix !== undefined;
    requireOperands(ctx, 1, multiple ? Infinity : 2);
    const suffix = multiple ? options.suffix : args[1];
    const names = (multiple ? args : [args[0]]).map(lastComponent).map((name) => {
      const stem = suffix && name !== suffix && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
      return stem + (options.zero ? '\0' : '\n');
    });
    return ctx.stdout.write(names.join(''));
  },
});
