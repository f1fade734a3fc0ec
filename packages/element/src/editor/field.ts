import type { Highlight } from '@sandbox-shell/core/interactive/editing';
import { highlightedRuns, renderRuns, span } from '../output/runs.ts';
import { type Line, splice } from './readline.ts';

const MAX_UNDO_STEPS = 100;

/** A native text field with clear letters, over a coloured copy of its text. The browser does all typing and selecting. */
export class Field {
  private colored: { text: string; highlights: readonly Highlight[] } = { text: '', highlights: [] };
  private undoSteps: Line[] = [];

  constructor(
    readonly input: HTMLTextAreaElement,
    private readonly mirror: HTMLElement,
  ) {}

  get line(): Line {
    return { text: this.input.value, cursor: this.input.selectionEnd };
  }

  set line({ text, cursor }: Line) {
    if (text !== this.input.value) {
      this.undoSteps = [...this.undoSteps.slice(-MAX_UNDO_STEPS), this.line];
      this.input.value = text;
    }
    this.input.setSelectionRange(cursor, cursor);
  }

  /** Replaces the selection, as typing does. */
  insert(text: string): void {
    this.line = splice(this.line, this.input.selectionStart, this.input.selectionEnd, text);
  }

  /** Empties the field, and forgets its text, which may have been a password. */
  take(): string {
    const text = this.input.value;
    this.input.value = '';
    this.undoSteps = [];
    return text;
  }

  undo(): void {
    const earlier = this.undoSteps.slice(0, -1);
    this.line = this.undoSteps.at(-1) ?? { text: '', cursor: 0 };
    this.undoSteps = earlier;
  }

  setHighlights(text: string, highlights: readonly Highlight[]): void {
    this.colored = { text, highlights };
  }

  /** Until new colours arrive, the old ones hold as far as the text is the same. */
  get highlights(): Highlight[] {
    const { text, highlights } = this.colored;
    return highlights.filter(({ end }) => this.input.value.startsWith(text.slice(0, end)));
  }

  /** `after` follows the text, and is not part of it. */
  paint(look: 'colored' | 'plain' | 'secret', after: Node | string): void {
    const runs = highlightedRuns(look === 'secret' ? '' : this.input.value, look === 'colored' ? this.highlights : []);
    this.input.classList.toggle('secret', look === 'secret');
    // The newline gives height to an empty last line.
    this.mirror.replaceChildren(renderRuns(runs, false), span('after', after), '\n');
  }
}
