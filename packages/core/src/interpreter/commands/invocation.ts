// bash's command line. Its `+x` forms and its bundled `-o` fit no option table.
import { CommandError, UsageError } from '../../command/errors.ts';
import { isOptionName, isShoptName, OPTION_LETTERS, type OptionName, type ShoptName } from '../options.ts';

export interface Invocation {
  /** `c`, `i`, `l`, `s`, `norc` and `noprofile`. */
  readonly flags: Set<string>;
  readonly options: Map<OptionName, boolean>;
  readonly shopt: Partial<Record<ShoptName, boolean>>;
  readonly operands: string[];
  rcFile?: string;
  asks?: 'help' | 'version';
}

export function parseInvocation(args: readonly string[]): Invocation {
  const invocation: Invocation = { flags: new Set(), options: new Map(), shopt: {}, operands: [...args] };
  const { operands, flags } = invocation;
  while (/^[-+]/.test(operands[0] ?? '')) {
    const word = operands.shift() ?? '';
    if (word === '-' || word === '--') break;
    if (word.startsWith('--')) readLong(invocation, word.slice(2));
    else for (const letter of word.slice(1)) readLetter(invocation, word[0], letter);
  }
  if (flags.has('c') && operands.length === 0) throw new CommandError('-c: option requires an argument', 2);
  return invocation;
}

function readLong(invocation: Invocation, name: string): void {
  if (name === 'help' || name === 'version') invocation.asks = name;
  else if (name === 'posix' || name === 'verbose') invocation.options.set(name, true);
  else if (name === 'rcfile' || name === 'init-file') invocation.rcFile = invocation.operands.shift();
  else if (['login', 'norc', 'noprofile', 'noediting'].includes(name))
    invocation.flags.add(name === 'login' ? 'l' : name);
  else throw new UsageError(`--${name}: invalid option`);
}

function readLetter({ flags, options, shopt, operands }: Invocation, sign: string, letter: string): void {
  const name = letter === 'o' || letter === 'O' ? (operands.shift() ?? '') : OPTION_LETTERS.get(letter);
  if ('cils'.includes(letter)) flags.add(letter);
  else if (name === undefined) throw new UsageError(`${sign}${letter}: invalid option`);
  else if (letter === 'O' && isShoptName(name)) shopt[name] = sign === '-';
  else if (letter !== 'O' && isOptionName(name)) options.set(name, sign === '-');
  else throw new CommandError(`${name}: invalid ${letter === 'O' ? 'shell ' : ''}option name`, 2);
}
