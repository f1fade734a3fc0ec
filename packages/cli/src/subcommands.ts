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
  mcp: {
    summary: 'offer a shell to MCP clients, with other servers as its commands',
    load: async () => (await import('./mcp/mcp-command.ts')).mcp,
  },
  compress: {
    summary: 'describe the tools of MCP servers in far fewer tokens',
    load: async () => (await import('./compress/compress-command.ts')).compress,
  },
  agent: {
    summary: 'let a model work in a shell',
    load: async () => (await import('./agent/agent-command.ts')).agent,
  },
  serve: {
    summary: 'offer shells over HTTP, and a terminal in the browser',
    load: async () => (await import('./serve/serve-command.ts')).serve,
  },
};
