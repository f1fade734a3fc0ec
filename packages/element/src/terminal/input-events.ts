import type { TerminalMode } from '@sandbox-shell/core/io/terminal';
import { keyName } from '../editor/keys.ts';
import type { View } from './view.ts';

/** What the reader does to a terminal. */
export interface InputHandler {
  readonly mode: TerminalMode;
  /** Says whether the key was used. */
  press(key: string): boolean;
  /** The browser has changed the field's text. */
  typed(isComposing: boolean): void;
  paste(text: string): void;
}

/** Every control character but tab and newline. None could be seen in the line. */
const UNSEEN = /[\0-\b\v-\x1f\x7f-\x9f]/g;

const mendPaste = (text: string): string => text.replace(/\r\n?/g, '\n').replace(UNSEEN, '').replace(/\n$/, '');

/** Turns the browser's events into calls of the handler, and leaves selecting and copying to the browser. */
export function listenForInput({ terminal, scroller, input }: View, handler: InputHandler): void {
  const hasSelection = (): boolean => input.selectionStart !== input.selectionEnd || String(getSelection()) !== '';
  const focus = (): void => input.focus({ preventScroll: true });

  guardAgainstClosing(terminal, () => input.value !== '' || handler.mode.fullScreen);
  scroller.addEventListener('click', () => hasSelection() || focus());
  scroller.addEventListener('keydown', (event) => {
    const key = keyName(event);
    if (key === undefined) return;
    if (key === 'C-c' && hasSelection()) {
      // Once the copy is made, the next Ctrl-C interrupts.
      setTimeout(() => {
        const cursor = input.selectionEnd;
        getSelection()?.removeAllRanges();
        input.blur();
        focus();
        input.setSelectionRange(cursor, cursor);
      });
      return;
    }
    if (event.target !== input && /Tab|Page|S-/.test(key)) return;
    focus();
    if (key === 'PageUp' || key === 'PageDown') {
      if (!handler.press(key)) scroller.scrollBy(0, scroller.clientHeight * (key === 'PageUp' ? -0.9 : 0.9));
      event.preventDefault();
    } else if (handler.press(key)) event.preventDefault();
  });
  // A phone's keyboard may not say which key was pressed.
  input.addEventListener('beforeinput', (event) => {
    if (event.inputType !== 'insertLineBreak') return;
    event.preventDefault();
    handler.press('Enter');
  });
  input.addEventListener('input', (event) => handler.typed((event as InputEvent).isComposing));
  input.addEventListener('compositionend', () => handler.typed(false));
  scroller.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    if (!text) return;
    event.preventDefault();
    focus();
    handler.paste(mendPaste(text));
  });
}

/** Most browsers close the tab on Ctrl-W, whatever a page does. While Ctrl is down over unsaved text, they ask first. */
function guardAgainstClosing(terminal: HTMLElement, holdsWork: () => boolean): void {
  const ask = (event: Event): void => event.preventDefault();
  const update = (event: Event): void => {
    if ((event as KeyboardEvent).ctrlKey && holdsWork()) addEventListener('beforeunload', ask);
    else removeEventListener('beforeunload', ask);
  };
  for (const type of ['keydown', 'keyup', 'focusout']) terminal.addEventListener(type, update, true);
}
