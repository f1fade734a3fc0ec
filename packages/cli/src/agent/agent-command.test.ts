import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { CLI, runCli } from '../built-cli.test-support.ts';
import { moody, serversFile } from '../mcp/mcp.test-support.ts';
import { mockProvider } from './providers.test-support.ts';

const env = {
  OPENAI_API_KEY: 'o',
  ANTHROPIC_API_KEY: 'a',
  GEMINI_API_KEY: 'g',
  XAI_API_KEY: 'x',
  SANDBOX_SHELL_API_KEY: 'c',
};

const start = (url: string, args: readonly string[]) =>
  spawn(process.execPath, [CLI, 'agent', '--base-url', url, '-m', 'compatible/m', ...args], { env });

async function ask(url: string, args: readonly string[], stdin = '') {
  const child = start(url, args);
  child.stdin.on('error', () => {}).end(stdin);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { stdout, stderr, status };
}

test.each([
  ['openai', '/chat/completions', 'Bearer o'],
  ['openai-responses', '/responses', 'Bearer o'],
  ['anthropic', '/messages', 'a'],
  ['google', '/models/m:streamGenerateContent?alt=sse', 'g'],
  ['xai', '/chat/completions', 'Bearer x'],
  ['compatible', '/chat/completions', 'Bearer c'],
])('%s: the model runs a script, reads its result and answers', async (provider, path, key) => {
  const { url, received } = await mockProvider({ run: 'echo $((1234 * 5678))' }, { say: 'Done.' });
  expect(await ask(url, ['-m', `${provider}/m`, '--system', 'Be brief.', 'Multiply', 'them.'])).toEqual({
    stdout: 'Done.\n',
    stderr: '$ echo $((1234 * 5678))\n  7006652\n',
    status: 0,
  });
  expect(received).toMatchObject([
    { path, key },
    { path, key },
  ]);
  for (const part of ['Multiply them.', 'Be brief.', 'in a sandbox', 'writeFile'])
    expect(received[0].body).toContain(part);
  expect(received[1].body).toContain('7006652');
});

test('the step limit ends a model that never stops', async () => {
  const { url, received } = await mockProvider(...Array(5).fill({ run: 'true' }));
  const { stdout, stderr, status } = await ask(url, ['--max-steps', '2', '--json', '-q'], 'Loop.');
  expect(JSON.parse(stdout)).toEqual({
    ending: 'step-limit',
    text: '',
    steps: 2,
    usage: { inputTokens: 20, outputTokens: 4 },
  });
  expect([stderr, status, received.length]).toEqual([expect.stringMatching(/^[^\n]*limit of 2 steps/), 3, 2]);
});

test('a conversation keeps its words and its files, and outlives a failed turn', async () => {
  const { url, received } = await mockProvider(
    { run: 'echo $((111 * 111)) > note' },
    { say: 'Noted.' },
    { status: 401 },
    { run: 'cat note; moody mood; env' },
    { say: 'Read.' },
  );
  const config = serversFile({ moody: { ...moody, env: { MOOD: 'sunny' } } });
  expect(await ask(url, ['-iq', '--config', config, 'First.'], 'Second.\n\nThird.\nexit\nNever.\n')).toEqual({
    stdout: 'Noted.\nRead.\n',
    stderr: "sandbox-shell: the model's provider failed: status 401: not today\n",
    status: 0,
  });
  for (const part of ['First.', 'Noted.', 'Third.', '12321', 'sunny']) expect(received[4].body).toContain(part);
  expect(received[4].body).not.toContain('API_KEY');
});

test('a busy provider is asked again, and one that refuses gives status 1', async () => {
  const { url } = await mockProvider({ status: 429 }, { say: 'Now.' }, { status: 403 });
  expect(await ask(url, ['Hello.'])).toEqual({ stdout: 'Now.\n', stderr: '', status: 0 });
  expect(await ask(url, ['Hello.'])).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('status 403'),
    status: 1,
  });
});

test('Ctrl-C stops the script and the turn', async () => {
  const { url, received } = await mockProvider({ run: 'sleep 1000' });
  const child = start(url, ['--timeout', 'none', 'Wait.']);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect([(await once(child, 'exit'))[0], received.length]).toEqual([130, 1]);
});

test.each([
  [['hi'], '--model must be PROVIDER/MODEL'],
  [['-m', 'compatible/m', 'hi'], 'needs --base-url'],
  [['-m', 'anthropic/m', 'hi'], 'needs its key in $ANTHROPIC_API_KEY'],
  [['--max-steps', '0', 'hi'], 'is not a number above 0'],
])('%j is refused', async (args, message) => {
  expect(await runCli(['agent', ...args])).toMatchObject({ stderr: expect.stringContaining(message), status: 2 });
});
