import { emitKeypressEvents, type Interface, type Key } from 'node:readline';

export interface KeyListener {
  /** `name` is in the notation of the element's editor: `C-a`, `M-f`, `ArrowUp`, `x`. */
  press(name: string, sequence: string): void;
  paste(text: string): void;
}

/** How long an Escape waits to be the start of another key. */
const ESCAPE_MS = 50;
const NAMES = new Map(
  Object.entries({
    return: 'Enter',
    enter: 'Enter',
    tab: 'Tab',
    backspace: 'Backspace',
    delete: 'Delete',
    home: 'Home',
    end: 'End',
    up: 'ArrowUp',
    down: 'ArrowDown',
    left: 'ArrowLeft',
    right: 'ArrowRight',
  }),
);

function nameOf({ name = '', sequence = '', ctrl, meta }: Key): string {
  if (name === 'escape') return 'Escape';
  if (!/^\p{Cc}/u.test(sequence)) return sequence;
  if (/^\x1b[ -~]$/.test(sequence)) return `M-${sequence[1].toLowerCase()}`;
  return `${ctrl ? 'C-' : ''}${meta ? 'M-' : ''}${NAMES.get(name) ?? (name || 'Unknown')}`;
}

export function listenForKeys(input: NodeJS.ReadStream, listener: KeyListener): void {
  let pasted: string | undefined;
  emitKeypressEvents(input, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface);
  input.on('keypress', (_, key: Key) => {
    if (key.name === 'paste-start') pasted = '';
    else if (key.name === 'paste-end') {
      listener.paste((pasted ?? '').replace(/\r\n?/g, '\n'));
      pasted = undefined;
    } else if (pasted !== undefined) pasted += key.sequence;
    else listener.press(nameOf(key), key.sequence ?? '');
  });
}
