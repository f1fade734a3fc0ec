import type { Content } from '@sandbox-shell/core/fs/content';
import type { Commit } from './commit.ts';
import type { Contents } from './contents.ts';
import type { NoteRecord } from './format.ts';

export interface Note {
  /** Anything that can be cloned. */
  readonly value: unknown;
  /** Contents to keep in the store for as long as this value is there, whatever becomes of their files. */
  readonly contents?: readonly Content[];
}

export interface NoteUpdate {
  /** By name. `undefined` deletes. */
  readonly notes: readonly (readonly [name: string, note: Note | undefined])[];
  /** Called once they are committed. */
  saved(): void;
}

/** Keeps some state other than files, in named notes that are saved in the same transactions. */
export interface Keeper {
  /** Called at most once, after the files are restored. A note whose contents can no longer be had is absent. */
  restore(read: (name: string) => Note | undefined): void;
  /** Gives nothing if there is nothing to save. Another tab may have changed what is `stored`. */
  capture(stored: ReadonlyMap<string, Pick<Note, 'value'>>): NoteUpdate | undefined;
  /** Storage is full: give up what can be spared. */
  shed?(): void;
}

/** Keeps notes and their records in step. */
export class NoteSync {
  private stored = new Map<string, NoteRecord>();

  constructor(
    private readonly keepers: readonly Keeper[],
    private readonly contents: Contents,
  ) {}

  get changed(): boolean {
    return this.keepers.some((keeper) => keeper.capture(this.stored));
  }

  forgetStore(): void {
    this.stored.clear();
  }

  remember(records: readonly NoteRecord[]): void {
    const { uses } = this.contents.pages;
    for (const content of [...this.stored.values()].flatMap((record) => record.contents)) uses.add(content, -1);
    for (const content of records.flatMap((record) => record.contents)) uses.add(content, 1);
    this.stored = new Map(records.map((record) => [record.name, record]));
  }

  restore(): void {
    for (const keeper of this.keepers) keeper.restore((name) => this.read(name));
  }

  private read(name: string): Note | undefined {
    const record = this.stored.get(name);
    const contents = record?.contents.map((content) => this.contents.revive(content));
    return contents?.every((content) => content !== undefined) ? { value: record?.value, contents } : undefined;
  }

  /** With `discard`, drops all that is stored. */
  push(commit: Commit, discard: boolean): void {
    const notes = new Map<string, Note | undefined>();
    if (discard) for (const name of this.stored.keys()) notes.set(name, undefined);
    for (const keeper of this.keepers) {
      const update = keeper.capture(discard ? new Map() : this.stored);
      for (const [name, note] of update?.notes ?? []) notes.set(name, note);
      commit.afterwards(() => update?.saved());
    }
    for (const [name, note] of notes) this.write(commit, name, note);
  }

  private write(commit: Commit, name: string, note: Note | undefined): void {
    const contents = (note?.contents ?? []).map((content) => this.contents.store(commit.pages, content));
    const record = note && { name, value: note.value, contents };
    commit.replace('note', name, record, this.stored.get(name)?.contents ?? [], contents);
    commit.afterwards(() => (record ? this.stored.set(name, record) : this.stored.delete(name)));
  }
}
