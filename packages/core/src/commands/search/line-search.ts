import { byteLength } from '../../io/encoding.ts';
import { andThen, type MaybePromise, repeat } from '../../io/maybe.ts';
import type { Task } from '../../io/task.ts';
import type { LineMatcher } from './line-matcher.ts';

export interface Selection {
  readonly invert: boolean;
  readonly maxCount: number;
  readonly before: number;
  readonly after: number;
}

export interface Line {
  /** Without its terminator. */
  readonly text: string;
  /** As opposed to context. */
  readonly selected: boolean;
  readonly number: number;
  readonly offset: number;
  /** The line before it was not shown. */
  readonly afterGap: boolean;
}

export interface LineFormat {
  /** Lines are shown as they are, so that runs of them need not be split. */
  readonly verbatim: boolean;
  /** Line numbers and byte offsets are counted only on request. */
  readonly numbers: boolean;
  readonly offsets: boolean;
  show(line: Line): string;
}

/** Selects the lines of one input, with their context. Whole blocks are searched, and split only where they match. */
export class LineSearch {
  count = 0;
  private readonly terminator: string;
  /** The current batch, after any earlier lines that may still be wanted as context. */
  private text = '';
  /** The part of the block that the search has not reached. */
  private rest = '';
  private output = '';
  /** Where in `text` the last line shown ends. Negative if before it. */
  private shownTo = -1;
  private selectedTo = 0;
  private contextOwed = 0;
  /** The position in `text` that `number` and `offset` belong to. */
  private countedTo = 0;
  private number = 1;
  private offset = 0;

  /** Without a format, lines are only counted. */
  constructor(
    private readonly matcher: Pick<LineMatcher, 'terminator' | 'nextLine' | 'batchLength'>,
    private readonly selection: Selection,
    private readonly task: Task,
    public format?: LineFormat,
  ) {
    this.terminator = matcher.terminator;
  }

  get done(): boolean {
    return this.count >= this.selection.maxCount && (this.contextOwed === 0 || !this.format);
  }

  /** What follows the last selected line in the current block. */
  get unused(): string {
    return this.text.slice(this.selectedTo) + this.rest;
  }

  /** Makes the lines before the first selected one its context, even if there is none. */
  showEverything(): void {
    this.shownTo = 0;
    this.contextOwed = Infinity;
  }

  /** Takes whole lines, and gives what is to be printed for them. */
  feed(block: string): MaybePromise<string> {
    this.rest = block;
    this.output = '';
    const searching = repeat(() => {
      const { rest } = this;
      const { batchLength } = this.matcher;
      const end = (rest.length > batchLength && rest.indexOf(this.terminator, batchLength) + 1) || rest.length;
      this.rest = rest.slice(end);
      this.searchBatch(rest.slice(0, end));
      return this.rest !== '' && !this.done && andThen(this.task.pause(), () => true);
    });
    return andThen(searching, () => this.output);
  }

  private searchBatch(block: string): void {
    const { invert, maxCount } = this.selection;
    const kept = this.keepContext();
    const text = kept + (block.endsWith(this.terminator) ? block : block + this.terminator);
    this.text = text;
    for (let position = kept.length; position < text.length && this.count < maxCount; ) {
      const start = this.matcher.nextLine(text, position);
      const end = start < text.length ? this.lineEnd(start) : start;
      if (invert && start > position) this.select(position, start);
      else if (!invert && end > start) this.select(start, end);
      position = end;
    }
    if (this.format) this.showOwedContext(text.length);
  }

  private keepContext(): string {
    const start = this.contextStart(this.text.length);
    this.countTo(start);
    this.countedTo = this.selectedTo = 0;
    this.shownTo -= start;
    return this.text.slice(start);
  }

  private lineEnd(start: number): number {
    return this.text.indexOf(this.terminator, start) + 1;
  }

  private contextStart(position: number): number {
    const floor = Math.max(this.shownTo, 0);
    let start = position;
    for (let lines = this.format ? this.selection.before : 0; lines > 0 && start > floor; lines--) {
      start = start > 1 ? this.text.lastIndexOf(this.terminator, start - 2) + 1 : 0;
    }
    return start;
  }

  private select(start: number, limit: number): void {
    let end = start;
    for (; end < limit && this.count < this.selection.maxCount; this.count++) end = this.lineEnd(end);
    this.selectedTo = end;
    if (!this.format) return;
    this.showOwedContext(start);
    if (this.selection.before > 0) this.show(this.contextStart(start), start, false);
    this.show(start, end, true);
    this.contextOwed = this.selection.after;
  }

  private showOwedContext(limit: number): void {
    for (; this.contextOwed > 0 && this.shownTo < limit; this.contextOwed--) {
      this.show(this.shownTo, this.lineEnd(this.shownTo), false);
    }
  }

  private show(from: number, to: number, selected: boolean): void {
    const { format } = this;
    if (!format || format.verbatim) {
      this.output += this.text.slice(from, to);
      this.shownTo = to;
      return;
    }
    for (let start = from; start < to; start = this.shownTo) {
      const afterGap = start !== this.shownTo;
      this.shownTo = this.lineEnd(start);
      this.countTo(start);
      const text = this.text.slice(start, this.shownTo - 1);
      this.output += format.show({ text, selected, number: this.number, offset: this.offset, afterGap });
    }
  }

  private countTo(position: number): void {
    if (this.format?.offsets) this.offset += byteLength(this.text.slice(this.countedTo, position));
    if (this.format?.numbers) for (let at = this.countedTo; at < position; at = this.lineEnd(at)) this.number++;
    this.countedTo = position;
  }
}
