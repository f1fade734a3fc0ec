import type { Completion, Highlight, Session } from '@sandbox-shell/core';
import { completeCommon, withText } from '@sandbox-shell/element/editor/completion';
import { HistorySearch, HistoryWalk, suggest } from '@sandbox-shell/element/editor/history';
import { LineKeys } from '@sandbox-shell/element/editor/line-keys';
import { atEnd, type Line, splice } from '@sandbox-shell/element/editor/readline';
import { candidateRows } from './candidates.ts';
import { colored, hasColors, highlighted } from './colors.ts';

const SAME_AS = new Map(
  Object.entries({
    Backspace: 'C-h',
    Delete: 'C-d',
    ArrowLeft: 'C-b',
    ArrowRight: 'C-f',
    ArrowUp: 'C-p',
    ArrowDown: 'C-n',
    Home: 'C-a',
    End: 'C-e',
    'M-Enter': '\n',
  }),
);

const isCharacter = (key: string): boolean => [...key].length === 1;

/** Turns keys into a line, with the same readline keys, history and suggestions as the element. */
export class Editor {
  line = atEnd('');
  /** Given only at the shell's own prompt, where there are also colours and completion. */
  history?: readonly string[];
  isCompleting = false;
  private readonly lineKeys = new LineKeys();
  private walk?: HistoryWalk;
  private search?: HistorySearch;
  /** The candidates on show, and the one that further Tabs have put in the line. */
  private menu?: { readonly line: Line; readonly completion: Completion; chosen: number };
  private colors = { text: '', highlights: [] as readonly Highlight[] };

  constructor(private readonly session: Pick<Session, 'complete' | 'highlight'>) {}

  async press(name: string): Promise<void> {
    const key = SAME_AS.get(name) ?? name;
    if (this.search && this.pressInSearch(key, this.search)) return;
    const { line, history = [], walk, menu, suggestion } = this;
    const edited = this.lineKeys.press(key, line, history);
    this.walk = this.menu = undefined;
    if (key === 'C-p' || key === 'C-n') {
      this.walk = walk ?? new HistoryWalk(history, line.text);
      this.line = this.walk.step(key === 'C-p' ? 1 : -1);
    } else if (key === 'Tab') await this.pressTab(menu);
    else if (key === 'C-r' && this.history) this.search = new HistorySearch(history, line);
    else if (suggestion && (key === 'C-f' || key === 'C-e')) this.insert(suggestion);
    else if (isCharacter(key)) this.insert(key);
    else this.line = edited ?? line;
  }

  insert(text: string): void {
    this.walk = this.menu = undefined;
    if (this.search) this.search.setQuery(this.search.query + text);
    else this.line = splice(this.line, this.line.cursor, this.line.cursor, text);
  }

  /** Ends the editing of this line, and gives its text. */
  take(): string {
    const { text } = this.search?.result ?? this.line;
    this.line = atEnd('');
    this.walk = this.menu = this.search = undefined;
    return text;
  }

  /** Says whether the line looks different now. */
  async recolor(): Promise<boolean> {
    const { text } = this.line;
    if (!this.history || text === this.colors.text) return false;
    this.colors = { text, highlights: await this.session.highlight(text) };
    return true;
  }

  /** All that is to be drawn, and the part of it before the cursor. */
  render(prompt: string, columns: number): [text: string, head: string] {
    const { search, colors } = this;
    const { text, cursor } = search?.result ?? this.line;
    const lead = search ? `(${search.hasFailed ? 'failed ' : ''}reverse-i-search)\`${search.query}': ` : prompt;
    const holding = this.history
      ? colors.highlights.filter(({ end }) => text.startsWith(colors.text.slice(0, end)))
      : [];
    const rows = this.menu ? candidateRows(this.menu.completion.candidates, columns) : [];
    const shown = lead + highlighted(text, holding) + colored(this.suggestion, 'hint');
    return [[shown, ...rows].join('\n'), lead + colored(text.slice(0, cursor))];
  }

  private get suggestion(): string {
    const { text, cursor } = this.line;
    const isOffered = hasColors && cursor === text.length && !this.menu && !this.walk && !this.search;
    return isOffered ? suggest(this.history ?? [], text) : '';
  }

  /** Says whether the key is spent. Any key that does not search ends the search. */
  private pressInSearch(key: string, search: HistorySearch): boolean {
    if (key === 'C-r' || key === 'C-s') search.step(key === 'C-r' ? 1 : -1);
    else if (key === 'C-h') search.setQuery([...search.query].slice(0, -1).join(''));
    else if (isCharacter(key)) this.insert(key);
    else {
      this.line = key === 'C-g' ? search.draft : search.result;
      this.search = undefined;
      return key === 'Tab';
    }
    return true;
  }

  private async pressTab(menu: Editor['menu']): Promise<void> {
    const { line } = this;
    if (menu) {
      const { candidates } = menu.completion;
      this.menu = { ...menu, chosen: (menu.chosen + 1) % candidates.length };
      this.line = withText(menu.line, menu.completion, candidates[this.menu.chosen].text);
    } else if (this.history) {
      this.isCompleting = true;
      const completion = await this.session.complete(line.text, line.cursor);
      this.isCompleting = false;
      if (this.line !== line) return;
      this.line = completeCommon(line, completion);
      if (completion.candidates.length > 1) this.menu = { line, completion, chosen: -1 };
    } else this.insert('\t');
  }
}
