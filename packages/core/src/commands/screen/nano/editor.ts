import { displayWidth } from '../../../format/width.ts';
import type { Files } from '../../../fs/files.ts';
import { BOLD, type Cell, crop, emphasize, fit, pad, RESET, render, reversed, toCells, widthOf } from '../cells.ts';
import type { Frame, Screen } from '../screen.ts';
import { type Place, TextBuffer } from './buffer.ts';

/** The keys that the two bottom rows name, column by column. */
type Shortcuts = readonly (readonly [key: string, label: string])[];

const MAIN_SHORTCUTS: Shortcuts = [
  ['^G', 'Help'],
  ['^X', 'Exit'],
  ['^O', 'Write Out'],
  ['^R', 'Read File'],
  ['^F', 'Where Is'],
  ['^\\', 'Replace'],
  ['^K', 'Cut'],
  ['^U', 'Paste'],
  ['M-U', 'Undo'],
  ['M-E', 'Redo'],
  ['M-A', 'Set Mark'],
  ['M-6', 'Copy'],
  ['^C', 'Location'],
  ['M-G', 'Go To Line'],
];
const CANCEL = ['^C', 'Cancel'] as const;
const SHORTCUT_WIDTH = 13;
const FEWEST_ROWS_WITH_HELP = 8;

export interface EditorSettings {
  lineNumbers: boolean;
  readonly tabSize: number;
  readonly tabsToSpaces: boolean;
  readonly autoIndent: boolean;
  readonly readOnly: boolean;
  readonly showHelp: boolean;
}

/** The state of one editing session, and how it looks. */
export class Editor {
  buffer = new TextBuffer('');
  /** Lines end in CRLF in the file. */
  dosFormat = false;
  /** Shown until the next key. */
  message = '';
  done = false;
  clipboard = '';
  lastSearch = '';
  /** The column that moves up and down aim for, for as long as nothing else moves the cursor. */
  goal?: { readonly from: Place; readonly column: number };
  /** What the key before this one did, where a repeat continues it. */
  lastAction?: unknown;
  private top = 0;

  constructor(
    readonly screen: Screen,
    readonly fs: Files,
    readonly settings: EditorSettings,
    public name?: string,
  ) {}

  private get showsHelp(): boolean {
    return this.settings.showHelp && this.screen.rows >= FEWEST_ROWS_WITH_HELP;
  }

  /** The rows that show text. */
  get height(): number {
    return Math.max(1, this.screen.rows - (this.showsHelp ? 4 : 2));
  }

  cellsOf(line: number): Cell[] {
    return toCells(this.buffer.lines[line], this.settings);
  }

  columnOf({ line, offset }: Place): number {
    return widthOf(toCells(this.buffer.lines[line].slice(0, offset), this.settings));
  }

  /** The nearest place that exists. */
  placeAt(wantedLine: number, column: number): Place {
    const line = Math.max(0, Math.min(wantedLine, this.buffer.lines.length - 1));
    let end = 0;
    for (const { offset, width } of this.cellsOf(line)) {
      end += width;
      if (end > column) return { line, offset };
    }
    return this.buffer.lineEnd(line);
  }

  scroll(rows: number): void {
    this.top = Math.max(0, Math.min(this.top + rows, this.buffer.lines.length - 1));
  }

  frame(shortcuts = MAIN_SHORTCUTS): Frame {
    const { buffer, height, screen } = this;
    const { line } = buffer.cursor;
    const distance = line < this.top ? line - this.top : Math.max(0, line - (this.top + height - 1));
    this.scroll(Math.abs(distance) > 1 ? line - (height >> 1) - this.top : distance);
    const margin = this.settings.lineNumbers ? Math.max(2, String(buffer.lines.length).length) + 1 : 0;
    const width = Math.max(4, screen.columns - margin);
    const column = this.columnOf(buffer.cursor);
    const left = column < width - 1 ? 0 : column - (width >> 1) - (column % (width >> 2));
    const text = Array.from({ length: height }, (_, i) => this.top + i).map((shown) => {
      if (shown >= buffer.lines.length) return '';
      const number = margin ? `${BOLD}${`${shown + 1} `.padStart(margin)}${RESET}` : '';
      return number + this.textRow(shown, shown === line ? left : 0, width);
    });
    return {
      rows: [this.titleRow(), ...text, this.messageRow(), ...(this.showsHelp ? this.helpRows(shortcuts) : [])],
      cursor: [1 + line - this.top, margin + column - left],
    };
  }

  private textRow(line: number, left: number, width: number): string {
    let cells = this.cellsOf(line);
    const [start, end] = this.buffer.selection ?? [];
    if (start && end && line >= start.line && line <= end.line)
      cells = emphasize(cells, line > start.line ? 0 : start.offset, line < end.line ? Infinity : end.offset);
    const [opening, closing] = [left > 0 ? '<' : '', widthOf(cells) > left + width ? '>' : ''];
    const shown = render(crop(cells, left + opening.length, width - opening.length - closing.length));
    return (opening && reversed(opening)) + shown + (closing && reversed(closing));
  }

  private titleRow(): string {
    const { columns } = this.screen;
    const state = this.settings.readOnly ? ' (view)' : this.buffer.modified ? ' *' : '';
    const title = fit(this.name ?? 'New Buffer', columns - 10 - state.length);
    const lead = pad('  nano  ', (columns - displayWidth(title)) >> 1);
    return reversed(pad(fit(lead + title + state, columns), columns));
  }

  private messageRow(): string {
    const { columns } = this.screen;
    const text = fit(`[ ${this.message} ]`, columns);
    return this.message && ' '.repeat((columns - displayWidth(text)) >> 1) + reversed(text);
  }

  private helpRows(shortcuts: Shortcuts): string[] {
    const count = Math.floor(this.screen.columns / SHORTCUT_WIDTH);
    const width = Math.floor(this.screen.columns / count);
    const entries = shortcuts
      .slice(0, 2 * count)
      .map(([key, label]) => reversed(key) + pad(` ${label}`, width - key.length));
    return [0, 1].map((row) => entries.filter((_, i) => i % 2 === row).join(''));
  }

  ask(label: string, answer?: string): Promise<string | undefined> {
    const behind = (): [readonly string[], number] => [this.frame([CANCEL]).rows, this.height + 1];
    return this.screen.ask({ label, answer, bar: true, behind }).then((given) => this.unlessCancelled(given));
  }

  /** Asks for one of some words, each chosen by its first letter. */
  async choose<const Choice extends string>(question: string, choices: readonly Choice[]): Promise<Choice | undefined> {
    const shortcuts = [...choices.map((choice) => [` ${choice[0]}`, choice] as const), CANCEL];
    for (;;) {
      const key = await this.screen.key(() => {
        const text = fit(`${question} `, this.screen.columns);
        const rows = this.frame(shortcuts).rows.with(this.height + 1, reversed(pad(text, this.screen.columns)));
        return { rows, cursor: [this.height + 1, displayWidth(text)] };
      });
      const choice = choices.find((word) => word[0] === key.toUpperCase());
      if (choice || key === 'Ctrl-C' || key === 'Escape') return this.unlessCancelled(choice);
    }
  }

  private unlessCancelled<Answer>(answer: Answer | undefined): Answer | undefined {
    if (answer === undefined) this.message = 'Cancelled';
    return answer;
  }
}
