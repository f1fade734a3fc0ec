// Where an example runs: in a fork of the page's one shell, or in a terminal.
import { type Example, ExampleRunner, type RunOptions } from '@sandbox-shell/lessons/example';
import { MarkupError } from '@sandbox-shell/lessons/markup';
import { applySetup } from '@sandbox-shell/lessons/setup';
import { commandsOf } from '@sandbox-shell/lessons/transcript';
import { connectShell } from '@sandbox-shell/worker';
import { fetchBytes } from '../authored/page.ts';
import type { SandboxShell } from '../shell/sandbox-shell.ts';

let shared: Promise<ExampleRunner> | undefined;

const rootOf = (element: Element): Document | ShadowRoot => element.getRootNode() as Document | ShadowRoot;

export const examplesAround = (element: Element): Element[] => [...rootOf(element).querySelectorAll('sandbox-example')];

async function startRunner(): Promise<ExampleRunner> {
  try {
    const workerUrl = document.querySelector('sandbox-example[worker-url]')?.getAttribute('worker-url') ?? undefined;
    // Forks do not outlive their worker.
    const onRestart = (): void => {
      shared = Promise.resolve(new ExampleRunner(shell, fetchBytes));
    };
    const shell = await connectShell({ workerUrl, onRestart });
    return new ExampleRunner(shell, fetchBytes);
  } catch (error) {
    shared = undefined;
    throw error;
  }
}

export async function runInFork(element: Element, options: RunOptions): Promise<number> {
  shared ??= startRunner();
  return (await (await shared).run(element, examplesAround(element), options)).exitCode;
}

export function forgetRun(element: Element): void {
  shared?.then((runner) => runner.forget(element)).catch(() => {});
}

export function terminalOf(element: Element, id: string): SandboxShell {
  const terminal = rootOf(element).getElementById?.(id);
  if (terminal?.localName !== 'sandbox-shell') throw new MarkupError(element, `there is no <sandbox-shell id="${id}">`);
  return terminal as SandboxShell;
}

export async function runInTerminal(
  terminal: SandboxShell,
  { code, setup }: Example,
  { edited = code, signal }: RunOptions,
): Promise<number> {
  const interrupt = (): void => terminal.interrupt();
  signal?.addEventListener('abort', interrupt);
  terminal.scrollIntoView({ block: 'nearest' });
  let status = 0;
  try {
    await applySetup(terminal, setup, { load: fetchBytes, signal });
    for (const command of commandsOf(edited)) if (!signal?.aborted) status = (await terminal.run(command)).exitCode;
    return status;
  } finally {
    signal?.removeEventListener('abort', interrupt);
  }
}
