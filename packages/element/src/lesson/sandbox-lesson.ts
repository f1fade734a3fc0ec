import type { Command } from '@sandbox-shell/core';
import type { StepDetail } from '@sandbox-shell/lessons/attempt';
import { css, html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { Loader } from '../authored/loader.ts';
import type { Labels } from '../labels.ts';
import type { SandboxOptions } from '../shell/sandbox-shell.ts';
import type { LessonLabels } from './labels.ts';
import type { LessonView } from './view.ts';

export interface LessonEventMap {
  'sandbox-step': CustomEvent<StepDetail>;
  'sandbox-hint': CustomEvent<StepDetail>;
  'sandbox-step-done': CustomEvent<StepDetail>;
  'sandbox-lesson-done': CustomEvent<StepDetail>;
}

/**
 * Steps with checks, beside a terminal and its files.
 *
 * @tag sandbox-lesson
 * @attr persist - The name under which progress and files are kept. Without it, nothing is stored.
 * @attr setup - A hidden script that runs before the first step.
 * @attr worker-url - As for `<sandbox-shell>`.
 * @attr theme - `light` or `dark`. Without it, the page's `color-scheme` decides.
 * @fires sandbox-step - A step is on show. `detail` is `{ id, index, hints, solved }`, as for the next three.
 * @fires sandbox-hint - A hint was opened.
 * @fires sandbox-step-done - A step was passed for the first time.
 * @fires sandbox-lesson-done - All steps have now been passed.
 * @fires sandbox-error - The markup has a mistake, or the shell has a fault. `detail` is `{ message }`.
 * @slot - The steps, and any hidden files and setup.
 * @slot done - Replaces the Next button after the last step, for a link to the next lesson.
 * @csspart guide - The side with the steps.
 * @csspart progress - The row of steps.
 * @csspart goals - The list of checks.
 * @csspart hint - Each open hint.
 * @csspart button - Each button.
 * @csspart terminal - The `<sandbox-shell>`.
 * @csspart files - The tree and the viewer.
 * @csspart notice - Says what went wrong.
 * @cssprop --sandbox-lesson-height - The height, while the lesson is wide enough for two columns.
 */
export class SandboxLesson extends LitElement {
  /** @internal */
  static override styles = css`:host(:not([hidden])){display:block}.room{height:var(--sandbox-lesson-height,40em)}`;

  /** @internal */
  static override properties: PropertyDeclarations = { labels: { attribute: false } };

  /** Translations of the words of the lesson and of its terminal. */
  declare labels?: Partial<LessonLabels & Labels>;
  /** Commands that run on the page. Set them before the lesson starts. */
  declare commands?: readonly Command[];
  /** The other options of `connectShell`. Set them before the lesson starts. */
  declare options?: SandboxOptions;

  private readonly loader: Loader<LessonView> = new Loader(
    this,
    async () => new (await import('./view.ts')).LessonView(this),
  );

  /** Shows a step, by its name or its place from 0. */
  async goTo(step: string | number): Promise<void> {
    return (await this.loader.load()).act((attempt) => attempt.goTo(step));
  }

  /** Runs the current step's solution in the terminal. */
  async solve(): Promise<void> {
    return (await this.loader.load()).act((attempt) => attempt.solve());
  }

  /** Makes the files what the author meant them to be at the start of the current step. */
  async resetStep(): Promise<void> {
    return (await this.loader.load()).act((attempt) => attempt.resetStep());
  }

  /** Erases all progress, and returns to the first step. */
  async reset(): Promise<void> {
    return (await this.loader.load()).act((attempt) => attempt.restart());
  }

  /** @internal */
  protected override render(): TemplateResult {
    return this.loader.render(html`<div class="room"></div>`);
  }
}
