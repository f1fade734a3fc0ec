// `set` and `shopt`

import { CommandError, UsageError } from '../../command/errors.ts';
import { isOptionName, isShoptName, OPTION_LETTERS, type OptionName, type Options, type Shopt } from '../options.ts';
import type { Builtin, Process } from '../process.ts';
import { Abandon } from '../unwinding.ts';
import { listEverything } from './declare.ts';
import { defineBuiltin, forEachOperand, printLines } from './define.ts';

const inColumns = (name: string, isOn: boolean): string => `${name.padEnd(15)}\t${isOn ? 'on' : 'off'}`;
const asSetCommand = (name: string, isOn: boolean): string => `set ${isOn ? '-' : '+'}o ${name}`;
const asShoptCommand = (name: string, isOn: boolean): string => `shopt ${isOn ? '-s' : '-u'} ${name}`;

/** Start-up files set these, so they are kept and shown, with a warning. */
const WITHOUT_EFFECT =
  /^(?:vi|notify|(?:cd|dir)spell|checkjobs|compat\d+|direxpand|gnu_errfmt|hist(?:reedit|verify)|huponexit|mailwarn|no_empty_cmd_completion|noexpand_translation|progcomp_alias)$/;

function warnIfWithoutEffect(shell: Process, name: string, isOn: boolean): void {
  if (isOn && WITHOUT_EFFECT.test(name)) shell.report(`warning: ${name}: this option has no effect here`);
}

export function changeOption(shell: Process, name: OptionName, isOn: boolean): void {
  warnIfWithoutEffect(shell, name, isOn);
  if (isOn && (name === 'vi' || name === 'emacs')) shell.setOption(name === 'vi' ? 'emacs' : 'vi', false);
  if (name === 'posix' && isOn !== shell.options.posix)
    shell.shopt = {
      ...shell.shopt,
      expand_aliases: isOn || shell.interactive,
      shift_verbose: isOn,
      inherit_errexit: isOn || shell.shopt.inherit_errexit,
    };
  shell.setOption(name, isOn);
}

export const set: Builtin = {
  name: 'set',
  summary: 'Change shell options, or the positional parameters',
  usage: '[-abefhkmnptuvxBCEHPT] [-o option-name] [--] [-] [arg ...]',
  description:
    'A - turns an option on and a + turns it off. `set -o` lists the options, and `set` alone the variables.',
  options: {
    ...Object.fromEntries(
      [...OPTION_LETTERS].map(([short, name]) => [name, { short, long: [], help: `the same as -o ${name}` }]),
    ),
    option: { short: 'o', long: [], value: 'option-name', help: 'turn on an option by its name' },
  },
  examples: [['set -euo pipefail', 'stop at the first failure or unset variable']],
  run(shell, argv) {
    if (argv.length === 1) return listEverything(shell);
    const changes: [OptionName, boolean][] = [];
    const listing: string[] = [];
    let index = 1;
    while (/^[-+]/.test(argv[index] ?? '') && argv[index] !== '-' && argv[index] !== '--') {
      const [sign, ...letters] = argv[index++];
      for (const letter of letters) {
        if (letter === 'o' && !/^[^-+]/.test(argv[index] ?? '')) {
          listing.push(
            ...Object.entries(shell.options).map(([name, isOn]) =>
              (sign === '-' ? inColumns : asSetCommand)(name, isOn),
            ),
          );
          continue;
        }
        const name = letter === 'o' ? argv[index++] : OPTION_LETTERS.get(letter);
        if (name === undefined) throw new UsageError(`${sign}${letter}: invalid option`);
        if (!isOptionName(name)) throw new CommandError(`${name}: invalid option name`, 2);
        changes.push([name, sign === '-']);
      }
    }
    if (argv[index] === '-') changes.push(['xtrace', false], ['verbose', false]);
    for (const [name, isOn] of changes) changeOption(shell, name, isOn);
    const args = argv.slice(argv[index] === '-' || argv[index] === '--' ? index + 1 : index);
    if (args.length > 0 || argv[index] === '--') shell.args = args;
    if (shell.options.noexec && !shell.interactive) throw new Abandon(0);
    return printLines(shell, listing);
  },
};

export const shopt = defineBuiltin({
  name: 'shopt',
  summary: 'Change or show further shell options',
  usage: '[-pqsu] [-o] [optname ...]',
  options: {
    reusable: { short: 'p', long: [], help: 'print as commands' },
    quiet: { short: 'q', long: [], help: 'print nothing; the status tells' },
    enable: { short: 's', long: [], help: 'turn each option on' },
    disable: { short: 'u', long: [], help: 'turn each option off' },
    ofSet: { short: 'o', long: [], help: 'act on the options of set -o' },
  },
  run(shell, { options: { reusable, quiet, enable, disable, ofSet }, args }) {
    if (enable && disable) throw new CommandError('cannot set and unset shell options simultaneously');
    const states = new Map(Object.entries<boolean>((ofSet ? shell.options : shell.shopt) satisfies Options | Shopt));
    const format = reusable ? (ofSet ? asSetCommand : asShoptCommand) : inColumns;
    const show = (names: string[]): string[] =>
      quiet ? [] : names.map((name) => format(name, states.get(name) === true));
    if (args.length === 0)
      return printLines(
        shell,
        show([...states.keys()].filter((name) => !(enable || disable) || states.get(name) === enable)),
      );
    return forEachOperand(shell, 'shopt', args, async (name) => {
      if (!states.has(name)) throw new CommandError(`${name}: invalid ${ofSet ? '' : 'shell '}option name`);
      if (!enable && !disable) return (await printLines(shell, show([name]))) === 0 && states.get(name);
      if (isOptionName(name)) return changeOption(shell, name, enable);
      warnIfWithoutEffect(shell, name, enable);
      if (isShoptName(name) && name !== 'login_shell' && name !== 'restricted_shell')
        shell.shopt = { ...shell.shopt, [name]: enable };
    });
  },
});
