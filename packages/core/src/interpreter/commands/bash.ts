// `bash` and `sh`: a child shell that sees only what is exported.

import type { Command } from '../../command/define.ts';
import { InformationRequest } from '../../command/options.ts';
import { asSystemError, Killed } from '../../io/errors.ts';
import { Input } from '../../io/input.ts';
import { KILLED_STATUS, SIGINT } from '../../io/signals.ts';
import { isIncomplete } from '../../syntax/parser.ts';
import { sourceFile } from '../builtins/eval.ts';
import { changeOption } from '../builtins/set.ts';
import { homeOf } from '../expand/tilde.ts';
import { deeper } from '../nesting.ts';
import { parserOptions } from '../parse-late.ts';
import type { Process } from '../process.ts';
import { CANNOT_RUN, NOT_FOUND, processOf, readScript } from '../programs.ts';
import { expandPrompt } from '../prompt.ts';
import { runScript } from '../script.ts';
import { findOnPath } from '../search-path.ts';
import { becomeInteractive, runScriptFile, startShell } from '../startup.ts';
import { runCatching, runExitTrap } from '../subshell.ts';
import { Fatal } from '../unwinding.ts';
import { getText } from '../variables/access.ts';
import { assign } from '../variables/assign.ts';
import { type Invocation, parseInvocation } from './invocation.ts';
import { ScriptLines } from './script-lines.ts';

export const bash: Command = {
  name: 'bash',
  summary: 'Run a script in a new shell',
  usage: '[OPTION]... [FILE [ARGUMENT]...]\n[OPTION]... -c SCRIPT [NAME [ARGUMENT]...]',
  description: `The new shell sees only exported variables and functions. Without FILE, or with -s, it reads standard input.
It takes the options of set, -O for those of shopt, -i, -l, --posix, --norc, --noprofile and --rcfile FILE.`,
  examples: [['bash -c \'echo "$1"\' name hello', 'run a script with an argument']],
  usageStatus: 2,
  async run(context) {
    const invocation = parseInvocation(context.args);
    if (invocation.asks === 'help') throw new InformationRequest('help');
    if (invocation.asks) return context.stdout.write('GNU bash, version 5.2.15(1)-release (sandbox-shell)\n');
    const shell = processOf(context);
    const calledAs = shell.argv?.[0] ?? context.name;
    startShell(shell, context.env);
    shell.name = calledAs;
    if (context.name === 'sh') changeOption(shell, 'posix', true);
    const status = await runExitTrap(
      shell,
      await runCatching(shell, () => deeper(shell, () => runInvocation(shell, invocation))),
    );
    shell.traps.set('EXIT', undefined);
    return status;
  },
};

export const sh: Command = {
  ...bash,
  name: 'sh',
  summary: 'Run a script in a new shell, in POSIX mode',
  examples: [["sh -c 'echo hello'", 'run a short script']],
};

async function runInvocation(shell: Process, invocation: Invocation): Promise<number> {
  const { flags, operands } = invocation;
  const readsInput = !flags.has('c') && (flags.has('s') || operands.length === 0);
  if (flags.has('i') || (readsInput && shell.descriptors.at(0).terminal)) becomeInteractive(shell);
  for (const [name, isOn] of invocation.options) changeOption(shell, name, isOn);
  shell.shopt = { ...shell.shopt, ...invocation.shopt, login_shell: flags.has('l') };
  await readStartupFiles(shell, invocation);
  if (readsInput) return runInput(shell, operands);
  if (!flags.has('c')) return runFile(shell, operands);
  const [script, name = shell.name, ...args] = operands;
  Object.assign(shell, { name, args });
  assign(shell, 'BASH_EXECUTION_STRING', script);
  await runScript(shell, script, { label: '-c', isMain: true });
  return shell.status;
}

async function readStartupFiles(shell: Process, { flags, rcFile }: Invocation): Promise<void> {
  const inHome = (name: string): string => `${homeOf(shell)}/${name}`;
  const profiles = flags.has('noprofile') ? [] : ['.bash_profile', '.bash_login', '.profile'].map(inHome);
  const rc = flags.has('norc') ? [] : [rcFile ?? inHome('.bashrc')];
  for (const path of flags.has('l') ? profiles : shell.interactive ? rc : [getText(shell, 'BASH_ENV') ?? '']) {
    if ((await shell.vfs.probe(shell, path))?.type !== 'file') continue;
    await sourceFile(shell, path);
    return;
  }
}

async function runFile(shell: Process, [name, ...args]: readonly string[]): Promise<number> {
  const path = (await shell.vfs.probe(shell, name)) ? name : ((await findOnPath(shell, name))?.path ?? name);
  let source: string;
  try {
    source = await readScript(shell, path);
  } catch (error) {
    const { code, message } = asSystemError(error);
    shell.note(`${code === 'ENOENT' || code === 'EACCES' ? shell.name : path}: ${path}: ${message}\n`);
    return code === 'ENOENT' ? NOT_FOUND : CANNOT_RUN;
  }
  return runScriptFile(shell, [path, ...args], source);
}

/** Takes no more than each command needs, since the commands may read the rest. */
export async function runInput(shell: Process, args: readonly string[]): Promise<number> {
  Object.assign(shell, { args, input: 's' });
  const lines = new ScriptLines();
  let isOver = false;
  const onSyntaxError = (): void => {
    isOver = !shell.interactive;
  };
  for (let firstLine = 1; !isOver; ) {
    let text = '';
    try {
      text = await readCommand(shell, lines);
      if (text === '') break;
      if (shell.options.history) shell.history.record(text.replace(/\n$/, ''), (name) => getText(shell, name));
      shell.linesEntered++;
      await runScript(shell, text, { firstLine, onSyntaxError });
    } catch (error) {
      shell.status = returnToPrompt(shell, error);
    }
    firstLine += text.split('\n').length - 1;
    isOver ||= shell.options.onecmd;
  }
  if (shell.interactive) shell.note('exit\n');
  return shell.status;
}

/** An interactive shell outlives a fatal error and Ctrl-C. Gives the status; anything else goes on up. */
function returnToPrompt(shell: Process, error: unknown): number {
  if (shell.interactive && error instanceof Fatal) return error.status;
  if (!(shell.isAtPrompt && shell.terminal && error instanceof Killed && error.signal === SIGINT)) throw error;
  shell.task.revive();
  shell.loopDepth = shell.conditionDepth = 0;
  shell.note('\n');
  return KILLED_STATUS + SIGINT;
}

async function readCommand(shell: Process, lines: ScriptLines): Promise<string> {
  const promptCommand = shell.interactive && getText(shell, 'PROMPT_COMMAND');
  const { status } = shell;
  if (promptCommand) await runScript(shell, promptCommand);
  shell.status = status;
  let text = '';
  do {
    if (shell.interactive) shell.note(await expandPrompt(shell, getText(shell, text ? 'PS2' : 'PS1') ?? ''));
    const line = await lines.next(new Input(shell.descriptors.at(0), shell.task));
    if (line === null) break;
    text += line;
  } while (isIncomplete(text, parserOptions(shell)));
  return text;
}
