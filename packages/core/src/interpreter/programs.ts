// Turning a process into a program: a registered command, or a script.
import type { Child, ProcessContext, SpawnOptions } from '../command/context.ts';
import type { Command } from '../command/define.ts';
import { ProgramFiles } from '../command/program-files.ts';
import { runCommand } from '../command/run.ts';
import { EXECUTE, mayAccess } from '../fs/caller.ts';
import { Files } from '../fs/files.ts';
import { asSystemError, Killed, messageOf, SystemError, Termination } from '../io/errors.ts';
import { decodeSavedText } from '../io/saved-text.ts';
import { SIGKILL } from '../io/signals.ts';
import type { Task } from '../io/task.ts';
import { deeper } from './nesting.ts';
import type { Environment, Process, Run } from './process.ts';
import { Budget } from './running.ts';
import { DEFAULT_PATH, findOnPath } from './search-path.ts';
import { runToEnd } from './subshell.ts';

export const CANNOT_RUN = 126;
export const NOT_FOUND = 127;
const MOST_INTERPRETERS = 4;

const processes = new WeakMap<Task, Process>();

/** The process in which a command runs, for those few commands that work on the shell itself. */
export function processOf({ task }: ProcessContext): Process {
  const process = processes.get(task);
  if (!process) throw new Error('this command runs only in a shell');
  return process;
}

export const filesOf = (shell: Process): Files => new Files(shell.vfs, shell, shell.task);

/** A script's text, however it was saved. */
export async function readScript(shell: Process, path: string): Promise<string> {
  const text = decodeSavedText(await filesOf(shell).readFile(path));
  if (/^[^\n]{0,80}\0/.test(text)) throw new SystemError('EINVAL', path, 'cannot execute binary file');
  return text.replaceAll('\0', '');
}

/** Runs the file at `path` in this process, and reports as bash does if it cannot. */
export async function execute(
  shell: Process,
  path: string,
  argv: readonly string[],
  environment: Environment,
): Promise<number> {
  let run: Run;
  try {
    run = await load(shell, path, argv, environment);
  } catch (error) {
    const { code, message } = asSystemError(error);
    shell.report(`${path}: ${message}${code === 'EINVAL' ? ': Exec format error' : ''}`);
    return code === 'ENOENT' ? NOT_FOUND : CANNOT_RUN;
  }
  return run(shell);
}

async function load(
  shell: Process,
  path: string,
  argv: readonly string[],
  environment: Environment,
  depth = 0,
): Promise<Run> {
  const { fs, inner, stat } = await shell.vfs.find(shell, path);
  if (stat.type === 'directory') throw new SystemError('EISDIR', path);
  if (stat.type !== 'file' || !mayAccess(shell, stat, EXECUTE)) throw new SystemError('EACCES', path);
  if (fs instanceof ProgramFiles) {
    const command = await loadCommand(shell, inner.slice(1));
    return (process) => becomeCommand(process, command, argv, environment);
  }
  const source = await readScript(shell, path);
  const [, interpreter, argument] = /^#![ \t]*(\S+)[ \t]*(.*?)[ \t]*(?:\n|$)/.exec(source) ?? [];
  const script = [path, ...argv.slice(1)];
  if (!interpreter)
    return (process) => deeper(process, () => shell.evaluator.runAsScript(process, script, source, environment));
  if (depth === MOST_INTERPRETERS) throw new SystemError('ELOOP', path);
  if (!(await shell.vfs.probe(shell, interpreter)))
    throw new SystemError('ENOENT', path, 'cannot execute: required file not found');
  return load(shell, interpreter, [interpreter, ...(argument ? [argument] : []), ...script], environment, depth + 1);
}

async function loadCommand(shell: Process, name: string): Promise<Command> {
  try {
    const loading = shell.machine.commands.load(name);
    const command = loading instanceof Promise ? await shell.task.wait(loading) : loading;
    if (command) return command;
  } catch (error) {
    throw error instanceof Termination ? error : new SystemError('EIO', name, `cannot load: ${messageOf(error)}`);
  }
  throw new SystemError('ENOENT', name);
}

function becomeCommand(shell: Process, command: Command, argv: readonly string[], env: Environment): Promise<number> {
  const { task } = shell;
  shell.argv = argv;
  shell.traps = shell.traps.fork();
  processes.set(task, shell);
  const running = runCommand(command, argv.slice(1), {
    name: command.name,
    env,
    fs: filesOf(shell),
    task,
    system: shell.machine,
    spawn: (childArgv, options = {}) => spawn(shell, childArgv, { env, ...options }),
  });
  // A command of the host's may ignore its signal, and must not hold the shell for that. A shell has traps to run first.
  return command.name === 'bash' || command.name === 'sh' ? running : task.wait(running);
}

/** A child of the first shell, unless that has been disposed of. */
function forkDetached(shell: Process): Process {
  if (shell.parent) return forkDetached(shell.parent as Process);
  const { budget, task } = shell;
  if (task.stopReason instanceof Killed && task.stopReason.signal === SIGKILL) throw task.stopReason;
  shell.budget = new Budget(shell.limits, shell.table);
  try {
    const child = Object.assign(shell.fork(), { terminal: undefined, inBackground: true });
    child.descriptors.closeAll();
    return child;
  } finally {
    shell.budget = budget;
  }
}

async function spawn(parent: Process, argv: readonly string[], options: SpawnOptions): Promise<Child> {
  const { env = new Map<string, string>(), cwd, stdin, stdout, stderr } = options;
  if (!options.detached) await parent.checkpoint();
  const child = options.detached ? forkDetached(parent) : parent.fork();
  try {
    if (cwd !== undefined) child.cwd = child.logicalCwd = (await parent.vfs.find(parent, cwd)).path;
    const path = argv[0].includes('/')
      ? argv[0]
      : (await findOnPath(child, argv[0], env.get('PATH') ?? DEFAULT_PATH))?.path;
    if (path === undefined) throw new SystemError('ENOENT', argv[0]);
    const run = await load(child, path, argv, env);
    for (const [number, stream] of [stdin, stdout, stderr].entries())
      if (stream) child.descriptors.set(number, stream.retain());
    runToEnd(child, run);
  } catch (error) {
    runToEnd(child, () => NOT_FOUND);
    throw error instanceof SystemError && error.code === 'EISDIR' ? new SystemError('EACCES', error.path) : error;
  }
  return {
    pid: child.pid,
    exited: exitOf(child),
    get killedBy() {
      return child.killedBy;
    },
    kill: (signal) => child.signalTree(signal),
  };
}

async function exitOf(child: Process): Promise<number> {
  while (child.exitStatus === undefined) await child.parent?.events.next();
  return child.exitStatus;
}
