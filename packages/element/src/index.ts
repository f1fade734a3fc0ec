import { type SandboxEventMap, SandboxShell } from './shell/sandbox-shell.ts';

export type { CommandOutcome } from '@sandbox-shell/core/interactive/session-api';
export type { Labels } from './labels.ts';
export { type SandboxOptions, SandboxShell } from './shell/sandbox-shell.ts';

declare global {
  interface HTMLElementTagNameMap {
    'sandbox-shell': SandboxShell;
  }
  interface GlobalEventHandlersEventMap extends SandboxEventMap {}
}

// A server has no registry, and a second copy of this script finds the name taken.
if (globalThis.customElements && !customElements.get('sandbox-shell'))
  customElements.define('sandbox-shell', SandboxShell);
