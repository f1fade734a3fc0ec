const MAX_ENTRIES = 256;
const MAX_KEY_LENGTH = 4096;

/** Keeps compiled patterns for reuse, and starts afresh when full. */
export class PatternCache<Compiled> {
  private readonly entries = new Map<string, Compiled>();

  get(key: string): Compiled | undefined {
    return this.entries.get(key);
  }

  add(key: string, compiled: Compiled): Compiled {
    if (this.entries.size >= MAX_ENTRIES) this.entries.clear();
    if (key.length <= MAX_KEY_LENGTH) this.entries.set(key, compiled);
    return compiled;
  }
}
