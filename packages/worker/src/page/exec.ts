import type { ExecOptions, ExecResult } from '@sandbox-shell/core';
import { proxy } from 'comlink';
import { compact, type ExecSettings, type ExecStreams } from '../protocol.ts';
import type { Link } from './remote-shell.ts';
import { SilenceError } from './thread.ts';

const KILLED_STATUS = 137;
const SHORTEST_WATCH_MS = 1000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

let lastId = 0;

export async function execRemotely(
  { thread, host, timeMs }: Link,
  script: string,
  options: ExecOptions,
): Promise<ExecResult> {
  const settings = settingsFor(options);
  const streams = Object.values(settings.streamed).includes(true) ? proxy(streamsFor(options)) : undefined;
  const abort = (): void => {
    void host.abort(settings.id);
    thread.watch();
  };
  options.signal?.addEventListener('abort', abort);
  // It repeats, because the call may first have to wait its turn.
  const watchMs = Math.min(Math.max(options.timeoutMs ?? timeMs, SHORTEST_WATCH_MS), LONGEST_TIMER_MS);
  const overdue = setInterval(() => thread.watch(), watchMs);
  try {
    return await thread.call(() => host.exec(script, settings, streams));
  } catch (error) {
    if (!(error instanceof SilenceError)) throw error;
    return { stdout: '', stderr: `bash: ${error.message}\n`, exitCode: KILLED_STATUS };
  } finally {
    clearInterval(overdue);
    options.signal?.removeEventListener('abort', abort);
  }
}

const isStream = (stdin: ExecOptions['stdin']): stdin is AsyncIterable<string | Uint8Array> =>
  typeof stdin === 'object' && stdin !== null && Symbol.asyncIterator in stdin;

function settingsFor({ stdin, signal, onStdout, onStderr, ...plain }: ExecOptions): ExecSettings {
  return {
    ...plain,
    id: ++lastId,
    aborted: signal?.aborted ?? false,
    stdin: isStream(stdin) ? undefined : stdin,
    streamed: { stdin: isStream(stdin), stdout: onStdout !== undefined, stderr: onStderr !== undefined },
  };
}

function streamsFor({ stdin, onStdout, onStderr }: ExecOptions): ExecStreams {
  const input = isStream(stdin) ? stdin[Symbol.asyncIterator]() : undefined;
  return {
    async read() {
      const next = await input?.next();
      return !next || next.done ? null : compact(next.value);
    },
    async write(batch) {
      for (const [stream, text] of batch) await (stream === 'stdout' ? onStdout : onStderr)?.(text);
    },
  };
}
