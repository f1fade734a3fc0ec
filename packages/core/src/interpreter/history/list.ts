import { compileGlob, escapeGlob } from '../../pattern/glob.ts';

export interface HistoryEntry {
  readonly line: string;
  /** Seconds since the epoch. */
  readonly time: number;
}

/** What `!?text?` and `:s/old/new/` leave for later expansions. */
export interface HistoryMemory {
  search?: string;
  matchedWord?: string;
  old?: string;
  replacement?: string;
}

type Lookup = (name: string) => string | undefined;

/** A size from HISTSIZE or HISTFILESIZE. Anything but a count means no limit. */
export const historyLimit = (value = ''): number => (/^\s*\+?\d+\s*$/.test(value) ? Number(value) : Infinity);

/** The commands that were typed, oldest first. */
export class History {
  entries: HistoryEntry[] = [];
  /** The number of the oldest entry. */
  first = 1;
  /** Whether the last entry is the command that is now running. */
  holdsCurrent = false;
  /** How many of the last entries `history -a` has yet to write. */
  unsaved = 0;
  /** How many lines of the history file are known, so that `history -n` reads only the rest. */
  linesInFile = 0;
  memory: HistoryMemory = {};

  get lines(): string[] {
    return this.entries.map(({ line }) => line);
  }

  /** The number that the next entry will get. */
  get next(): number {
    return this.first + this.entries.length;
  }

  add(line: string, time = Math.floor(Date.now() / 1000)): void {
    this.entries.push({ line, time });
  }

  /** Adds a typed command, as far as HISTCONTROL, HISTIGNORE and HISTSIZE allow. */
  record(line: string, variable: Lookup): void {
    const control = (variable('HISTCONTROL') ?? '').replace('ignoreboth', 'ignorespace:ignoredups').split(':');
    const limit = historyLimit(variable('HISTSIZE'));
    this.holdsCurrent = line !== '' && limit > 0 && !this.ignores(line, control, variable('HISTIGNORE'));
    if (this.holdsCurrent) {
      if (control.includes('erasedups')) this.entries = this.entries.filter((entry) => entry.line !== line);
      this.add(line);
      this.unsaved++;
    }
    this.keepLast(limit);
  }

  keepLast(count: number): void {
    this.first += this.entries.splice(0, this.entries.length - count).length;
  }

  /** Takes the running command off the list, for builtins that put another in its place. */
  dropCurrent(): void {
    if (this.holdsCurrent) this.remove(this.entries.length - 1, 1);
    this.holdsCurrent = false;
  }

  remove(index: number, count: number): void {
    this.unsaved = Math.max(0, this.unsaved - this.entries.splice(index, count).length);
  }

  clear(): void {
    this.remove(0, Infinity);
    this.first = 1;
    this.holdsCurrent = false;
  }

  fork(): History {
    return Object.assign(new History(), this, { entries: [...this.entries], memory: { ...this.memory } });
  }

  private ignores(line: string, control: readonly string[], patterns = ''): boolean {
    const previous = this.entries.at(-1)?.line;
    if (control.includes('ignorespace') && line.startsWith(' ')) return true;
    if (control.includes('ignoredups') && line === previous) return true;
    const withPrevious = (pattern: string): string =>
      pattern.replace(/\\.|&/gs, (text) => (text === '&' ? escapeGlob(previous ?? '') : text));
    return (patterns.match(/(?:\\.|\[:\w+:\]|[^:])+/gs) ?? []).some((pattern) =>
      compileGlob(withPrevious(pattern), { extglob: true }).matches(line),
    );
  }
}
