import type { Completion, Highlight } from '@sandbox-shell/core/interactive/editing';
import { nothing, render } from 'lit';
import type { Labels } from '../labels.ts';
import { span } from '../output/runs.ts';
import { completeCommon } from './completion.ts';
import { CompletionMenu } from './completion-menu.ts';
import type { Field } from './field.ts';
import { HistorySearch, HistoryWalk, suggest } from './history.ts';
import { isCharacter } from './keys.ts';
import { LineKeys } from './line-keys.ts';
import { atEnd, type Line, lineEnd, lineStart, wordEnd } from './readline.ts';

/** The terminal around an editor. */
export interface EditorHost {
  readonly labels: Labels;
  /** Who will read the line: the shell, a program, or a program that asks for a secret. */
  readonly reader: 'shell' | 'program' | 'secret';
  readonly history: readonly string[];
  complete(line: Line): Promise<Completion | undefined>;
  highlight(text: string): Promise<readonly Highlight[] | undefined>;
  /** Gets the keys that do not edit. Says whether it used the key. */
  act(key: string): boolean;
  edited(): void;
}

/** What a text field does by itself, for keys that reach it late or from a touch key. */
const NATIVE_KEYS: Record<string, string> = {
  Backspace: 'C-h',
  ArrowLeft: 'C-b',
  ArrowRight: 'C-f',
  Home: 'C-a',
  End: 'C-e',
};
const HISTORY_STEPS: Record<string, 1 | -1> = { ArrowUp: 1, 'C-p': 1, ArrowDown: -1, 'C-n': -1 };
const MENU_STEPS: Record<string, 1 | -1> = { Tab: 1, ArrowDown: 1, 'S-Tab': -1, ArrowUp: -1 };

/** Turns keys into a line: readline's keys, history, search, suggestions and completion. */
export class Editor {
  private readonly lineKeys = new LineKeys();
  private walk?: HistoryWalk;
  private search?: HistorySearch;
  private menu?: CompletionMenu;
  /** Keys that wait for a completion, so that fast typing gives the same line as slow typing. */
  private waiting?: string[];
  private previousKey = '';
  private highlighted = '';

  constructor(
    readonly field: Field,
    private readonly menuSlot: HTMLElement,
    private readonly host: EditorHost,
  ) {}

  /** What stands in for the prompt during a search. */
  get searchPrompt(): string | undefined {
    const { labels } = this.host;
    return this.search && `${this.search.hasFailed ? labels.failedSearch : labels.search}\``;
  }

  /** Says whether the key was used. If not, the browser should act on it. */
  press(key: string): boolean {
    if (this.waiting && key !== 'C-c') {
      const canWait = key !== 'C-v' && key !== 'S-Tab';
      if (canWait) this.waiting.push(key);
      return canWait;
    }
    const used = this.pressInSearch(key) || this.pressInMenu(key) || this.pressInLine(key);
    this.previousKey = key;
    this.update();
    return used;
  }

  /** Like `press`, where the browser cannot act. */
  simulate(key: string): void {
    if (this.press(key)) return;
    const edited = this.lineKeys.press(NATIVE_KEYS[key] ?? '', this.field.line, []);
    if (edited) this.field.line = edited;
    else if (isCharacter(key)) this.field.insert(key);
    this.changed();
  }

  /** The text has changed, other than through `press`. */
  changed(): void {
    this.walk = this.menu = undefined;
    this.search?.setQuery(this.field.line.text);
    this.update();
  }

  /** Ends the editing of this line, and gives its text. */
  take(): string {
    this.endSearch(this.search?.result);
    this.waiting = undefined;
    const text = this.field.take();
    this.changed();
    return text;
  }

  paint(): void {
    const { field, host, menu, search } = this;
    const { input } = field;
    if (search) field.paint('plain', `': ${search.match ?? ''}`);
    else if (host.reader === 'shell') field.paint('colored', span('suggestion', this.suggestion));
    else field.paint(host.reader === 'secret' ? 'secret' : 'plain', '');
    render(menu?.render(host.labels, (index) => this.pick(index)) ?? nothing, this.menuSlot);
    const relations = { controls: menu && 'menu', activedescendant: menu && menu.index >= 0 && `option-${menu.index}` };
    for (const [name, id] of Object.entries(relations)) {
      if (id) input.setAttribute(`aria-${name}`, id);
      else input.removeAttribute(`aria-${name}`);
    }
    const chosen = this.menuSlot.querySelector<HTMLElement>('[aria-selected=true]');
    chosen?.parentElement?.scrollTo(0, chosen.offsetTop - chosen.parentElement.clientHeight / 2);
    void this.requestHighlights();
  }

