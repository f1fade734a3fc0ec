// MCP's two transports over HTTP, with their sessions.
import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { SSEServerTransport } from '@modelcontextprotocol/sdk/server/sse.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';

export interface Endpoint {
  readonly path: string;
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
}

type Connect = (transport: Transport) => Promise<{ closed: Promise<void> }>;

const MOST_SESSIONS = 256;
const NO_SESSION = 'There is no such session. Start another.';

/** Clients seldom say goodbye, so the session that has been quiet the longest makes room for a new one. */
class Sessions<Session extends Transport> {
  private readonly byId = new Map<string, Session>();

  add(id: string, session: Session, closed: Promise<void>): void {
    this.byId.set(id, session);
    void closed.then(() => this.byId.delete(id));
    if (this.byId.size > MOST_SESSIONS) void this.byId.values().next().value?.close();
  }

  use(id: string): Session | undefined {
    const session = this.byId.get(id);
    this.byId.delete(id);
    if (session) this.byId.set(id, session);
    return session;
  }
}

const addressOf = ({ url = '' }: IncomingMessage): URL => new URL(url, 'http://localhost');

function notFound(response: ServerResponse, message: string): void {
  const body = { jsonrpc: '2.0', id: null, error: { code: -32001, message } };
  response.writeHead(404, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
}

export function httpEndpoint(connect: Connect): Endpoint {
  const path = '/mcp';
  const sessions = new Sessions<StreamableHTTPServerTransport>();
  const handle: Endpoint['handle'] = async (request, response) => {
    if (addressOf(request).pathname !== path) return notFound(response, `MCP is served at ${path}.`);
    const id = request.headers['mcp-session-id'];
    if (id !== undefined) {
      const session = sessions.use(`${id}`);
      return session ? session.handleRequest(request, response) : notFound(response, NO_SESSION);
    }
    const session: StreamableHTTPServerTransport = new StreamableHTTPServerTransport({
      sessionIdGenerator: randomUUID,
      onsessioninitialized: (newId) => sessions.add(newId, session, closed),
    });
    const { closed } = await connect(session);
    await session.handleRequest(request, response);
    if (session.sessionId === undefined) await session.close();
  };
  return { path, handle };
}

export function sseEndpoint(connect: Connect): Endpoint {
  const [path, messages] = ['/sse', '/messages'];
  const sessions = new Sessions<SSEServerTransport>();
  const handle: Endpoint['handle'] = async (request, response) => {
    const { pathname, searchParams } = addressOf(request);
    if (request.method === 'GET' && pathname === path) {
      const session = new SSEServerTransport(messages, response);
      return sessions.add(session.sessionId, session, (await connect(session)).closed);
    }
    if (request.method !== 'POST' || pathname !== messages) return notFound(response, `MCP is served at GET ${path}.`);
    const session = sessions.use(searchParams.get('sessionId') ?? '');
    return session ? session.handlePostMessage(request, response) : notFound(response, NO_SESSION);
  };
  return { path, handle };
}
