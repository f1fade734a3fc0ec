import type { Keeper, Note, NoteUpdate } from '../note-sync.ts';

const NAME = 'directory';

/** Saves the current directory. Each tab has its own, and the next visit starts in the one that changed last. */
export class DirectoryKeeper implements Keeper {
  /** Where the last visit ended. */
  restored?: string;
  private saved: string;

  constructor(private readonly directory: () => string) {
    this.saved = directory();
  }

  restore(read: (name: string) => Note | undefined): void {
    this.restored = read(NAME)?.value as string | undefined;
  }

  capture(): NoteUpdate | undefined {
    const value = this.directory();
    if (value === this.saved) return undefined;
    return {
      notes: [[NAME, { value }]],
      saved: () => {
        this.saved = value;
      },
    };
  }
}
