import type { DisplayEvent } from '@sandbox-shell/core/interactive/session-api';
import { plainText } from './transcript.ts';

/** What a check can know of the learner's last command. */
export interface LastCommand {
  readonly command: string;
  /** What the terminal showed, from both streams. */
  readonly output: string;
  readonly exitCode: number;
}

export const NO_COMMAND: LastCommand = { command: '', output: '', exitCode: 0 };

const MAX_OUTPUT = 1_000_000;

/** Gives a function that watches what a session shows, and reports each command as it ends. */
export function watchCommands(onFinished: (last: LastCommand) => void): (events: readonly DisplayEvent[]) => void {
  let output = '';
  return (events) => {
    for (const event of events) {
      if (event.type === 'accepted') output = '';
      else if (event.type === 'output') output += event.text.slice(0, MAX_OUTPUT - output.length);
      else if (event.type === 'finished') onFinished({ ...event.outcome, output: plainText(output) });
    }
  };
}
