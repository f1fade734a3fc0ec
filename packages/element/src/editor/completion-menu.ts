import type { Candidate, Completion } from '@sandbox-shell/core/interactive/editing';
import { html, nothing, type TemplateResult } from 'lit';
import { fill, type Labels } from '../labels.ts';
import { withText } from './completion.ts';
import type { Line } from './readline.ts';

const MAX_SHOWN = 120;

/** The choice among several candidates. The chosen one stands in the line. */
export class CompletionMenu {
  /** -1 until one is chosen. */
  index = -1;
  private readonly shown: readonly Candidate[];

  constructor(
    private readonly line: Line,
    private readonly completion: Completion,
  ) {
    this.shown = completion.candidates.slice(0, MAX_SHOWN);
  }

  choose(index: number): Line {
    this.index = (index + this.shown.length) % this.shown.length;
    return withText(this.line, this.completion, this.shown[this.index].text);
  }

  step(by: 1 | -1): Line {
    return this.choose(this.index < 0 && by < 0 ? -1 : this.index + by);
  }

  render(labels: Labels, pick: (index: number) => void): TemplateResult {
    const { shown } = this;
    const hidden = this.completion.candidates.length - shown.length;
    const width = Math.max(...shown.map((candidate) => candidate.label.length));
    const layout = shown.some(({ description }) => description) ? 'described' : 'columns';
    const option = ({ label, kind, description }: Candidate, index: number): TemplateResult =>
      html`<div id="option-${index}" role="option" aria-selected=${index === this.index} @click=${() => pick(index)}
        ><span class="label ${kind}">${label}</span> <span class="dim">${description}</span></div>`;
    return html`<div id="menu" part="menu" role="listbox" class=${layout} aria-label=${labels.completions}
      .style=${`--_label-width:${width + 2}ch`} @mousedown=${(event: Event) => event.preventDefault()}
      >${shown.map(option)}</div
      >${hidden > 0 ? html`<div class="dim">${fill(labels.moreCompletions, { count: hidden })}</div>` : nothing}`;
  }
}
