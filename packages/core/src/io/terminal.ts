import type { Stream } from './stream.ts';

export interface TerminalMode {
  /** Whether typed text is shown. */
  readonly echo: boolean;
  /** Keys arrive one by one, as a terminal's escape sequences, instead of as edited lines. */
  readonly raw: boolean;
  /** A program draws the whole screen with escape sequences. */
  readonly fullScreen: boolean;
  /** What the line to be edited starts with. */
  readonly initialText?: string;
}

/** The tty behind a stream, when a person is at the other end. */
export interface Terminal {
  readonly columns: number;
  readonly rows: number;
  readonly mode: TerminalMode;
  /** What `/dev/tty` opens. */
  readonly stream: Stream;
  /** The mode goes back to normal at the next prompt, whatever happens to the caller. */
  setMode(change: Partial<TerminalMode>): void;
  /** Resolves at the next change of size. */
  resized(): Promise<void>;
}
