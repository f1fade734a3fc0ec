// The page at `/`: the ordinary element, with a worker that passes everything on to a shell on the server.
import { readFile } from 'node:fs/promises';
import type { Session } from '@sandbox-shell/core';
import { Hono } from 'hono';
import { badRequest, readObject } from '../body.ts';
import type { Sessions } from '../sessions.ts';

const WORKER = new URL('./terminal-worker.ts', import.meta.url);
const SCRIPT_PATH = /^\/dist\/((?:chunks\/)?\w[\w.-]*\.js)$/;
const POLICY = "default-src 'self'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

/** The types of each method's arguments. */
const SIGNATURES: Readonly<Record<keyof Session, string>> = {
  start: '',
  enter: 'string',
  run: 'string',
  sendKeys: 'string',
  interrupt: 'string',
  suspend: '',
  endInput: 'string',
  resize: 'number number',
  refresh: '',
  flush: '',
  complete: 'string number',
  highlight: 'string',
};

const page = (token: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>sandbox-shell</title>
<link rel="icon" href="data:,">
<style>body { margin: 0 } sandbox-shell { height: 100dvh; border: 0; border-radius: 0 }</style>
<script type="module" src="dist/sandbox-shell.js"></script>
<sandbox-shell autofocus worker-url="dist/terminal-worker.js?token=${encodeURIComponent(token)}"></sandbox-shell>
</html>
`;

/** The page and its scripts are the same for everyone. */
export const isPagePath = (path: string): boolean => path === '/' || SCRIPT_PATH.test(path);

export const terminalRoutes = (sessions: Sessions): Hono =>
  new Hono()
    .get('/', (c) =>
      c.html(page(c.req.query('token') ?? ''), 200, { 'Content-Security-Policy': POLICY, 'Cache-Control': 'no-store' }),
    )
    .get('/dist/*', async (c) => {
      const file = SCRIPT_PATH.exec(c.req.path)?.[1];
      const script = file && (await readFile(new URL(file, WORKER), 'utf8').catch(() => undefined));
      return script ? c.body(script, 200, { 'Content-Type': 'text/javascript' }) : c.notFound();
    })
    .post('/terminal', async (c) => {
      const session = sessions.open('new');
      await session.use((shell) => shell.call('useTerminal', 'flush', []));
      return c.json({ id: session.id });
    })
    .post('/terminal/:id/poll', async (c) => {
      const session = sessions.get(c.req.param('id'));
      // The page has been closed, and no other can reach this terminal.
      c.req.raw.signal.addEventListener('abort', () => session.close());
      return c.json(await session.use((shell) => shell.call('poll')));
    })
    .post('/terminal/:id/call', async (c) => {
      const { method: name, args } = await readObject(c);
      const method = String(name) as keyof Session;
      if (
        !Object.hasOwn(SIGNATURES, method) ||
        !Array.isArray(args) ||
        args.map((arg) => typeof arg).join(' ') !== SIGNATURES[method]
      )
        throw badRequest('That is not a call that a terminal makes.');
      const value = await sessions.get(c.req.param('id')).use((shell) => shell.call('useTerminal', method, args));
      return c.json({ value });
    });
