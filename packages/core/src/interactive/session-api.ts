// What passes between a shell and the terminal in front of it. All of it can be cloned, so the two may be threads apart.
import type { TerminalMode } from '../io/terminal.ts';
import type { Completion, Highlight } from './editing.ts';

export interface Prompt {
  /** PS1 or PS2, expanded. It may hold colour sequences. */
  readonly text: string;
  /** The earlier lines of an unfinished command, or nothing at a first prompt. */
  readonly unfinished: string;
  /** Oldest first. */
  readonly history: readonly string[];
  /** Whether `undo` has a change to the files to take back. */
  readonly canUndo: boolean;
}

export interface CommandOutcome {
  /** The line that ran, after history expansion. */
  readonly command: string;
  readonly exitCode: number;
  readonly cwd: string;
}

export type DisplayEvent =
  /** Text with escape sequences. A line ends in a bare newline. */
  | { readonly type: 'output'; readonly text: string }
  /** The shell waits for a line. Another prompt may replace this one. */
  | { readonly type: 'prompt'; readonly prompt: Prompt }
  /** The shell took a line at its prompt. A display that has not shown the line shows it now. */
  | { readonly type: 'accepted'; readonly line: string; readonly highlights: readonly Highlight[] }
  | { readonly type: 'finished'; readonly outcome: CommandOutcome }
  /** The lines that were entered and that nothing has read yet. */
  | { readonly type: 'typeAhead'; readonly lines: readonly string[] }
  /** Keys that no program read. They belong to the next line. */
  | { readonly type: 'unreadKeys'; readonly text: string }
  | { readonly type: 'mode'; readonly mode: TerminalMode }
  /** The shell ended. `start` begins another on the same files. */
  | { readonly type: 'exit'; readonly exitCode: number };

/** The terminal, as the shell sees it. */
export interface Display {
  /** Events come in order. The next batch, and a program that writes a lot, wait for the promise. */
  show(events: readonly DisplayEvent[]): Promise<void>;
}

/** The shell, as the terminal sees it. */
export interface Session {
  /** Reads `~/.bashrc`, and resolves once the first prompt is shown. */
  start(): Promise<void>;
  /** A finished line, or a block of them, without the last newline. The prompt or the running program gets it. */
  enter(text: string): Promise<void>;
  /** Runs a command at the next prompt, as if typed there. No running program can read it. */
  run(command: string): Promise<CommandOutcome>;
  /** Keys for a program in raw mode, as a terminal sends them. */
  sendKeys(keys: string): Promise<void>;
  /** Ctrl-C. `typed` is the line that was being edited. */
  interrupt(typed?: string): Promise<void>;
  /** Ctrl-Z */
  suspend(): Promise<void>;
  /** Ctrl-D. With `typed`, the running program gets that text with no newline instead of the end of its input. */
  endInput(typed?: string): Promise<void>;
  resize(columns: number, rows: number): Promise<void>;
  /** Shows the prompt anew, after something else has used the shell. */
  refresh(): Promise<void>;
  /** Resolves once all output so far has been shown. */
  flush(): Promise<void>;
  /** These two take the line being edited, and know of any unfinished lines before it. */
  complete(line: string, cursor: number): Promise<Completion>;
  highlight(line: string): Promise<readonly Highlight[]>;
}

/** Where the host keeps its storage in step. The session waits for each. They must not reject. */
export interface SessionHooks {
  beforeCommand?(): Promise<void>;
  beforePrompt?(): Promise<void>;
}
