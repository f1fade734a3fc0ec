import type { ProcessContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { type OptionSpec, parseOptions } from '../../command/options.ts';
import { controlForLetter } from '../../format/escapes.ts';
import { quoteName, quoteValue } from '../../format/quote.ts';
import { asSystemError, SystemError } from '../../io/errors.ts';
import { LAUNCHER_FAILED, launch } from './launch.ts';

const NULL_OPTION = { short: '0', help: 'end each line with NUL instead of a newline' } as const;

const OPTIONS = {
  ignoreEnvironment: { short: 'i', help: 'start with an empty environment' },
  null: NULL_OPTION,
  unset: { short: 'u', value: 'NAME', repeat: true, help: 'remove a variable' },
  chdir: { short: 'C', value: 'DIR', help: 'run the command in DIR' },
  splitString: { short: 'S', value: 'STRING', help: 'split STRING into arguments, as a #! line needs' },
} as const;

const listing = (variables: ReadonlyMap<string, string>, end: string): string =>
  [...variables].map(([name, value]) => `${name}=${value}${end}`).join('');

const SPLIT_WORD = /(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\\[^_]|[^\s'"\\])+|['"]/gs;

function splitWords(text: string, variables: ReadonlyMap<string, string>): string[] {
  const expand = (part: string): string =>
    part.replace(/\\(.)|\$\{(\w+)\}/gs, (_, letter?: string, name = '') =>
      letter ? (controlForLetter(letter) ?? letter.replace('_', ' ')) : (variables.get(name) ?? ''),
    );
  const words: string[] = [];
  for (const { 0: word, index } of text.matchAll(SPLIT_WORD)) {
    if (word === '"' || word === "'") throw new CommandError('no terminating quote in -S string');
    if (word[0] === '#') break;
    const afterSeparator = text[index - 1] === '\\';
    words.push(
      word
        .slice(afterSeparator ? 1 : 0)
        .replace(
          /'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)"|(?:\\.|[^'"\\])+/gs,
          (bare, single?: string, double?: string) =>
            single === undefined ? expand(double ?? bare) : single.replace(/\\(['\\])/g, '$1'),
        ),
    );
  }
  return words;
}

async function enter(ctx: ProcessContext, path: string): Promise<string> {
  try {
    if ((await ctx.fs.stat(path)).type !== 'directory') throw new SystemError('ENOTDIR');
    if (!(await ctx.fs.may('execute', path))) throw new SystemError('EACCES');
    return await ctx.fs.realPath(path);
  } catch (error) {
    throw new CommandError(`cannot change directory to ${quoteName(path)}: ${asSystemError(error).message}`);
  }
}

export const env = defineCommand({
  name: 'env',
  summary: 'Print the environment, or run a command in a changed one',
  usage: '[-] [NAME=VALUE]... [COMMAND [ARG]...]',
  options: OPTIONS,
  examples: [
    ['env', 'list the exported variables'],
    ['env TZ=Asia/Tokyo date', 'run date with one variable changed'],
  ],
  optionsFirst: true,
  failureStatus: LAUNCHER_FAILED,
  async run(ctx) {
    const argv = ctx.given.flatMap(({ key, value }) => {
      if (key === 'splitString') return splitWords(value, ctx.env);
      const spec: OptionSpec = OPTIONS[key as keyof typeof OPTIONS];
      return [`-${spec.short}`, ...(spec.value ? [value] : [])];
    });
    const { options, args } =
      ctx.options.splitString === undefined ? ctx : parseOptions(OPTIONS, [...argv, ...ctx.args], 'leading');
    const dash = args[0] === '-' && args.shift();
    const variables = new Map(dash || options.ignoreEnvironment ? [] : ctx.env);
    for (const name of options.unset) {
      if (name === '' || name.includes('='))
        throw new CommandError(`cannot unset ${quoteValue(name)}: Invalid argument`);
      variables.delete(name);
    }
    for (; args[0]?.includes('='); args.shift()) {
      const equals = args[0].indexOf('=');
      variables.set(args[0].slice(0, equals), args[0].slice(equals + 1));
    }
    if (args.length === 0) {
      if (options.chdir !== undefined) throw new UsageError('must specify command with --chdir (-C)');
      return ctx.stdout.write(listing(variables, options.null ? '\0' : '\n'));
    }
    if (options.null) throw new UsageError('cannot specify --null (-0) with command');
    const cwd = options.chdir === undefined ? undefined : await enter(ctx, options.chdir);
    return (await launch(ctx, args, '', { env: variables, cwd })).exited;
  },
});

export const printenv = defineCommand({
  name: 'printenv',
  summary: 'Print environment variables',
  usage: '[NAME]...',
  options: { null: NULL_OPTION },
  examples: [['printenv HOME', 'print the home folder']],
  optionsFirst: true,
  failureStatus: 2,
  async run({ args, options, env, stdout }) {
    const end = options.null ? '\0' : '\n';
    const found = args.filter((name) => env.has(name));
    await stdout.write(args.length > 0 ? found.map((name) => env.get(name) + end).join('') : listing(env, end));
    return found.length < args.length ? 1 : 0;
  },
});
