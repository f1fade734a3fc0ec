import fs from 'node:fs';
import path from 'node:path';
import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { expect, test } from 'vitest';
import { runCli } from '../built-cli.test-support.ts';
import { bash, call, connect, folder, newClient, serversFile, startListening, textOf } from './mcp.test-support.ts';

test('stdio offers one bash tool, whose state lasts', async () => {
  const client = await connect(['mcp', '--env', 'WHO=model', '--max-output', '100']);
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(['bash']);
  expect(client.getInstructions()).toContain('sandbox');
  await bash(client, 'cd /tmp; echo $WHO > note');
  const result = await call(client, 'bash', { command: 'cat note; false' });
  expect(result.structuredContent).toEqual({ stdout: 'model\n', stderr: '', exitCode: 1, cwd: '/tmp' });
  expect(JSON.parse(textOf(result))).toEqual(result.structuredContent);
  expect(await bash(client, 'seq 1000')).toMatchObject({ truncated: true });
  const refusal = await call(client, 'bash', { script: 'ls' });
  expect([refusal.isError, textOf(refusal)]).toEqual([true, expect.stringContaining('needs "command"')]);
});

test('a limit is data, and a cancelled script makes way for the next', async () => {
  const hasty = await connect(['mcp', '--timeout', '200ms']);
  await hasty.listTools();
  expect(await bash(hasty, 'sleep 100')).toMatchObject({ limit: { name: 'timeMs', max: 200 } });
  const patient = await connect(['mcp', '--timeout', 'none']);
  const endless = { name: 'bash', arguments: { command: 'while :; do :; done' } };
  await expect(patient.callTool(endless, undefined, { signal: AbortSignal.timeout(300) })).rejects.toThrow();
  expect(await bash(patient, 'echo free')).toMatchObject({ stdout: 'free\n' });
});

test('--snapshot keeps the files between runs, and --file-tools reaches them', async () => {
  const args = ['mcp', '--file-tools', '--snapshot', path.join(folder, 'kept.json')];
  await call(await connect(args), 'writeFile', { path: 'a.txt', content: 'kept' });
  expect((await call(await connect(args), 'readFile', { path: 'a.txt' })).structuredContent).toMatchObject({
    content: 'kept',
  });
});

test('requests that came before the end of input are answered', async () => {
  const params = { name: 'bash', arguments: { command: 'sleep 0.2; echo late' } };
  const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params });
  const { stdout, status } = await runCli(['mcp'], folder, `${request}\n`);
  expect([JSON.parse(stdout).result.structuredContent.stdout, status]).toEqual(['late\n', 0]);
});

test.each([
  ['http', StreamableHTTPClientTransport],
  ['sse', SSEClientTransport],
])('over %s, clients with the token share the shell', async (transport, Transport) => {
  const { url } = await startListening('mcp', '--transport', transport, '--addr', '0', '--token', 'word');
  const headers = { authorization: 'Bearer word' };
  const [first, second] = [newClient(), newClient()];
  for (const client of [first, second]) await client.connect(new Transport(new URL(url), { requestInit: { headers } }));
  await bash(first, 'echo shared > note');
  await first.close();
  expect(await bash(second, 'cat note')).toMatchObject({ stdout: 'shared\n' });
  expect((await fetch(url)).status).toBe(401);
  expect((await fetch(url, { headers: { ...headers, origin: 'https://other.example' } })).status).toBe(403);
  expect((await fetch(`${url}/more`, { headers })).status).toBe(404);
});

test('bad flags and files are refused before anything starts', async () => {
  fs.writeFileSync(path.join(folder, 'broken.json'), '{');
  const refusals = [
    [['--token', 'x'], 'need --transport'],
    [['--config', 'broken.json'], 'broken.json: '],
    [['--config', serversFile({ a: {} })], 'a: needs either "command" or "url"'],
    [['--config', serversFile({ b: { command: 'x', args: 'y' } })], 'b: args must be of type "array"'],
  ] as const;
  for (const [args, message] of refusals) {
    expect(await runCli(['mcp', ...args], folder)).toMatchObject({
      stderr: expect.stringContaining(message),
      status: 2,
    });
  }
});
