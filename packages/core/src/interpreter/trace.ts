// `set -x`
import { andThen, ensure, type MaybePromise } from '../io/maybe.ts';
import type { Process } from './process.ts';
import { expandPrompt } from './prompt.ts';
import { getText } from './variables/access.ts';

/** Call it only while the option is on. */
export function trace(shell: Process, text: string): MaybePromise<void> {
  const { substitutionStatus } = shell;
  shell.setOption('xtrace', false);
  const prefix = ensure(
    () => expandPrompt(shell, getText(shell, 'PS4') ?? ''),
    () => shell.setOption('xtrace', true),
  );
  return andThen(prefix, (start) => {
    const descriptor = Number(getText(shell, 'BASH_XTRACEFD') || 2);
    shell.substitutionStatus = substitutionStatus;
    shell.note(
      `${([...start][0] ?? '').repeat(shell.traceDepth - 1)}${start}${text}\n`,
      shell.descriptors.get(descriptor) ? descriptor : 2,
    );
  });
}
