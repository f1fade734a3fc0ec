import os from 'node:os';
import path from 'node:path';
import { type DisplayEvent, decodeSavedText, type Shell } from '@sandbox-shell/core';
import { readHostFile, readIfPresent } from '../host-files.ts';
import { killedStatus, runScript } from '../run/script.ts';
import { HistoryFile } from './history-file.ts';
import { listenForKeys } from './keys.ts';
import { Screen } from './screen.ts';
import { Terminal } from './terminal.ts';

export interface ReplOptions {
  readonly rcfile?: string;
  readonly noHistory: boolean;
}

const MARK_PASTES = '\x1b[?2004h';
/** Pastes unmarked, the cursor shown, lines wrapped and no colour. */
const RESTORE = '\x1b[?2004l\x1b[?25h\x1b[?7h\x1b[0m';

const inHome = (name: string): string => path.join(os.homedir(), name);

async function runRcFile(shell: Shell, given: string | undefined): Promise<void> {
  const name = given ?? inHome('.sandbox-shellrc');
  const bytes = given === undefined ? readIfPresent(name) : readHostFile(name);
  if (bytes) await runScript(shell, { text: decodeSavedText(bytes), name, hasStdin: false }, false);
}

/** Loads the history, and gives a function that saves what each prompt adds to it. */
async function keepHistory(shell: Shell, screen: Screen): Promise<(event: DisplayEvent) => void> {
  let file: HistoryFile | undefined = new HistoryFile(inHome('.sandbox-shell_history'));
  const lines = file.read();
  let newest = lines.at(-1);
  await shell.setHistory(lines);
  return (event) => {
    const line = event.type === 'prompt' ? event.prompt.history.at(-1) : undefined;
    if (line === undefined || line === newest) return;
    newest = line;
    try {
      file?.add(line);
    } catch (error) {
      file = undefined;
      screen.write(`sandbox-shell: ${(error as Error).message}\n`);
    }
  };
}

/** Gives a prompt on the process's terminal, and resolves with the shell's exit status. */
export async function runRepl(shell: Shell, { rcfile, noHistory }: ReplOptions): Promise<number> {
  const { stdin, stdout } = process;
  const screen = new Screen(stdout);
  await runRcFile(shell, rcfile);
  const record = noHistory ? undefined : await keepHistory(shell, screen);
  let finish: (status: number) => void;
  const finished = new Promise<number>((resolve) => {
    finish = resolve;
  });
  const session = await shell.openSession({
    async show(events) {
      for (const event of events) {
        record?.(event);
        terminal.show(event);
        if (event.type === 'exit') finish(event.exitCode);
      }
    },
  });
  const terminal = new Terminal(screen, session);
  const resize = (): Promise<void> => session.resize(screen.columns, screen.rows);
  const hangUp = (signal: NodeJS.Signals): void => {
    shell.dispose();
    finish(killedStatus(signal));
  };
  process
    .once('SIGHUP', hangUp)
    .once('SIGTERM', hangUp)
    .on('SIGINT', () => terminal.press('C-c', '\x03'));
  process.once('exit', () => stdout.write(RESTORE));
  stdin.on('end', () => hangUp('SIGHUP')).on('error', () => hangUp('SIGHUP'));
  stdout.on('resize', resize).write(MARK_PASTES);
  listenForKeys(stdin.setRawMode(true), terminal);
  await resize();
  await Promise.race([session.start(), finished]);
  const status = await finished;
  screen.freshLine();
  return status;
}
