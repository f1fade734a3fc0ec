import {
  argumentStart,
  capitalize,
  changeWord,
  type Line,
  lastArgument,
  lineEnd,
  lineStart,
  type Motion,
  nextCharacter,
  previousCharacter,
  splice,
  transpose,
  wordEnd,
  wordStart,
} from './readline.ts';

const MOVES: Record<string, Motion> = {
  'C-a': lineStart,
  'C-e': lineEnd,
  'C-b': previousCharacter,
  'C-f': nextCharacter,
  'M-b': wordStart,
  'M-f': wordEnd,
  'C-ArrowLeft': wordStart,
  'C-ArrowRight': wordEnd,
  'M-ArrowLeft': wordStart,
  'M-ArrowRight': wordEnd,
};

const KILLS: Record<string, Motion> = {
  'C-u': lineStart,
  'C-k': lineEnd,
  'C-w': argumentStart,
  'M-Backspace': wordStart,
  'C-Backspace': wordStart,
  'M-d': wordEnd,
};

const CHANGES: Record<string, (line: Line) => Line> = {
  'C-d': (line) => splice(line, line.cursor, nextCharacter(line)),
  'C-h': (line) => splice(line, previousCharacter(line), line.cursor),
  'C-t': transpose,
  'M-u': (line) => changeWord(line, (word) => word.toUpperCase()),
  'M-l': (line) => changeWord(line, (word) => word.toLowerCase()),
  'M-c': (line) => changeWord(line, capitalize),
};

const KILL_RING_SIZE = 10;

/** Readline's keys for moving and changing text. */
export class LineKeys {
  private killed: string[] = [];
  private previous = { key: '', text: '' };
  /** What the last key put in, if pressing on will replace it with an older one. */
  private inserted = { age: 0, length: 0 };

  /** Gives the line after the key, or nothing for a key that is not one of these. It must see every key. */
  press(key: string, line: Line, history: readonly string[]): Line | undefined {
    // Text that came without a key, as from a paste, ends a run of kills or yanks too.
    const previousKey = this.previous.text === line.text ? this.previous.key : '';
    const edited = this.edit(key, previousKey, line, history);
    this.previous = { key: edited === line ? '' : key, text: (edited ?? line).text };
    return edited;
  }

  private edit(key: string, previousKey: string, line: Line, history: readonly string[]): Line | undefined {
    if (key in MOVES) return { ...line, cursor: MOVES[key](line) };
    if (key in KILLS) return this.kill(line, KILLS[key](line), previousKey in KILLS);
    if (key in CHANGES) return CHANGES[key](line);
    if (key === 'C-y') return this.insert(line, this.killed, false);
    if (key === 'M-y')
      return previousKey === 'C-y' || previousKey === key ? this.insert(line, this.killed, true) : line;
    if (key === 'M-.' || key === 'M-_') return this.insert(line, history.map(lastArgument), previousKey === key);
    return undefined;
  }

  private kill(line: Line, to: number, joinsLast: boolean): Line {
    const [start, end] = to < line.cursor ? [to, line.cursor] : [line.cursor, to];
    const text = line.text.slice(start, end);
    const last = (joinsLast && this.killed.pop()) || '';
    if (text || last)
      this.killed = [...this.killed, to < line.cursor ? text + last : last + text].slice(-KILL_RING_SIZE);
    return splice(line, start, end);
  }

  private insert(line: Line, choices: readonly string[], replacesLast: boolean): Line {
    const { age, length } = replacesLast ? this.inserted : { age: -1, length: 0 };
    const text = choices.at(-1 - ((age + 1) % choices.length)) ?? '';
    this.inserted = { age: age + 1, length: text.length };
    return splice(line, line.cursor - length, line.cursor, text);
  }
}
