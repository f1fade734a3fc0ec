import type { Shell } from './api.ts';
import { PromptLoop } from './interactive/session.ts';
import type { Display, Session, SessionHooks } from './interactive/session-api.ts';
import { internalsOf } from './shell.ts';

/** Puts a terminal in front of a shell. */
export const openSession = (shell: Shell, display: Display, hooks: SessionHooks = {}): Session =>
  new PromptLoop({ ...internalsOf(shell), complete: shell.complete }, display, hooks);
