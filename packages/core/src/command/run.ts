import type { Files } from '../fs/files.ts';
import { messageOf, SystemError, Termination } from '../io/errors.ts';
import { Input } from '../io/input.ts';
import { Output, WriteError } from '../io/output.ts';
import type { Task } from '../io/task.ts';
import type { Terminal } from '../io/terminal.ts';
import type { CommandContext, ProcessContext, System } from './context.ts';
import type { Command } from './define.ts';
import { CommandError, UsageError } from './errors.ts';
import { type GivenOption, InformationRequest, type OptionTable, type OptionValues, parseOptions } from './options.ts';

export type Launch = Pick<ProcessContext, 'name' | 'env' | 'fs' | 'task' | 'system' | 'spawn'>;

class Invocation implements CommandContext<OptionTable> {
  readonly name: string;
  readonly env: ReadonlyMap<string, string>;
  readonly cwd: string;
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly fs: Files;
  readonly task: Task;
  readonly terminal?: Terminal;
  readonly system: System;
  readonly spawn: ProcessContext['spawn'];
  args: string[] = [];
  argv: readonly string[] = [];
  options: OptionValues<OptionTable> = {};
  given: readonly GivenOption[] = [];
  failed = false;

  constructor({ name, env, fs, task, system, spawn }: Launch) {
    const { cwd, descriptors, terminal } = fs.caller;
    this.name = name;
    this.env = env;
    this.cwd = cwd;
    this.stdin = new Input(descriptors.at(0), task);
    this.stdout = new Output(descriptors.at(1), task);
    this.stderr = new Output(descriptors.at(2), task);
    this.fs = fs;
    this.task = task;
    this.terminal = terminal;
    this.system = system;
    this.spawn = spawn;
  }

  // Made on demand, because an AbortSignal costs more than a small command does.
  get signal(): AbortSignal {
    return this.task.signal;
  }

  get fetch(): ProcessContext['fetch'] {
    return async (url, options) => (await import('../network/fetch.ts')).guardedFetch(this, url, options);
  }

  readonly warn = async (message: string): Promise<void> => {
    try {
      await this.stderr.write(`${this.name}: ${message}\n`);
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
    }
  };

  readonly fail = (message: string): Promise<void> => {
    this.failed = true;
    return this.warn(message);
  };
}

/** Runs a command to its exit status. Only a `Termination` is thrown. */
export async function runCommand(command: Command, argv: string[], launch: Launch): Promise<number> {
  const context = new Invocation(launch);
  const failureStatus = command.failureStatus ?? 1;
  try {
    const status = await parseAndRun(command, argv, context);
    return Math.max(typeof status === 'number' ? status & 0xff : 0, context.failed ? failureStatus : 0);
  } catch (error) {
    if (error instanceof Termination) throw error;
    await context.warn(describe(error, context.name));
    if (error instanceof UsageError) return error.status ?? command.usageStatus ?? failureStatus;
    return (error instanceof CommandError ? error.status : undefined) ?? failureStatus;
  } finally {
    launch.fs.closeAll();
  }
}

async function parseAndRun(command: Command, argv: string[], context: Invocation): Promise<unknown> {
  try {
    context.argv = argv;
    context.args = command.rewrite?.(argv) ?? argv;
    if (command.options) {
      const style = command.optionsFirst ? 'leading' : 'gnu';
      ({
        args: context.args,
        options: context.options,
        given: context.given,
      } = parseOptions(command.options, context.args, style));
    }
    return await command.run(context);
  } catch (error) {
    if (!(error instanceof InformationRequest)) throw error;
    const { helpText, versionText } = await import('./help.ts');
    return context.stdout.write(error.topic === 'help' ? helpText(command) : versionText(command));
  }
}

function describe(error: unknown, name: string): string {
  if (error instanceof UsageError) return `${error.message}\nTry '${name} --help' for more information.`;
  return error instanceof SystemError && error.path !== undefined
    ? `${error.path}: ${error.message}`
    : messageOf(error);
}
