import { concatBytes } from '../io/encoding.ts';
import type { Requester } from './connection.ts';
import { follow, type HttpRequest, type HttpResponse, parseUrl, send } from './http.ts';
import { type FetchOptions, toPlainOptions, toResponse } from './web-objects.ts';

const MAX_REDIRECTS = 20;

/** `fetch`, under the shell's policy. The body has all arrived when it resolves, so nothing is left open. */
export async function guardedFetch(requester: Requester, url: string | URL, options?: FetchOptions): Promise<Response> {
  const { redirect, ...plain } = await requester.task.wait(toPlainOptions(options));
  const request = { ...plain, url: parseUrl(String(url)), decompress: true };
  const step = (next: HttpRequest): Promise<HttpResponse> => send(requester, next);
  const response = await (redirect === 'manual' ? step(request) : follow(request, MAX_REDIRECTS, step));
  try {
    const pieces: Uint8Array[] = [];
    for await (const bytes of response.body) pieces.push(bytes);
    return toResponse({ ...response, url: response.request.url.href, body: concatBytes(pieces) });
  } finally {
    response.close();
  }
}
