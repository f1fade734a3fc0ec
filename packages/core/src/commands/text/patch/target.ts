import type { Task } from '../../../io/task.ts';
import { type Hunk, versionOf } from './hunks.ts';

export interface Placement {
  /** The line of the file at which the hunk starts, from zero. */
  readonly start: number;
  /** How many lines of context at each end were passed over. */
  readonly fuzz: number;
}

function contextOf({ lines }: Hunk): { above: number; below: number } {
  const changed = lines.map(({ mark }) => mark !== ' ');
  return { above: Math.max(0, changed.indexOf(true)), below: lines.length - 1 - changed.lastIndexOf(true) };
}

export const mostContext = (hunk: Hunk): number => Math.max(...Object.values(contextOf(hunk)));

/** A file's lines, as hunks are applied to them from the top down. */
export class Target {
  /** How far from its stated place the last hunk was found. */
  drift = 0;
  /** The lines added so far, less those removed. */
  growth = 0;
  private readonly keys: readonly string[];
  private readonly output: string[] = [];
  private consumed = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly keyOf: (line: string) => string,
    private readonly task: Task,
  ) {
    this.keys = lines.map(keyOf);
  }

  /** Searches outwards from where the hunk should be. One with less context at an end belongs at that end of the file. */
  async locate(hunk: Hunk, fuzz: number): Promise<Placement | undefined> {
    const wanted = versionOf(hunk, '+').map(this.keyOf);
    const guess = hunk.oldOffset + this.drift;
    if (wanted.length === 0) return { start: Math.max(guess, this.consumed), fuzz };
    const { above, below } = contextOf(hunk);
    const [skipAbove, skipBelow] = [above, below].map((count) => fuzz + count - Math.max(above, below));
    const [from, to] = [Math.max(0, skipAbove), wanted.length - Math.max(0, skipBelow)];
    const [lowest, highest] = [Math.max(0, this.consumed - above), this.keys.length - to];
    const fits = (start: number): boolean => {
      let i = from;
      while (i < to && this.keys[start + i] === wanted[i]) i++;
      return i >= to && start >= lowest && start <= highest;
    };
    if (skipAbove < 0 && hunk.oldOffset === 0) return fits(0) ? { start: 0, fuzz } : undefined;
    if (skipBelow < 0) return fits(highest) ? { start: highest, fuzz } : undefined;
    const middle = Math.min(guess, highest);
    for (let distance = 0; middle + distance <= highest || middle - distance >= lowest; distance++) {
      if (fits(middle + distance)) return { start: middle + distance, fuzz };
      if (fits(middle - distance)) return { start: middle - distance, fuzz };
      const pause = this.task.tick();
      if (pause) await pause;
    }
  }

  /** Context comes from the file, since with fuzz it may differ from the hunk's. */
  apply(hunk: Hunk, { start }: Placement): void {
    this.drift = start - hunk.oldOffset;
    let position = start;
    for (const { mark, text } of hunk.lines) {
      if (mark !== ' ') this.copyUpTo(position);
      if (mark === '+') this.output.push(text);
      else position++;
      if (mark === '-') this.consumed = position;
      this.growth += mark === '+' ? 1 : mark === '-' ? -1 : 0;
    }
  }

  finish(): string {
    this.copyUpTo(this.lines.length);
    const last = this.output.length - 1;
    return this.output.map((line, i) => (i === last || line.endsWith('\n') ? line : `${line}\n`)).join('');
  }

  private copyUpTo(end: number): void {
    while (this.consumed < Math.min(end, this.lines.length)) this.output.push(this.lines[this.consumed++]);
  }
}
