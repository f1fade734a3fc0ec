import { html, type TemplateResult } from 'lit';
import type { Labels } from '../labels.ts';

/** The parts of the terminal that are filled by hand, because they change too often for a template. */
export interface View {
  readonly terminal: HTMLElement;
  readonly scroller: HTMLElement;
  readonly content: HTMLElement;
  readonly log: HTMLElement;
  readonly editor: HTMLElement;
  readonly mirror: HTMLElement;
  readonly input: HTMLTextAreaElement;
  readonly menu: HTMLElement;
  /** Ten columns wide and one row high. */
  readonly ruler: HTMLElement;
}

export const viewTemplate = (labels: Labels): TemplateResult => html`
  <div data-view="terminal" class="terminal" dir="ltr" translate="no">
    <div data-view="scroller" class="scroller" part="screen" tabindex="-1">
      <div data-view="content" class="content">
        <div data-view="ruler" class="ruler"></div>
        <div data-view="log" class="log" part="output" role="log" aria-live="polite" aria-label=${labels.output}></div>
        <div data-view="editor" class="editor" part="input">
          <div data-view="mirror" class="mirror" aria-hidden="true"></div>
          <textarea data-view="input" rows="1" aria-label=${labels.input} aria-describedby="hint" aria-autocomplete="list"
            autocomplete="off" autocorrect="off" autocapitalize="off" spellcheck="false" writingsuggestions="false"
            enterkeyhint="send"></textarea>
        </div>
        <div data-view="menu"></div>
      </div>
    </div>
    <span id="hint" hidden>${labels.inputHint}</span>
  </div>`;

export function findView(root: ParentNode): View {
  const parts = [...root.querySelectorAll<HTMLElement>('[data-view]')];
  return Object.fromEntries(parts.map((part) => [part.dataset.view, part])) as unknown as View;
}
