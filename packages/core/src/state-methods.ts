import type { ShellState } from './api.ts';

const METHODS = [
  'getVariable',
  'setVariable',
  'getAliases',
  'setAlias',
  'getHistory',
  'setHistory',
  'getCwd',
  'setCwd',
] as const satisfies readonly (keyof ShellState)[];

/** All of `ShellState`, for a state that has yet to load or lives in another thread. */
export const stateMethods = (call: (method: keyof ShellState, args: unknown[]) => Promise<unknown>): ShellState =>
  Object.fromEntries(METHODS.map((name) => [name, (...args: unknown[]) => call(name, args)])) as unknown as ShellState;
