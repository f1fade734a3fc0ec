import { nextTabStop, Row, type Run } from './row.ts';
import { applyGraphics, PLAIN } from './style.ts';

export const MAX_LINES = 5000;
export const MAX_CHARACTERS = 400_000;
const MAX_ROW_SIZE = 4000;
const MAX_SEQUENCE_SIZE = 4096;

/** A control sequence, a string such as a title, a short escape, or any control character but tab and newline. */
const CONTROL =
  /\x1b(?:\[([0-?]*)[ -/]*([@-~])|[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*([0-~]))|[\0-\b\v-\x1f\x7f-\x9f]/g;
const UNFINISHED = /\x1b(?:\[[0-?]*[ -/]*|[\]PX^_][^\x07\x1b\n]*\x1b?|[ -/]*)$/;

/** Turns output into rows of styled text. The cursor can reach the last `height` of them. */
export class Screen {
  /** Oldest first. The view takes away those that the cursor has left behind. */
  rows = [new Row()];
  columns = 80;
  height = 24;
  /** All that the view has taken is void. */
  wasCleared = false;
  private style = PLAIN;
  /** How far the cursor is above the last row. */
  private above = 0;
  /** Nothing while the cursor is at the end of its row, which spares counting the columns of ordinary output. */
  private column?: number;
  private saved: [line: number, column: number] = [0, 0];
  private held = '';

  write(output: string): void {
    const all = this.held + output;
    this.held = UNFINISHED.exec(all.slice(-MAX_SEQUENCE_SIZE))?.[0] ?? '';
    const text = all.slice(0, all.length - this.held.length);
    let end = 0;
    for (const match of text.matchAll(CONTROL)) {
      this.print(text.slice(end, match.index));
      end = match.index + match[0].length;
      if (match[2]) this.perform(match[2], match[1]);
      else this.control(match[3] ?? match[0]);
    }
    this.print(text.slice(end));
  }

  writeRuns(runs: readonly Run[]): void {
    const { style } = this;
    for (const run of runs) {
      this.style = run.style;
      this.print(run.text);
    }
    this.style = style;
  }

  /** Goes to the start of an empty last row, and drops any sequence that a program left unfinished. */
  freshLine(): void {
    this.above = 0;
    this.column = undefined;
    this.held = '';
    if (this.row.size > 0) this.lineFeed();
  }

  clear(): void {
    this.rows = [new Row()];
    this.above = 0;
    this.column = undefined;
    this.wasCleared = true;
  }

  /** Removes and gives the rows that can no longer change. */
  takeSettled(keep = this.height): Row[] {
    return this.rows.splice(0, this.rows.length - Math.max(keep, this.above + 1));
  }

  private get row(): Row {
    return this.rows[this.rows.length - 1 - this.above];
  }

  /** The cursor's place among the rows in reach, from the top. */
  private get line(): number {
    return Math.min(this.rows.length, this.height) - 1 - this.above;
  }

  private get cursorColumn(): number {
    return this.column ?? this.row.width;
  }

  private print(text: string): void {
    if (text === '') return;
    // In a flood, the earlier lines would scroll away before anyone saw them.
    const lines = text.split('\n').slice(-MAX_LINES - this.height);
    lines.forEach((line, index) => {
      if (index > 0) this.lineFeed();
      if (line) this.put(line);
    });
  }

  private put(text: string): void {
    let rest = text;
    if (this.column !== undefined) rest = this.overwrite(text, this.column);
    // Rows are cut where the browser would wrap them, so that an endless line can scroll away too.
    const limit = MAX_ROW_SIZE - (MAX_ROW_SIZE % this.columns);
    while (this.row.size + rest.length > limit) {
      let cut = Math.max(0, limit - this.row.size);
      if ((rest.codePointAt(cut - 1) ?? 0) > 0xffff) cut++;
      this.row.append(rest.slice(0, cut), this.style);
      this.row.continues = true;
      this.lineFeed();
      rest = rest.slice(cut);
    }
    if (rest) this.row.append(rest, this.style);
  }

  /** Writes over what the row has, and gives the text that reaches past its end. */
  private overwrite(text: string, start: number): string {
    const width = Math.max(this.row.width, start + 1);
    let column = start;
    let used = 0;
    for (const piece of text.match(/\t|[^\t]+/g) ?? []) {
      if (column >= width) break;
      const characters = [...piece].slice(0, width - column);
      if (piece !== '\t') this.row.overwrite(column, characters.join(''), this.style);
      column = piece === '\t' ? nextTabStop(column) : column + characters.length;
      used += characters.join('').length;
    }
    const gap = column - this.row.width;
    if (gap > 0) this.row.append(' '.repeat(gap), PLAIN);
    this.column = gap < 0 ? column : undefined;
    return text.slice(used);
  }

  private lineFeed(): void {
    this.row.changed = true;
    if (this.above > 0) this.above--;
    else this.rows.push(new Row());
    this.column = this.row.size > 0 ? 0 : undefined;
  }

  private moveTo(line: number, column: number): void {
    const down = Math.max(0, Math.min(line, this.height - 1)) - this.line;
    if (down < 0) this.above -= down;
    for (let step = 0; step < down; step++) this.lineFeed();
    this.column = Math.max(0, Math.min(column, Math.max(this.columns - 1, this.row.size)));
  }

  private control(character: string): void {
    if (character === '\r') this.column = 0;
    else if (character === '\b') this.perform('D', '');
    else if (character === '\v' || character === '\f') this.lineFeed();
    else if (character === '7') this.perform('s', '');
    else if (character === '8') this.perform('u', '');
    else if (character === 'M') this.perform('A', '');
    else if (character === 'c') {
      this.clear();
      this.style = PLAIN;
    }
  }

  private perform(action: string, parameters: string): void {
    if (/^[<-?]/.test(parameters)) return;
    if (action === 'm') {
      this.style = applyGraphics(this.style, parameters);
      return;
    }
    const [first, second] = parameters.split(';').map((field) => Number(field) || 0);
    const count = first || 1;
    const { line, cursorColumn: column } = this;
    const targets: Record<string, [line: number, column: number]> = {
      A: [line - count, column],
      B: [line + count, column],
      C: [line, column + count],
      D: [line, column - count],
      E: [line + count, 0],
      F: [line - count, 0],
      G: [line, count - 1],
      H: [count - 1, (second || 1) - 1],
      f: [count - 1, (second || 1) - 1],
      d: [count - 1, column],
      u: this.saved,
    };
    if (action in targets) this.moveTo(...targets[action]);
    else if (action === 's') this.saved = [line, column];
    else if (action === 'K') this.eraseInLine(first, column);
    else if (action === 'J') this.eraseInScreen(first, line, column);
  }

  private eraseInLine(extent: number, column: number): void {
    if (extent === 1) this.row.overwrite(0, ' '.repeat(column + 1), PLAIN);
    else this.row.overwrite(extent === 0 ? column : 0, '', PLAIN, Infinity);
    this.column = column;
  }

  private eraseInScreen(extent: number, line: number, column: number): void {
    if (extent > 1 || (extent === 0 && line === 0 && column === 0)) {
      this.clear();
      return;
    }
    this.eraseInLine(extent, column);
    const cursor = this.rows.length - 1 - this.above;
    if (extent === 1) {
      for (const row of this.rows.slice(cursor - line, cursor)) row.overwrite(0, '', PLAIN, Infinity);
    } else {
      this.rows.length = cursor + 1;
      this.above = 0;
    }
  }
}
