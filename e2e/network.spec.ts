import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { SandboxShell } from '../packages/element/src/index.ts';
import { expect, test } from './support/terminal.ts';

test('curl works in a browser, and tells a refusal from CORS and from a hidden redirect', async ({ open }) => {
  const seen: http.IncomingMessage[] = [];
  const server = http.createServer((request, response) => {
    seen.push(request);
    if (request.url !== '/private') response.setHeader('access-control-allow-origin', '*');
    response.writeHead(request.url === '/moved' ? 302 : 200, { location: '/target' }).end('hello\n');
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    const terminal = await open();
    await terminal.element.evaluate(async (element: SandboxShell, url) => {
      // biome-ignore lint/suspicious/noDocumentCookie: the test needs a cookie that the server must not get
      document.cookie = 'page=secret';
      element.options = { network: { allow: ['open', 'private', 'moved'].map((path) => `${url}/${path}`) } };
      element.commands = [
        {
          name: 'get',
          summary: 'Fetch from the page',
          run: async ({ args, fetch, stdout }) => stdout.write(await (await fetch(args[0])).text()),
        },
      ];
      await element.reset();
    }, origin);
    const run = (script: string): Promise<string> => terminal.exec(`U=${origin}; { ${script}; } 2>&1`);

    expect(await run('curl $U/open; wget -qO- $U/open; get $U/open')).toBe('hello\n'.repeat(3));
    expect(await run('curl $U/other')).toMatch(/^curl: \(9\) Refused by the network policy: .* not on the allowlist/);
    expect(await run('get $U/other')).toMatch(/^get: Refused by the network policy/);
    expect(await run('curl $U/private')).toMatch(/^curl: \(7\) Failed to fetch from .*CORS/);
    expect(await run('curl -L $U/moved')).toMatch(/^curl: \(9\) Refused by the network policy: .* redirects/);
    expect(seen.map(({ url }) => url)).toEqual(['/open', '/open', '/open', '/private', '/moved']);
    expect(seen.filter(({ headers }) => headers.cookie || headers.referer)).toEqual([]);
  } finally {
    server.close().closeAllConnections();
  }
});
