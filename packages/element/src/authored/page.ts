// What examples and lessons both do to the page around them.
import type { CSSResult } from 'lit';

/** Not with the `hidden` attribute, which any rule of the site's would override. */
export function setShown(element: HTMLElement, isShown: boolean): void {
  if (isShown) element.style.removeProperty('display');
  else element.style.setProperty('display', 'none', 'important');
}

export function hideParts(host: Element): void {
  const parts = '[data-file], [data-setup], [data-check], [data-hint], [data-solution]';
  for (const part of host.querySelectorAll<HTMLElement>(parts)) setShown(part, false);
}

export function addStyles(host: Element, styles: readonly CSSResult[]): void {
  const root = host.shadowRoot as ShadowRoot;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...styles.flatMap(({ styleSheet }) => styleSheet ?? [])];
}

export function fire(host: Element, type: string, detail: unknown): void {
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

export async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error(`cannot fetch ${url}${response ? `: HTTP ${response.status}` : ''}`);
  return new Uint8Array(await response.arrayBuffer());
}
