import type { Content } from '@sandbox-shell/core/fs/content';
import type { Commit } from './commit.ts';
import type { Contents } from './contents.ts';
import type { NoteRecord } from './format.ts';

export interface NoteUpdate {
  /** Anything that can be cloned. */
  readonly value: unknown;
  /** Contents to keep in the store for as long as this value is there, whatever becomes of their files. */
  readonly contents?: readonly Content[];
  /** Called once it is committed. */
  saved(): void;
}

/** State other than files, which is saved under a name in the same transactions. */
export interface Note {
  readonly name: string;
  /** Called at most once, after the files are restored. A content that can no longer be had is `undefined`. */
  restore(value: unknown, contents: readonly (Content | undefined)[]): void;
  /** Gives nothing if there is nothing to save. `stored` is the value in the store, which another tab may have set. */
  capture(stored: unknown): NoteUpdate | undefined;
}

/** Keeps notes and their records in step. */
export class NoteSync {
  private stored = new Map<string, NoteRecord>();

  constructor(
    private readonly notes: readonly Note[],
    private readonly contents: Contents,
  ) {}

  get changed(): boolean {
    return this.notes.some((note) => note.capture(this.stored.get(note.name)?.value));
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
    for (const note of this.notes) {
      const record = this.stored.get(note.name);
      if (!record) continue;
      const contents = record.contents.map((content) => this.contents.revive(content));
      note.restore(record.value, contents);
    }
  }

  /** With `discard`, drops all that is stored. */
  push(commit: Commit, discard: boolean): void {
    const updates = new Map<string, NoteUpdate | undefined>();
    if (discard) for (const name of this.stored.keys()) updates.set(name, undefined);
    for (const note of this.notes) {
      const update = note.capture(discard ? undefined : this.stored.get(note.name)?.value);
      if (update) updates.set(note.name, update);
    }
    for (const [name, update] of updates) this.write(commit, name, update);
  }

  private write(commit: Commit, name: string, update: NoteUpdate | undefined): void {
    const contents = (update?.contents ?? []).map((content) => this.contents.store(commit.pages, content));
    const record = update && { name, value: update.value, contents };
    commit.replace('note', name, record, this.stored.get(name)?.contents ?? [], contents);
    commit.afterwards(() => {
      if (record) this.stored.set(name, record);
      else this.stored.delete(name);
      update?.saved();
    });
  }
}
