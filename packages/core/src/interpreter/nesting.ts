import { checkLimit } from '../io/errors.ts';
import { ensure, type MaybePromise } from '../io/maybe.ts';
import type { Process, Run } from './process.ts';

const LEVELS_PER_STACK = 40;

/** Runs one level deeper. Now and then it starts on a fresh stack, so that recursion is bounded by the limit alone. */
export function deeper(shell: Process, run: Run): MaybePromise<number> {
  checkLimit(shell.limits, 'recursionDepth', shell.recursionDepth + 1);
  const needsStack = ++shell.recursionDepth % LEVELS_PER_STACK === 0;
  return ensure(
    () => (needsStack ? Promise.resolve(shell).then(run) : run(shell)),
    () => shell.recursionDepth--,
  );
}
