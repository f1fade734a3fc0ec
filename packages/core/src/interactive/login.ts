import type { Process } from '../interpreter/process.ts';
import { becomeInteractive, startShell } from '../interpreter/startup.ts';
import { Traps } from '../interpreter/traps.ts';
import { getText } from '../interpreter/variables/access.ts';
import { environmentOf } from '../interpreter/variables/environment.ts';
import { EXPORTED, READONLY } from '../interpreter/variables/store.ts';
import { SIGCONT, SIGHUP } from '../io/signals.ts';
import type { Tty } from './tty.ts';

const DEFAULT_PS1 = String.raw`\[\e[1;32m\]\u@\h\[\e[0m\]:\[\e[1;34m\]\w\[\e[0m\]\$ `;

function setVariable({ variables }: Process, name: string, value: string): void {
  if (!((variables.get(name)?.flags ?? 0) & READONLY)) variables.edit(name).value = value;
}

export function publishSize(shell: Process, { columns, rows }: Tty): void {
  setVariable(shell, 'COLUMNS', String(columns));
  setVariable(shell, 'LINES', String(rows));
}

/** Makes a shell the kind that a person types into. */
export function logIn(shell: Process, tty: Tty): void {
  for (const number of [0, 1, 2]) shell.descriptors.set(number, tty.retain());
  Object.assign(shell, { input: 's', terminal: tty, initialInput: tty } satisfies Partial<Process>);
  setVariable(shell, 'PS1', getText(shell, 'PS1') ?? DEFAULT_PS1);
  becomeInteractive(shell);
  if (getText(shell, 'TERM') === 'dumb') setVariable(shell, 'TERM', 'xterm-256color');
  shell.variables.setFlags('TERM', EXPORTED);
  shell.aliases.set('grep', shell.aliases.get('grep') ?? 'grep --color=auto');
  publishSize(shell, tty);
}

/** Ends the shell's jobs. Its variables stay, for the host to read or save. */
export function logOut(shell: Process): void {
  for (const job of shell.jobs) for (const signal of [SIGHUP, SIGCONT]) job.signal(signal);
  shell.descriptors.closeAll();
  shell.options = { ...shell.options, emacs: false, histexpand: false, history: false, monitor: false };
}

/** Gives a function that makes the shell as it is now. Its files, directory and history stay. */
export function prepareRenewal(shell: Process): () => void {
  // Starting adds one to the level.
  const environment = new Map(environmentOf(shell)).set('SHLVL', String(Number(getText(shell, 'SHLVL')) - 1));
  const aliases = shell.aliases.fork();
  return () => {
    const { history } = shell;
    startShell(shell, environment);
    Object.assign(shell, { history, aliases: aliases.fork(), traps: new Traps() } satisfies Partial<Process>);
  };
}
