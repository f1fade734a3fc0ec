import { VERSION } from '@sandbox-shell/core';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { badRequest, readObject, stringIn } from './body.ts';
import { CallRefused, ShellEnded } from './pool.ts';
import type { RunResult } from './process/served-shell.ts';
import type { ServerSession, Sessions } from './sessions.ts';
import { terminalRoutes } from './terminal/routes.ts';

export interface BodyLimits {
  readonly requestBytes: number;
  readonly snapshotBytes: number;
}

const SESSION_HEADER = 'X-Session-ID';

const limitedTo = (maxSize: number): ReturnType<typeof bodyLimit> =>
  bodyLimit({ maxSize, onError: (c) => c.json({ error: `The body is larger than ${maxSize} bytes.` }, 413) });

function errorOf({ exitCode, limit }: RunResult): string | null {
  if (limit) return `limit exceeded: ${limit.name} (${limit.max})`;
  return exitCode === 0 ? null : `exit status ${exitCode}`;
}

function answerError(error: Error, c: Context): Response {
  if (error instanceof ShellEnded) return c.json({ error: error.message, limit: error.limit }, 410);
  const status = error instanceof HTTPException ? error.status : error instanceof CallRefused ? 400 : 500;
  return c.json({ error: error.message }, status);
}

export function createApp(sessions: Sessions, limits: BodyLimits): Hono {
  /** Without the header, the work gets a shell of its own, which then ends. */
  async function inSession<T>(c: Context, work: (session: ServerSession) => Promise<T>): Promise<T> {
    const id = c.req.header(SESSION_HEADER);
    const session = sessions.open(id || 'new');
    if (id) c.header(SESSION_HEADER, session.id);
    return work(session).finally(() => id || session.close());
  }

  const small = limitedTo(limits.requestBytes);
  return new Hono()
    .get('/health', (c) => c.json({ status: 'ok', version: VERSION, sessions: sessions.list().length }))
    .post('/run', small, async (c) => {
      const body = await readObject(c);
      const request = {
        script: stringIn(body, 'script'),
        stdin: 'stdin' in body ? stringIn(body, 'stdin') : undefined,
      };
      const result = await inSession(c, (session) => session.run(request, c.req.raw.signal));
      return c.json({ ...result, error: errorOf(result) });
    })
    .post('/complete', small, async (c) => {
      const body = await readObject(c);
      const input = stringIn(body, 'input');
      const { cursor = input.length } = body;
      if (typeof cursor !== 'number' || !Number.isInteger(cursor) || cursor < 0 || cursor > input.length)
        throw badRequest("'cursor' must be a position in 'input'.");
      return c.json(await inSession(c, (session) => session.use((shell) => shell.call('complete', input, cursor))));
    })
    .get('/sessions', (c) => c.json(sessions.list()))
    .delete('/session/:id', (c) => {
      sessions.get(c.req.param('id')).close();
      return c.body(null, 204);
    })
    .get('/session/:id/snapshot', async (c) => {
      const snapshot = await sessions.get(c.req.param('id')).use((shell) => shell.call('snapshot'));
      return c.body(snapshot, 200, { 'Content-Type': 'application/json' });
    })
    .post('/session/:id/snapshot', limitedTo(limits.snapshotBytes), async (c) => {
      const snapshot = await c.req.text();
      const isNew = !sessions.has(c.req.param('id'));
      const session = sessions.open(c.req.param('id'));
      try {
        session.cwd = await session.use((shell) => shell.call('restore', snapshot));
      } catch (error) {
        if (isNew) session.close();
        throw error;
      }
      return c.json({ id: session.id, cwd: session.cwd }, 200, { [SESSION_HEADER]: session.id });
    })
    .use('/terminal/*', small)
    .route('/', terminalRoutes(sessions))
    .notFound((c) => c.json({ error: `There is no ${c.req.method} ${c.req.path} here.` }, 404))
    .onError(answerError);
}
