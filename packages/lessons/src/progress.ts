// What is kept of a learner's way through a lesson. Every later release must read this format.

const VERSION = 1;

/** Steps go by their names, so that an author can add one without moving anybody. */
export interface Progress {
  readonly current?: string;
  /** The last step whose setup has run on the saved files. */
  readonly prepared?: string;
  /** Whether that step has been passed since. */
  readonly passed: boolean;
  readonly done: readonly string[];
}

export const NO_PROGRESS: Progress = { passed: false, done: [] };

export const progressToJson = (progress: Progress): string => JSON.stringify({ version: VERSION, ...progress });

/** Damaged text counts as no progress. `newer` is for a later release's, which must be left as it is. */
export function progressFromJson(text: string | null): Progress | 'newer' {
  try {
    const { version, current, prepared, passed, done } = JSON.parse(text ?? '');
    if (version > VERSION) return 'newer';
    return Array.isArray(done) ? { current, prepared, passed: passed === true, done } : NO_PROGRESS;
  } catch {
    return NO_PROGRESS;
  }
}
