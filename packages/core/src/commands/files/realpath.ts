import { defineCommand } from '../../command/define.ts';
import { quoteNameIfNeeded } from '../../format/quote.ts';
import { isWithin } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import { canonicalize, relativePath } from './canonical.ts';
import { insist, requireOperands } from './operands.ts';

export const realpath = defineCommand({
  name: 'realpath',
  summary: 'Print absolute paths, with every link followed',
  usage: 'FILE...',
  options: {
    canonicalizeExisting: { short: 'e', group: 'mode', help: 'every part of the path must exist' },
    canonicalizeMissing: { short: 'm', group: 'mode', help: 'no part of the path need exist' },
    logical: { short: 'L', group: 'links', help: 'take .. before following links' },
    physical: { short: 'P', group: 'links', help: 'follow links as they come (the default)' },
    strip: { short: 's', long: ['strip', 'no-symlinks'], group: 'links', help: 'follow no links' },
    relativeTo: { value: 'DIRECTORY', help: 'print the way from DIRECTORY' },
    relativeBase: { value: 'DIRECTORY', help: 'print relative paths only for what lies below DIRECTORY' },
    quiet: { short: 'q', help: 'print no errors' },
    zero: { short: 'z', help: 'end each line with NUL' },
  },
  examples: [['realpath --relative-to=/tmp .', 'show the way here from /tmp']],
  async run(ctx) {
    requireOperands(ctx);
    const { options } = ctx;
    const existence = options.canonicalizeExisting ? 'all' : options.canonicalizeMissing ? 'none' : 'parents';
    const resolve = async (path: string): Promise<string> => {
      const resolved = await canonicalize(ctx, path, existence, options.strip || options.logical);
      return options.logical ? canonicalize(ctx, resolved, existence) : resolved;
    };
    const resolveDirectory = (path: string): Promise<string> =>
      insist(quoteNameIfNeeded(path), resolve(existence === 'all' && path !== '' ? `${path}/` : path));
    const { relativeBase, relativeTo = relativeBase } = options;
    const start = relativeTo === undefined ? undefined : await resolveDirectory(relativeTo);
    const base = relativeBase === undefined ? '/' : await resolveDirectory(relativeBase);
    let status = 0;
    for (const path of ctx.args) {
      try {
        const resolved = await resolve(path);
        const relative = start !== undefined && isWithin(base, start) && isWithin(base, resolved);
        await ctx.stdout.write((relative ? relativePath(start, resolved) : resolved) + (options.zero ? '\0' : '\n'));
      } catch (error) {
        const { message } = asSystemError(error);
        if (!options.quiet) await ctx.warn(`${quoteNameIfNeeded(path)}: ${message}`);
        status = 1;
      }
    }
    return status;
  },
});
