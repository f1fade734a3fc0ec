import { NO_PROGRESS, type Progress, progressFromJson, progressToJson } from '@sandbox-shell/lessons/progress';

/** A lesson's progress in `localStorage`, which can be read at once, so the right step shows before the shell starts. */
export class SavedProgress {
  readonly initial: Progress = NO_PROGRESS;
  /** Names the progress, and the store of the shell's files. Without it, nothing is saved. */
  readonly key?: string;
  /** The label that says why nothing is saved. */
  trouble?: 'progressNotSaved' | 'newerProgress';

  constructor(name: string | null) {
    if (!name) return;
    const key = `sandbox-lesson:${name}`;
    try {
      const saved = progressFromJson(localStorage.getItem(key));
      if (saved === 'newer') this.trouble = 'newerProgress';
      else [this.initial, this.key] = [saved, key];
    } catch {
      this.trouble = 'progressNotSaved';
    }
  }

  save(progress: Progress): void {
    if (!this.key) return;
    try {
      localStorage.setItem(this.key, progressToJson(progress));
      this.trouble = undefined;
    } catch {
      this.trouble = 'progressNotSaved';
    }
  }
}
