// The side of a lesson that tells the learner what to do, and how they are doing.
import type { Attempt } from '@sandbox-shell/lessons/attempt';
import type { Step } from '@sandbox-shell/lessons/lesson';
import type { Markup } from '@sandbox-shell/lessons/markup';
import { html, nothing, type TemplateResult } from 'lit';
import { button, icon } from '../authored/controls.ts';
import { fill } from '../labels.ts';
import type { LessonLabels } from './labels.ts';

export interface Guide {
  readonly attempt: Attempt;
  readonly labels: LessonLabels;
  /** The shell is being set up, or is running a solution. */
  readonly isBusy: boolean;
  /** Does something for a button. */
  press(action: (attempt: Attempt) => Promise<void>): void;
  openHint(): void;
}

const copies = new WeakMap<Markup, Element>();

/** The original stays in the page, hidden, where a framework may own it. */
function copyOf(hint: Markup): Element {
  const copy = copies.get(hint) ?? document.createElement('div');
  if (!copies.has(hint)) copy.append(...(hint as Element).cloneNode(true).childNodes);
  copies.set(hint, copy);
  return copy;
}

function progressTemplate({ attempt, labels, press }: Guide): TemplateResult {
  const { steps } = attempt.lesson;
  const marker = (step: Step, index: number): TemplateResult => {
    const isDone = attempt.done.has(step);
    const label = fill(isDone ? labels.doneStep : labels.step, { number: index + 1, title: step.title });
    return html`<button type="button" class=${isDone ? 'done' : ''} aria-label=${label} title=${step.title}
      aria-current=${index === attempt.index ? 'step' : nothing} @click=${() => press(() => attempt.goTo(index))}></button>`;
  };
  return html`<div class="progress" part="progress" role="group" aria-label=${labels.steps}>
    <span class="caption">${fill(labels.position, { number: attempt.index + 1, count: steps.length })}</span>
    <div class="markers">${steps.map(marker)}</div>
  </div>`;
}

function goalsTemplate({ attempt, labels }: Guide): TemplateResult {
  const { step, done, lesson } = attempt;
  const verdicts = attempt.verdictsOf(step);
  const tally = fill(labels.goalsMet, { met: verdicts.filter(({ met }) => met).length, count: step.checks.length });
  const praise = done.size === lesson.steps.length ? labels.lessonDone : labels.stepDone;
  const isPassed = attempt.hasPassed(step);
  return html`<div class="goals ${isPassed ? 'passed' : ''}" part="goals" ?hidden=${step.checks.length === 0}>
    <div class="caption"><span>${labels.goals}</span><span role="status">${isPassed ? praise : tally}</span></div>
    <ul>${step.checks.map(({ label }, index) => {
      const { met = false, advice = '' } = verdicts[index] ?? {};
      return html`<li class=${met ? 'met' : ''}>
        <span class="mark" role="img" aria-label=${met ? labels.met : labels.unmet}>${icon('check')}</span>
        <span>${label.split('`').map((text, place) => (place % 2 ? html`<code>${text}</code>` : text))}
          ${advice ? html`<small>${advice}</small>` : nothing}</span>
      </li>`;
    })}</ul>
  </div>`;
}

function actionsTemplate({ attempt, labels, isBusy, press, openHint }: Guide): TemplateResult {
  const { step, index, lesson, detail } = attempt;
  const isPassed = attempt.hasPassed(step);
  const onward = button('next', isPassed ? labels.next : labels.skip, () => press(() => attempt.goTo(index + 1)), {
    className: isPassed ? 'primary onward' : 'onward',
    ignoresDoubleClick: !isPassed,
  });
  const hint = button('hint', labels.hint, openHint, { isDisabled: detail.hints === step.hints.length });
  const solve = button('run', labels.solve, () => press(() => attempt.solve()), { isDisabled: isBusy || isPassed });
  return html`<div class="actions">
    ${step.hints.length > 0 ? hint : nothing}
    ${step.solution.length > 0 ? solve : nothing}
    ${button('reset', labels.resetStep, () => press(() => attempt.resetStep()), { isDisabled: isBusy })}
    <span class="end">${index + 1 < lesson.steps.length ? onward : html`<slot name="done" ?hidden=${!isPassed}></slot>`}</span>
  </div>`;
}

export function guideTemplate(guide: Guide): TemplateResult {
  const { attempt, labels } = guide;
  const { hints } = attempt.step;
  const hintTemplate = (hint: Markup, index: number): TemplateResult => html`<div class="hint" part="hint">
    <div class="caption">${fill(labels.hintNumber, { number: index + 1, count: hints.length })}</div>${copyOf(hint)}
  </div>`;
  return html`
    ${progressTemplate(guide)}
    <div class="text" tabindex="0" role="group" aria-label=${labels.instructions}>
      <slot></slot>
      <div aria-live="polite">${hints.slice(0, attempt.detail.hints).map(hintTemplate)}</div>
    </div>
    ${goalsTemplate(guide)}
    ${actionsTemplate(guide)}`;
}
