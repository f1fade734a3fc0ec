import { printFunction } from '../../syntax/print.ts';
import type { Process } from '../process.ts';
import { ownValue } from './access.ts';
import { COMPUTED, EXPORTED } from './store.ts';

export const EXPORTED_FUNCTION = /^BASH_FUNC_(.+)%%$/;

/** What a program started now would be given. */
export function environmentOf(shell: Process): ReadonlyMap<string, string> {
  const { variables } = shell;
  if (variables.environment?.current) return variables.environment.current;
  const environment = new Map<string, string>();
  let isStable = true;
  for (const name of variables.names()) {
    let variable = variables.get(name);
    // A local that has no value, or is not exported, lets the one that it shadows through.
    while (variable && !(variable.flags & EXPORTED && (variable.value !== undefined || variable.flags & COMPUTED)))
      variable = variable.shadowed;
    if (!variable) continue;
    if (variable.flags & COMPUTED) isStable = false;
    const value = variable.flags & COMPUTED ? ownValue(shell, name) : variable.value;
    if (value !== undefined && typeof value !== 'object') environment.set(name, String(value));
  }
  for (const [name, { flags, body }] of shell.functions.entries()) {
    if (flags & EXPORTED)
      environment.set(`BASH_FUNC_${name}%%`, printFunction('', body).replace(/^.*?\(\) \n/s, '() '));
  }
  variables.environment ??= {};
  if (isStable) variables.environment.current = environment;
  return environment;
}
