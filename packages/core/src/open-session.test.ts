import { expect, test, vi } from 'vitest';
import type { DisplayEvent, SessionHooks } from './interactive/session-api.ts';
import { openSession } from './open-session.ts';
import { assembleShell } from './shell.ts';

async function start(hooks?: SessionHooks) {
  const shell = assembleShell({ env: { PS1: '$ ' } });
  const events: DisplayEvent[] = [];
  const session = openSession(shell, { show: async (batch) => void events.push(...batch) }, hooks);
  const transcript = () =>
    events
      .map((event) => {
        if (event.type === 'prompt') return event.prompt.text;
        return event.type === 'accepted' ? `${event.line}\n` : event.type === 'output' ? event.text : '';
      })
      .join('');
  const shows = (text: string) => vi.waitFor(() => expect(transcript()).toContain(text), { timeout: 50_000 });
  await session.start();
  return { shell, session, events, shows };
}

test('expands no history inside a here-document', async () => {
  const { session, shows } = await start();
  for (const line of ['cat <<E', 'hi!x', 'E']) await session.enter(line);
  await shows('$ cat <<E\n> hi!x\n> E\nhi!x\n$ ');
});

test('a backslash continues the line', async () => {
  const { session, shows } = await start();
  for (const line of ['echo a\\', 'b']) await session.enter(line);
  await shows('> b\nab\n$ ');
});

test('Ctrl-D in an unfinished command is a syntax error, and the shell goes on', async () => {
  const { session, shows } = await start();
  await session.enter('if true');
  await session.endInput();
  await shows('bash: syntax error: unexpected end of file\n$ ');
});

test('Ctrl-C stops a command that has not started yet', async () => {
  const { shell, session } = await start({ beforeCommand: () => session.interrupt() });
  expect(await session.run('touch made')).toMatchObject({ exitCode: 130 });
  expect(await shell.fs.exists('made')).toBe(false);
});

test('exit runs the EXIT trap, and the next shell keeps only files and history', async () => {
  const { session, events, shows } = await start();
  await session.run("a=1; alias x=y; trap 'echo bye' EXIT; exit 3");
  await shows('bye\n');
  expect(events.at(-1)).toEqual({ type: 'exit', exitCode: 3 });
  await session.start();
  await session.run('echo "[$a]" $SHLVL $(alias x 2>/dev/null); trap');
  await shows('\n[] 1\n$ ');
  expect(events.findLast((event) => event.type === 'prompt')?.prompt.history).toHaveLength(2);
});

test('a shell inside the shell outlives Ctrl-C', async () => {
  const { session, shows } = await start();
  await session.enter("PS1='inner ' bash");
  await session.enter('echo sleep""ing; sleep 1000');
  await shows('sleeping\n');
  await session.interrupt();
  await shows('^C\ninner ');
  await session.interrupt('typed');
  await shows('typed^C\ninner ');
  await session.enter('echo $? $SHLVL');
  await shows('130 2\n');
});

test('a display that is behind holds a writer back', async () => {
  let written = 0;
  const shell = assembleShell();
  const session = openSession(shell, {
    show(events) {
      written += events.flatMap((event) => (event.type === 'output' ? event.text : [])).join('').length;
      return written > 0 ? new Promise(() => {}) : Promise.resolve();
    },
  });
  await session.start();
  void session.run('timeout 0.2 seq 1000000; echo $? > status');
  await vi.waitFor(async () => expect(await shell.fs.readText('status')).toBe('124\n'), { timeout: 50_000 });
  expect(written).toBeLessThan(1_000_000);
});
