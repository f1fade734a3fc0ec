import type { Manual } from '../command/define.ts';
import { loadNamed } from '../command/registry.ts';
import type { Builtin, Process } from './process.ts';

/** Of the builtin or, failing that, the program with this name. One that cannot be loaded has none. */
export async function manualOf({ evaluator, machine }: Process, name: string): Promise<Manual | undefined> {
  const builtin = evaluator.builtins.get(name);
  try {
    return await (typeof builtin === 'function'
      ? loadNamed<Builtin>(name, builtin)
      : (builtin ?? machine.commands.load(name)));
  } catch {
    return undefined;
  }
}
