// Between the objects of `fetch` and plain data, which can also pass between threads.
import type { HeaderList } from './api.ts';

const STATUSES_WITHOUT_BODY = [204, 205, 304];

export type FetchOptions = Pick<RequestInit, 'method' | 'headers' | 'body'> & {
  readonly redirect?: 'follow' | 'manual';
};

export interface PlainOptions extends FetchOptions {
  readonly method: string;
  readonly headers: [string, string][];
  readonly body?: Uint8Array<ArrayBuffer>;
}

export interface PlainResponse extends Pick<Response, 'url' | 'status' | 'statusText'> {
  readonly headers: HeaderList;
  readonly body: Uint8Array;
}

export async function toPlainOptions({
  method = 'GET',
  headers,
  body,
  redirect,
}: FetchOptions = {}): Promise<PlainOptions> {
  // A Response turns every kind of body into bytes and a type, and unlike a Request it keeps all headers.
  const content = new Response(body);
  const all = new Headers(headers);
  const type = content.headers.get('content-type');
  if (type && !all.has('content-type')) all.set('content-type', type);
  const bytes = content.body ? new Uint8Array(await content.arrayBuffer()) : undefined;
  return { method: method.toUpperCase(), headers: [...all], body: bytes, redirect };
}

export function toResponse({ url, status, statusText, headers, body }: PlainResponse): Response {
  const response = new Response(STATUSES_WITHOUT_BODY.includes(status) ? null : body.slice(), {
    status,
    statusText,
    headers: headers.map(([name, value]): [string, string] => [name, value]),
  });
  return Object.defineProperty(response, 'url', { value: url });
}
