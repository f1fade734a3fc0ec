import { stripVTControlCharacters } from 'node:util';
import type { DisplayEvent, Session } from '@sandbox-shell/core';
import { atEnd } from '@sandbox-shell/element/editor/readline';
import { hasColors, highlighted } from './colors.ts';
import { Editor } from './editor.ts';
import type { KeyListener } from './keys.ts';
import type { Screen } from './screen.ts';

type Mode = Extract<DisplayEvent, { type: 'mode' }>['mode'];

const CLEAR = '\x1b[H\x1b[2J';

/** Shows what a session says on a real terminal, and tells it what is typed there. */
export class Terminal implements KeyListener {
  private readonly editor: Editor;
  private mode: Mode = { echo: true, raw: false, fullScreen: false };
  /** Set while the shell waits for a line. */
  private prompt?: string;
  /** A line that was entered at the prompt stays on show until the shell has taken it. */
  private isEntered = false;
  private isPaintDue = false;
  /** Keys wait for a completion, so that fast typing gives the same line as slow typing. */
  private keys: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly screen: Screen,
    private readonly session: Session,
  ) {
    this.editor = new Editor(session);
  }

  show(event: DisplayEvent): void {
    const { screen, editor } = this;
    if (event.type === 'output' && this.mode.fullScreen) screen.writeAside(event.text);
    else if (event.type === 'output') screen.write(event.text);
    else if (event.type === 'mode') this.setMode(event.mode);
    else if (event.type === 'unreadKeys') editor.line = atEnd(event.text + editor.line.text);
    else if (event.type === 'prompt') {
      screen.freshLine();
      this.prompt = hasColors ? event.prompt.text : stripVTControlCharacters(event.prompt.text);
      editor.history = event.prompt.history;
    } else if (event.type === 'accepted') {
      screen.freshLine();
      screen.write(`${this.prompt ?? ''}${highlighted(event.line, event.highlights)}\n`);
      this.prompt = editor.history = undefined;
      this.isEntered = false;
    }
    this.repaint();
  }

  press(name: string, sequence: string): void {
    // Ctrl-C is the way out of a completion that never ends.
    if (name === 'C-c' && this.editor.isCompleting) this.keys = Promise.resolve();
    this.inTurn(() => this.act(name, sequence));
  }

  paste(text: string): void {
    this.inTurn(() => (this.mode.raw ? this.session.sendKeys(text) : this.editor.insert(text)));
  }

  /** Draws once for a whole burst of keys or output. */
  repaint(): void {
    if (this.isPaintDue) return;
    this.isPaintDue = true;
    setImmediate(async () => {
      this.isPaintDue = false;
      if (this.isEntered || this.mode.raw || !this.mode.echo) return;
      this.screen.draw(...this.editor.render(this.prompt ?? '', this.screen.columns));
      if (await this.editor.recolor()) this.repaint();
    });
  }

  private inTurn(work: () => unknown): void {
    this.keys = this.keys.then(work).then(() => this.repaint());
  }

  private act(key: string, sequence: string): unknown {
    const { session, editor, mode } = this;
    if (key === 'C-c' && !mode.fullScreen) return session.interrupt(this.take());
    if (key === 'C-z' && !mode.fullScreen) return session.suspend();
    if (mode.raw) return session.sendKeys(sequence);
    if (key === 'Enter') return session.enter(this.take());
    if (key === 'C-l') return this.screen.write(CLEAR);
    if (key === 'C-d' && (editor.line.text === '' || !editor.history)) return session.endInput(this.take());
    return editor.press(key);
  }

  private take(): string {
    this.isEntered = this.prompt !== undefined;
    return this.editor.take();
  }

  private setMode(mode: Mode): void {
    const { editor } = this;
    this.mode = mode;
    this.screen.write('');
    if (mode.initialText) editor.line = atEnd(mode.initialText + editor.take());
    if (mode.raw) void this.session.sendKeys(editor.take());
  }
}
