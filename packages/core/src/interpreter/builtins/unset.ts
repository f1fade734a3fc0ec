import { CommandError } from '../../command/errors.ts';
import type { Process } from '../process.ts';
import {
  absoluteIndex,
  evaluateSubscript,
  followNamerefs,
  isWholeArray,
  parseOperandTarget,
  type Target,
} from '../variables/access.ts';
import { editArray } from '../variables/assign.ts';
import { IndexedArray } from '../variables/indexed-array.ts';
import { ARRAY, ASSOCIATIVE, COMPUTED, NAMEREF, READONLY } from '../variables/store.ts';
import { defineBuiltin, forEachOperand, invalidIdentifier } from './define.ts';

export const unset = defineBuiltin({
  name: 'unset',
  summary: 'Remove variables, array elements or functions',
  usage: '[-f] [-v] [-n] [name ...]',
  options: {
    functions: { short: 'f', long: [], help: 'remove functions' },
    variables: { short: 'v', long: [], help: 'remove variables only' },
    reference: { short: 'n', long: [], help: 'remove a nameref itself, not what it names' },
  },
  run(shell, { options, args }) {
    if (options.functions && options.variables)
      throw new CommandError('cannot simultaneously unset a function and a variable');
    return forEachOperand(shell, 'unset', args, (text) => {
      const given = options.functions ? undefined : parseOperandTarget(shell, text);
      if (!given && options.variables) throw invalidIdentifier(text);
      if (!given || !shell.variables.get(given.name)) return options.variables || unsetFunction(shell, text);
      const isNameref = ((shell.variables.get(given.name)?.flags ?? 0) & NAMEREF) !== 0;
      if (options.reference) return !isNameref || unsetVariable(shell, given);
      return unsetVariable(shell, { ...given, ...followNamerefs(shell, given.name) });
    });
  },
});

function unsetFunction(shell: Process, name: string): void {
  if ((shell.functions.get(name)?.flags ?? 0) & READONLY)
    throw new CommandError(`${name}: cannot unset: readonly function`);
  if (shell.functions.get(name)?.flags) shell.variables.environment = undefined;
  shell.functions.set(name, undefined);
}

export function unsetVariable(shell: Process, { name, subscript }: Target): void {
  const { variables } = shell;
  const variable = variables.get(name);
  if (!variable) return;
  if (variable.flags & READONLY) throw new CommandError(`${name}: cannot unset: readonly variable`);
  if (subscript !== undefined && variable.flags & ARRAY) unsetElement(shell, name, subscript, variable.flags);
  else if (
    subscript !== undefined &&
    variable.value !== undefined &&
    (isWholeArray(subscript) || evaluateSubscript(shell, name, subscript) !== 0)
  ) {
    throw new CommandError(`${name}: not an array variable`);
  } else if (
    variables.scopeOf(variable) === 'function' &&
    (variable.depth >= variables.functionDepth || shell.shopt.localvar_unset)
  ) {
    // A local stays local in its own function.
    variables.edit(name).value = undefined;
    variables.setFlags(name, 0, ~0);
  } else variables.remove(name);
}

function unsetElement(shell: Process, name: string, subscript: string, flags: number): void {
  if (isWholeArray(subscript) && !(flags & ASSOCIATIVE)) {
    shell.variables.edit(name).value = IndexedArray.of([]);
    return;
  }
  const key = evaluateSubscript(shell, name, subscript);
  if (flags & COMPUTED || shell.variables.get(name)?.value === undefined) return;
  const array = editArray(shell, shell.variables.edit(name));
  if (!(array instanceof IndexedArray)) array.delete(`${key}`);
  else if (absoluteIndex(array, Number(key)) < 0) throw new CommandError(`[${subscript}]: bad array subscript`);
  else array.delete(absoluteIndex(array, Number(key)));
}
