import type { ExecOptions, ExecResult, Shell } from '@sandbox-shell/core';
import type { Terminal } from '../terminal/terminal.ts';

const turns = new WeakMap<Terminal, Promise<unknown>>();

/** Shows a script as if it had been typed. It still has no terminal, so its result is what a quiet `exec` gives. */
export function execVisibly(
  terminal: Terminal,
  shell: Shell,
  script: string,
  options: ExecOptions & { readonly signal: AbortSignal },
): Promise<ExecResult> {
  const showing = (listener: ExecOptions['onStdout']) => (text: string) =>
    Promise.all([terminal.show([{ type: 'output', text }]), listener?.(text)]);
  const run = async (): Promise<ExecResult> => {
    const line = script.trimEnd();
    const highlights = await terminal.highlight(line);
    // This waits for a command that the reader is running.
    await shell.getCwd();
    const guest = new AbortController();
    terminal.guest = guest;
    terminal.echo(line, highlights ?? []);
    terminal.edited();
    const signal = AbortSignal.any([guest.signal, options.signal]);
    try {
      return await shell.exec(script, {
        ...options,
        signal,
        onStdout: showing(options.onStdout),
        onStderr: showing(options.onStderr),
      });
    } finally {
      terminal.guest = undefined;
      terminal.edited();
    }
  };
  // One at a time, so that each script stands above its own output.
  const result = (turns.get(terminal) ?? Promise.resolve()).then(run, run);
  turns.set(terminal, result);
  return result;
}
