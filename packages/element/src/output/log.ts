import type { Row } from './row.ts';
import { renderRuns, runsOfRows, span } from './runs.ts';
import { MAX_CHARACTERS, MAX_LINES, Screen } from './screen.ts';

const ROWS_PER_BLOCK = 100;
/** A line or a coloured run costs the browser about as much as this many plain characters. */
const RUN_WEIGHT = 20;
const WEIGHT_PER_PAINT = 15_000;

/** A piece of the scrollback, which never changes. */
interface Block {
  readonly lines: number;
  readonly weight: number;
  /** Called when it is painted. Most of a flood is dropped before that. */
  readonly render: () => Element;
  element?: Element;
}

/** The transcript: a screen's rows and a bounded scrollback, as ordinary text. Nothing shows until `paint`. */
export class Log {
  readonly screen = new Screen();
  private readonly blocks: Block[] = [];
  private lines = 0;
  private weight = 0;
  /** Rows in the cursor's reach have an element each, so that a screen reader hears only what is new. */
  private readonly painted = new Map<Row, Element>();
  private readonly rows = span('rows');
  private readonly prompt = span('row prompt');

  constructor(readonly element: HTMLElement) {
    this.prompt.part.add('prompt');
    element.append(this.rows, this.prompt);
  }

  write(text: string): void {
    this.screen.write(text);
    this.settle();
  }

  /** Puts something that is not text, such as an image, on a line of its own. */
  insert(content: Node, lines: number): void {
    this.screen.freshLine();
    this.settle(1);
    this.keep({ lines, weight: 0, render: () => span('row', content) });
  }

  /** Shows these rows below all output, until they are replaced. */
  showPrompt(rows: readonly Row[]): void {
    const runs = runsOfRows(rows, rows.at(-1));
    this.prompt.replaceChildren(renderRuns(runs));
    this.prompt.classList.toggle('open-line', rows.at(-1)?.size === 0);
    this.prompt.hidden = rows.length === 0;
  }

  /** Unless it must be `whole`, paints only the newest part of a flood. Says whether all is painted. */
  paint(whole: boolean): boolean {
    this.settle();
    const isDone = this.paintScrollback(whole ? Infinity : WEIGHT_PER_PAINT);
    const { rows } = this.screen;
    const last = rows.at(-1);
    for (const [row, element] of this.painted) {
      if (rows.includes(row)) continue;
      element.remove();
      this.painted.delete(row);
    }
    for (const row of rows) {
      const element = this.painted.get(row) ?? this.rows.appendChild(span('row'));
      this.painted.set(row, element);
      if (row.changed) element.replaceChildren(renderRuns(runsOfRows([row], last)));
      row.changed = false;
    }
    this.rows.classList.toggle('open-line', this.prompt.hidden === true && last?.size === 0);
    return isDone;
  }

  /** How far the last line reaches, in CSS pixels. Typing starts there. */
  endOfText(): number {
    const last = this.prompt.hidden ? this.rows.lastElementChild : this.prompt;
    if (!last?.textContent || last.textContent.endsWith('\n')) return 0;
    const range = new Range();
    range.selectNodeContents(last);
    const box = last.getBoundingClientRect();
    const right = [...range.getClientRects()].at(-1)?.right ?? box.left;
    // A slide deck, for one, scales the page.
    const scale = box.width / Number.parseFloat(getComputedStyle(last).width) || 1;
    return (right - box.left) / scale;
  }

  private paintScrollback(budget: number): boolean {
    const waiting = this.blocks.filter(({ element }) => !element);
    let left = budget;
    const first = waiting.findLastIndex(({ weight, lines }) => {
      const isSpent = left <= 0;
      left -= weight + lines * RUN_WEIGHT;
      return isSpent;
    });
    const chosen = new Set(waiting.slice(first + 1));
    let previous: Element | undefined;
    for (const block of chosen.size > 0 ? this.blocks : []) {
      if (chosen.has(block)) {
        block.element = block.render();
        if (previous) previous.after(block.element);
        else this.rows.prepend(block.element);
      }
      previous = block.element ?? previous;
    }
    return first < 0;
  }

  private settle(keep?: number): void {
    if (this.screen.wasCleared) this.trim(0, 0);
    this.screen.wasCleared = false;
    const rows = this.screen.takeSettled(keep);
    let start = 0;
    for (; this.painted.has(rows[start]); start++) {
      const row = rows[start];
      // The row keeps its element, and with that any selection in it.
      this.keepRows([row], row.changed ? undefined : this.painted.get(row));
      if (!row.changed) this.painted.delete(row);
    }
    for (; start < rows.length; start += ROWS_PER_BLOCK) this.keepRows(rows.slice(start, start + ROWS_PER_BLOCK));
  }

  private keepRows(rows: readonly Row[], element?: Element): void {
    const render = (): Element => span('row', renderRuns(runsOfRows(rows)));
    const weight = rows.reduce((sum, row) => sum + row.size + Math.max(0, row.runs.length - 1) * RUN_WEIGHT, 0);
    if (weight > MAX_CHARACTERS / 10 && rows.length > 1) {
      for (const row of rows) this.keepRows([row]);
      return;
    }
    this.keep({ lines: rows.length, weight, render, element });
  }

  private keep(block: Block): void {
    this.blocks.push(block);
    this.lines += block.lines;
    this.weight += block.weight;
    this.trim(MAX_LINES, MAX_CHARACTERS);
  }

  private trim(lines: number, weight: number): void {
    while (this.lines > lines || this.weight > weight) {
      const [oldest] = this.blocks.splice(0, 1);
      oldest.element?.remove();
      this.lines -= oldest.lines;
      this.weight -= oldest.weight;
    }
  }
}
