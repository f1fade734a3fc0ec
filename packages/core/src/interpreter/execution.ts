// Running one script or typed line in a shell that lives on afterwards.

import type { Chunk } from '../io/encoding.ts';
import { LimitError } from '../io/errors.ts';
import { andThen, type MaybePromise, recover } from '../io/maybe.ts';
import { SIGINT, SIGKILL } from '../io/signals.ts';
import { SinkStream, type Stream } from '../io/stream.ts';
import { startSlice } from '../io/time-slice.ts';
import type { Process, Run } from './process.ts';
import { Budget } from './running.ts';
import { runScriptFile } from './startup.ts';
import { LIMIT_STATUS, runCatching, runExitTrap, statusAfter } from './subshell.ts';
import { Exit } from './unwinding.ts';

const PATIENCE_MS = 1000;

export interface Outcome {
  readonly status: number;
  /** `exit` ran, or `set -e` acted. */
  readonly exited: boolean;
  readonly limit?: LimitError;
}

/**
 * Runs code with the shell's descriptors as they are, and leaves the shell fit for more, however that code ends.
 * For Ctrl-C or Ctrl-Z, call `shell.signalTree(signal, 'foreground')`. Never throws.
 */
export function runInShell(
  shell: Process,
  run: Run,
  budget = new Budget(shell.limits, shell.table),
): MaybePromise<Outcome> {
  let exited = false;
  const fail = (error: unknown): number => {
    exited = error instanceof Exit;
    return statusAfter(shell, error);
  };
  shell.budget = budget;
  recuperate(shell);
  const ended = recover(() => run(shell), fail);
  return andThen(ended, (status) => {
    const limit = budget.exceeded;
    recuperate(shell);
    shell.status = limit ? LIMIT_STATUS : status;
    return { status: shell.status, exited, limit };
  });
}

/** A line typed at the prompt. */
export const runLine = (shell: Process, line: string): MaybePromise<Outcome> =>
  andThen(
    runInShell(shell, () => shell.evaluator.runScript(shell, line)),
    (outcome) => {
      if (outcome.limit) shell.report(outcome.limit.message);
      return outcome;
    },
  );

function recuperate(shell: Process): void {
  shell.task.revive();
  shell.task.resume();
  shell.jump = shell.killedBy = shell.stoppedBy = undefined;
  shell.loopDepth = shell.conditionDepth = 0;
}

export interface Call {
  readonly stdin: Stream;
  /** For standard output and standard error. */
  readonly onOutput: readonly ((chunk: Chunk) => MaybePromise<void>)[];
  readonly timeMs: number;
  readonly signal?: AbortSignal;
  readonly name?: string;
  readonly args?: readonly string[];
  readonly from?: 'string' | 'file' | 'stdin';
}

/** Runs a script as `bash -c` does, and ends once nothing holds its output open. */
export async function runCall(shell: Process, script: string, call: Call): Promise<Outcome> {
  const budget = new Budget(shell.limits, shell.table);
  const output = openOutput(call);
  const leave = enter(shell, call, output.streams);
  startSlice();
  const ended = runInShell(shell, () => runWithExitTrap(shell, script, call), budget);
  const stopWatching = watch(budget, call, ended instanceof Promise || shell.table.size > 1);
  const outcome = await ended;
  leave();
  await output.closed;
  stopWatching();
  if (budget.exceeded === outcome.limit) return outcome;
  return { status: LIMIT_STATUS, exited: outcome.exited, limit: budget.exceeded };
}

function runMain(shell: Process, script: string, { from }: Call): MaybePromise<number> {
  if (from === 'file') return runScriptFile(shell, [shell.name, ...shell.args], script);
  if (from === 'stdin') return import('./commands/bash.ts').then(({ runInput }) => runInput(shell, shell.args));
  return shell.evaluator.runScript(shell, script, { label: '-c', isMain: true });
}

const runWithExitTrap = (shell: Process, script: string, call: Call): MaybePromise<number> =>
  andThen(
    runCatching(shell, () => runMain(shell, script, call)),
    (status) => runExitTrap(shell, status),
  );

function openOutput({ onOutput }: Call): { streams: Stream[]; closed: Promise<unknown> } {
  const streams: Stream[] = [];
  const closed = Promise.all(
    onOutput.map((onChunk) => new Promise<void>((resolve) => streams.push(new SinkStream(onChunk, resolve)))),
  );
  return { streams, closed };
}

/** Lends the shell to a call, and gives the way back. */
function enter(shell: Process, call: Call, output: readonly Stream[]): () => void {
  const { descriptors, traps, interactive, terminal, initialInput, input, frame, name, args } = shell;
  // At a terminal, the history is for what the person types, and not for what the host runs.
  const pausesHistory = interactive && shell.options.history;
  if (pausesHistory) shell.setOption('history', false);
  const wereOpen = new Set(descriptors.numbers());
  const standard = [call.stdin, ...output].map((stream, number) => descriptors.swap(number, stream));
  const exitAction = traps.get('EXIT');
  if (exitAction !== undefined) traps.set('EXIT', undefined);
  Object.assign(shell, {
    interactive: false,
    terminal: undefined,
    initialInput: call.stdin,
    name: call.name ?? name,
    args: call.args ?? args,
  });
  return () => {
    for (const [number, stream] of standard.entries()) descriptors.set(number, stream);
    for (const number of descriptors.numbers()) {
      const isLeftOver = number > 2 && descriptors.at(number).kind === 'pipe' && !wereOpen.has(number);
      if (isLeftOver || output.includes(descriptors.at(number))) descriptors.set(number, undefined);
    }
    if (traps.get('EXIT') !== exitAction) traps.set('EXIT', exitAction);
    if (pausesHistory) shell.setOption('history', true);
    Object.assign(shell, { interactive, terminal, initialInput, input, frame, name }, call.args && { args });
    shell.budget = new Budget(shell.limits, shell.table);
  };
}

/** Holds a call to its time limit and its abort signal. A script that shrugs off the interrupt is killed. */
function watch(budget: Budget, { timeMs, signal }: Call, isRunning: boolean): () => void {
  if (!isRunning) return () => {};
  const timers: ReturnType<typeof setTimeout>[] = [];
  const send = (number: number): void => {
    for (const process of budget.processes) process.signal(number);
  };
  const interrupt = (): void => {
    send(SIGINT);
    timers.push(setTimeout(send, PATIENCE_MS, SIGKILL));
  };
  if (timeMs < 2 ** 31) timers.push(setTimeout(() => budget.exceed(new LimitError('timeMs', timeMs)), timeMs));
  signal?.addEventListener('abort', interrupt);
  if (signal?.aborted) interrupt();
  return () => {
    timers.forEach(clearTimeout);
    signal?.removeEventListener('abort', interrupt);
  };
}
