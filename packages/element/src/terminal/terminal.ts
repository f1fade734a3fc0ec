import type { Completion, Highlight } from '@sandbox-shell/core/interactive/editing';
import type {
  CommandOutcome,
  Display,
  DisplayEvent,
  Prompt,
  Session,
} from '@sandbox-shell/core/interactive/session-api';
import type { TerminalMode } from '@sandbox-shell/core/io/terminal';
import { Editor, type EditorHost } from '../editor/editor.ts';
import { Field } from '../editor/field.ts';
import { keySequence } from '../editor/keys.ts';
import { atEnd, type Line } from '../editor/readline.ts';
import type { Labels } from '../labels.ts';
import { Log } from '../output/log.ts';
import type { Run } from '../output/row.ts';
import { highlightedRuns } from '../output/runs.ts';
import { Screen } from '../output/screen.ts';
import { PLAIN } from '../output/style.ts';
import type { FullScreen } from './full-screen.ts';
import { type InputHandler, listenForInput } from './input-events.ts';
import { Painter } from './painter.ts';
import type { View } from './view.ts';
import { type Size, Viewport } from './viewport.ts';

/** The element around a terminal. */
export interface TerminalHost {
  readonly labels: Labels;
  /** Gives nothing if the shell has failed or gone, which the host reports. */
  call<T>(use: (session: Session) => Promise<T>): Promise<T | undefined>;
  /** `mode` or `canUndo` may have changed. */
  changed(): void;
  accepted(): void;
  finished(outcome: CommandOutcome): void;
  /** Sees all that the session sends, before it is shown. */
  onShow?: (events: readonly DisplayEvent[]) => void;
}

const LINE_MODE: TerminalMode = { echo: true, raw: false, fullScreen: false };
const NEWLINE: Run = { text: '\n', style: PLAIN };

/** Shows what a session says, and tells it what the reader types. */
export class Terminal implements Display, EditorHost, InputHandler {
  mode = LINE_MODE;
  canUndo = false;
  history: readonly string[] = [];
  /** Set while a script of the page's has the screen. Ctrl-C aborts it. */
  guest?: AbortController;
  private readonly log: Log;
  private readonly editor: Editor;
  private readonly viewport: Viewport;
  private readonly painter = new Painter(() => this.paint());
  /** Set while the shell waits for a line. */
  private prompt?: Prompt;
  /** A line that was entered at the prompt, shown before the shell has answered. */
  private entered?: readonly Run[];
  private typedAhead: readonly string[] = [];
  private shownPrompt = '';
  private fullScreen?: Promise<FullScreen | undefined>;

  constructor(
    private readonly view: View,
    private readonly host: TerminalHost,
  ) {
    this.log = new Log(view.log);
    this.editor = new Editor(new Field(view.input, view.mirror), view.menu, this);
    this.viewport = new Viewport(view, () => {
      this.sendSize();
      this.paint();
    });
    listenForInput(view, this);
  }

  get labels(): Labels {
    return this.host.labels;
  }

  get size(): Size {
    return this.viewport.size;
  }

  get reader(): EditorHost['reader'] {
    if (!this.mode.echo) return 'secret';
    return this.prompt && !this.entered ? 'shell' : 'program';
  }

  async show(events: readonly DisplayEvent[]): Promise<void> {
    this.host.onShow?.(events);
    let size = 0;
    for (const event of events) {
      if (event.type === 'output') size += event.text.length;
      if (event.type === 'mode') await this.setMode(event.mode);
      else if (event.type === 'output' && this.fullScreen) await this.writeFullScreen(event.text);
      else this.apply(event);
    }
    if (events.some(({ type }) => type === 'prompt')) this.paint({ isWhole: true });
    else await this.painter.request(size);
  }

  /** Forgets the session that has ended. */
  detach(): void {
    this.prompt = this.entered = undefined;
    this.typedAhead = [];
    void this.setMode(LINE_MODE);
    this.paint();
  }

  clear(): void {
    this.log.screen.clear();
    this.paint();
  }

  /** A message from the element itself, on a line of its own. */
  note(text: string): void {
    this.log.screen.freshLine();
    this.log.screen.writeRuns([{ text, style: { className: 'note' } }, NEWLINE]);
    void this.painter.request();
  }

  async showImage(image: HTMLImageElement): Promise<void> {
    await this.host.call((session) => session.flush());
    this.log.insert(image, this.viewport.size.rows);
    this.paint();
  }

  focus(options?: FocusOptions): void {
    if (this.fullScreen) void this.fullScreen.then((screen) => screen?.focus());
    else this.view.input.focus(options);
  }

  private sendSize(): void {
    const { columns, rows } = this.viewport.size;
    Object.assign(this.log.screen, { columns, height: rows });
    if (!this.fullScreen) void this.host.call((session) => session.resize(columns, rows));
  }

  press(key: string): boolean {
    if (!this.mode.raw) return this.editor.press(key);
    if (!this.mode.fullScreen && (key === 'C-c' || key === 'C-z')) return this.act(key);
    const keys = keySequence(key);
    if (keys) this.sendKeys(keys);
    return keys !== undefined;
  }

  /** Like Ctrl-C, but what is being typed stays, and a full-screen program cannot take it as a key. */
  interrupt(): void {
    void this.host.call((session) => session.interrupt());
  }

