import { type Chunk, StreamDecoder, toText } from '../io/encoding.ts';
import { Notifier } from '../io/maybe.ts';
import { type Reading, Stream } from '../io/stream.ts';
import type { Terminal, TerminalMode } from '../io/terminal.ts';
import type { DisplayOutbox } from './outbox.ts';

const LINE_MODE: TerminalMode = { echo: true, raw: false, fullScreen: false };
const ANNOUNCE_DELAY_MS = 50;
/** What arrow keys and the like send, and control characters. None belongs in a command line. */
const SPECIAL_KEYS = /\x1b(?:\[[0-?]*[@-~]|O?.)?|[\0-\b\v-\x1f\x7f]/gs;

/** What the person has typed and nothing has read. `null` is Ctrl-D. */
type Typed = { readonly text: string; readonly isKeys: boolean } | null;

/** The device between a display and the processes: it holds typed input, echoes it, and carries output. */
export class Tty extends Stream implements Terminal {
  readonly kind = 'device';
  override readonly terminal = this;
  readonly stream = this;
  columns = 80;
  rows = 24;
  mode = LINE_MODE;
  /** Tells of new input. */
  readonly arrivals = new Notifier();
  private typed: Typed[] = [];
  private isAtPrompt = false;
  private readonly decoder = new StreamDecoder();
  private readonly resizes = new Notifier();
  private announced = '';

  constructor(private readonly outbox: DisplayOutbox) {
    super();
  }

  setMode(change: Partial<TerminalMode>): void {
    const mode = { ...this.mode, ...change };
    if (JSON.stringify(mode) === JSON.stringify(this.mode)) return;
    this.mode = mode;
    this.outbox.send({ type: 'mode', mode });
  }

  /** Says whether the size has changed. */
  resize(columns: number, rows: number): boolean {
    if (columns === this.columns && rows === this.rows) return false;
    this.columns = columns;
    this.rows = rows;
    this.resizes.notify();
    return true;
  }

  resized(): Promise<void> {
    return this.resizes.next();
  }

  override write(chunk: Chunk): Promise<void> | undefined {
    return this.outbox.write(this.decoder.push(chunk));
  }

  /** Text from the line editor: whole lines, or the start of one that Ctrl-D sent. */
  type(text: string): void {
    this.add({ text, isKeys: false });
  }

  press(keys: string): void {
    this.add({ text: keys, isKeys: true });
  }

  endInput(): void {
    this.add(null);
  }

  /** Drops all unread input, as Ctrl-C does. */
  discardInput(): void {
    this.typed = [];
    this.returned.length = 0;
    this.announce();
  }

  /** Lets programs read again. */
  leavePrompt(): void {
    this.isAtPrompt = false;
    this.arrivals.notify();
  }

  /** Undoes what the last program left behind, and keeps input from jobs in the background. */
  enterPrompt(): void {
    this.isAtPrompt = true;
    void this.outbox.write(this.decoder.flush());
    this.setMode(LINE_MODE);
    const leftOver = this.returned.splice(0).reverse().map(toText).join('');
    if (leftOver) this.typed.unshift({ text: leftOver, isKeys: true });
  }

  /** For the prompt: the next line or block, `null` for Ctrl-D, or nothing if none is finished. */
  takeLine(): string | null | undefined {
    let line = '';
    for (let next = this.typed.shift(); next !== undefined; next = this.typed.shift()) {
      if (next === null) {
        if (line === '') return null;
        continue;
      }
      const text = next.isKeys ? next.text.replaceAll('\r', '\n').replace(SPECIAL_KEYS, '') : next.text;
      const end = text.lastIndexOf('\n');
      if (end >= 0) {
        if (end + 1 < text.length) this.typed.unshift({ text: text.slice(end + 1), isKeys: true });
        this.announce();
        return line + text.slice(0, end);
      }
      line += text;
    }
    if (line) this.outbox.send({ type: 'unreadKeys', text: line });
    return undefined;
  }

  /** Gives one line, or one key, at a time. What a program does not ask for stays unechoed, for the next reader. */
  protected override pull(): Reading<Chunk> {
    const next = this.isAtPrompt ? undefined : this.typed.shift();
    if (next === undefined) return this.arrivals.next();
    if (next === null) return this.mode.raw ? '\x04' : null;
    const { raw, echo, fullScreen } = this.mode;
    const text = fullScreen ? next.text : next.text.replaceAll('\r', '\n');
    const [piece] = (raw && !fullScreen ? /^./su : raw ? /^.+/s : /^[^\n]*\n?/).exec(text) ?? [text];
    if (piece.length < text.length) this.typed.unshift({ ...next, text: text.slice(piece.length) });
    if (echo) void this.outbox.write(piece.replace(/[\0-\b\v-\x1f]/g, caretNotation));
    this.announce();
    return piece;
  }

  private add(typed: Typed): void {
    if (typed?.text === '') return;
    this.typed.push(typed);
    this.arrivals.notify();
    // Later, so that a line which is read at once never shows as waiting.
    setTimeout(() => this.announce(), ANNOUNCE_DELAY_MS);
  }

  private announce(): void {
    const waiting = this.mode.echo
      ? this.typed.map((typed) => (typed && !typed.isKeys ? typed.text : '')).join('')
      : '';
    if (waiting === this.announced) return;
    this.announced = waiting;
    this.outbox.send({ type: 'typeAhead', lines: waiting.split('\n').slice(0, -1) });
  }
}

const caretNotation = (character: string): string => `^${String.fromCharCode(character.charCodeAt(0) + 64)}`;
