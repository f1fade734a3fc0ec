// Runs one block in this thread, in a shell of its own.
import { changesBetween, type PathChange } from '../../fs/changes.ts';
import { openNull } from '../../fs/devices.ts';
import type { MemorySnapshot } from '../../fs/memory.ts';
import { runCall } from '../../interpreter/execution.ts';
import { DEFAULT_OPTIONS, DEFAULT_SHOPT } from '../../interpreter/options.ts';
import { type Machine, Process } from '../../interpreter/process.ts';
import { SharedMap } from '../../interpreter/shared-map.ts';
import type { Chunk } from '../../io/encoding.ts';
import { checkLimit, type LimitError } from '../../io/errors.ts';
import { SIGKILL } from '../../io/signals.ts';
import { forkSettings, type Settings, type State } from '../../snapshots/state.ts';
import { type Changes, definitionsBetween } from './changes.ts';
import { stageMounts } from './mounts.ts';

export interface Script {
  /** `$0` */
  readonly name: string;
  readonly args: readonly string[];
  /** `$SECONDS` counts from here. */
  readonly startedMs: number;
  /** Where `text` starts in the file. */
  readonly line: number;
  readonly text: string;
}

export interface BlockStart extends State {
  readonly script: Script;
  /** What the blocks before it wrote in mounted folders. */
  readonly mounted: readonly PathChange[];
}

export type Written = readonly [descriptor: number, chunk: Chunk];

export interface BlockEnd extends Changes {
  readonly status: number;
  readonly output: readonly Written[];
  readonly settings: Settings;
  readonly args: readonly string[];
  readonly limit?: LimitError;
}

const isolated = new WeakSet<Machine>();

export const isInPlan = ({ machine }: Process): boolean => isolated.has(machine);

/** A plan gets all of a shell's variables and functions, but the options that any script starts with. */
export const settingsForPlan = (shell: Process): Settings => ({
  ...forkSettings(shell),
  options: DEFAULT_OPTIONS,
  shopt: DEFAULT_SHOPT,
  aliases: new SharedMap(),
});

/** A shell with files and a process table of its own, so that it can neither write to the caller nor signal it. */
export function isolatedShell(machine: Machine, settings: Settings, files: MemorySnapshot): Process {
  const own: Machine = { ...machine, vfs: machine.vfs.fork() };
  own.vfs.memory.restore(files);
  isolated.add(own);
  return Object.assign(new Process(own), forkSettings(settings));
}

/** Kills all that runs in the shell once `signal` aborts, or once `work` is over. */
export async function untilAborted<T>(shell: Process, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  const kill = (): void => shell.signalTree(SIGKILL);
  signal.throwIfAborted();
  signal.addEventListener('abort', kill);
  try {
    return await work();
  } finally {
    signal.removeEventListener('abort', kill);
    kill();
  }
}

/** The text after enough empty lines for its line numbers to be those of the file. */
const atItsLine = ({ line, text }: Pick<Script, 'line' | 'text'>): string => '\n'.repeat(line - 1) + text;

export async function runBlock(machine: Machine, start: BlockStart, signal: AbortSignal): Promise<BlockEnd> {
  const { script, settings, files } = start;
  const shell = isolatedShell(machine, settings, files);
  const mountChanges = await stageMounts(shell.vfs, start.mounted);
  const output: Written[] = [];
  let size = 0;
  const onOutput = [1, 2].map((descriptor) => (chunk: Chunk) => {
    size += chunk.length;
    checkLimit(shell.limits, 'outputBytes', size);
    output.push([descriptor, chunk]);
  });
  shell.name = script.name;
  shell.args = script.args;
  shell.startedMs = script.startedMs;
  const { status, limit } = await untilAborted(shell, signal, () =>
    runCall(shell, atItsLine(script), { stdin: openNull(), onOutput, timeMs: Infinity, from: 'file' }),
  );
  const ended = forkSettings(shell);
  return {
    status,
    limit,
    args: shell.args,
    output,
    settings: ended,
    ...definitionsBetween(settings, ended),
    files: changesBetween(files, shell.vfs.memory.snapshot()),
    mounted: await mountChanges(),
  };
}