  /** A key from the row of touch keys. */
  touch(key: string): void {
    if (this.mode.raw) this.press(key);
    else this.editor.simulate(key);
  }

  typed(isComposing: boolean): void {
    if (this.mode.raw && !isComposing) this.sendKeys(this.editor.take());
    else this.editor.changed();
  }

  paste(text: string): void {
    this.editor.field.insert(text);
    this.typed(false);
  }

  act(key: string): boolean {
    const { editor, host } = this;
    const atPrompt = this.reader === 'shell';
    if (key === 'C-c' && this.guest) this.guest.abort();
    else if (key === 'Enter' || key === 'C-j' || key === 'C-m') this.enter();
    else if (key === 'C-l') this.clear();
    else if (key === 'C-z' && !atPrompt) void host.call((session) => session.suspend());
    else if (key === 'C-c' || (key === 'C-d' && (!atPrompt || editor.field.line.text === ''))) {
      const typed = editor.take();
      void host.call((session) => (key === 'C-c' ? session.interrupt(typed) : session.endInput(typed)));
    } else return false;
    return true;
  }

  complete({ text, cursor }: Line): Promise<Completion | undefined> {
    return this.host.call((session) => session.complete(text, cursor));
  }

  highlight(text: string): Promise<readonly Highlight[] | undefined> {
    return this.host.call((session) => session.highlight(text));
  }

  edited(): void {
    this.paint({ scrollToEnd: true });
  }

  private enter(): void {
    const { highlights, line } = this.editor.field;
    // Until the next prompt brings the real history, the up arrow recalls lines typed to a program too.
    if (this.reader !== 'secret' && line.text.trim()) this.history = [...this.history, line.text];
    if (this.reader === 'shell') this.entered = [...highlightedRuns(line.text, highlights), NEWLINE];
    const text = this.editor.take();
    void this.host.call((session) => session.enter(text));
  }

  /** Puts a line in the log, after the prompt. */
  echo(line: string, highlights: readonly Highlight[]): void {
    const { screen } = this.log;
    screen.freshLine();
    screen.write(this.prompt?.text ?? '');
    screen.writeRuns([...highlightedRuns(line, highlights), NEWLINE]);
  }

  private sendKeys(keys: string): void {
    if (keys) void this.host.call((session) => session.sendKeys(keys));
  }

  private apply(event: DisplayEvent): void {
    const { field } = this.editor;
    if (event.type === 'output') this.log.write(event.text);
    else if (event.type === 'prompt') this.setPrompt(event.prompt);
    else if (event.type === 'accepted') {
      this.echo(event.line, event.highlights);
      this.prompt = this.entered = undefined;
      this.host.accepted();
    } else if (event.type === 'finished') this.host.finished(event.outcome);
    else if (event.type === 'typeAhead') this.typedAhead = event.lines;
    else if (event.type === 'unreadKeys') field.line = atEnd(event.text + field.line.text);
    else if (event.type === 'exit') {
      this.note(this.labels.exited);
      void this.host.call((session) => session.start());
    }
  }

  private setPrompt(prompt: Prompt): void {
    this.log.screen.freshLine();
    this.prompt = prompt;
    this.history = prompt.history;
    this.canUndo = prompt.canUndo;
    this.host.changed();
  }

  private async setMode(mode: TerminalMode): Promise<void> {
    const previous = this.fullScreen;
    this.mode = mode;
    if (mode.initialText) this.editor.field.line = atEnd(mode.initialText + this.editor.take());
    if (mode.raw) this.sendKeys(this.editor.take());
    this.fullScreen = mode.fullScreen ? (previous ?? this.openFullScreen()) : undefined;
    if (previous && !mode.fullScreen) {
      (await previous)?.close();
      this.sendSize();
    }
    this.host.changed();
  }

  private async openFullScreen(): Promise<FullScreen | undefined> {
    try {
      const { FullScreen } = await import('./full-screen.ts');
      return new FullScreen(this.view, this.labels.fullScreen, {
        keys: (keys) => this.sendKeys(keys),
        resize: (columns, rows) => void this.host.call((session) => session.resize(columns, rows)),
      });
    } catch (error) {
      this.note(String(error));
      this.interrupt();
      return undefined;
    }
  }

  private async writeFullScreen(text: string): Promise<void> {
    await (await this.fullScreen)?.write(text);
  }

  private paint({ scrollToEnd = false, isWhole = false } = {}): void {
    this.viewport.keepInSight(() => {
      this.paintPrompt();
      if (!this.log.paint(isWhole)) void this.painter.request();
      this.editor.paint();
      this.view.editor.style.textIndent = `${this.log.endOfText()}px`;
    }, scrollToEnd);
  }

  private paintPrompt(): void {
    const text = this.guest ? undefined : (this.editor.searchPrompt ?? this.prompt?.text);
    const ahead = text === undefined ? this.typedAhead : [];
    // Painting the same prompt again would make a screen reader repeat it.
    const state = JSON.stringify([text, this.entered, ahead]);
    if (state === this.shownPrompt) return;
    this.shownPrompt = state;
    const screen = new Screen();
    screen.write(text ?? '');
    screen.writeRuns(this.entered ?? []);
    screen.writeRuns(ahead.map((line) => ({ text: `${line}\n`, style: { dim: true } })));
    this.log.showPrompt(text === undefined && ahead.length === 0 ? [] : screen.rows);
  }
}
