import { atEnd, type Line } from './readline.ts';

/** The arrow keys' walk through the commands that start with what was typed. */
export class HistoryWalk {
  private readonly stops: string[];
  private index = 0;

  constructor(history: readonly string[], draft: string) {
    const matches = history.filter((entry) => entry.startsWith(draft)).reverse();
    this.stops = [draft, ...matches].filter((entry, index, all) => entry !== all[index - 1]);
  }

  /** A positive step goes to older commands. */
  step(by: number): Line {
    this.index = Math.max(0, Math.min(this.index + by, this.stops.length - 1));
    return atEnd(this.stops[this.index]);
  }
}

/** Ctrl-R: the latest command that holds the query, and then earlier ones. */
export class HistorySearch {
  query = '';
  /** The last match, which stays when a longer query has none. */
  match?: string;
  hasFailed = false;
  private readonly entries: string[];
  private index = 0;

  constructor(
    history: readonly string[],
    readonly draft: Line,
  ) {
    this.entries = [...new Set(history.toReversed())];
  }

  setQuery(query: string): void {
    const from = query.startsWith(this.query) ? this.index : 0;
    this.query = query;
    this.find(from, 1);
  }

  step(direction: 1 | -1): void {
    this.find(this.match === undefined ? 0 : this.index + direction, direction);
  }

  get result(): Line {
    const { match, query, draft } = this;
    return match === undefined ? draft : { text: match, cursor: Math.max(0, match.lastIndexOf(query)) };
  }

  private find(from: number, direction: number): void {
    let index = from;
    while (index in this.entries && !this.entries[index].includes(this.query)) index += direction;
    this.hasFailed = !(index in this.entries);
    if (this.hasFailed) return;
    this.index = index;
    this.match = this.entries[index];
  }
}

/** The rest of the latest one-line command that starts with this text. */
export function suggest(history: readonly string[], text: string): string {
  if (text.trim() === '') return '';
  return history.findLast((entry) => entry.startsWith(text) && !entry.includes('\n'))?.slice(text.length) ?? '';
}
