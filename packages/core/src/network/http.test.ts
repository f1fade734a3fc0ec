// Nothing here leaves the process: the transport is a fake.
import { expect, test } from 'vitest';
import { defineCommand, type NetworkOptions, type Transport } from '../index.ts';
import { assembleShell as createShell } from '../shell.ts';
import type { TransportRequest } from './api.ts';

/** Redirects to its `to` parameter, never answers `/hang`, and streams `/endless`. */
function setUp(network: NetworkOptions, commands = []) {
  const sent: TransportRequest[] = [];
  const transport: Transport = {
    async send(request) {
      sent.push(request);
      const { pathname, searchParams } = new URL(request.url);
      if (pathname === '/hang') await new Promise(() => {});
      const to = searchParams.get('to');
      function* body() {
        do yield new TextEncoder().encode('ok\n');
        while (pathname === '/endless');
      }
      return { status: to ? 302 : 200, statusText: '', headers: to ? [['Location', to]] : [], body: body() };
    },
  };
  return { shell: createShell({ commands, network: { transport, ...network } }), sent };
}

const headersOf = ({ headers }: TransportRequest) =>
  Object.fromEntries(headers.map(([name, value]) => [name.toLowerCase(), value]));

test('the network is off unless it is asked for', async () => {
  const { shell, sent } = setUp({ policy: 'off', allow: ['a.test'] });
  const result = await shell.exec('curl a.test; echo $?; wget -q a.test; echo $?; ssh a.test; echo $?');
  expect(result).toEqual({
    stdout: '9\n4\n255\n',
    stderr: ['curl: (9)', 'wget:', 'ssh:']
      .map((name) => `${name} Refused by the network policy: the network is off\n`)
      .join(''),
    exitCode: 0,
  });
  expect(sent).toEqual([]);
  expect(() => createShell({ network: 'on' })).toThrow(/policy must be/);
  expect(() => createShell({ network: { limits: { request: 1 } } })).toThrow(/no limit called request/);
});

test.each([
  ['curl b.test/x', 'GET http://b.test/x is not on the allowlist', 0],
  ['curl -L "a.test/?to=//b.test"', 'GET http://b.test/ is not on the allowlist', 1],
  ['wget -q "a.test/?to=//b.test"', 'GET http://b.test/ is not on the allowlist', 1],
  ['curl -d x a.test', 'POST http://a.test/ is not on the allowlist', 0],
  ['curl -H "X-HTTP-Method-Override: delete" a.test', 'GET as DELETE http://a.test/ is not on the allowlist', 0],
  ['curl -H "Host: b.test" a.test', 'the Host header must name the host in the URL', 0],
  ['curl -X trace a.test', 'the method TRACE is never allowed', 0],
])('refuses %s', async (script, reason, requests) => {
  const { shell, sent } = setUp({ allow: [{ url: 'a.test', methods: ['GET'] }] });
  const { stderr, network } = await shell.exec(script);
  expect(stderr).toContain(`Refused by the network policy: ${reason}\n`);
  expect(sent).toHaveLength(requests);
  expect(network).toMatchObject({ requests, refused: 1 });
});

test('a redirect cannot lead to a file, and a header cannot hold another', async () => {
  const { shell, sent } = setUp({ policy: 'full' });
  expect(await shell.exec('curl -L "a.test/?to=file:///etc/passwd"')).toMatchObject({ stdout: '', exitCode: 1 });
  expect((await shell.exec("curl -H $'A: b\\r\\nC: d' a.test")).stderr).toBe('curl: (3) Invalid header: "A"\n');
  expect(sent).toHaveLength(1);
});

test("the host's headers replace the script's, stay hidden, and like credentials stop at another origin", async () => {
  const { shell, sent } = setUp({ allow: [{ url: 'https://a.test', headers: { 'X-Key': 'secret' } }, 'b.test'] });
  const result = await shell.exec(
    'curl -vL -u me:pw -b c=1 -H "x-key: mine" -w "%{json}" "https://a.test/?to=//b.test"',
  );
  expect(sent.map(headersOf)).toMatchObject([
    { 'x-key': 'secret', authorization: 'Basic bWU6cHc=', cookie: 'c=1' },
    { 'x-key': 'mine' },
  ]);
  expect(Object.keys(headersOf(sent[1]))).toEqual(['user-agent', 'accept', 'x-key']);
  expect(JSON.stringify(result)).not.toContain('secret');
});

test.each([
  [{ requests: 2 }, 'curl a.test a.test a.test', 63],
  [{ bytesSent: 500 }, 'printf %999s | curl -T - a.test', 63],
  [{ bytesReceived: 5 }, 'curl a.test a.test', 63],
  [{ responseBytes: 100 }, 'curl a.test/endless', 63],
  [{ timeMs: 20 }, 'curl a.test/hang', 28],
])('holds the limit %j', async (limits, script, exitCode) => {
  const { shell, sent } = setUp({ policy: 'full', limits });
  const [[name, max]] = Object.entries(limits);
  expect(await shell.exec(script)).toMatchObject({
    exitCode,
    stderr: `curl: (${exitCode}) Network limit exceeded: ${name} (max ${max})\n`,
  });
  expect(sent.every(({ signal }) => signal.aborted)).toBe(true);
});

test('a request ends with its command', async () => {
  const { shell, sent } = setUp({ policy: 'full' });
  expect((await shell.exec('curl a.test/endless | head -1')).stdout).toBe('ok\n');
  const controller = new AbortController();
  const running = shell.exec('curl a.test/hang', { signal: controller.signal });
  await expect.poll(() => sent.length, { timeout: 30_000 }).toBe(2);
  controller.abort();
  expect((await running).exitCode).toBe(130);
  expect(sent.map(({ signal }) => signal.aborted)).toEqual([true, true]);
});

test("a host's command fetches under the same policy", async () => {
  const post = defineCommand({
    name: 'post',
    summary: 'Post a form',
    async run({ args, fetch, stdout }) {
      const response = await fetch(args[0], { method: 'post', body: new URLSearchParams({ a: 'b c' }) });
      await stdout.write(`${response.url} ${await response.text()}`);
    },
  });
  const { shell, sent } = setUp({ allow: ['a.test'] }, [post]);
  expect(await shell.exec('post "http://a.test/?to=/done"; post http://b.test')).toMatchObject({
    stdout: 'http://a.test/done ok\n',
    stderr: 'post: Refused by the network policy: POST http://b.test/ is not on the allowlist\n',
  });
  expect(sent.map(({ method, body }) => [method, body?.length])).toEqual([
    ['POST', 5],
    ['GET', undefined],
  ]);
});
