import { decode } from '@sandbox-shell/core';
import { readIfPresent, writeAtomically } from '../host-files.ts';

const MOST_LINES = 1000;
/** In the file, the later lines of a command start with a tab. */
const CONTINUATION = '\n\t';

/** The commands of earlier runs. Prompts that are open at once each add their own. */
export class HistoryFile {
  constructor(private readonly path: string) {}

  read(): string[] {
    const text = decode(readIfPresent(this.path) ?? new Uint8Array());
    return text
      .split(/\n(?!\t)/)
      .filter((entry) => entry !== '' && !entry.includes('\0'))
      .map((entry) => entry.replaceAll(CONTINUATION, '\n'));
  }

  add(command: string): void {
    const entries = [...this.read(), command.trimStart()].slice(-MOST_LINES);
    writeAtomically(this.path, entries.map((entry) => `${entry.replaceAll('\n', CONTINUATION)}\n`).join(''));
  }
}
