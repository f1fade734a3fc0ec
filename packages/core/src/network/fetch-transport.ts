import type { Transport, TransportRequest, TransportResponse } from './api.ts';
import { NetworkError } from './errors.ts';
import { withoutHeaders } from './headers.ts';
import { refusal } from './policy.ts';

/** The browser's way out. It never sends the page's cookies or address. */
export const fetchTransport: Transport = { send };

async function send({ url, method, headers, body, signal }: TransportRequest): Promise<TransportResponse> {
  // On a server, `fetch` would reach private addresses unchecked.
  if ('getBuiltinModule' in (Reflect.get(globalThis, 'process') ?? {}))
    throw refusal('in Node, `network.transport` must be set');
  if (body && (method === 'GET' || method === 'HEAD'))
    throw new NetworkError('request', `A browser cannot send a body with ${method}`);
  const { host } = new URL(url);
  const response = await fetch(url, {
    method,
    // Some browsers would send it, and ask the server's leave first, which few servers give.
    headers: withoutHeaders(headers, ['user-agent']).map(([name, value]): [string, string] => [name, value]),
    body: body?.slice(),
    signal,
    redirect: 'manual',
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
    cache: 'no-store',
  }).catch(() => {
    const causes = "it is unreachable, or the browser blocked the request (CORS, mixed content or the page's CSP)";
    throw new NetworkError('connect', `Failed to fetch from ${host}: ${causes}`);
  });
  if (response.type === 'opaqueredirect')
    throw refusal(`${host} redirects, and the browser hides where to, so the target cannot be checked`);
  const { status, statusText } = response;
  return { status, statusText, headers: [...response.headers], body: response.body ? chunksOf(response.body) : [] };
}

// Safari's streams cannot be iterated.
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}
