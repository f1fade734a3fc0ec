import { type ExampleEventMap, SandboxExample } from './example/sandbox-example.ts';
import { type LessonEventMap, SandboxLesson } from './lesson/sandbox-lesson.ts';
import { type SandboxEventMap, SandboxShell } from './shell/sandbox-shell.ts';

export type { CommandOutcome } from '@sandbox-shell/core/interactive/session-api';
export { SandboxExample } from './example/sandbox-example.ts';
export { type UpgradeOptions, upgradeExamples } from './example/upgrade.ts';
export type { Labels } from './labels.ts';
export { SandboxLesson } from './lesson/sandbox-lesson.ts';
export { type SandboxOptions, SandboxShell } from './shell/sandbox-shell.ts';

declare global {
  interface HTMLElementTagNameMap {
    'sandbox-shell': SandboxShell;
    'sandbox-example': SandboxExample;
    'sandbox-lesson': SandboxLesson;
  }
  interface GlobalEventHandlersEventMap extends SandboxEventMap, ExampleEventMap, LessonEventMap {}
}

const ELEMENTS = { 'sandbox-shell': SandboxShell, 'sandbox-example': SandboxExample, 'sandbox-lesson': SandboxLesson };

// A server has no registry, and a second copy of this script finds the names taken.
for (const [tag, element] of Object.entries(ELEMENTS))
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
