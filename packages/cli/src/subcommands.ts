import type { Subcommand } from './subcommand.ts';

interface Entry {
  /** Its line in the main help. */
  readonly summary: string;
  load(): Promise<Subcommand>;
}

/** What may follow `sandbox-shell`. Each loads only when it is named. */
export const subcommands: Readonly<Record<string, Entry>> = {
  check: {
    summary: 'run the examples and lessons in Markdown and HTML',
    load: async () => (await import('./check/check.ts')).checkCommand,
  },
  serve: {
    summary: 'offer shells over HTTP, and a terminal in the browser',
    load: async () => (await import('./serve/serve-command.ts')).serve,
  },
};
