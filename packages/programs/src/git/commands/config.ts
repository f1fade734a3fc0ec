import { UsageError } from '@sandbox-shell/core/command/errors';
import { resolvePath } from '@sandbox-shell/core/fs/path';
import { compileRegex } from '@sandbox-shell/core/pattern/regex';
import { fatal, GitError } from '../errors.ts';
import { editFile } from '../external.ts';
import { lines } from '../printer.ts';
import { ConfigFile, canonicalKey, isTrue, type Setting } from '../store/config.ts';
import { type Call, defineSubcommand } from '../subcommand.ts';

const OPTIONS = {
  global: { group: 'file', help: 'use ~/.gitconfig' },
  local: { group: 'file', help: "use only the repository's settings" },
  file: { short: 'f', value: 'FILE', group: 'file', help: 'use FILE' },
  list: { short: 'l', help: 'list every setting' },
  get: { help: "print a setting's value" },
  getAll: { help: 'print all its values' },
  getRegexp: { help: 'list the settings whose names match' },
  add: { help: 'add a value to those that it has' },
  replaceAll: { help: 'replace all its values' },
  unset: { help: 'remove a setting' },
  unsetAll: { help: 'remove all its values' },
  removeSection: { help: 'remove a section' },
  edit: { short: 'e', help: 'open the file in the editor' },
  bool: { help: 'print true or false' },
  default: { value: 'VALUE', help: 'print VALUE if the setting is absent' },
  showOrigin: { help: 'say which file each setting is in' },
} as const;

type ConfigCall = Call<typeof OPTIONS>;

/** Absent where the options leave it open. */
async function chosenFile({ options, ctx, cwd, config }: ConfigCall): Promise<ConfigFile | undefined> {
  if (options.file) return ConfigFile.load(ctx, resolvePath(cwd, options.file));
  if (options.local && !config.local) throw fatal('--local can only be used inside a git repository');
  return options.global ? config.global : options.local ? config.local : undefined;
}

async function read({ options, operands: [name], config, printer }: ConfigCall, file?: ConfigFile): Promise<number> {
  const from = (source?: ConfigFile): (Setting & { origin: string })[] =>
    source?.settings.map((setting) => ({
      ...setting,
      origin: `file:${source.path.replace(/.*\/(?=\.git\/config$)/, '')}`,
    })) ?? [];
  const overrides = config.overrides.map((setting) => ({ ...setting, origin: 'command line:' }));
  const all = file ? from(file) : [...from(config.global), ...from(config.local), ...overrides];
  const pattern = options.getRegexp && compileRegex(name, { syntax: 'extended', ignoreCase: true });
  const wanted = options.list || pattern ? undefined : canonicalKey(name);
  const found = all.filter(({ key }) => options.list || (pattern ? pattern.test(key) : key === wanted));
  const rows = found.slice(wanted && !options.getAll ? -1 : 0).map(({ key, value, origin }) => {
    const label = wanted ? '' : key + (options.list ? '=' : ' ');
    return `${options.showOrigin ? `${origin}\t` : ''}${label}${options.bool ? isTrue(value) : value}`;
  });
  if (rows.length === 0 && options.default !== undefined) rows.push(options.default);
  await printer.out(lines(rows));
  return Number(rows.length === 0 && !options.list);
}

export const config = defineSubcommand({
  name: 'config',
  summary: 'Read and change settings',
  usage: 'NAME [VALUE]',
  maxOperands: 2,
  options: OPTIONS,
  // The value may start with a dash, as an alias's does.
  rewrite(args) {
    const [verb] = args;
    const words = /^(get|list|unset|edit|set)$/.test(verb)
      ? [...(verb === 'set' ? [] : [`--${verb}`]), ...args.slice(1)]
      : args;
    const isValue =
      words.length > 1 && /^[^-].*\./.test(words[words.length - 2]) && !(words[words.length - 1].slice(2) in OPTIONS);
    return isValue ? [...words.slice(0, -1), '--', ...words.slice(-1)] : words;
  },
  async run(call) {
    const { options, operands } = call;
    const [name, value] = operands;
    const removes = options.unset || options.unsetAll || options.removeSection;
    const reads = options.list || options.get || options.getAll || options.getRegexp;
    const wanted =
      options.list || options.edit
        ? 0
        : options.add || options.replaceAll
          ? 2
          : reads || removes
            ? 1
            : operands.length || 1;
    if (operands.length !== wanted) throw new UsageError(`wrong number of arguments, should be ${wanted}`);
    const chosen = await chosenFile(call);
    if (value === undefined && !removes && !options.edit) return read(call, chosen);
    const file = chosen ?? call.config.local;
    if (!file) throw fatal('not in a git directory');
    if (options.edit) {
      await call.ctx.fs.writeFile(file.path, '', { append: true });
      await editFile(call, file.path);
      return;
    }
    if (options.removeSection) {
      if (!(await file.remove(name))) throw fatal(`no such section: ${name}`);
      return;
    }
    const key = canonicalKey(name);
    if (
      file.settings.filter((setting) => setting.key === key).length > 1 &&
      !(options.add || options.replaceAll || options.unsetAll)
    )
      throw new GitError(
        `warning: ${key} has multiple values${removes ? '' : `\nerror: cannot overwrite multiple values with a single value\n       Use --add or --replace-all to change ${key}.`}`,
        5,
      );
    if (removes) return (await file.remove(key)) ? 0 : 5;
    await file.set(name, value, { add: options.add });
  },
});
