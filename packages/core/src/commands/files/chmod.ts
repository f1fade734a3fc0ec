import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { quoteName, quoteNameIfNeeded, quoteValue } from '../../format/quote.ts';
import type { Stat } from '../../fs/file-system.ts';
import { applyMode, permissionLetters } from '../../fs/mode.ts';
import { CHANGE_OPTIONS, changeEach, referenceStat } from './change-each.ts';
import { octalMode } from './describe.ts';
import { requireOperands } from './operands.ts';

const LOOKS_LIKE_AN_OPTION = /^-[rwxXstugoa0-7,+=]/;

const showMode = (mode: number): string => `${octalMode(mode)} (${permissionLetters(mode)})`;

export const chmod = defineCommand({
  name: 'chmod',
  summary: 'Change the permissions of files',
  usage: 'MODE FILE...',
  description: 'MODE is an octal number, or clauses such as u+x,go-w: who (ugoa), an operator (+-=) and what (rwxXst).',
  options: { ...CHANGE_OPTIONS, mode: { value: 'MODE', repeat: true, help: 'give the mode as an option, as -w does' } },
  examples: [
    ['chmod +x run.sh', 'let a script be run'],
    ['chmod -R go-rwx private', 'keep others out of a tree'],
  ],
  rewrite(args) {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    return args.map((arg, i) => (i < end && LOOKS_LIKE_AN_OPTION.test(arg) ? `--mode=${arg}` : arg));
  },
  async run(ctx) {
    const { fs, options, args } = ctx;
    const reference = await referenceStat(ctx);
    const asOption = reference ? `=${octalMode(reference.mode)}` : options.mode.join(',');
    requireOperands(ctx, asOption ? 1 : 2);
    const [spec, ...paths] = asOption ? [asOption, ...args] : args;
    const modeFor = ({ mode, type }: Stat, umask: number): number => {
      const result = applyMode(spec, mode, { umask, directory: type === 'directory' });
      if (result === undefined) throw new UsageError(`invalid mode: ${quoteValue(spec)}`);
      return result;
    };
    modeFor(await fs.stat('/'), 0);
    return changeEach(ctx, paths, {
      subject: 'permissions',
      follow: true,
      async apply(path, stat) {
        const name = quoteName(path);
        if (stat.type === 'symlink')
          return { changed: false, report: `neither symbolic link ${name} nor referent has been changed` };
        const mode = modeFor(stat, fs.umask);
        await fs.update(path, { mode });
        const expected = options.mode.length > 0 ? modeFor(stat, 0) : mode;
        if (mode & ~expected) {
          const [got, wanted] = [mode, expected].map(permissionLetters);
          await ctx.fail(`${quoteNameIfNeeded(path)}: new permissions are ${got}, not ${wanted}`);
        }
        const changed = mode !== stat.mode;
        const outcome = changed ? `changed from ${showMode(stat.mode)} to` : 'retained as';
        return { changed, report: `mode of ${name} ${outcome} ${showMode(mode)}` };
      },
    });
  },
});
