import { createShell } from '@sandbox-shell/programs/create-shell';
import { expect, test } from 'vitest';
import { toolCommand } from '../commands/host-tools.ts';
import { type JsonSchema, problemsWith } from '../json-schema.ts';
import type { BashResult } from './api.ts';
import { createShellTools } from './shell-tools.ts';

test('state stays between calls, which run in order and carry the directory', async () => {
  const { call } = await createShellTools(createShell());
  const results = await Promise.all([
    call('bash', { command: 'cd /tmp; x=1; echo no >&2; exit 3' }),
    call('bash', '{"command":"echo $x; cd /"}'),
  ]);
  expect(results).toEqual([
    { stdout: '', stderr: 'no\n', exitCode: 3, cwd: '/tmp' },
    { stdout: '1\n', stderr: '', exitCode: 0, cwd: '/' },
  ]);
});

test('long output loses its middle, and is always well formed', async () => {
  const { call } = await createShellTools(createShell(), { maxOutputLength: 21 });
  const { stdout, truncated } = (await call('bash', { command: 'seq 1000' })) as BashResult;
  expect(stdout).toMatch(/^1\n2\n3\n4\n5\n\[\.\.\. 3874 characters cut\. .* \.\.\.\]\n999\n1000\n$/);
  expect(truncated).toBe(true);
  const odd = (await call('bash', {
    command: "printf 'a'; printf '😀%.0s' {1..30}; printf '\\xff' >&2",
  })) as BashResult;
  expect([odd.stdout.isWellFormed(), odd.stderr]).toEqual([true, '\ufffd']);
});

test('a limit comes back as data, and the shell lives on', async () => {
  const { call } = await createShellTools(createShell(), { timeoutMs: 300 });
  expect(await call('bash', { command: 'while :; do :; done' })).toMatchObject({ limit: { name: 'timeMs', max: 300 } });
  expect(await call('bash', { command: 'echo on' })).toMatchObject({ stdout: 'on\n' });
});

test('the file tools share files and directory with bash, and their results fit their schemas', async () => {
  const { call, definitions } = await createShellTools(createShell());
  const checked = async (name: string, input: object): Promise<unknown> => {
    const result = await call(name, input);
    const schema = definitions.find((tool) => tool.name === name)?.outputSchema;
    expect(problemsWith(result, schema as JsonSchema)).toEqual([]);
    return result;
  };
  await checked('bash', { command: 'cd /tmp' });
  await checked('writeFile', { path: '~/mine', content: 'at home' });
  expect(await checked('bash', { command: 'cat ~/mine' })).toMatchObject({ stdout: 'at home' });
  expect(await checked('writeFile', { path: 'a/b/c.txt', content: 'é\n2\n3' })).toEqual({ bytes: 6 });
  expect(await checked('readFile', { path: '/tmp/a/b/c.txt', startLine: 2, endLine: null })).toEqual({
    content: '2\n3',
    lines: 3,
  });
  expect(await checked('listDirectory', { path: 'a/b' })).toEqual({
    entries: [{ name: 'c.txt', type: 'file', size: 6 }],
  });
});

test.each([
  ['python', {}, 'There is no tool called python. Use bash, readFile, writeFile, listDirectory.'],
  ['bash', { script: 'ls' }, 'the input needs "command"; script is not a known parameter. Its input schema is {'],
  ['bash', { command: 5 }, 'bash: command must be of type "string", not number. Its'],
  ['bash', '{"command": "ls', 'they are not JSON'],
  ['bash', [], 'the input must be of type "object", not array'],
  ['readFile', { path: 'absent' }, 'absent: No such file or directory'],
  ['readFile', { path: '/tmp' }, '/tmp: Is a directory'],
  ['readFile', { path: '/dev/zero' }, 'Not a regular file'],
  ['readFile', { path: 'binary' }, 'Not a text file'],
  ['readFile', { path: 'locked' }, 'locked: Permission denied'],
  ['writeFile', { path: 'locked', content: '' }, 'Permission denied'],
  ['writeFile', { path: 'shut/new/file', content: '' }, 'Permission denied'],
  ['listDirectory', { path: 'binary' }, 'Not a directory'],
])('%s with %j says what to change', async (name, input, message) => {
  const shell = createShell({ files: { binary: '\0', locked: 'kept', 'shut/': '' } });
  await shell.exec('chmod 0 locked; chmod 555 shut');
  const { call } = await createShellTools(shell);
  expect(await call(name, input)).toEqual({ error: expect.stringContaining(message) });
});

test('the texts name what the shell really has', async () => {
  const commands = [toolCommand({ name: 'forecast', description: 'Tell the weather.', run: () => 'rain' })];
  const shell = createShell({ commands, allowCommands: ['grep', 'curl', 'whatis'] });
  const tools = await createShellTools(shell, { introduce: commands, only: ['bash'] });
  expect(tools.definitions).toHaveLength(1);
  const [{ description }] = tools.definitions;
  expect(description).toContain('There is no network.');
  expect(description).toContain('builtins: grep whatis\n');
  for (const text of [description, tools.systemPrompt]) expect(text).toContain('- forecast: Tell the weather');
  expect(tools.systemPrompt).toContain('with grep.');
  expect(await tools.help()).toMatch(/- `forecast`: Tell the weather\n- `grep`: \w/);
  const online = await createShellTools(createShell({ network: 'full' }));
  expect(online.definitions[0].description).toContain(' curl ');
});
