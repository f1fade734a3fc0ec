// Reads the hunks of unified, context and normal diffs into one form.

import { CommandError } from '../../../command/errors.ts';

export interface PatchLine {
  readonly mark: ' ' | '-' | '+';
  /** With its newline, unless the diff says that it has none. */
  readonly text: string;
}

export interface Hunk {
  /** How many lines of each version come before the hunk. */
  readonly oldOffset: number;
  readonly newOffset: number;
  /** What follows the line numbers, such as a function's name. */
  readonly heading: string;
  readonly lines: readonly PatchLine[];
}

export type DiffFormat = 'unified' | 'context' | 'normal';

export const HUNK_STARTS: Readonly<Record<DiffFormat, RegExp>> = {
  unified: /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@(.*)/,
  context: /^\*{8,}(.*)/,
  normal: /^(\d+)(?:,(\d+))?([acd])(\d+)(?:,(\d+))?\r?\n/,
};

export const versionOf = ({ lines }: Hunk, without: '-' | '+'): string[] =>
  lines.filter(({ mark }) => mark !== without).map(({ text }) => text);

export function reverseHunk({ oldOffset, newOffset, heading, lines }: Hunk): Hunk {
  const reversed: PatchLine[] = [];
  let waiting: PatchLine[] = [];
  for (const { mark, text } of lines) {
    if (mark === ' ') {
      for (const line of waiting) reversed.push(line);
      waiting = [];
    }
    if (mark === '-') waiting.push({ mark: '+', text });
    else reversed.push({ mark: mark === '+' ? '-' : mark, text });
  }
  return { oldOffset: newOffset, newOffset: oldOffset, heading, lines: reversed.concat(waiting) };
}

/** An empty range is named by the line before it. */
const offsetOf = (first: string, size: number): number => Math.max(0, Number(first) - (size > 0 ? 1 : 0));

export class HunkReader {
  position = 0;
  /** What stands before every line of the diff, as when it is quoted in a letter. */
  indent = '';
  stripsReturns = false;

  constructor(readonly source: readonly string[]) {}

  peek(ahead = 0): string {
    const line = this.source[this.position + ahead] ?? '';
    const text = line.startsWith(this.indent) ? line.slice(this.indent.length) : line;
    return this.stripsReturns ? text.replace(/\r\n$/, '\n') : text;
  }

  read(format: DiffFormat): Hunk | undefined {
    const start = HUNK_STARTS[format].exec(this.peek());
    if (!start) return undefined;
    this.position++;
    return this[format](start);
  }

  private takeText(markWidth: number): string {
    const text = this.peek().slice(markWidth) || '\n';
    this.position++;
    if (!this.peek().startsWith('\\')) return text.endsWith('\n') ? text : `${text}\n`;
    this.position++;
    return text.replace(/\n$/, '');
  }

  private malformed(): CommandError {
    if (this.position >= this.source.length) return new CommandError('**** unexpected end of file in patch');
    return new CommandError(`**** malformed patch at line ${this.position + 1}: ${this.peek()}`);
  }

  private unified([, oldFirst, oldSize = '1', newFirst, newSize = '1', heading]: string[]): Hunk {
    const lines: PatchLine[] = [];
    for (let oldLeft = Number(oldSize), newLeft = Number(newSize); oldLeft > 0 || newLeft > 0; ) {
      // Editors and mailers drop the space of an empty context line, and empty lines at the very end.
      const [first = newLeft <= 3 ? '\n' : ''] = this.peek();
      const mark = first === '\n' || first === '\t' ? ' ' : first;
      if (mark !== '+') oldLeft--;
      if (mark !== '-') newLeft--;
      if ((mark !== ' ' && mark !== '-' && mark !== '+') || oldLeft < 0 || newLeft < 0) throw this.malformed();
      lines.push({ mark, text: this.takeText(mark === first ? 1 : 0) });
    }
    return {
      oldOffset: offsetOf(oldFirst, Number(oldSize)),
      newOffset: offsetOf(newFirst, Number(newSize)),
      heading,
      lines,
    };
  }

  private normal([, oldFirst, oldLast = oldFirst, letter, newFirst, newLast = newFirst]: string[]): Hunk {
    const lines: PatchLine[] = [];
    const take = (sign: string, mark: '-' | '+', count: number): void => {
      for (let i = 0; i < count; i++) {
        if (!this.peek().startsWith(sign)) throw this.malformed();
        lines.push({ mark, text: this.takeText(2) });
      }
    };
    const oldSize = letter === 'a' ? 0 : Number(oldLast) - Number(oldFirst) + 1;
    const newSize = letter === 'd' ? 0 : Number(newLast) - Number(newFirst) + 1;
    take('<', '-', oldSize);
    if (letter === 'c' && this.peek().startsWith('---')) this.position++;
    take('>', '+', newSize);
    return { oldOffset: offsetOf(oldFirst, oldSize), newOffset: offsetOf(newFirst, newSize), heading: '', lines };
  }

  private context([, heading]: string[]): Hunk {
    const [oldFirst, before] = this.contextHalf(/^\*\*\* (\d+)(?:,(\d+))?/, '-');
    const [newFirst, after] = this.contextHalf(/^--- (\d+)(?:,(\d+))?/, '+');
    const lines: PatchLine[] = [];
    for (let i = 0, j = 0; i < before.length || j < after.length; ) {
      if (before[i]?.mark === '-') lines.push(before[i++]);
      else if (after[j]?.mark === '+') lines.push(after[j++]);
      else {
        lines.push(before[i++] ?? after[j]);
        j++;
      }
    }
    const sizeWithout = (other: string): number => lines.filter(({ mark }) => mark !== other).length;
    return {
      oldOffset: offsetOf(oldFirst, sizeWithout('+')),
      newOffset: offsetOf(newFirst, sizeWithout('-')),
      heading,
      lines,
    };
  }

  /** A half with no changes of its own lists no lines. */
  private contextHalf(opening: RegExp, changed: '-' | '+'): [first: string, lines: PatchLine[]] {
    const [, first, last = first] = opening.exec(this.peek()) ?? [];
    if (first === undefined) throw this.malformed();
    this.position++;
    const lines: PatchLine[] = [];
    while (lines.length <= Number(last) - Number(first) && /^[-+! ][ \t\n]/.test(this.peek())) {
      lines.push({ mark: this.peek()[0] === ' ' ? ' ' : changed, text: this.takeText(2) });
    }
    return [first, lines];
  }
}
