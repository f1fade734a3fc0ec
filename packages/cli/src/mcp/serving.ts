// Offers tools to MCP clients, over any of the three transports.
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { ProgressCallback } from '@modelcontextprotocol/sdk/shared/protocol.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import {
  CallToolRequestSchema,
  type CallToolResult,
  ListToolsRequestSchema,
  type Tool,
} from '@modelcontextprotocol/sdk/types.js';
import { CfWorkerJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/cfworker';
import type { JsonObject } from '@sandbox-shell/agent/json-schema';
import { messageOf } from '@sandbox-shell/agent/wording';
import { type OptionTable, type OptionValues, UsageError, VERSION } from '@sandbox-shell/core';
import { listen, listenerFlags } from '../listener/listen.ts';
import { untilStopped } from '../subcommand.ts';
import type { CallOptions } from './back-end.ts';
import type { BackEnds } from './back-ends.ts';
import { errorResult } from './results.ts';

export const servingFlags = {
  transport: {
    value: 'NAME',
    choices: ['stdio', 'http', 'sse'],
    help: 'how clients connect; the default is stdio, or http with --addr',
  },
  ...listenerFlags,
} as const satisfies OptionTable;

type ServingFlags = OptionValues<typeof servingFlags>;

export interface Offer {
  readonly instructions?: string;
  tools(): Tool[];
  /** A rejection becomes a result that is marked as an error. */
  call(name: string, input: JsonObject, options: CallOptions): Promise<CallToolResult>;
}

const DEFAULT_PORT = 8765;
const LARGEST_MESSAGE = 64 * 2 ** 20;

/** Each connection needs a server of its own. They all share the offer. */
class Servers {
  private readonly open = new Set<Server>();
  private readonly calls = new Set<Promise<unknown>>();
  /** Those that hold a listing, which a change makes stale. */
  private readonly informed = new WeakSet<Server>();

  constructor(
    private readonly offer: Offer,
    private readonly backEnds: BackEnds,
  ) {
    backEnds.onChange = () => {
      for (const server of this.open) if (this.informed.has(server)) server.sendToolListChanged().catch(() => {});
    };
  }

  /** Gives a promise of the connection's end. */
  readonly connect = async (transport: Transport): Promise<{ closed: Promise<void> }> => {
    const server = new Server(
      { name: 'sandbox-shell', version: VERSION },
      {
        capabilities: { tools: { listChanged: true } },
        instructions: this.offer.instructions,
        jsonSchemaValidator: new CfWorkerJsonSchemaValidator(),
      },
    );
    server.setRequestHandler(ListToolsRequestSchema, async () => {
      await this.track(this.backEnds.started);
      this.informed.add(server);
      return { tools: this.offer.tools() };
    });
    server.setRequestHandler(CallToolRequestSchema, ({ params }, { signal, sendNotification }) => {
      const progressToken = params._meta?.progressToken;
      const onprogress: ProgressCallback = (progress) => {
        if (progressToken === undefined) return;
        sendNotification({ method: 'notifications/progress', params: { ...progress, progressToken } }).catch(() => {});
      };
      const result = this.offer.call(params.name, params.arguments ?? {}, { signal, onprogress });
      return this.track(result.catch((error) => errorResult(messageOf(error))));
    });
    const closed = new Promise<void>((resolve) => {
      server.onclose = () => {
        this.open.delete(server);
        resolve();
      };
    });
    this.open.add(server);
    await server.connect(transport);
    return { closed };
  };

  /** Resolves once every request so far has been answered. */
  async idle(): Promise<void> {
    await new Promise(setImmediate);
    await Promise.all(this.calls);
    await new Promise(setImmediate);
  }

  /** This cancels the calls that are running. */
  async close(): Promise<void> {
    await Promise.all([...this.open].map((server) => server.close()));
    await this.idle();
  }

  private track<T>(call: Promise<T>): Promise<T> {
    this.calls.add(call);
    return call.finally(() => this.calls.delete(call));
  }
}

/** Refuses the flags of a listener where there will be none. */
export function transportOf({ transport, addr, token, corsOrigin, allowHost }: ServingFlags): 'stdio' | 'http' | 'sse' {
  const chosen = transport ?? (addr === undefined ? 'stdio' : 'http');
  if (chosen === 'stdio' && [addr, token, ...corsOrigin, ...allowHost].some((value) => value !== undefined))
    throw new UsageError('--addr, --token, --cors-origin and --allow-host need --transport http or sse');
  return chosen;
}

/** Serves until the process is told to stop, or the client on standard input has gone. */
export async function serveOffer(flags: ServingFlags, offer: Offer, backEnds: BackEnds): Promise<void> {
  const servers = new Servers(offer, backEnds);
  const transport = transportOf(flags);
  const stopped = untilStopped();
  if (transport === 'stdio') {
    const answered = new Promise((resolve) => process.stdin.once('end', resolve)).then(() => servers.idle());
    const stdio = new StdioServerTransport(undefined, undefined, { maxBufferSize: LARGEST_MESSAGE });
    await Promise.race([stopped, answered, (await servers.connect(stdio)).closed]);
    return servers.close();
  }
  const { httpEndpoint, sseEndpoint } = await import('./endpoints.ts');
  const { path, handle } = (transport === 'http' ? httpEndpoint : sseEndpoint)(servers.connect);
  const listener = await listen({ ...flags, defaultPort: DEFAULT_PORT }, handle);
  process.stdout.write(`Listening on ${listener.url}${path}\n`);
  await stopped;
  await servers.close();
  await listener.close();
}
