import { encode, toLatin1 } from '../io/encoding.ts';
import type { NetworkAccess } from './access.ts';
import type { HeaderList } from './api.ts';
import { Connection, countingRefusal, type Requester, requireNetwork } from './connection.ts';
import { NetworkError } from './errors.ts';
import { fetchTransport } from './fetch-transport.ts';
import { headerValue, headerValues, isToken, isValidHeader, mergeHeaders, withoutHeaders } from './headers.ts';
import { type Permit, permit, refusal } from './policy.ts';
import { destinationOf } from './rules.ts';
import { base64, signatureHeaders } from './signing.ts';

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
/** The transport frames the message. A script that could would hide one request inside another. */
const FRAMING_HEADERS = ['host', 'content-length', 'transfer-encoding', 'connection', 'upgrade', 'expect'];
const METHOD_HEADERS = ['x-http-method-override', 'x-http-method', 'x-method-override'];
/** CONNECT opens a tunnel. The others send the request back, with the host's headers in it. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK'];

export interface HttpRequest {
  readonly url: URL;
  readonly method: string;
  /** One character for each byte, as `headerText` gives. */
  readonly headers: HeaderList;
  readonly body?: Uint8Array;
  readonly decompress?: boolean;
}

export interface HttpResponse {
  /** As the script made it: without what the host adds. */
  readonly request: HttpRequest;
  readonly status: number;
  readonly statusText: string;
  readonly headers: HeaderList;
  readonly body: AsyncIterable<Uint8Array>;
  /** Must be called. */
  close(): void;
}

export interface Timeouts {
  /** When to give up, as `Date.now()` tells the time. */
  readonly deadline?: number;
  /** How long to wait for the response to begin. */
  readonly responseMs?: number;
}

export const headerText = (text: string): string => toLatin1(encode(text));

export const basicAuthorization = (credentials: string): string => `Basic ${base64(encode(credentials))}`;

export function parseUrl(text: string, base?: URL): URL {
  if (!URL.canParse(text, base)) throw new NetworkError('request', `Malformed URL: ${text}`);
  return new URL(text, base);
}

const sizeOf = (headers: HeaderList): number =>
  headers.reduce((sum, [name, value]) => sum + name.length + value.length, 0);

/** Makes one request under the policy. Failures are `NetworkError`s. */
export async function send(requester: Requester, request: HttpRequest, timeouts: Timeouts = {}): Promise<HttpResponse> {
  const network = requireNetwork(requester);
  const { transport = fetchTransport, signing } = network.options;
  const { method, body, decompress = false } = request;
  checkForm(request);
  const allowed = countingRefusal(network, () => permitRequest(network, request, transport.checksAddresses));
  const url = new URL(request.url.origin + request.url.pathname + request.url.search);
  const ownHeaders = mergeHeaders(credentialsIn(request.url), withoutHeaders(request.headers, FRAMING_HEADERS));
  const size = url.href.length + sizeOf(ownHeaders) + (body?.length ?? 0);
  const connection = new Connection(network, requester.task, allowed, size);
  try {
    if (timeouts.deadline) connection.closeAfter(timeouts.deadline - Date.now(), 'Operation timed out');
    const answered = connection.closeAfter(timeouts.responseMs ?? Infinity, `Timed out waiting for ${url.host}`);
    const response = await connection.wait(async () => {
      const signature = signing ? await signatureHeaders(signing, { url, method, body }) : [];
      const headers = mergeHeaders(ownHeaders, [...allowed.headers, ...signature]);
      return transport.send({ url: url.href, method, headers, body, decompress, ...connection.control });
    });
    answered();
    const { status, statusText, headers } = response;
    connection.received(sizeOf(headers), { body: false });
    return {
      request,
      status,
      statusText,
      headers,
      body: connection.receive(response.body),
      close: () => connection.close(),
    };
  } catch (error) {
    connection.close();
    throw error;
  }
}

function checkForm({ url, method, headers }: HttpRequest): void {
  if (url.protocol !== 'http:' && url.protocol !== 'https:')
    throw new NetworkError('request', `Protocol "${url.protocol.slice(0, -1)}" not supported`);
  if (!isToken(method)) throw new NetworkError('request', `Invalid method: ${JSON.stringify(method)}`);
  const invalid = headers.find((header) => !isValidHeader(header));
  if (invalid) throw new NetworkError('request', `Invalid header: ${JSON.stringify(invalid[0])}`);
}

function permitRequest({ options }: NetworkAccess, { url, method, headers }: HttpRequest, checks?: boolean): Permit {
  const methods = [method, ...METHOD_HEADERS.flatMap((name) => headerValues(headers, name))].map((name) =>
    name.trim().toUpperCase(),
  );
  const forbidden = methods.find((name) => FORBIDDEN_METHODS.includes(name));
  if (forbidden) throw refusal(`the method ${forbidden} is never allowed`);
  if (headerValues(headers, 'host').some((host) => host.toLowerCase() !== url.host))
    throw refusal('the Host header must name the host in the URL');
  return permit(options, destinationOf(url, methods), checks);
}

function credentialsIn({ username, password }: URL): HeaderList {
  if (!username && !password) return [];
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return [['Authorization', `Basic ${btoa(bytes)}`]];
}

export const isRedirect = ({ status, headers }: HttpResponse): boolean =>
  REDIRECT_STATUSES.includes(status) && headerValue(headers, 'location') !== undefined;

/** The request that a redirect asks for. Credentials never follow it to another origin. */
export function redirectFrom({ request, status, headers }: HttpResponse): HttpRequest {
  const location = headerValue(headers, 'location') ?? '';
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const url = parseUrl(escaped, request.url);
  const dropped = url.origin === request.url.origin ? [] : ['authorization', 'cookie', 'host'];
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
  if (!becomesGet) return { ...request, url, headers: withoutHeaders(request.headers, dropped) };
  const remaining = withoutHeaders(request.headers, [...dropped, 'content-type']);
  return { ...request, url, method: 'GET', headers: remaining, body: undefined };
}

/** Follows redirects. `step` makes each request, so that each one meets the policy. */
export async function follow(
  first: HttpRequest,
  maxRedirects: number,
  step: (request: HttpRequest) => Promise<HttpResponse>,
): Promise<HttpResponse> {
  let response = await step(first);
  for (let count = 0; isRedirect(response); count++) {
    response.close();
    if (count >= maxRedirects) throw new NetworkError('redirects', `Maximum (${maxRedirects}) redirects followed`);
    response = await step(redirectFrom(response));
  }
  return response;
}
