import { UsageError } from '../../command/errors.ts';
import { isIdentifier } from '../../syntax/names.ts';
import type { Process } from '../process.ts';
import { getText } from '../variables/access.ts';
import { assign } from '../variables/assign.ts';
import { MID_WORD } from '../variables/store.ts';
import { defineBuiltin, invalidIdentifier } from './define.ts';
import { unsetVariable } from './unset.ts';

interface Step {
  /** Nothing once the options are over. */
  readonly letter?: string;
  readonly argument?: string;
  /** Where the next option is, counted from 0. */
  readonly index: number;
  readonly offset?: number;
}

export const getopts = defineBuiltin({
  name: 'getopts',
  summary: "Take the next option from a script's arguments",
  usage: 'optstring name [arg ...]',
  description:
    'In optstring, a colon after a letter means that it takes a value, which goes into OPTARG. A leading colon turns off the messages.',
  options: {},
  run(shell, { args: [letters, name, ...given] }) {
    if (name === undefined) throw new UsageError('');
    const isMidWord = ((shell.variables.get('OPTIND')?.flags ?? 0) & MID_WORD) !== 0;
    const start = Math.max(1, Number(getText(shell, 'OPTIND')) || 1) - 1;
    const { letter, argument, index, offset } = step(
      shell,
      letters,
      given.length > 0 ? given : shell.args,
      start,
      isMidWord ? shell.optionOffset : 1,
    );
    assign(shell, 'OPTIND', index + 1);
    shell.optionOffset = offset ?? 1;
    if (offset) shell.variables.setFlags('OPTIND', MID_WORD);
    if (argument === undefined) unsetVariable(shell, { name: 'OPTARG' });
    else assign(shell, 'OPTARG', argument);
    if (!isIdentifier(name)) throw invalidIdentifier(name);
    assign(shell, name, letter ?? '?');
    return Number(letter === undefined);
  },
});

function step(shell: Process, letters: string, words: readonly string[], index: number, at: number): Step {
  const word = words[index] ?? '';
  if (word === '--') return { index: index + 1 };
  if (word.length < 2 || word[0] !== '-') return { index: Math.min(index, words.length) };
  const [letter = word[1], rest] = [word[at], word.slice(at + 1)];
  const next = rest ? { index, offset: at + 1 } : { index: index + 1 };
  const complain = (problem: string, quietLetter: string): Step => {
    if (letters[0] === ':') return { ...next, letter: quietLetter, argument: letter };
    if (getText(shell, 'OPTERR') !== '0') shell.note(`${shell.name}: ${problem} -- ${letter}\n`);
    return { ...next, letter: '?' };
  };
  if (letter === ':' || !letters.includes(letter)) return complain('illegal option', '?');
  if (!letters.includes(`${letter}:`)) return { ...next, letter };
  if (rest) return { letter, argument: rest, index: index + 1 };
  return index + 1 < words.length
    ? { letter, argument: words[index + 1], index: index + 2 }
    : complain('option requires an argument', ':');
}