  private update(): void {
    this.paint();
    this.host.edited();
  }

  private get suggestion(): string {
    const { text, cursor } = this.field.line;
    const isOffered = this.host.reader === 'shell' && cursor === text.length && !this.menu && !this.walk;
    return isOffered ? suggest(this.host.history, text) : '';
  }

  private async requestHighlights(): Promise<void> {
    const { text } = this.field.line;
    if (this.host.reader !== 'shell' || this.search || text === this.highlighted) return;
    this.highlighted = text;
    const highlights = text && (await this.host.highlight(text));
    if (!highlights || text !== this.highlighted) return;
    this.field.setHighlights(text, highlights);
    this.paint();
  }

  private pressInSearch(key: string): boolean {
    const { search } = this;
    if (!search || isCharacter(key) || key === 'Backspace' || key === 'C-v') return false;
    if (key === 'C-r' || key === 'C-s') search.step(key === 'C-r' ? 1 : -1);
    else this.endSearch(key === 'C-g' ? search.draft : search.result);
    return ['C-r', 'C-s', 'C-g', 'Escape', 'Tab'].includes(key);
  }

  private endSearch(line: Line | undefined): void {
    this.search = undefined;
    if (line) this.field.line = line;
  }

  private pressInMenu(key: string): boolean {
    const { menu } = this;
    if (!menu) return false;
    if (key in MENU_STEPS) {
      this.field.line = menu.step(MENU_STEPS[key]);
      return true;
    }
    this.menu = undefined;
    return key === 'Escape' || (key === 'Enter' && menu.index >= 0);
  }

  private pick(index: number): void {
    if (this.menu) this.field.line = this.menu.choose(index);
    this.changed();
  }

  private pressInLine(key: string): boolean {
    const { field, host } = this;
    const { line } = field;
    const edited = this.lineKeys.press(key, line, host.history);
    if (key in HISTORY_STEPS) return this.walkHistory(HISTORY_STEPS[key]);
    if (this.takeSuggestion(key)) return true;
    this.walk = undefined;
    if (key === 'Tab') return this.startCompletion();
    if (host.act(key)) return true;
    if (edited) field.line = edited;
    else if (key === 'S-Enter' || key === 'M-Enter') field.insert('\n');
    else if (['C-z', 'C-_', 'C-/'].includes(key)) field.undo();
    else if (key === 'C-r') this.search = host.reader === 'secret' ? undefined : this.startSearch();
    else return false;
    return true;
  }

  private startSearch(): HistorySearch {
    const search = new HistorySearch(this.host.history, this.field.line);
    this.field.line = atEnd('');
    return search;
  }

  private takeSuggestion(key: string): boolean {
    const takesAll = ['ArrowRight', 'End', 'C-f', 'C-e'].includes(key);
    const takesWord = ['M-f', 'M-ArrowRight', 'C-ArrowRight'].includes(key);
    const text = takesAll || takesWord ? this.suggestion : '';
    if (text) this.field.insert(takesAll ? text : text.slice(0, wordEnd({ text, cursor: 0 })));
    return text !== '';
  }

  private walkHistory(step: 1 | -1): boolean {
    const { line } = this.field;
    const canMoveInText = step > 0 ? lineStart(line) > 0 : lineEnd(line) < line.text.length;
    if ((canMoveInText && !this.walk) || this.host.reader === 'secret') return false;
    this.walk ??= new HistoryWalk(this.host.history, line.text);
    this.field.line = this.walk.step(step);
    return true;
  }

  /** Tab is left to move the focus on an empty line, and after Escape. */
  private startCompletion(): boolean {
    const { line } = this.field;
    if (line.text === '' || this.previousKey === 'Escape' || this.host.reader === 'secret') return false;
    void this.complete(line);
    return true;
  }

  private async complete(line: Line): Promise<void> {
    const waiting: string[] = [];
    this.waiting = waiting;
    const completion = await this.host.complete(line);
    if (this.waiting !== waiting) return;
    this.waiting = undefined;
    if (completion && this.field.line.text === line.text) {
      this.field.line = completeCommon(line, completion);
      if (completion.candidates.length > 1) this.menu = new CompletionMenu(line, completion);
    }
    this.update();
    for (const key of waiting) this.simulate(key);
  }
}
