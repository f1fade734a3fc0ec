export interface Place {
  readonly line: number;
  /** In UTF-16 units. */
  readonly offset: number;
}

interface Change {
  readonly start: Place;
  readonly removed: string;
  readonly inserted: string;
}

/** Changes that are undone together. */
interface Step {
  readonly kind: string;
  readonly cursor: Place;
  readonly changes: Change[];
}

export const isBefore = (a: Place, b: Place): boolean => a.line < b.line || (a.line === b.line && a.offset < b.offset);

/** Where a text ends, if it is put at `start`. */
export function endOf(start: Place, text: string): Place {
  const lines = text.split('\n');
  const offset = (lines.length > 1 ? 0 : start.offset) + lines[lines.length - 1].length;
  return { line: start.line + lines.length - 1, offset };
}

const graphemes = new Intl.Segmenter();

/** The text being edited, with its cursor and its history. */
export class TextBuffer {
  lines: string[];
  cursor: Place = { line: 0, offset: 0 };
  /** The other end of the selection. */
  mark?: Place;
  private readonly done: Step[] = [];
  private undone: Step[] = [];
  private open?: Step;
  private saved?: Step;

  constructor(text: string) {
    this.lines = text.split('\n');
  }

  get text(): string {
    return this.lines.join('\n');
  }

  get currentLine(): string {
    return this.lines[this.cursor.line];
  }

  get modified(): boolean {
    return this.done.at(-1) !== this.saved;
  }

  get selection(): [start: Place, end: Place] | undefined {
    const { mark, cursor } = this;
    return mark && (isBefore(mark, cursor) ? [mark, cursor] : [cursor, mark]);
  }

  markSaved(): void {
    this.saved = this.done.at(-1);
    this.endStep();
  }

  /** The next change will be undone on its own. */
  endStep(): void {
    this.open = undefined;
  }

  lineEnd(line: number): Place {
    return { line, offset: this.lines[line].length };
  }

  /** One character on, or the same place at the end of the text. */
  after({ line, offset }: Place): Place {
    const character = graphemes.segment(this.lines[line]).containing(offset);
    if (character) return { line, offset: character.index + character.segment.length };
    return line + 1 < this.lines.length ? { line: line + 1, offset: 0 } : { line, offset };
  }

  before({ line, offset }: Place): Place {
    if (offset === 0) return line > 0 ? this.lineEnd(line - 1) : { line, offset };
    return { line, offset: graphemes.segment(this.lines[line]).containing(offset - 1)?.index ?? 0 };
  }

  slice(start: Place, end: Place): string {
    const lines = this.lines.slice(start.line, end.line + 1);
    lines[lines.length - 1] = lines[lines.length - 1].slice(0, end.offset);
    return lines.join('\n').slice(start.offset);
  }

  /** Leaves the cursor after the new text. A run of changes of one `kind` is undone together. */
  replace(start: Place, end: Place, inserted: string, kind: string): void {
    const removed = this.slice(start, end);
    if (removed === '' && inserted === '') return;
    if (this.open?.kind !== kind) {
      this.open = { kind, cursor: this.cursor, changes: [] };
      this.done.push(this.open);
    }
    this.open.changes.push({ start, removed, inserted });
    this.undone = [];
    this.apply(start, removed, inserted);
  }

  /** Gives the kind of change that was undone, if there was one. */
  undo(): string | undefined {
    const step = this.done.pop();
    if (!step) return undefined;
    for (const { start, removed, inserted } of step.changes.toReversed()) this.apply(start, inserted, removed);
    this.cursor = step.cursor;
    this.undone.push(step);
    this.endStep();
    return step.kind;
  }

  redo(): string | undefined {
    const step = this.undone.pop();
    if (!step) return undefined;
    for (const { start, removed, inserted } of step.changes) this.apply(start, removed, inserted);
    this.done.push(step);
    return step.kind;
  }

  private apply(start: Place, removed: string, inserted: string): void {
    const { lines } = this;
    const end = endOf(start, removed);
    const added = (lines[start.line].slice(0, start.offset) + inserted + lines[end.line].slice(end.offset)).split('\n');
    if (added.length === 1 && start.line === end.line) lines[start.line] = added[0];
    else this.lines = lines.slice(0, start.line).concat(added, lines.slice(end.line + 1));
    this.cursor = endOf(start, inserted);
    this.mark = undefined;
  }
}
