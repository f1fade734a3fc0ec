// The value of a parameter, before any operator works on it.

import { andThen, type MaybePromise } from '../../io/maybe.ts';
import { parseArithmeticText } from '../../syntax/fragments.ts';
import type { Parameter, Word } from '../../syntax/tree.ts';
import { OPTION_LETTERS } from '../options.ts';
import type { Process } from '../process.ts';
import {
  getElement,
  getValue,
  isAssociative,
  isWholeArray,
  type Key,
  keysOf,
  ownValue,
  valuesOf,
} from '../variables/access.ts';
import { Site } from '../variables/site.ts';
import { compileArithmeticWord } from './arithmetic.ts';
import { type CompileParts, firstSeparator, lazily, Values } from './pieces.ts';
import { joinParts } from './text.ts';

export type Found = string | Values | undefined;
export type Lookup = (shell: Process) => MaybePromise<Found>;

const SPECIAL = new Map<string, (shell: Process) => Found>([
  ['@', (shell) => new Values(shell.args, false)],
  ['*', (shell) => new Values(shell.args, true)],
  ['#', (shell) => `${shell.args.length}`],
  ['?', (shell) => `${shell.status}`],
  ['$', (shell) => `${shell.shellPid}`],
  ['!', (shell) => shell.lastBackground?.pid.toString()],
  ['-', optionLetters],
]);

function optionLetters({ options, interactive, input }: Process): string {
  const letters = [...OPTION_LETTERS].map(
    ([letter, name]) => (options[name] ? letter : '') + (interactive && letter === 'h' ? 'i' : ''),
  );
  return letters.join('') + input;
}

/** Whether it stands for many values, as `$@` and `${array[*]}` do. */
export const isPlural = ({ name, subscript, form }: Parameter): boolean =>
  isWholeArray(subscript?.text ?? name) || form === 'names@' || form === 'names*';

export function compileLookup({ name, subscript, form }: Parameter, compile: CompileParts): Lookup {
  if (form === 'names@') return (shell) => new Values(namesWithPrefix(shell, name), false);
  if (form === 'names*') return (shell) => namesWithPrefix(shell, name).join(firstSeparator(shell));
  if (subscript && isWholeArray(subscript.text)) {
    const pick = form === 'keys' ? keysOf : valuesOf;
    return (shell) => new Values(pick(getValue(shell, name)), subscript.text === '*');
  }
  if (subscript) {
    const keyOf = compileKey(name, subscript, compile);
    return (shell) => andThen(keyOf(shell), (key) => getElement(shell, name, key));
  }
  const site = new Site(name);
  if (!/^\d/.test(name)) return SPECIAL.get(name) ?? ((shell) => site.text(shell));
  const index = Number(name) - 1;
  return index < 0 ? (shell) => shell.name : (shell) => shell.args[index];
}

const namesWithPrefix = (shell: Process, prefix: string): string[] =>
  shell.variables.names().filter((name) => name.startsWith(prefix) && ownValue(shell, name) !== undefined);

/** Only when it runs is it known whether a subscript is a key or arithmetic. */
export function compileKey(
  name: string,
  subscript: Word,
  compile: CompileParts,
): (shell: Process) => MaybePromise<Key> {
  const key = lazily(() => joinParts(compile(subscript, { literals: 'literal', tildes: 'start' })));
  const index = lazily(() => compileArithmeticWord(parseArithmeticText(subscript.text), compile));
  return (shell) => (isAssociative(shell, name) ? key(shell) : andThen(index(shell), Number));
}
