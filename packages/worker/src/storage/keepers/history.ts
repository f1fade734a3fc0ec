import type { History, HistoryEntry } from '@sandbox-shell/core/interpreter/history/list';
import type { Keeper, Note, NoteUpdate } from '../note-sync.ts';

const NAME = 'history';
/** The record is written again after every command, so it keeps only as many of the newest lines as fit in this. */
const MOST_CHARACTERS = 48_000;
const CHARACTERS_PER_ENTRY = 24;

/** Saves the history. Each tab adds its own lines to what is stored, and takes out only those that it has deleted. */
export class HistoryKeeper implements Keeper {
  private saved: readonly HistoryEntry[] = [];

  constructor(private readonly history: () => History) {}

  restore(read: (name: string) => Note | undefined): void {
    const history = this.history();
    this.saved = (read(NAME)?.value ?? []) as HistoryEntry[];
    history.entries = [...this.saved, ...history.entries];
  }

  capture(notes: ReadonlyMap<string, Pick<Note, 'value'>>): NoteUpdate | undefined {
    const stored = notes.get(NAME)?.value;
    const entries = [...this.history().entries];
    const base = stored === undefined ? [] : this.saved;
    const [added, deleted] = [without(entries, base), without(base, entries)];
    if (added.length === 0 && deleted.length === 0) return undefined;
    const kept = [...((stored ?? []) as HistoryEntry[])];
    for (const { line, time } of deleted) {
      const index = kept.findIndex((entry) => entry.line === line && entry.time === time);
      if (index >= 0) kept.splice(index, 1);
    }
    return {
      notes: [[NAME, { value: newest([...kept, ...added]) }]],
      saved: () => {
        this.saved = entries;
      },
    };
  }
}

function without(entries: readonly HistoryEntry[], others: readonly HistoryEntry[]): HistoryEntry[] {
  const excluded = new Set(others);
  return entries.filter((entry) => !excluded.has(entry));
}

function newest(entries: readonly HistoryEntry[]): HistoryEntry[] {
  let room = MOST_CHARACTERS;
  const fits = ({ line }: HistoryEntry): boolean => {
    room -= line.length + CHARACTERS_PER_ENTRY;
    return room >= 0;
  };
  // One huge paste must not push out everything before it.
  const candidates = entries.filter(({ line }) => line.length < MOST_CHARACTERS / 4);
  return candidates.reverse().filter(fits).reverse();
}
