// Runs the built command line as an MCP client does.
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import type { BashResult } from '@sandbox-shell/agent';
import { afterAll } from 'vitest';
import { CLI, startCli, temporaryFolder } from '../built-cli.test-support.ts';
import type { ServerEntry } from './servers-file.ts';

const cleanups: (() => unknown)[] = [];
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

export const atEnd = (cleanup: () => unknown): unknown => cleanups.push(cleanup);

export const folder = fs.realpathSync(temporaryFolder());
atEnd(() => fs.rmSync(folder, { recursive: true }));

/** One of the protocol's own published servers. */
export const published = (name: string, ...args: string[]): ServerEntry => ({
  command: process.execPath,
  args: [createRequire(import.meta.url).resolve(`@modelcontextprotocol/server-${name}/dist/index.js`), ...args],
});

/** A server that can be slow, crash or change its tools. */
export const moody: ServerEntry = {
  command: process.execPath,
  args: [path.join(import.meta.dirname, 'fixtures/moody-server.mjs')],
};

let files = 0;

export function serversFile(mcpServers: Record<string, object>): string {
  const file = path.join(folder, `servers-${++files}.json`);
  fs.writeFileSync(file, JSON.stringify({ mcpServers }));
  return file;
}

export function newClient(): Client {
  const client = new Client({ name: 'test', version: '1' });
  atEnd(() => client.close());
  return client;
}

export async function connect(args: readonly string[], variables: Record<string, string> = {}): Promise<Client> {
  const client = newClient();
  const env = { XDG_CONFIG_HOME: folder, ...variables };
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [CLI, ...args], env, stderr: 'ignore' }),
  );
  return client;
}

/** Starts a listener on loopback, and gives its address. */
export async function startListening(...args: string[]): Promise<{ url: string; stop(): Promise<unknown> }> {
  const child = startCli(args);
  const exited = once(child, 'exit');
  const stop = (): Promise<unknown> => Promise.all([exited, child.kill()]);
  atEnd(stop);
  const [url = ''] = /http\S+/.exec(`${await once(child.stdout, 'data')}`) ?? [];
  return { url, stop };
}

export const call = (client: Client, name: string, input: object = {}): Promise<CallToolResult> =>
  client.callTool({ name, arguments: { ...input } }) as Promise<CallToolResult>;

export const textOf = ({ content }: CallToolResult): string =>
  content.map((block) => (block.type === 'text' ? block.text : '')).join('');

export const bash = async (client: Client, command: string): Promise<BashResult> =>
  (await call(client, 'bash', { command })).structuredContent as BashResult;

export const descriptionOf = async (client: Client, name: string): Promise<string | undefined> =>
  (await client.listTools()).tools.find((tool) => tool.name === name)?.description;

/** For `expect.poll`, on a busy machine. */
export const PATIENTLY = { timeout: 50_000, interval: 200 };
