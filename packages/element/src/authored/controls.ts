// The buttons and the notice that examples and lessons share.
import { type CSSResult, css, html, nothing, type TemplateResult } from 'lit';
import { palette } from '../shell/theme.ts';

/** Strokes on a grid of 16. */
const ICONS = {
  run: 'M5 3.5v9l7.5-4.5z',
  stop: 'M4.5 4.5h7v7h-7z',
  edit: 'M3 13l.7-3 7-7L13 5.3l-7 7z',
  copy: 'M6 6h7v7H6zM10 3H3v7',
  reset: 'M3 3v3.5h3.5M3.3 6.5A5 5 0 1 1 3.6 10.3',
  check: 'M3.5 8.5l3 3 6-7',
  hint: 'M6.5 14h3M6 11.5c0-2-2-2.5-2-5a4 4 0 0 1 8 0c0 2.5-2 3-2 5z',
  next: 'M6 3.5L10.5 8 6 12.5',
  folder: 'M2 4h4.5L8 5.5h6V13H2z',
  file: 'M4 2h5l3 3v9H4zM9 2v3h3',
};

export type Icon = keyof typeof ICONS;

export const icon = (name: Icon): TemplateResult =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]}></path></svg>`;

interface ButtonOptions {
  readonly className?: string;
  /** It keeps the focus, which a `disabled` button would lose. */
  readonly isDisabled?: boolean;
  /** For a button that appears under the pointer, between the halves of a double click. */
  readonly ignoresDoubleClick?: boolean;
}

export function button(
  name: Icon,
  label: string,
  click: () => unknown,
  { className = '', isDisabled = false, ignoresDoubleClick = false }: ButtonOptions = {},
): TemplateResult {
  return html`<button type="button" part="button" class="button ${className}" aria-disabled=${isDisabled || nothing}
    @click=${({ detail }: MouseEvent) => isDisabled || (ignoresDoubleClick && detail > 1) || click()}>${icon(name)}<span>${label}</span></button>`;
}

export const notice = (message?: string): TemplateResult | typeof nothing =>
  message ? html`<div class="notice" part="notice" role="alert">${message}</div>` : nothing;

// Unlike a terminal, these are part of the text around them, so they follow the page's colour scheme.
export const controlStyles: CSSResult = css`
  :host { ${palette} }
  :host([theme='light']) { color-scheme: light; }
  :host([theme='dark']) { color-scheme: dark; }
  [hidden] { display: none !important; }
  * { box-sizing: border-box; }
  svg {
    flex: none;
    width: 14px;
    height: 14px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button { padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; touch-action: manipulation; }
  :focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px; }
  .button {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    height: 26px;
    padding: 0 10px 0 8px;
    border: 1px solid var(--_border);
    border-radius: 7px;
    background: var(--_background);
    color: var(--_foreground);
    font: 500 12.5px system-ui, sans-serif;
    white-space: nowrap;
  }
  .button:hover { border-color: var(--_muted); }
  .button.primary { border-color: var(--_accent); background: var(--_accent); color: var(--_background); }
  .button[aria-disabled] { opacity: 0.5; cursor: default; }
  .notice {
    margin-block: 8px;
    padding: 8px 12px 8px 16px;
    border-radius: 6px;
    background: var(--_surface);
    box-shadow: inset 4px 0 var(--_red);
    color: var(--_foreground);
    font: 13px/1.5 system-ui, sans-serif;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
`;
