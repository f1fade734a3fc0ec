// A lesson as its author wrote it.
import { attribute, contentOf, find, has, type Markup, MarkupError, partsOf, roleOf, tagOf, textOf } from './markup.ts';
import { readSetup, type Setup } from './setup.ts';
import { commandsOf } from './transcript.ts';

export interface Check {
  readonly node: Markup;
  /** What the learner is asked to achieve. */
  readonly label: string;
  readonly script: string;
  /** It stays met, whatever the later commands of the step are. */
  readonly once: boolean;
}

export interface Step {
  readonly node: Markup;
  /** Names the step in saved progress and in events. */
  readonly id: string;
  readonly title: string;
  readonly setup: Setup;
  /** A step with none is only read. */
  readonly checks: readonly Check[];
  readonly hints: readonly Markup[];
  readonly solution: readonly string[];
}

export interface Lesson {
  readonly setup: Setup;
  readonly steps: readonly Step[];
}

export function readLesson(node: Markup): Lesson {
  for (const role of ['data-check', 'data-hint', 'data-solution'] as const) {
    const [stray] = partsOf(node, role);
    if (stray) throw new MarkupError(stray, 'must be inside a step');
  }
  const steps = partsOf(node, 'data-step').map(readStep);
  if (steps.length === 0) throw new MarkupError(node, 'has no steps. Put each in a <section data-step>');
  const repeated = steps.find(({ id }, index) => steps.findIndex((step) => step.id === id) < index);
  if (repeated) throw new MarkupError(repeated.node, 'an earlier step has the same name');
  return { setup: readSetup(node), steps };
}

function readStep(node: Markup, index: number): Step {
  const [nested] = partsOf(node, 'data-step');
  if (nested) throw new MarkupError(nested, 'is inside another step. Is an end tag missing?');
  const [solution, second] = partsOf(node, 'data-solution');
  if (second) throw new MarkupError(second, 'a step has only one solution');
  const [heading] = find(node, (child) => /^h[1-6]$/.test(tagOf(child)));
  return {
    node,
    id: attribute(node, 'data-step') || String(index + 1),
    // Site generators end a heading with a link to itself.
    title: heading
      ? textOf(heading)
          .replace(/[\s\u200b¶#]+$/, '')
          .trim()
      : '',
    setup: readSetup(node),
    checks: partsOf(node, 'data-check').map(readCheck),
    hints: partsOf(node, 'data-hint'),
    solution: solution ? commandsOf(contentOf(solution)) : [],
  };
}

function readCheck(node: Markup): Check {
  const [label, script] = [attribute(node, 'data-check'), contentOf(node)];
  if (!label) throw new MarkupError(node, 'needs words for the learner, as in data-check="notes.txt exists"');
  if (!script.trim()) throw new MarkupError(node, 'has no script');
  const [swallowed] = find(node, (child) => roleOf(child) !== undefined);
  if (swallowed) throw new MarkupError(swallowed, 'is inside a check. Is an end tag missing?');
  return { node, label, script, once: has(node, 'data-once') };
}
