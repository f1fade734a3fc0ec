import { singleQuote } from '../../format/quote.ts';
import type { History } from './list.ts';
import { historyWords, matchAt } from './words.ts';

/** The message is worded as bash's, such as `!x: event not found`. */
export class HistoryError extends Error {}

export interface HistoryExpansion {
  readonly text: string;
  /** bash shows a line that was changed before it runs it. */
  readonly changed: boolean;
  /** The `:p` modifier: show and remember the line, but do not run it. */
  readonly printOnly: boolean;
}

const SIMPLE_MODIFIERS: ReadonlyMap<string, (text: string) => string> = new Map([
  ['h', (text: string) => text.replace(/\/[^/]*$/, '')],
  ['t', (text: string) => text.replace(/^.*\//s, '')],
  ['r', (text: string) => text.replace(/\.[^.]*$/, '')],
  ['e', (text: string) => text.replace(/^.*\./s, '.')],
]);

/** Reads one `!event:words:modifiers`, from just after the `!`. */
class Reference {
  printOnly = false;

  constructor(
    private readonly line: string,
    public position: number,
    private readonly history: History,
  ) {}

  expand(typedSoFar: string, inDoubleQuotes: boolean): string {
    const event = this.take(/#/y) ? typedSoFar : this.readEvent(inDoubleQuotes);
    return this.modify(this.selectWords(event));
  }

  private take(pattern: RegExp): string | undefined {
    const text = matchAt(pattern, this.line, this.position);
    this.position += text?.length ?? 0;
    return text;
  }

  private error(start: number, problem: string): HistoryError {
    return new HistoryError(`${this.line.slice(start, this.position)}: ${problem}`);
  }

  private readEvent(inDoubleQuotes: boolean): string {
    const start = this.position - 1;
    const event = this.findEvent(inDoubleQuotes);
    if (event === undefined) throw this.error(start, 'event not found');
    return event;
  }

  private findEvent(inDoubleQuotes: boolean): string | undefined {
    const { lines, first } = this.history;
    if (this.take(/!|(?=[:$*%^])/y) !== undefined) return lines.at(-1);
    const number = this.take(/-?\d+/y);
    if (number) return lines[number[0] === '-' ? lines.length + Number(number) : Number(number) - first];
    const search = this.take(/\?[^?\n]*\??/y);
    if (search) return this.search(search.slice(1).replace(/\?$/, ''));
    const prefix = this.take(inDoubleQuotes ? /-?[^\s:^$*%;&()|<>"-]*/y : /-?[^\s:^$*%;&()|<>-]*/y);
    return prefix ? lines.findLast((line) => line.startsWith(prefix)) : undefined;
  }

  private search(given: string): string | undefined {
    const { lines, memory } = this.history;
    const text = given || memory.search;
    const found = text && lines.findLast((line) => line.includes(text));
    if (!text || !found) return undefined;
    const index = found.lastIndexOf(text);
    memory.search = text;
    memory.matchedWord = historyWords(found).find(
      (word) => word.start <= index && index < word.start + word.text.length,
    )?.text;
    return found;
  }

  private selectWords(event: string): string {
    const start = this.position;
    const designator = this.take(/:?[%*$]|(?::\d+|:?\^|:?(?=-))(?:[*^]|-(?:\d+|[$^])?)?/y)?.replace(':', '');
    if (designator === undefined) return event;
    const words = historyWords(event).map(({ text }) => text);
    if (designator === '%') return this.history.memory.matchedWord ?? '';
    if (designator === '*') return words.slice(1).join(' ');
    if (designator === '$') return words.at(-1) ?? event;
    const range = designator
      .replace('*', '-$')
      .replace(/(?<=[\d^])\^/, '-1')
      .replaceAll('^', '1');
    const [from, to = from] = range.split('-');
    const end = to === '$' ? words.length : to === '' ? words.length - 1 : Number(to) + 1;
    const backwards = to !== '' && end <= Number(from);
    if (Number(from) >= words.length || end > words.length || backwards) throw this.error(start, 'bad word specifier');
    return words.slice(Number(from), end).join(' ');
  }

  private modify(selected: string): string {
    const start = this.position;
    let text = selected;
    let quoting: string | undefined;
    while (this.take(/:/y)) {
      const scope = this.take(/[gaG]/y);
      const letter = this.take(/./sy) ?? '';
      const simple = SIMPLE_MODIFIERS.get(letter);
      if (simple) text = simple(text);
      else if (letter === 'p') this.printOnly = true;
      else if (letter === 'q' || letter === 'x') quoting = letter;
      else if (letter === 's' || letter === '&') text = this.substitute(text, letter, scope, start);
      else throw new HistoryError(`${letter}: unrecognized history modifier`);
    }
    if (quoting === 'x') return singleQuote(text).replace(/[ \t\n]/g, "'$&'");
    return quoting ? singleQuote(text) : text;
  }

  private substitute(text: string, letter: string, scope: string | undefined, start: number): string {
    if (letter === 's' && !this.readSubstitution()) return text;
    const { old, replacement = '' } = this.history.memory;
    if (!old) throw this.error(start, 'no previous substitution');
    if (!text.includes(old)) throw this.error(start, 'substitution failed');
    const replaceFirst = (part: string): string => part.replace(old, () => replacement);
    if (scope === 'G') return text.replace(/\S+/g, replaceFirst);
    return scope ? text.split(old).join(replacement) : replaceFirst(text);
  }

  private readSubstitution(): boolean {
    const delimiter = this.take(/./suy);
    if (!delimiter) return false;
    const { memory } = this.history;
    const old = this.readUntil(delimiter) || memory.old || memory.search || '';
    memory.old = old;
    memory.replacement = this.readUntil(delimiter).replace(/\\?&/g, (sign) => (sign === '&' ? old : '&'));
    return true;
  }

  private readUntil(delimiter: string): string {
    let text = '';
    for (let next = this.take(/./uy); next && next !== delimiter; next = this.take(/./uy)) {
      const escapesDelimiter = next === '\\' && this.line.startsWith(delimiter, this.position);
      text += escapesDelimiter ? this.take(/./uy) : next;
    }
    return text;
  }
}

/** Whether a `!` has another meaning here: `! cmd`, `!=`, `$!`, `${!x}`, `[!a]` or `!(glob)`. */
function isOrdinary(line: string, index: number, inDoubleQuotes: boolean): boolean {
  const before = line.slice(Math.max(0, index - 2), index);
  const after = line.slice(index + 1);
  if (/^(?:[\s=;&|)<>]|\(.*\)|$)/.test(after) || (inDoubleQuotes && after[0] === '"')) return true;
  return (
    before.endsWith('$') || (before === '${' && after.includes('}')) || (before.endsWith('[') && after.includes(']'))
  );
}

const INERT = /\\.|\$'(?:\\.|[^'\\])*'?|'[^']*'?|(?<=^|[\s;&()|<>])#[^\n]*/sy;
const INERT_IN_DOUBLE_QUOTES = /\\./sy;

/** Replaces `!!`, `!$`, `!n`, `!text`, `^old^new` and the like with what they recall. */
export function expandHistory(typed: string, history: History): HistoryExpansion {
  const line = typed.startsWith('^') ? `!!:s${typed}` : typed;
  // Quoting starts afresh inside each `$(...)`.
  const quoted = [false];
  let text = '';
  let changed = false;
  let printOnly = false;
  for (let index = 0; index < line.length; ) {
    const inDoubleQuotes = quoted[quoted.length - 1];
    if (line[index] === '!' && !isOrdinary(line, index, inDoubleQuotes)) {
      const reference = new Reference(line, index + 1, history);
      text += reference.expand(text, inDoubleQuotes);
      index = reference.position;
      changed = true;
      printOnly ||= reference.printOnly;
      continue;
    }
    const piece = matchAt(inDoubleQuotes ? INERT_IN_DOUBLE_QUOTES : INERT, line, index) ?? line[index];
    if (piece === '"') quoted[quoted.length - 1] = !inDoubleQuotes;
    else if (piece === '(' && line[index - 1] === '$') quoted.push(false);
    else if (piece === ')' && !inDoubleQuotes && quoted.length > 1) quoted.pop();
    text += piece;
    index += piece.length;
  }
  return { text, changed, printOnly };
}
