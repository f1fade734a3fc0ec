import { displayWidth } from '../../format/width.ts';
import { Killed } from '../../io/errors.ts';
import { writeTo } from '../../io/output.ts';
import { SIGHUP } from '../../io/signals.ts';
import type { Task } from '../../io/task.ts';
import type { Terminal } from '../../io/terminal.ts';
import { crop, pad, reversed, toCells, widthOf } from './cells.ts';
import { firstKey, isCharacter, type Key } from './keys.ts';

const ENTER_SCREEN = '\x1b[?1049h\x1b[?7l';
const LEAVE_SCREEN = '\x1b[?7h\x1b[?25h\x1b[?1049l';
const [HIDE_CURSOR, SHOW_CURSOR] = ['\x1b[?25l', '\x1b[?25h'];
const [CLEAR_SCREEN, CLEAR_ROW] = ['\x1b[2J', '\x1b[2K'];
const moveTo = (row: number, column: number): string => `\x1b[${row + 1};${column + 1}H`;

/** All that is to be seen. No row may be wider than the screen. */
export interface Frame {
  readonly rows: readonly string[];
  readonly cursor?: readonly [row: number, column: number];
}

export interface Question {
  readonly label: string;
  readonly answer?: string;
  /** Show it as a bar in reverse video. */
  readonly bar?: boolean;
  /** The rest of the screen, and the row that the question replaces. */
  readonly behind: () => [rows: readonly string[], row: number];
}

/** Gives a program the whole terminal, and gives it back however the program ends. */
export async function withScreen<T>(terminal: Terminal, task: Task, run: (screen: Screen) => Promise<T>): Promise<T> {
  const { mode, stream } = terminal;
  const screen = new Screen(terminal, task);
  terminal.setMode({ raw: true, echo: false, fullScreen: true });
  try {
    await writeTo(stream, ENTER_SCREEN, task);
    return await run(screen);
  } finally {
    void stream.write(LEAVE_SCREEN);
    stream.unread(screen.typed);
    terminal.setMode(mode);
  }
}

export class Screen {
  /** What has arrived and has not been taken as keys. */
  typed = '';
  private shown: readonly string[] = [];
  private shownSize = '';

  constructor(
    private readonly terminal: Terminal,
    readonly task: Task,
  ) {}

  get columns(): number {
    return Math.max(this.terminal.columns, 1);
  }

  get rows(): number {
    return Math.max(this.terminal.rows, 2);
  }

  /** Writes only the rows that changed. */
  async draw({ rows, cursor }: Frame): Promise<void> {
    const size = `${this.columns}x${this.rows}`;
    const before = size === this.shownSize ? this.shown : undefined;
    let text = HIDE_CURSOR + (before ? '' : CLEAR_SCREEN);
    for (let i = 0; i < this.rows; i++) {
      if ((rows[i] ?? '') !== (before?.[i] ?? '')) text += moveTo(i, 0) + CLEAR_ROW + (rows[i] ?? '');
    }
    [this.shown, this.shownSize] = [rows, size];
    await writeTo(this.terminal.stream, cursor ? text + moveTo(...cursor) + SHOW_CURSOR : text, this.task);
  }

  /** Makes the next `draw` start from a blank screen. */
  forget(): void {
    this.shownSize = '';
  }

  /** Takes in what has been typed, and gives a promise for more. */
  private poll(): Promise<void> | undefined {
    for (;;) {
      const text = this.terminal.stream.readText();
      if (typeof text !== 'string') return text ?? undefined;
      this.typed += text;
    }
  }

  /** Waits for more typing, a change of size, or `other`. */
  async changed(other?: Promise<unknown>): Promise<void> {
    const known = this.typed;
    const more = this.poll();
    if (this.typed !== known) return;
    if (!more) throw new Killed(SIGHUP);
    await this.task.wait(Promise.race([more, this.terminal.resized(), ...(other ? [other] : [])]));
    void this.poll();
  }

  /** Whether Ctrl-C has been typed. It is then dropped, with the keys before it. */
  takeInterrupt(): boolean {
    void this.poll();
    const end = this.typed.indexOf('\x03') + 1;
    this.typed = this.typed.slice(end);
    return end > 0;
  }

  /** The next key; nothing if the size changes or `other` settles first. Draws only if it must wait, so pastes are quick. */
  async nextKey(frame: () => Frame, other?: Promise<unknown>): Promise<Key | undefined> {
    await this.task.pause();
    if (this.typed === '') {
      await this.draw(frame());
      await this.changed(other);
    }
    if (this.typed === '') return undefined;
    const [key, length] = firstKey(this.typed);
    this.typed = this.typed.slice(length);
    return key;
  }

  async key(frame: () => Frame): Promise<Key> {
    for (;;) {
      const key = await this.nextKey(frame);
      if (key !== undefined) return key;
    }
  }

  /** Reads a line of text. Gives nothing if that is cancelled. */
  async ask(question: Question): Promise<string | undefined> {
    let before = [...(question.answer ?? '')];
    let after: string[] = [];
    for (;;) {
      const key = await this.key(() => this.questionFrame(question, before.join(''), after.join('')));
      if (key === 'Enter') return [...before, ...after].join('');
      if (key === 'Ctrl-C' || key === 'Escape') return undefined;
      if (key === 'Backspace' && !question.bar && before.length + after.length === 0) return undefined;
      if (key === 'Backspace') before.pop();
      else if (key === 'Delete') after.shift();
      else if (key === 'Left') after.unshift(...before.splice(-1));
      else if (key === 'Right') before.push(...after.splice(0, 1));
      else if (key === 'Home' || key === 'Ctrl-A') after = [...before.splice(0), ...after];
      else if (key === 'End' || key === 'Ctrl-E') before = [...before, ...after.splice(0)];
      else if (key === 'Ctrl-U') before = [];
      else if (key === 'Tab' || isCharacter(key)) before.push(key === 'Tab' ? '\t' : key);
    }
  }

  private questionFrame({ label, bar, behind }: Question, before: string, after: string): Frame {
    const [rows, row] = behind();
    const column = widthOf(toCells(label + before));
    const left = Math.max(0, column - this.columns + 1);
    const shown = crop(toCells(label + before + after), left, this.columns);
    const text = shown.map((cell) => cell.text).join('');
    return {
      rows: rows.with(row, bar ? reversed(pad(text, this.columns)) : text),
      cursor: [row, Math.min(column - left, displayWidth(text))],
    };
  }
}
