import { displayWidth } from '../../../format/width.ts';
import { compileRegex, type Regex, RegexSyntaxError } from '../../../pattern/regex.ts';
import { fit, reversed } from '../cells.ts';
import type { Key } from '../keys.ts';
import type { Frame, Screen } from '../screen.ts';
import type { Document } from './document.ts';
import { type Look, type Position, Viewport } from './viewport.ts';

const FOLLOW_INTERVAL_MS = 250;

export interface PagerSettings extends Look {
  /** `smart` ignores case unless the pattern has a capital. */
  searchCase: 'exact' | 'smart' | 'ignore';
  /** Leave, or go on to the next file, once the end shows. */
  readonly quitAtEnd: boolean;
  readonly quitOnInterrupt: boolean;
  readonly prompt: (pager: Pager) => string;
  /** Does what a key asks. `count` is the number typed before it. */
  readonly onKey: (pager: Pager, key: Key, count?: number) => unknown;
}

/** What `less` and `more` share: moving through documents, searching and waiting for input. */
export class Pager {
  readonly views: readonly Viewport[];
  readonly marks = new Map<Key, Position>();
  index = 0;
  done = false;
  /** Replaces the prompt until the next key. */
  message = '';
  /** Whether no key has been pressed in this document yet. */
  fresh = true;
  private digits = '';
  private lastSearch?: { readonly regex: Regex; readonly step: number; readonly inverted: boolean };

  constructor(
    readonly screen: Screen,
    documents: readonly Document[],
    readonly settings: PagerSettings,
  ) {
    this.views = documents.map((document) => new Viewport(document, screen, settings));
  }

  get view(): Viewport {
    return this.views[this.index];
  }

  get atEnd(): boolean {
    return this.view.document.ended && this.view.showsLastRow;
  }

  async run(): Promise<void> {
    while (!this.done) {
      const { pending } = await this.readReady(this.view.height + 1);
      // A small file has all arrived by now. One more read finds its end, so that the prompt can tell how far it is.
      if (this.fresh && this.view.document.isFile) await this.reach(this.view.document.lines.length);
      if (this.settings.quitAtEnd && this.atEnd && this.index === this.views.length - 1) return;
      const key = await this.screen.nextKey(() => this.frame(), pending);
      if (key !== undefined) await this.press(key);
    }
  }

  private async press(key: Key): Promise<void> {
    this.message = '';
    if (/^\d$/.test(key)) {
      this.digits += key;
      return;
    }
    const count = this.digits ? Number(this.digits) : undefined;
    this.digits = '';
    this.fresh = false;
    if (key === 'Ctrl-C') this.done = this.settings.quitOnInterrupt;
    else await this.settings.onKey(this, key, count);
  }

  frame(): Frame {
    const { view, screen } = this;
    const shown = view.render();
    const rows = Array.from({ length: view.height }, (_, i) => shown[i] ?? (view.document.ended ? '~' : ''));
    const status = fit(
      this.digits ? `:${this.digits}` : this.message || this.settings.prompt(this),
      screen.columns - 1,
    );
    rows.push(status.startsWith(':') ? status : reversed(status));
    return { rows, cursor: [view.height, displayWidth(status)] };
  }

  /** Reads until there are `rows` rows from the top on. It does not wait for a pipe, but says when that has more. */
  private async readReady(rows: number): Promise<{ pending?: Promise<void> }> {
    const { view, screen } = this;
    while (!view.document.ended && view.positions(rows).length < rows) {
      const pending = view.document.readMore();
      if (pending && !view.document.isFile) return { pending };
      await (pending ? screen.task.wait(pending) : screen.task.pause());
    }
    return {};
  }

  /** Reads and waits until there is such a line. False at the end of the input, or after Ctrl-C. */
  async reach(line: number): Promise<boolean> {
    const { document } = this.view;
    while (line >= document.lines.length) {
      if (document.ended || this.screen.takeInterrupt()) return false;
      const pending = document.readMore();
      await (pending ? this.screen.changed(pending) : this.screen.task.pause());
    }
    return true;
  }

  async forward(rows: number): Promise<void> {
    if (this.settings.quitAtEnd && this.atEnd) {
      this.switchDocument(1);
      return;
    }
    await this.readReady(this.view.height + rows);
    this.view.down(rows);
  }

