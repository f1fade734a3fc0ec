import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { type ListenOptions, listen } from './listen.ts';

async function start(options: Partial<ListenOptions> = {}) {
  const listener = await listen({ defaultPort: 0, ...options }, (_, response) => response.end('in'));
  onTestFinished(() => listener.close());
  const ask = async (headers: Record<string, string> = {}, method = 'GET', path = '/'): Promise<IncomingMessage> =>
    (await once(http.request(listener.url + path, { method, headers }).end(), 'response'))[0].resume();
  return { ...listener, ask, status: async (...args: Parameters<typeof ask>) => (await ask(...args)).statusCode };
}

test('listens on loopback, and answers only to its own names', async () => {
  const { url, status } = await start({ allowHost: ['Shell.test'] });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  for (const host of ['localhost:1', '[::1]:1', 'shell.test']) expect(await status({ host })).toBe(200);
  for (const host of ['other.test', 'localhost.other.test', 'a@localhost']) expect(await status({ host })).toBe(403);
});

test('refuses pages on other origins, unless they are listed', async () => {
  const { url, ask, status } = await start({ corsOrigin: ['https://app.test/'] });
  expect(await status({ origin: url }, 'POST')).toBe(200);
  for (const origin of ['https://other.test', 'null', 'http://127.0.0.1:1'])
    expect(await status({ origin }, 'POST')).toBe(403);
  const preflight = await ask({ origin: 'https://app.test' }, 'OPTIONS');
  expect([preflight.statusCode, preflight.headers['access-control-allow-origin']]).toEqual([204, 'https://app.test']);
});

test('demands the token, except for public paths', async () => {
  const { status } = await start({ token: 'sesame', isPublic: (path) => path === '/open' });
  expect(await status()).toBe(401);
  expect(await status({ authorization: 'Bearer sesam' })).toBe(401);
  expect(await status({ authorization: 'Bearer sesame' })).toBe(200);
  expect([await status({}, 'GET', '/open?x'), await status({}, 'POST', '/open')]).toEqual([200, 401]);
});

test('does not start beyond loopback, or for every origin, without a token', async () => {
  await expect(start({ addr: '0.0.0.0:0' })).rejects.toThrow('needs --token');
  await expect(start({ corsOrigin: ['*'] })).rejects.toThrow('needs --token');
});

test('says why an address cannot be used', async () => {
  const { url } = await start();
  await expect(start({ addr: new URL(url).port })).rejects.toThrow('address already in use');
  await expect(start({ addr: 'localhost:http' })).rejects.toThrow('not a port');
});
