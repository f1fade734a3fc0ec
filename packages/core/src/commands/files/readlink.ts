import { defineCommand } from '../../command/define.ts';
import { quoteNameIfNeeded } from '../../format/quote.ts';
import { asSystemError } from '../../io/errors.ts';
import { canonicalize } from './canonical.ts';
import { requireOperands } from './operands.ts';

export const readlink = defineCommand({
  name: 'readlink',
  summary: 'Print where symbolic links point',
  usage: 'FILE...',
  options: {
    canonicalize: { short: 'f', group: 'mode', help: 'follow every link; only the last name may be missing' },
    canonicalizeExisting: { short: 'e', group: 'mode', help: 'follow every link; all must exist' },
    canonicalizeMissing: { short: 'm', group: 'mode', help: 'follow every link; nothing need exist' },
    noNewline: { short: 'n', help: 'print no newline at the end' },
    quiet: { short: 'qs', long: ['quiet', 'silent'], group: 'errors', help: 'print no errors (the default)' },
    verbose: { short: 'v', group: 'errors', help: 'print errors' },
    zero: { short: 'z', help: 'end each line with NUL' },
  },
  examples: [['readlink -f .', 'show the real path of this directory']],
  async run(ctx) {
    requireOperands(ctx);
    const { options, args } = ctx;
    const existence = options.canonicalizeExisting ? 'all' : options.canonicalizeMissing ? 'none' : 'parents';
    const follows = options.canonicalize || existence !== 'parents';
    if (options.noNewline && args.length > 1) await ctx.warn('ignoring --no-newline with multiple arguments');
    const end = options.noNewline && args.length === 1 ? '' : options.zero ? '\0' : '\n';
    let status = 0;
    for (const path of args) {
      try {
        await ctx.stdout.write((await (follows ? canonicalize(ctx, path, existence) : ctx.fs.readLink(path))) + end);
      } catch (error) {
        const { message } = asSystemError(error);
        if (options.verbose) await ctx.warn(`${quoteNameIfNeeded(path)}: ${message}`);
        status = 1;
      }
    }
    return status;
  },
});
