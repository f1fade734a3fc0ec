/** A typed character, or a name such as `Up`, `Enter`, `Ctrl-X` or `Alt-U`. */
export type Key = string;

const ESCAPE = '\x1b';
const SEQUENCE = /^(?:\[(\d*)(?:;(\d+))?[\d;]*|O)([@-~])/;
const SEQUENCE_NAMES = new Map(
  Object.entries({
    A: 'Up',
    B: 'Down',
    C: 'Right',
    D: 'Left',
    F: 'End',
    H: 'Home',
    Z: 'Shift-Tab',
    '1~': 'Home',
    '3~': 'Delete',
    '4~': 'End',
    '5~': 'PageUp',
    '6~': 'PageDown',
  }),
);
const CONTROL_NAMES = new Map(
  Object.entries({ '\r': 'Enter', '\n': 'Enter', '\t': 'Tab', '\b': 'Backspace', '\x7f': 'Backspace' }),
);
const MODIFIERS = new Map(Object.entries({ 3: 'Alt-', 5: 'Ctrl-' }));

/** The first key in what a terminal sent, and how much of the text it takes. */
export function firstKey(text: string): [key: Key, length: number] {
  if (text.startsWith('\r\n')) return ['Enter', 2];
  const character = String.fromCodePoint(text.codePointAt(0) ?? 0);
  if (character !== ESCAPE) return [nameOf(character), character.length];
  if (text.length === 1 || text[1] === ESCAPE) return ['Escape', 1];
  const sequence = SEQUENCE.exec(text.slice(1));
  if (!sequence) {
    const [key, length] = firstKey(text.slice(1));
    return [`Alt-${isCharacter(key) ? key.toUpperCase() : key}`, length + 1];
  }
  const [whole, number, modifier, last] = sequence;
  const name = SEQUENCE_NAMES.get(last === '~' ? number + last : last) ?? 'Unknown';
  return [(MODIFIERS.get(modifier) ?? '') + name, whole.length + 1];
}

const nameOf = (character: string): Key =>
  CONTROL_NAMES.get(character) ??
  (character < ' ' ? `Ctrl-${String.fromCharCode(character.charCodeAt(0) + 0x40)}` : character);

export const isCharacter = (key: Key): boolean => [...key].length === 1;

export interface Binding<Action> {
  /** Separated by spaces. The space bar is `Space`. */
  readonly keys: string;
  readonly help: string;
  readonly action: Action;
}

/** One table gives both what the keys do and the help screen. */
export class Keymap<Action> {
  private readonly actions: ReadonlyMap<Key, Action>;

  constructor(private readonly bindings: readonly Binding<Action>[]) {
    this.actions = new Map(bindings.flatMap(({ keys, action }) => keys.split(' ').map((key) => [key, action])));
  }

  get(key: Key): Action | undefined {
    return this.actions.get(key === ' ' ? 'Space' : key);
  }

  helpText(): string {
    const width = Math.max(...this.bindings.map(({ keys }) => keys.length));
    return this.bindings.map(({ keys, help }) => `  ${keys.padEnd(width)}  ${help}\n`).join('');
  }
}
