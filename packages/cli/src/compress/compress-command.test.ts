import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { runCli } from '../built-cli.test-support.ts';
import {
  call,
  connect,
  descriptionOf,
  folder,
  moody,
  PATIENTLY,
  published,
  serversFile,
  textOf,
} from '../mcp/mcp.test-support.ts';

const MOODY = [moody.command, ...moody.args];
const names = async (client: Client) => (await client.listTools()).tools.map(({ name }) => name);

test.each([
  ['low', 'echo(): Does echo. Then it rests.\n'],
  ['medium', 'echo(): Does echo\n'],
  ['high', 'echo()\n'],
])('level %s lists its part of each tool', async (level, line) => {
  const client = await connect(['compress', '--level', level, ...MOODY]);
  expect(await names(client)).toEqual(['get_tool_schema', 'invoke_tool']);
  await expect.poll(() => descriptionOf(client, 'get_tool_schema'), PATIENTLY).toContain(`\n# tools\n${line}`);
});

test('level max lists on demand, and a server on the command line keeps the environment', async () => {
  const client = await connect(['compress', '--level', 'max', '--name', 'moody', ...MOODY], { MOOD: '${odd}' });
  expect(await names(client)).toEqual(['list_tools', 'get_tool_schema', 'invoke_tool']);
  expect(JSON.stringify(await client.listTools())).not.toContain('echo');
  await expect
    .poll(async () => textOf(await call(client, 'list_tools')), PATIENTLY)
    .toContain('# moody\necho(): Does echo\n');
  expect(textOf(await call(client, 'invoke_tool', { tool_name: 'mood' }))).toBe('${odd}');
});

describe('in front of several servers', () => {
  let client: Client;
  const invoke = (tool_name: string, tool_input?: unknown) => call(client, 'invoke_tool', { tool_name, tool_input });

  beforeAll(async () => {
    const config = serversFile({
      everything: published('everything'),
      moody,
      absent: { command: path.join(folder, 'none') },
    });
    client = await connect(['compress', '--toonify', '--config', config]);
    await vi.waitUntil(
      async () => !(await descriptionOf(client, 'get_tool_schema')).includes('still starting'),
      PATIENTLY,
    );
  });

  test('a shared name gets its server in front, and a server that is down is named', async () => {
    const listing = await descriptionOf(client, 'get_tool_schema');
    for (const part of [
      '\neverything.echo(message): ',
      '\nmoody.echo(): ',
      '\nget-sum(a, b): ',
      '# absent (unavailable',
    ])
      expect(listing).toContain(part);
    expect(textOf(await invoke('echo'))).toContain('Use one of everything.echo, moody.echo.');
  });

  test('schemas, results and images pass through', async () => {
    const schema = JSON.parse(textOf(await call(client, 'get_tool_schema', { tool_name: 'get-sum' })));
    expect(schema.inputSchema.required).toEqual(['a', 'b']);
    expect(textOf(await invoke('get-sum', { a: 1, b: 2 }))).toContain('is 3');
    expect(textOf(await invoke('everything.get-sum', '{"a":1,"b":3}'))).toContain('is 4');
    expect((await invoke('get-tiny-image')).content.map(({ type }) => type)).toContain('image');
  });

  test('so does progress', async () => {
    const steps: number[] = [];
    const input = { tool_name: 'trigger-long-running-operation', tool_input: { duration: 1000, steps: 10_000 } };
    const stop = new AbortController();
    const onprogress = ({ progress }) => steps.push(progress) && stop.abort();
    await client
      .callTool({ name: 'invoke_tool', arguments: input }, undefined, { onprogress, signal: stop.signal })
      .catch(() => {});
    expect(steps[0]).toBe(1);
  });

  test('bad input comes back with the schema', async () => {
    const result = await invoke('get-sum', { a: 'one' });
    expect(result.isError).toBe(true);
    expect(textOf(result)).toMatch(/needs "b"; a must be of type "number", not string\. Its input schema is \{/);
    expect(textOf(await call(client, 'invoke_tool', { tool_name: 'get-sum', a: 1 }))).toContain(
      'a is not a known parameter',
    );
  });

  test.each([
    ['{"rows":[{"id":1,"name":"a"},{"id":2,"name":"b"}]}', 'rows[2]{id,name}:\n  1,a\n  2,b'],
    ['{"id":"12345678901234567890"}', 'id: "12345678901234567890"'],
    ['{"id":12345678901234567890}', '{"id":12345678901234567890}'],
    ['{}', '{}'],
    ['[not json]', '[not json]'],
  ])('--toonify turns %s into %j', async (text, expected) => {
    expect(textOf(await invoke('moody.echo', { text }))).toBe(expected);
  });
});

test.skipIf(process.platform === 'win32')(
  '--cli-mode gives the real shell a command, and takes it away again',
  async () => {
    const bin = path.join(folder, 'bin');
    fs.mkdirSync(bin);
    fs.writeFileSync(path.join(bin, 'mine'), 'precious');
    const PATH = `${bin}${path.delimiter}${process.env.PATH}`;
    const client = await connect(
      ['compress', '--cli-mode', '--bin-dir', bin, '--config', serversFile({ moody, mine: moody })],
      { PATH },
    );
    expect(await names(client)).toEqual(['help']);
    await expect.poll(() => descriptionOf(client, 'help'), PATIENTLY).toContain('\n# mine-mcp\necho: Does echo\n');
    expect(textOf(await call(client, 'help', { topic: 'moody echo' }))).toContain('Usage: moody echo');

    const script = `moody echo --text 'a "b" $c'; echo '{"text":"piped"}' | mine-mcp echo --json -; moody fly; echo $?`;
    expect(await promisify(execFile)('sh', ['-c', script], { env: { PATH } })).toEqual({
      stdout: 'a "b" $c\npiped\n2\n',
      stderr: expect.stringContaining("moody: there is no tool called 'fly'"),
    });

    const file = path.join(bin, 'moody');
    expect(fs.statSync(file).mode & 0o777).toBe(0o700);
    const [, url, token] = JSON.parse(/= (\[.*\]);/.exec(fs.readFileSync(file, 'utf8'))[1]);
    const post = (argv: unknown, key: string) =>
      fetch(url, { method: 'POST', body: JSON.stringify({ argv }), headers: { authorization: `Bearer ${key}` } });
    expect((await post(['moody', 'mood'], 'wrong')).status).toBe(401);
    expect((await post('moody', token)).status).toBe(400);
    expect(await (await post(['ls'], token)).json()).toMatchObject({ exitCode: 127 });

    await client.close();
    expect(fs.readdirSync(bin)).toEqual(['mine']);
    expect(fs.readFileSync(path.join(bin, 'mine'), 'utf8')).toBe('precious');
  },
);

test('it needs a server', async () => {
  expect(await runCli(['compress'])).toMatchObject({ stderr: expect.stringContaining('name a server'), status: 2 });
});
