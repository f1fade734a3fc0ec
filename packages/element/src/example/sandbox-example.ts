import { css, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { Loader } from '../authored/loader.ts';
import type { ExampleLabels } from './labels.ts';
import type { ExampleView } from './view.ts';

export interface ExampleEventMap {
  'sandbox-run': CustomEvent<{ readonly exitCode: number }>;
}

/**
 * Makes the code block inside it runnable and editable.
 *
 * @tag sandbox-example
 * @attr continue - Starts where the previous example ended, or the one with this id.
 * @attr shell - The id of a `<sandbox-shell>` to run in.
 * @attr setup - A hidden script that runs first.
 * @attr shared - It has no code. Its files and setup serve all later examples.
 * @attr status - The exit status that `sandbox-shell check` expects of a script.
 * @attr worker-url - As for `<sandbox-shell>`. The first one on the page serves all examples.
 * @attr theme - `light` or `dark`. Without it, the page's `color-scheme` decides.
 * @fires sandbox-run - A run has ended. `detail` is `{ exitCode }`.
 * @fires sandbox-error - The markup has a mistake, or the shell could not start. `detail` is `{ message }`.
 * @slot - The code block, and any hidden files and setup.
 * @csspart toolbar - The row of buttons.
 * @csspart button - Each button.
 * @csspart editor - Replaces the block while it is edited.
 * @csspart output - The output and its status.
 * @csspart notice - Says what went wrong.
 */
export class SandboxExample extends LitElement {
  /** @internal */
  static override styles = css`:host(:not([hidden])){display:block}`;

  /** @internal */
  static override properties: PropertyDeclarations = { labels: { attribute: false } };

  /** Translations of the element's own words. */
  declare labels?: Partial<ExampleLabels>;

  private readonly loader: Loader<ExampleView> = new Loader(
    this,
    async () => new (await import('./view.ts')).ExampleView(this),
  );

  /** Runs the code as it now stands. Gives its exit status, or nothing if it could not start. */
  async run(): Promise<number | undefined> {
    return (await this.loader.load()).run();
  }

  /** Interrupts the run, as Ctrl-C does. */
  async stop(): Promise<void> {
    (await this.loader.load()).stop();
  }

  /** Drops the reader's edits and the output. */
  async reset(): Promise<void> {
    (await this.loader.load()).reset();
  }

  /** @internal */
  protected override render(): TemplateResult {
    return this.loader.render();
  }
}
