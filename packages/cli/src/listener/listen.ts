import { once } from 'node:events';
import http, { type IncomingMessage, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv4 } from 'node:net';
import { CommandError, type OptionTable, type OptionValues, UsageError } from '@sandbox-shell/core';
import { causeOf } from '../host-files.ts';
import { parsePort } from '../settings/network.ts';
import { checkSource, checkToken, type Guard } from './guard.ts';

/** The flags of every subcommand that listens. */
export const listenerFlags = {
  addr: { value: '[HOST:]PORT', help: 'where to listen; the default host is 127.0.0.1, and port 0 is any' },
  token: { value: 'TOKEN', help: 'demand this bearer token (or $SANDBOX_SHELL_TOKEN); needed beyond loopback' },
  corsOrigin: { value: 'ORIGIN', repeat: true, help: 'let pages on this origin call; * needs a token' },
  allowHost: { value: 'NAME', repeat: true, help: 'answer to this host name too' },
} as const satisfies OptionTable;

export interface ListenOptions extends Partial<OptionValues<typeof listenerFlags>> {
  readonly defaultPort: number;
  /** Whether a GET of this path needs no token, because it tells nothing. */
  readonly isPublic?: (path: string) => boolean;
}

export interface Listener {
  /** Such as `http://127.0.0.1:8080`. */
  readonly url: string;
  /** Ends open connections too. */
  close(): Promise<void>;
}

type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

const isLoopback = (host: string): boolean =>
  host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));

function parseAddress({ addr = '', defaultPort }: ListenOptions): { host: string; port: number } {
  const match = /^(?:\[(.+)\]|([^:]*))(?::(.*))?$/.exec(/^\d+$/.test(addr) ? `:${addr}` : addr);
  const [, bracketed, name, port = `${defaultPort}`] = match ?? [];
  return { host: bracketed || name || '127.0.0.1', port: parsePort(port, '--addr') };
}

function parseOrigin(text: string): string {
  if (text === '*') return text;
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new UsageError(`--cors-origin: '${text}' is not an origin, such as https://example.com`);
}

function guardFor(host: string, { token: given, corsOrigin = [], allowHost = [] }: ListenOptions): Guard {
  const token = given || process.env.SANDBOX_SHELL_TOKEN || undefined;
  const origins = corsOrigin.flatMap((list) => list.split(',')).map(parseOrigin);
  const opening = !isLoopback(host) ? `listening on ${host}` : origins.includes('*') && "--cors-origin '*'";
  if (opening && !token) throw new UsageError(`${opening} needs --token or $SANDBOX_SHELL_TOKEN`);
  return { hosts: [host, ...allowHost].map((name) => name.toLowerCase()), origins, token };
}

function sendError(response: ServerResponse, status: number, error: string): void {
  if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify({ error }));
}

/** Answers refusals and preflights itself, and says whether the request goes on. */
function admit(request: IncomingMessage, response: ServerResponse, guard: Guard, isPublic: boolean): boolean {
  const { headers, method } = request;
  const stranger = checkSource(headers, guard);
  response.setHeader('Vary', 'Origin').setHeader('X-Content-Type-Options', 'nosniff');
  if (!stranger && headers.origin) {
    response.setHeader('Access-Control-Allow-Origin', headers.origin).setHeader('Access-Control-Expose-Headers', '*');
    if (method === 'OPTIONS') {
      response.setHeader('Access-Control-Allow-Methods', 'GET, POST, DELETE');
      response.setHeader('Access-Control-Allow-Headers', '*, Authorization').writeHead(204).end();
      return false;
    }
  }
  const refusal = stranger ?? (isPublic ? undefined : checkToken(headers, guard));
  if (refusal) sendError(response, refusal.status, refusal.message);
  return !refusal;
}

/** Starts an HTTP server. `handle` sees only requests that have passed the checks of Host, Origin and token. */
export async function listen(options: ListenOptions, handle: Handler): Promise<Listener> {
  const { host, port } = parseAddress(options);
  const guard = guardFor(host, options);
  const server = http.createServer(async (request, response) => {
    const isPublic = request.method === 'GET' && options.isPublic?.(request.url?.split('?')[0] ?? '') === true;
    try {
      if (admit(request, response, guard, isPublic)) await handle(request, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else sendError(response, 500, causeOf(error));
    }
  });
  const shownHost = host.includes(':') ? `[${host}]` : host;
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw new CommandError(`cannot listen on ${shownHost}:${port}: ${causeOf(error)}`);
  });
  return {
    url: `http://${shownHost}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
