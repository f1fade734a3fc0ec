// Proves that each step of a lesson fails before its solution, and passes after it.
import { NO_COMMAND } from '@sandbox-shell/lessons/last-command';
import { type Lesson, readLesson, type Step } from '@sandbox-shell/lessons/lesson';
import { type Markup, MarkupError } from '@sandbox-shell/lessons/markup';
import { isPassed, judge, replayTo } from '@sandbox-shell/lessons/steps';
import { lineOf } from './document.ts';
import { type Bench, type Fault, faultOf, loadSeeds } from './findings.ts';
import { UnattendedTerminal } from './terminal.ts';

/** Gives the faults of each step. A lesson that cannot be read counts as one step. */
export async function checkLesson(node: Markup, bench: Bench): Promise<Fault[][]> {
  const results: Fault[][] = [];
  try {
    const lesson = readLesson(node);
    for (const [index, step] of lesson.steps.entries()) {
      const terminal = await startStep(lesson, index, bench);
      results.push(await checkStep(step, terminal).catch((error) => [faultOf(error, step.node)]));
      terminal.shell.dispose();
    }
  } catch (error) {
    results.push([faultOf(error, node)]);
  }
  return results;
}

/** The shell that Reset step gives the learner. */
async function startStep(lesson: Lesson, index: number, bench: Bench): Promise<UnattendedTerminal> {
  const files = await loadSeeds(lesson.setup.files, bench);
  const terminal = new UnattendedTerminal(bench.newShell({ files }), bench.timeoutMs);
  await terminal.start();
  await replayTo(terminal.shell, lesson, index, bench);
  return terminal;
}

async function checkStep(step: Step, terminal: UnattendedTerminal): Promise<Fault[]> {
  if (step.checks.length === 0) return [];
  if (step.solution.length === 0) throw new MarkupError(step.node, 'has checks, but no data-solution to prove them');
  let verdicts = await judge(terminal.shell, step, NO_COMMAND, []);
  if (isPassed(verdicts)) throw new MarkupError(step.node, 'passes before its solution has run');
  let transcript = '';
  for (const command of step.solution) {
    const last = await terminal.run(command);
    transcript += `$ ${command}\n${last.output}`;
    verdicts = await judge(terminal.shell, step, last, verdicts);
    if (isPassed(verdicts)) return [];
  }
  return step.checks.flatMap(({ node, label }, index) => {
    const { met, advice, errors } = verdicts[index];
    const details = [transcript.trimEnd(), advice, errors].filter(Boolean).join('\n');
    return met ? [] : [{ line: lineOf(node), message: `not met after the solution: ${label}`, details }];
  });
}
