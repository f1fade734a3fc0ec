import { defineCommand } from '../../command/define.ts';
import { quoteName } from '../../format/quote.ts';
import { dirname, trimSlashes } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import { requireOperands } from './operands.ts';

export const rmdir = defineCommand({
  name: 'rmdir',
  summary: 'Remove empty directories',
  usage: 'DIRECTORY...',
  options: {
    parents: { short: 'p', help: 'then remove each parent in the path' },
    ignoreFailOnNonEmpty: { help: 'say nothing about a directory that is not empty' },
    verbose: { short: 'v', help: 'name each directory' },
  },
  examples: [['rmdir -p a/b/c', 'remove a/b/c, a/b and a']],
  async run(ctx) {
    requireOperands(ctx);
    const { options } = ctx;
    for (const operand of ctx.args) {
      for (const path of options.parents ? withParents(operand) : [operand]) {
        if (options.verbose) await ctx.stdout.write(`rmdir: removing directory, ${quoteName(path)}\n`);
        const error = await ctx.fs.rmdir(path).catch(asSystemError);
        if (!error) continue;
        if (error.code !== 'ENOTEMPTY' || !options.ignoreFailOnNonEmpty)
          await ctx.fail(
            `failed to remove ${path === operand ? '' : 'directory '}${quoteName(path)}: ${error.message}`,
          );
        break;
      }
    }
  },
});

const withParents = (path: string): string[] =>
  /\/./.test(trimSlashes(path)) ? [path, ...withParents(dirname(path))] : [path];
