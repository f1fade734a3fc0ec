import type { Process } from '../interpreter/process.ts';
import { captureState, restoreState, type State } from './state.ts';

/** A shell's files, variables, functions, aliases, options and directory at one moment. Mounts are not part of it. */
export interface Snapshot {
  /** Versioned text that `restore` takes, in any shell and any later release. Lazy files are fetched for it. */
  toJson(): Promise<string>;
}

class LiveSnapshot implements Snapshot {
  constructor(readonly state: State) {}

  async toJson(): Promise<string> {
    return (await import('./json.ts')).stateToJson(this.state);
  }
}

export const takeSnapshot = (shell: Process): Snapshot => new LiveSnapshot(captureState(shell));

export async function restoreSnapshot(shell: Process, snapshot: Snapshot | string): Promise<void> {
  if (snapshot instanceof LiveSnapshot) return restoreState(shell, snapshot.state);
  if (typeof snapshot !== 'string' && typeof snapshot?.toJson !== 'function')
    throw new TypeError('restore needs a snapshot, or its JSON text');
  const text = typeof snapshot === 'string' ? snapshot : await snapshot.toJson();
  (await import('./json.ts')).restoreFromJson(shell, text);
}
