// The controls around the terminal.
import type { StorageStatus } from '@sandbox-shell/worker';
import { html, nothing, type TemplateResult } from 'lit';
import { fill, type Labels } from '../labels.ts';

export interface Toolbar {
  readonly labels: Labels;
  readonly storage: StorageStatus;
  readonly isLoading: boolean;
  readonly canUndo: boolean;
  readonly asksToReset: boolean;
  askToReset(isAsking: boolean): void;
  reset(): void;
  undo(): void;
  exportFiles(): void;
}

const button = (label: string, click: () => void, className = ''): TemplateResult =>
  html`<button type="button" part="button" class=${className} @click=${click}>${label}</button>`;

function status({ labels, storage, isLoading }: Toolbar): TemplateResult | string {
  if (isLoading) return labels.loading;
  if (storage.state === 'unsaved') return html`<span class="unsaved">${labels.notSaved}</span>`;
  return storage.state === 'saved' ? html`<span class="saved">${labels.saved}</span>` : '';
}

export function toolbarTemplate(bar: Toolbar): TemplateResult {
  const { labels, asksToReset, storage } = bar;
  // Reset and Cancel are one button, so that it keeps the focus, and a double click erases nothing.
  return html`
    <div class="toolbar" part="toolbar">
      <span class="title" part="title"><slot name="title">${labels.title}</slot></span>
      <span role="status" part="status">${asksToReset ? labels.resetQuestion : status(bar)}</span>
      ${asksToReset ? button(labels.resetConfirm, bar.reset, 'danger') : nothing}
      ${!asksToReset && bar.canUndo ? button(labels.undo, bar.undo) : nothing}
      ${button(asksToReset ? labels.cancel : labels.reset, () => bar.askToReset(!asksToReset))}
    </div>
    ${storage.state === 'unsaved' ? notice(storage.message, button(labels.export, bar.exportFiles)) : nothing}`;
}

const notice = (message: string, action: TemplateResult): TemplateResult =>
  html`<div class="notice" part="notice"><span role="alert">${message}</span>${action}</div>`;

export const failureTemplate = (labels: Labels, reason: string, retry: () => void): TemplateResult =>
  notice(`${labels.loadFailed} ${reason}`, button(labels.retry, retry));

export function touchKeysTemplate(labels: Labels, isFullScreen: boolean, press: (key: string) => void): TemplateResult {
  const control = (key: string): string[] => [`C-${key.toLowerCase()}`, `^${key}`, fill(labels.control, { key })];
  const keys = [
    ['Tab', labels.tab, labels.tab],
    ['ArrowLeft', '←', labels.left],
    ['ArrowUp', '↑', labels.up],
    ['ArrowDown', '↓', labels.down],
    ['ArrowRight', '→', labels.right],
    ...(isFullScreen ? ['C', 'O', 'X'] : ['C', 'D']).map(control),
  ];
  // A key that took the focus would close the phone's keyboard.
  return html`
    <div class="touch-keys" part="touch-keys" role="group" dir="ltr" aria-label=${labels.touchKeys}
      @mousedown=${(event: Event) => event.preventDefault()}>
      ${keys.map(
        ([key, face, name]) =>
          html`<button type="button" part="touch-key" aria-label=${name} @click=${() => press(key)}>${face}</button>`,
      )}
    </div>`;
}
