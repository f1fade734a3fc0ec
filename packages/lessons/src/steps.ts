// Running the steps of a lesson: bringing a shell to one, and judging the learner's work on it.
import type { Shell } from '@sandbox-shell/core';
import type { LastCommand } from './last-command.ts';
import type { Check, Lesson, Step } from './lesson.ts';
import { applySetup, HIDDEN_SCRIPT_MS, type Sandbox, type Surroundings } from './setup.ts';

const CHECK_MS = 10_000;
/** A check runs as any script does, whatever the learner has set. */
const PREAMBLE = `builtin shopt -u expand_aliases; builtin set +euxC +o pipefail
builtin export LAST_COMMAND="$1" LAST_STATUS="$3"; LAST_OUTPUT=$2`;

export interface Verdict {
  readonly met: boolean;
  /** What an unmet check printed, for the learner. */
  readonly advice: string;
  /** Its standard error, for the author. */
  readonly errors: string;
}

export const isPassed = (verdicts: readonly Verdict[]): boolean => verdicts.every(({ met }) => met);

/** Runs each check in a fork of its own. `before` holds the verdicts after the step's previous command. */
export function judge(shell: Shell, step: Step, last: LastCommand, before: readonly Verdict[]): Promise<Verdict[]> {
  return Promise.all(
    step.checks.map((check, index) =>
      check.once && before[index]?.met ? before[index] : runCheck(shell.fork(), check, last),
    ),
  );
}

async function runCheck(fork: Shell, { script }: Check, last: LastCommand): Promise<Verdict> {
  try {
    // Without its last newlines, as from `$(...)`.
    await fork.exec(PREAMBLE, { args: [last.command.trim(), last.output.trimEnd(), String(last.exitCode)] });
    const { exitCode, stdout, stderr } = await fork.exec(script, {
      name: 'check',
      stdin: last.output,
      timeoutMs: CHECK_MS,
    });
    return { met: exitCode === 0, advice: exitCode === 0 ? '' : stdout.trim(), errors: stderr.trim() };
  } finally {
    fork.dispose();
  }
}

/** Takes a new shell that has the lesson's files to the start of a step, by way of the setups and solutions before it. */
export async function replayTo(
  shell: Sandbox,
  lesson: Lesson,
  index: number,
  surroundings: Surroundings,
): Promise<void> {
  await applySetup(shell, { files: [], scripts: lesson.setup.scripts }, surroundings);
  for (const step of lesson.steps.slice(0, index)) {
    await applySetup(shell, step.setup, surroundings);
    for (const command of step.solution) await shell.exec(command, { timeoutMs: HIDDEN_SCRIPT_MS });
  }
  await applySetup(shell, lesson.steps[index].setup, surroundings);
}

/** Whether the solution would pass from where the learner is now. It runs in a fork. */
export async function isSolvable(shell: Shell, step: Step): Promise<boolean> {
  const fork = shell.fork();
  let verdicts: Verdict[] = [];
  for (const command of step.solution) {
    const { stdout, stderr, exitCode } = await fork.exec(command, { timeoutMs: CHECK_MS });
    verdicts = await judge(fork, step, { command, output: stdout + stderr, exitCode }, verdicts);
  }
  fork.dispose();
  return isPassed(verdicts);
}
