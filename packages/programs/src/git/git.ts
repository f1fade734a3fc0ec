import type { CommandContext } from '@sandbox-shell/core/command/context';
import { defineCommand } from '@sandbox-shell/core/command/define';
import { UsageError } from '@sandbox-shell/core/command/errors';
import { helpText, usageLines, VERSION } from '@sandbox-shell/core/command/help';
import { InformationRequest, parseOptions } from '@sandbox-shell/core/command/options';
import { joinPath, resolvePath } from '@sandbox-shell/core/fs/path';
import { didYouMean } from '@sandbox-shell/core/interactive/did-you-mean';
import { SystemError } from '@sandbox-shell/core/io/errors';
import { RegexSyntaxError } from '@sandbox-shell/core/pattern/regex';
import { SUBCOMMANDS } from './commands/index.ts';
import { fatal, GitError } from './errors.ts';
import { runScript } from './external.ts';
import { lines, Printer } from './printer.ts';
import { Config, ConfigFile, canonicalKey } from './store/config.ts';
import { Repository, type Setup } from './store/repository.ts';
import type { Subcommand } from './subcommand.ts';

const OPTIONS = {
  directory: { short: 'C', long: [], value: 'PATH', repeat: true, help: 'run as if started in PATH' },
  setting: { short: 'c', long: [], value: 'NAME=VALUE', repeat: true, help: 'change a setting for this run' },
  noPager: { short: 'P', help: 'use no pager, which is always so' },
  version: { short: 'v', help: 'print the version' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

async function prepare(ctx: Context): Promise<Setup> {
  const { env, fs, options } = ctx;
  for (const name of ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE'])
    if (env.get(name)) throw fatal(`${name} is not supported`);
  const path = options.directory.reduce(resolvePath, ctx.cwd);
  if ((await fs.probe(path))?.type !== 'directory')
    throw fatal(`cannot change to '${options.directory.at(-1) ?? path}': No such file or directory`);
  const overrides = options.setting.map((text) => {
    const [key, value = 'true'] = text.split(/=(.*)/s);
    return { key: canonicalKey(key), value };
  });
  const global = await ConfigFile.load(
    ctx,
    fs.resolve(env.get('GIT_CONFIG_GLOBAL') ?? joinPath(env.get('HOME') ?? '/', '.gitconfig')),
  );
  return { ctx, cwd: await fs.realPath(path), config: new Config(global, overrides), printer: new Printer(ctx) };
}

async function runSubcommand(
  setup: Setup,
  found: Repository | undefined,
  command: Subcommand,
  argv: string[],
): Promise<number> {
  const { ctx, cwd, config, printer } = found ?? setup;
  const manual = { ...command, name: `git ${command.name}` };
  const dashes = argv.includes('--') ? argv.indexOf('--') : undefined;
  const [words, paths] = [argv.slice(0, dashes), dashes === undefined ? undefined : argv.slice(dashes + 1)];
  try {
    if (argv.length === 1 && argv[0] === '-h') throw new InformationRequest('help');
    const { options, given, args } = parseOptions(command.options, command.rewrite?.(words) ?? words);
    const operands = [...args, ...(paths ?? [])];
    if (operands.length > (command.maxOperands ?? Infinity)) throw new UsageError('too many arguments');
    const color: unknown = options.noColor ? 'never' : (options.color ?? config.get('color.ui'));
    printer.colorful =
      color === 'always' || (color !== 'never' && color !== 'false' && ctx.stdout.terminal !== undefined);
    printer.quiet = options.quiet === true;
    const call = {
      ...{ ctx, cwd, config, printer, options, given, args, paths, operands },
      get repo(): Repository {
        if (!found) throw fatal('not a git repository (or any of the parent directories): .git');
        return found;
      },
    };
    return (await command.run(call)) ?? 0;
  } catch (error) {
    if (error instanceof UsageError)
      throw new GitError(
        `error: ${error.message}\nusage: ${usageLines(manual).join('\n   or: ')}\nSee '${manual.name} --help'.`,
        129,
      );
    if (!(error instanceof InformationRequest)) throw error;
    await printer.out(helpText(manual));
    return 0;
  }
}

async function dispatch(
  setup: Setup,
  [name, ...argv]: readonly string[],
  expanded: readonly string[] = [],
): Promise<number> {
  const repo = await Repository.find(setup);
  const command = SUBCOMMANDS.find((candidate) => candidate.name === name);
  if (command) return runSubcommand(setup, repo, command, argv);
  const alias = (repo ?? setup).config.get(`alias.${name.toLowerCase()}`);
  if (alias?.startsWith('!')) return runScript(setup, repo?.folder ?? setup.cwd, alias.slice(1), argv);
  if (expanded.includes(name)) throw fatal(`alias loop detected: expansion of '${expanded[0]}' does not terminate`);
  const words = alias?.match(/(?:"[^"]*"|'[^']*'|\S)+/g)?.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  if (words) return dispatch(setup, [...words, ...argv], [...expanded, name]);
  const similar = didYouMean(
    name,
    SUBCOMMANDS.map((candidate) => candidate.name),
  ).filter((guess) => !guess.includes(' '));
  const guesses = `\n\nThe most similar ${similar.length > 1 ? 'commands are' : 'command is'}\n\t${similar.join('\n\t')}`;
  throw new GitError(`git: '${name}' is not a git command. See 'git --help'.${similar.length > 0 ? guesses : ''}`, 1);
}

function asGitError(error: unknown): GitError {
  if (error instanceof GitError) return error;
  if (error instanceof SystemError && error.path) return fatal(`${error.path}: ${error.message}`);
  if (error instanceof RegexSyntaxError) return fatal(error.message);
  throw error;
}

export const git = defineCommand({
  name: 'git',
  summary: 'Track the history of files',
  usage: 'COMMAND [ARGUMENT]...',
  description: `Commands, each with its own --help:\n${lines(SUBCOMMANDS.map(({ name, summary }) => `  ${name.padEnd(14)}${summary}`)).trimEnd()}`,
  options: OPTIONS,
  optionsFirst: true,
  failureStatus: 128,
  usageStatus: 129,
  examples: [
    ['git init -b main && git add . && git commit -m "First version"', 'start a history of this folder'],
    ['git log --oneline --graph --all', 'draw every branch'],
  ],
  async run(ctx): Promise<number> {
    const [name, topic] = ctx.args;
    if (ctx.options.version || name === 'version') {
      await ctx.stdout.write(`git version 2.39.5 (sandbox-shell ${VERSION})\n`);
      return 0;
    }
    if (name === undefined || (name === 'help' && !topic)) {
      await ctx.stdout.write(helpText(git));
      return name ? 0 : 1;
    }
    try {
      return await dispatch(await prepare(ctx), name === 'help' ? [topic, '--help'] : ctx.args);
    } catch (error) {
      const { message, status } = asGitError(error);
      if (message) await ctx.stderr.write(`${message}\n`);
      return status;
    }
  },
});