  /** Lines count from 1. */
  async goTo(line: number): Promise<void> {
    await this.reach(line + this.view.height - 2);
    this.view.toLine(line - 1);
  }

  async goToPercent(percent: number): Promise<void> {
    await this.reach(Infinity);
    this.view.toLine(Math.floor((this.view.document.lines.length * percent) / 100));
  }

  /** Keeps the end in view as the input grows, until a key is pressed. */
  async follow(): Promise<void> {
    const { view, screen } = this;
    this.message = 'Waiting for data... (press a key to stop)';
    for (let key: Key | undefined; key === undefined; ) {
      const pending = view.document.readMore();
      view.toEnd();
      const again = view.document.ended ? new Promise((resolve) => setTimeout(resolve, FOLLOW_INTERVAL_MS)) : pending;
      key = await screen.nextKey(() => this.frame(), again ?? Promise.resolve());
    }
    this.message = '';
  }

  switchDocument(step: number): void {
    this.fresh = this.views[this.index + step] !== undefined;
    if (this.fresh) this.index += step;
    else this.message = `No ${step > 0 ? 'next' : 'previous'} file`;
  }

  ask(label: string): Promise<string | undefined> {
    return this.screen.ask({ label, behind: () => [this.frame().rows, this.view.height] });
  }

  /** Reads the second key of a command. */
  async secondKey(label: string): Promise<Key> {
    this.message = label;
    const key = await this.screen.key(() => this.frame());
    this.message = '';
    return key;
  }

  /** A leading `!` asks for the lines that do not match. */
  private compile(pattern: string): { regex: Regex; inverted: boolean } | undefined {
    const { searchCase } = this.settings;
    const ignoreCase = searchCase === 'ignore' || (searchCase === 'smart' && pattern === pattern.toLowerCase());
    try {
      const regex = compileRegex(pattern.replace(/^!/, ''), { syntax: 'extended', ignoreCase });
      return { regex, inverted: pattern.startsWith('!') };
    } catch (error) {
      if (!(error instanceof RegexSyntaxError)) throw error;
      this.message = error.message;
      return undefined;
    }
  }

  async search(pattern: string | undefined, step: 1 | -1): Promise<void> {
    if (pattern === undefined) return;
    const compiled = pattern === '' ? this.lastSearch : this.compile(pattern);
    if (compiled) this.lastSearch = { ...compiled, step };
    if (pattern === '') await this.searchAgain(1);
    else if (compiled) await this.searchAgain(1, (step > 0 ? this.view.top : this.view.positions().at(-1))?.line);
  }

  /** With a `direction` of -1, goes the other way than the last search did. */
  async searchAgain(direction: 1 | -1, from?: number): Promise<void> {
    const { lastSearch, view } = this;
    this.message = lastSearch ? 'Pattern not found' : 'No previous regular expression';
    if (!lastSearch) return;
    const step = lastSearch.step * direction;
    this.settings.highlight = lastSearch.regex;
    for (let line = from ?? view.top.line + step; line >= 0; line += step) {
      if (line >= view.document.lines.length && !(await this.reach(line))) return;
      const pause = this.screen.task.tick();
      if (pause && (await pause.then(() => this.screen.takeInterrupt()))) return;
      const text = view.textOf(line);
      if (lastSearch.regex.test(text) === lastSearch.inverted || this.settings.filter?.(text) === false) continue;
      view.top = { line, row: 0 };
      this.message = '';
      return;
    }
  }

  filter(pattern: string | undefined): void {
    if (pattern === undefined) return;
    const compiled = pattern === '' ? undefined : this.compile(pattern);
    this.settings.filter = compiled && ((text) => compiled.regex.test(text) !== compiled.inverted);
    this.view.toLine(this.view.top.line);
  }

  /** The last line on the screen, counted from 1. */
  get bottomLine(): number {
    return (this.view.positions().at(-1)?.line ?? -1) + 1;
  }

  /** How far the bottom of the screen is through the document, once its length is known. */
  get percent(): number | undefined {
    const { ended, lines } = this.view.document;
    return ended ? Math.floor((100 * this.bottomLine) / Math.max(lines.length, 1)) : undefined;
  }
}
