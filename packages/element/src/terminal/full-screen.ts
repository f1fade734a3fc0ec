import { FitAddon } from '@xterm/addon-fit';
import { Terminal as Emulator, type ITheme } from '@xterm/xterm';
import emulatorStyles from '@xterm/xterm/css/xterm.css?raw';
import { COLOR_NAMES } from '../output/style.ts';
import { AdoptedStyles } from './adopted-styles.ts';
import type { View } from './view.ts';

interface Program {
  keys(keys: string): void;
  resize(columns: number, rows: number): void;
}

const OWN_STYLES = `
  .full-screen { position: absolute; inset: 0.5em; }
  .full-screen .xterm .xterm-viewport { background: none; overflow: hidden; }`;

/** The element's colours, as the browser has resolved them. */
function themeOf(element: HTMLElement): ITheme {
  const resolve = (name: string): string => {
    element.style.outlineColor = `var(--_${name})`;
    return getComputedStyle(element).outlineColor;
  };
  const palette = COLOR_NAMES.flatMap((name) => [
    [name, resolve(name)],
    [`bright${name[0].toUpperCase()}${name.slice(1)}`, resolve(`bright-${name}`)],
  ]);
  return {
    ...Object.fromEntries(palette),
    foreground: resolve('foreground'),
    background: resolve('background'),
    cursor: resolve('accent'),
    cursorAccent: resolve('background'),
    selectionBackground: resolve('selection'),
  };
}

/** In its mode for screen readers, xterm.js drops text that comes without a key, as from dictation or an emoji picker. */
function listenForInsertedText(element: HTMLElement, send: (text: string) => void): void {
  let isKeyDown = false;
  for (const type of ['keydown', 'keyup', 'focusin'])
    element.addEventListener(
      type,
      () => {
        isKeyDown = type === 'keydown';
      },
      true,
    );
  element.addEventListener('beforeinput', ({ inputType, data }) => {
    if (inputType === 'insertText' && data && !isKeyDown) send(data);
  });
}

/** A terminal emulator that covers the log while a program such as `nano` draws the whole screen. */
export class FullScreen {
  private readonly element = document.createElement('div');
  private readonly styles: AdoptedStyles;
  private readonly emulator: Emulator;
  private readonly resizes: ResizeObserver;

  constructor(
    private readonly view: View,
    label: string,
    program: Program,
  ) {
    const { element } = this;
    this.styles = new AdoptedStyles(view.terminal.getRootNode() as ShadowRoot, emulatorStyles + OWN_STYLES);
    element.className = 'full-screen';
    element.part.add('full-screen');
    view.terminal.append(element);

    const { fontFamily, fontSize } = getComputedStyle(element);
    const emulator = new Emulator({
      fontFamily,
      fontSize: Number.parseFloat(fontSize),
      lineHeight: 1.2,
      theme: themeOf(element),
      scrollback: 0,
      convertEol: true,
      screenReaderMode: true,
      documentOverride: this.styles.document,
    });
    this.emulator = emulator;
    const fit = new FitAddon();
    emulator.loadAddon(fit);
    // Output stays text: xterm.js would make a link of OSC 8.
    emulator.parser.registerOscHandler(8, () => true);
    emulator.open(element);
    emulator.textarea?.setAttribute('aria-label', label);
    emulator.onData(program.keys);
    listenForInsertedText(element, program.keys);
    emulator.attachCustomKeyEventHandler((event) => !this.belongsToBrowser(event));
    const resize = (): void => {
      fit.fit();
      program.resize(emulator.cols, emulator.rows);
    };
    resize();
    this.resizes = new ResizeObserver(resize);
    this.resizes.observe(element);
    if (view.scroller.matches(':focus-within')) emulator.focus();
    view.scroller.style.visibility = 'hidden';
  }

  write(text: string): Promise<void> {
    return new Promise((resolve) => this.emulator.write(text, resolve));
  }

  focus(): void {
    this.emulator.focus();
  }

  close(): void {
    this.view.scroller.style.visibility = '';
    if (this.element.matches(':focus-within')) this.view.input.focus({ preventScroll: true });
    this.resizes.disconnect();
    this.emulator.dispose();
    this.element.remove();
    this.styles.remove();
  }

  private belongsToBrowser({ key, ctrlKey, shiftKey }: KeyboardEvent): boolean {
    if (key === 'Tab') return shiftKey;
    return ctrlKey && (key === 'v' || (key === 'c' && this.emulator.hasSelection()));
  }
}
