// Runs one script on the process's own streams.

import os from 'node:os';
import { type ExecOptions, encode, type Shell } from '@sandbox-shell/core';
import { causeOf } from '../host-files.ts';

export interface Script extends Pick<ExecOptions, 'name' | 'args' | 'from'> {
  readonly text: string;
  readonly hasStdin: boolean;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const killedStatus = (signal: NodeJS.Signals): number => 128 + os.constants.signals[signal];

/** Touches the real input only once the script reads, so that a loop around the command keeps its own. */
async function* standardInput(): AsyncIterable<Uint8Array> {
  for await (const chunk of process.stdin) yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
}

/** With `asJson`, prints the result as one object when the script is over. */
export async function runScript(
  shell: Shell,
  { text, hasStdin, ...invocation }: Script,
  asJson: boolean,
): Promise<number> {
  const stop = new AbortController();
  let stoppedBy: NodeJS.Signals | undefined;
  const interrupt = (signal: NodeJS.Signals): void => {
    stoppedBy ??= signal;
    stop.abort();
  };
  let failure: string | undefined;
  const fail = (message: string): void => {
    failure ??= message;
    stop.abort();
  };
  // Node has nothing left to wait for, as when a script reads a FIFO that nothing writes.
  const onDeadlock = (): void => fail('the script waits for something that can never happen');
  const writeTo = (stream: NodeJS.WriteStream) => (piece: string) =>
    new Promise<void>((resolve) => {
      stream.write(piece.isWellFormed() ? piece : encode(piece), (error) => {
        if ((error as NodeJS.ErrnoException)?.code === 'EPIPE') interrupt('SIGPIPE');
        else if (error && !stoppedBy) fail(`write error: ${causeOf(error)}`);
        resolve();
      });
    });
  // Only once each: if the script traps the first and goes on, the second ends the process.
  for (const signal of STOP_SIGNALS) process.once(signal, interrupt);
  process.once('beforeExit', onDeadlock);
  const result = await shell.exec(text, {
    ...invocation,
    stdin: hasStdin ? standardInput() : undefined,
    signal: stop.signal,
    ...(asJson ? {} : { collect: false, onStdout: writeTo(process.stdout), onStderr: writeTo(process.stderr) }),
  });
  for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
  process.off('beforeExit', onDeadlock);
  if (failure) process.stderr.write(`sandbox-shell: ${failure}\n`);
  const status = stoppedBy && result.exitCode === killedStatus('SIGINT') ? killedStatus(stoppedBy) : result.exitCode;
  const exitCode = failure ? 1 : status;
  if (asJson) process.stdout.write(`${JSON.stringify({ ...result, exitCode })}\n`);
  return exitCode;
}
