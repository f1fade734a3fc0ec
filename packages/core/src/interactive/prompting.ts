// What a shell does between two commands.

import { runInShell } from '../interpreter/execution.ts';
import { takeFinishedJobs } from '../interpreter/jobs.ts';
import { loadEvaluator } from '../interpreter/late-evaluator.ts';
import type { Process } from '../interpreter/process.ts';
import { expandPrompt } from '../interpreter/prompt.ts';
import { runPendingTraps } from '../interpreter/trap-actions.ts';
import { getText, getValue, valuesOf } from '../interpreter/variables/access.ts';
import { asSystemError } from '../io/errors.ts';

/** Does the shell's own work, which leaves `$?`, `$_` and `$PIPESTATUS` as the person's last command set them. */
async function aside(shell: Process, work: () => unknown): Promise<void> {
  const { status, pipeStatus, lastArgument } = shell;
  await runInShell(shell, async () => {
    await work();
    return status;
  });
  Object.assign(shell, { status, pipeStatus, lastArgument } satisfies Partial<Process>);
}

export async function readStartupFile(shell: Process): Promise<void> {
  const path = `${getText(shell, 'HOME')}/.bashrc`;
  await aside(shell, async () => {
    if (!(await shell.vfs.probe(shell, path))) return;
    const [{ sourceFile }] = await Promise.all([import('../interpreter/builtins/eval.ts'), loadEvaluator()]);
    await sourceFile(shell, path).catch((error) => shell.report(`${path}: ${asSystemError(error).message}`));
  });
}

export async function beforePrimaryPrompt(shell: Process): Promise<void> {
  await aside(shell, () => runPendingTraps(shell));
  shell.note(takeFinishedJobs(shell));
  for (const command of valuesOf(getValue(shell, 'PROMPT_COMMAND')))
    await aside(shell, async () => {
      await loadEvaluator();
      await shell.evaluator.runScript(shell, command, { label: 'PROMPT_COMMAND' });
    });
}

/** If the expansion is interrupted, the prompt is a plain one. */
export async function promptText(shell: Process, name: 'PS0' | 'PS1' | 'PS2'): Promise<string> {
  let text = name === 'PS0' ? '' : '$ ';
  await aside(shell, async () => {
    text = await expandPrompt(shell, getText(shell, name) ?? '');
  });
  return text;
}
