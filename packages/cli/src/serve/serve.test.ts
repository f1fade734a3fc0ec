import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startServer } from '../built-cli.test-support.ts';

const PATIENT = { timeout: 30_000 };

/** A server for the tests of one `describe`. */
function serverWith(...flags: string[]) {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    server = await startServer('--processes', '1', ...flags);
  });
  afterAll(() => server.stop());
  const send = (path: string, init?: RequestInit) => fetch(server.url + path, init);
  const post = (path: string, body: unknown, id?: string, signal?: AbortSignal) =>
    send(path, {
      method: 'POST',
      body: typeof body === 'string' ? body : JSON.stringify(body),
      headers: id ? { 'X-Session-ID': id } : {},
      signal,
    });
  const run = async (script: string, id?: string) => (await post('/run', { script }, id)).json();
  const listed = async (id: string) =>
    (await (await send('/sessions')).json()).find((session: { id: string }) => session.id === id);
  return { send, post, run, listed };
}

describe('the routes', () => {
  const { send, post, run, listed } = serverWith('--env', 'WHO=you', '--max-body', '1K');

  test('a run without a session leaves nothing', async () => {
    expect(await run('echo $WHO; echo oh >&2; echo end; cd /tmp; x=1; exit 2')).toEqual({
      output: 'you\noh\nend\n',
      stdout: 'you\nend\n',
      stderr: 'oh\n',
      exitCode: 2,
      cwd: '/tmp',
      error: 'exit status 2',
    });
    expect(await run('echo "<$x>"')).toMatchObject({ output: '<>\n', cwd: '/home/user', error: null });
    expect(await (await send('/health')).json()).toMatchObject({ status: 'ok', sessions: 0 });
  });

  test('a session keeps its state and counts its use, until it is deleted', async () => {
    await post('/run', { script: 'cat > notes.txt; x=1', stdin: 'text\n' }, 'a');
    expect((await run('echo $x; cat notes.txt; false', 'a')).output).toBe('1\ntext\n');
    const completion = await (await post('/complete', { input: 'cat no | wc', cursor: 6 }, 'a')).json();
    expect(completion).toMatchObject({ start: 4, end: 6, candidates: [{ text: 'notes.txt ' }] });
    expect(await listed('a')).toMatchObject({ cwd: '/home/user', usage: { runs: 2, failures: 1, outputBytes: 7 } });
    expect((await send('/session/a', { method: 'DELETE' })).status).toBe(204);
    expect((await send('/session/a', { method: 'DELETE' })).status).toBe(404);
  });

  test('a snapshot makes a new session, and a bad one changes nothing', async () => {
    const id = (await post('/run', { script: 'x=7; echo hi > f' }, 'new')).headers.get('X-Session-ID');
    const snapshot = await (await send(`/session/${id}/snapshot`)).text();
    const copy = await (await post('/session/new/snapshot', snapshot)).json();
    expect(copy.id).not.toBe(id);
    expect((await post(`/session/${copy.id}/snapshot`, '{}')).status).toBe(400);
    expect((await run('echo $x; cat f', copy.id)).output).toBe('7\nhi\n');
    await post('/session/unmade/snapshot', 'junk');
    expect(await listed('unmade')).toBeUndefined();
  });

  test('a caller that hangs up stops its script', async () => {
    const caller = new AbortController();
    const abandoned = post('/run', { script: 'sleep 600' }, 'b', caller.signal).catch(() => {});
    await expect.poll(() => listed('b'), PATIENT).toMatchObject({ pending: 1 });
    caller.abort();
    await abandoned;
    await expect.poll(() => listed('b'), { timeout: 20_000 }).toMatchObject({ pending: 0 });
  });

  test.each([
    ['/run', '{', 400],
    ['/run', 'null', 400],
    ['/run', '{"script": 1}', 400],
    ['/run', `{"script": "${':'.repeat(2000)}"}`, 413],
    ['/complete', '{"input": "a", "cursor": 9}', 400],
    ['/elsewhere', '{}', 404],
  ])('bad request %# to %s gets an error', async (path, body, status) => {
    const response = await post(path, body);
    expect([response.status, await response.json()]).toEqual([status, { error: expect.any(String) }]);
  });
});

describe('limits', () => {
  const { post, run, listed } = serverWith('--timeout', '200ms', '--session-ttl', '200ms');

  test('a script times out, and an idle session ends', async () => {
    expect(await run('while :; do :; done', 'a')).toMatchObject({ limit: { name: 'timeMs', max: 200 } });
    await expect.poll(() => listed('a'), PATIENT).toBeUndefined();
    expect((await post('/run', { script: ':' }, 'a/b')).status).toBe(400);
  });
});

describe('neighbours in one process', () => {
  const { send, post, run } = serverWith('--memory', '128M', '--max-sessions', '203', '--timeout', 'none');
  const ids = Array.from({ length: 200 }, (_, index) => `s${index}`);

  test('200 shells outlive an endless loop and scripts that hoard memory', { timeout: 180_000 }, async () => {
    await Promise.all(ids.map((id) => run(`echo ${id} > me`, id)));
    const endless = post('/run', { script: 'while :; do x=$(seq 1000); done' }, 'endless');
    for (const script of [
      'while :; do a+=("$(seq 100000)"); done',
      'awk "BEGIN { for (;;) for (i = 0; i < 1e5; i++) a[i] = a[i] i; }"',
    ]) {
      const hungry = await post('/run', { script }, 'hungry');
      expect([hungry.status, (await hungry.json()).limit.name]).toEqual([410, 'memoryBytes']);
    }
    const answers = await Promise.all(ids.map((id) => run('cat me', id)));
    expect(answers.map(({ output }) => output.trim())).toEqual(ids);
    await Promise.all([run(':', 'x'), run(':', 'y')]);
    expect((await post('/run', { script: ':' })).status).toBe(503);
    await send('/session/endless', { method: 'DELETE' });
    expect(await (await endless).json()).toEqual({ error: 'The session was closed.' });
  });
});
