import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteValue } from '../../format/quote.ts';
import { joinPath } from '../../fs/path.ts';
import { asSystemError, SystemError } from '../../io/errors.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const ATTEMPTS = 1000;

const OPTIONS = {
  directory: { short: 'd', help: 'make a directory' },
  dryRun: { short: 'u', help: 'print a name, and make nothing' },
  quiet: { short: 'q', help: 'print no error if it cannot be made' },
  suffix: { value: 'SUFFIX', help: 'add SUFFIX to the template' },
  parent: { short: 'p', long: [], value: 'DIRECTORY', help: 'make it in DIRECTORY' },
  tmpdir: { value: 'DIRECTORY', implied: '', help: 'make it in DIRECTORY, or else in $TMPDIR or /tmp' },
  temporary: { short: 't', long: [], help: 'make it in $TMPDIR, or else in the directory of -p, or /tmp' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

export const mktemp = defineCommand({
  name: 'mktemp',
  summary: 'Make a temporary file or directory, and print its name',
  usage: '[TEMPLATE]',
  description: 'The last run of X in TEMPLATE, at least three, becomes random letters.',
  options: OPTIONS,
  examples: [['cd "$(mktemp -d)"', 'work in a new, empty directory']],
  async run(ctx) {
    const { options } = ctx;
    const [prefix, blanks, suffix] = readTemplate(ctx);
    for (let attempt = 1; ; attempt++) {
      const random = Array.from(
        crypto.getRandomValues(new Uint16Array(blanks.length)),
        (n) => LETTERS[n % LETTERS.length],
      );
      const path = prefix + random.join('') + suffix;
      try {
        await create(ctx, path);
        return await ctx.stdout.write(`${path}\n`);
      } catch (error) {
        const { code, message } = asSystemError(error);
        if (code === 'EEXIST' && attempt < ATTEMPTS) continue;
        const what = `${options.directory ? 'directory' : 'file'} via template ${quoteValue(prefix + blanks + suffix)}`;
        if (!options.quiet) await ctx.warn(`failed to create ${what}: ${message}`);
        return 1;
      }
    }
  },
});

async function create({ fs, options }: Context, path: string): Promise<void> {
  if (options.dryRun) {
    if (await fs.probe(path, { follow: false })) throw new SystemError('EEXIST');
  } else if (options.directory) await fs.mkdir(path, { mode: 0o700 });
  else await fs.writeFile(path, '', { exclusive: true, mode: 0o600 });
}

function readTemplate({ args, options, env }: Context): [prefix: string, blanks: string, suffix: string] {
  if (args.length > 1) throw new UsageError('too many templates');
  const [template = 'tmp.XXXXXXXXXX'] = args;
  if (options.suffix !== undefined && !template.endsWith('X'))
    throw new CommandError(`with --suffix, template ${quoteValue(template)} must end in X`);
  const end = template.lastIndexOf('X') + 1;
  const suffix = options.suffix ?? template.slice(end || template.length);
  let start = end;
  while (template[start - 1] === 'X') start--;
  if (suffix.includes('/'))
    throw new CommandError(`invalid suffix ${quoteValue(suffix)}, contains directory separator`);
  if (end - start < 3) throw new CommandError(`too few X's in template ${quoteValue(template)}`);
  const given = options.parent ?? options.tmpdir;
  let directory = '';
  if (options.temporary) {
    if (template.includes('/'))
      throw new CommandError(`invalid template, ${quoteValue(template)}, contains directory separator`);
    directory = env.get('TMPDIR') || given || '/tmp';
  } else if (given !== undefined || args.length === 0) {
    if (template.startsWith('/'))
      throw new CommandError(`invalid template, ${quoteValue(template)}; with --tmpdir, it may not be absolute`);
    directory = given || env.get('TMPDIR') || '/tmp';
  }
  return [joinPath(directory, template.slice(0, start)), template.slice(start, end), suffix];
}
