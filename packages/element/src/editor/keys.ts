/** Letters that some layouts type with Option. `ƒ` is only what Option-F gives on the others. */
const ACCENTED = /(?![ -~ƒ])\p{Script=Latin}/u;

/**
 * A key's name in Emacs's notation: `C-a`, `M-f`, `S-Tab`, `ArrowUp`, `x`.
 * Gives nothing for keys that belong to the browser or to an input method.
 */
export function keyName(event: KeyboardEvent): string | undefined {
  const { key, code, ctrlKey, altKey, shiftKey, metaKey } = event;
  // Safari ends a composition before the key that ended it arrives, and marks that key only by its code.
  if (event.isComposing || event.keyCode === 229 || metaKey || !key) return undefined;
  if (['Shift', 'Control', 'Alt', 'AltGraph', 'CapsLock'].includes(key)) return undefined;
  const isText = isCharacter(key);
  // AltGr arrives as Ctrl and Alt together.
  if (isText && ctrlKey === altKey) return key;
  if (isText && altKey && ACCENTED.test(key)) return key;
  const shift = shiftKey && (!isText || /\p{L}/u.test(key)) ? 'S-' : '';
  return `${ctrlKey ? 'C-' : ''}${altKey ? 'M-' : ''}${shift}${isText ? unmodified(key, code) : key}`;
}

/** Under Option on a Mac, and in layouts that are not Latin, the key's place says which shortcut is meant. */
function unmodified(key: string, code: string): string {
  if (key <= '~') return key.toLowerCase();
  return code === 'Period' ? '.' : (/^Key(.)$/.exec(code)?.[1].toLowerCase() ?? key);
}

export const isCharacter = (name: string): boolean => [...name].length === 1;

const SEQUENCES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Enter: '\r',
    Tab: '\t',
    Backspace: '\x7f',
    Escape: '\x1b',
    ArrowUp: '\x1b[A',
    ArrowDown: '\x1b[B',
    ArrowRight: '\x1b[C',
    ArrowLeft: '\x1b[D',
    Home: '\x1b[H',
    End: '\x1b[F',
    Delete: '\x1b[3~',
    PageUp: '\x1b[5~',
    PageDown: '\x1b[6~',
  }),
);

/** What a terminal sends for a key that is not plain text. Ctrl-V is left to paste. */
export function keySequence(name: string): string | undefined {
  if (/^C-[a-uw-z]$/.test(name)) return String.fromCharCode(name.charCodeAt(2) % 32);
  return /^M-[a-z]$/.test(name) ? `\x1b${name[2]}` : SEQUENCES.get(name);
}
