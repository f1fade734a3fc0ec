// The evaluator is a third of the download, and a first prompt seldom needs it, so it is fetched for the first command.
import type { Evaluator } from './process.ts';

/** Empty until `loadEvaluator` has succeeded. */
export const lateEvaluator = {} as Evaluator;

/** Gives nothing once it is there. A failed load is tried again at the next call. */
export function loadEvaluator(): Promise<void> | undefined {
  if (lateEvaluator.builtins) return undefined;
  return import('./evaluator.ts').then(
    ({ evaluator }) => void Object.assign(lateEvaluator, evaluator),
    (cause) => Promise.reject(new Error('cannot load the interpreter: check the connection, and try again', { cause })),
  );
}
