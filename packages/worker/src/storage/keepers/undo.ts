import type { PathChange, SavedEntry } from '@sandbox-shell/core/fs/changes';
import type { Content } from '@sandbox-shell/core/fs/content';
import type { UndoHistory, UndoState, UndoStep } from '@sandbox-shell/core/fs/undo';
import type { Keeper, Note, NoteUpdate } from '../note-sync.ts';

const INDEX = 'undo';
const STEP_PREFIX = 'undo/';
const NO_STEPS: UndoState = { done: [], undone: [] };

/** The names of the steps' own notes. */
type StoredIndex = Record<keyof UndoState, string[]>;

/** `content` is a place in the note's contents. */
type StoredSide = Omit<SavedEntry, 'content'> & { readonly content?: number };

interface StoredStep {
  readonly command: string;
  readonly changes: readonly { path: string; before?: StoredSide; after?: StoredSide }[];
}

/** Saves what `undo` can take back, one note for each step. The tab that last changed a file has its steps kept. */
export class UndoKeeper implements Keeper {
  private readonly names = new WeakMap<UndoStep, string>();
  private saved: UndoState;
  private spared = false;

  constructor(private readonly history: UndoHistory) {
    this.saved = history.state;
  }

  restore(read: (name: string) => Note | undefined): void {
    const index = read(INDEX)?.value as StoredIndex | undefined;
    if (!index || this.history.state !== this.saved) return;
    const revive = (name: string): UndoStep | undefined => {
      const note = read(name);
      const step = note && unpack(note);
      if (step) this.names.set(step, name);
      return step;
    };
    this.saved = { done: afterLastGap(index.done.map(revive)), undone: afterLastGap(index.undone.map(revive)) };
    this.history.state = this.saved;
  }

  capture(stored: ReadonlyMap<string, unknown>): NoteUpdate | undefined {
    const state = this.spared ? NO_STEPS : this.history.state;
    if (state === this.saved) return undefined;
    const nameOf = (step: UndoStep): string => this.nameOf(step);
    const index: StoredIndex = { done: state.done.map(nameOf), undone: state.undone.map(nameOf) };
    const wanted = new Set([...index.done, ...index.undone]);
    const dropped = [...stored.keys()].filter((name) => name.startsWith(STEP_PREFIX) && !wanted.has(name));
    const added = [...state.done, ...state.undone].filter((step) => !stored.has(nameOf(step)));
    return {
      notes: [
        [INDEX, { value: index }],
        ...dropped.map((name) => [name, undefined] as const),
        ...added.map((step) => [nameOf(step), pack(step)] as const),
      ],
      saved: () => {
        this.saved = state;
      },
    };
  }

  /** Otherwise removing a file would free no space. The steps that are whole in memory stay until the tab closes. */
  shed(): void {
    this.spared = true;
    const isWhole = ({ changes }: UndoStep): boolean =>
      changes.every(({ before }) => before?.content?.loaded !== false);
    const whole = (steps: readonly UndoStep[]): UndoStep[] =>
      afterLastGap(steps.map((step) => (isWhole(step) ? step : undefined)));
    const { done, undone } = this.history.state;
    this.history.state = { done: whole(done), undone: whole(undone) };
  }

  private nameOf(step: UndoStep): string {
    const name = this.names.get(step) ?? STEP_PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.names.set(step, name);
    return name;
  }
}

/** A step makes sense only once all the later ones have been taken. */
const afterLastGap = (steps: readonly (UndoStep | undefined)[]): UndoStep[] =>
  steps.slice(steps.lastIndexOf(undefined) + 1) as UndoStep[];

function pack({ command, changes }: UndoStep): Note {
  const contents: Content[] = [];
  const side = (entry?: SavedEntry): StoredSide | undefined =>
    entry && { ...entry, content: entry.content && contents.push(entry.content) - 1 };
  const value: StoredStep = {
    command,
    changes: changes.map(({ path, before, after }) => ({ path, before: side(before), after: side(after) })),
  };
  return { value, contents };
}

function unpack({ value, contents = [] }: Note): UndoStep {
  const { command, changes } = value as StoredStep;
  const side = (entry?: StoredSide): SavedEntry | undefined =>
    entry && { ...entry, content: entry.content === undefined ? undefined : contents[entry.content] };
  return {
    command,
    changes: changes.map(({ path, before, after }): PathChange => ({ path, before: side(before), after: side(after) })),
  };
}
