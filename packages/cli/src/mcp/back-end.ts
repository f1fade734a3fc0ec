import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { SSEClientTransport } from '@modelcontextprotocol/sdk/client/sse.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport, StreamableHTTPError } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { OAuthError } from '@modelcontextprotocol/sdk/server/auth/errors.js';
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import {
  type CallToolResult,
  ErrorCode,
  ListToolsResultSchema,
  McpError,
  type Tool,
  ToolListChangedNotificationSchema,
} from '@modelcontextprotocol/sdk/types.js';
import { CfWorkerJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/cfworker';
import type { JsonObject } from '@sandbox-shell/agent/json-schema';
import { VERSION } from '@sandbox-shell/core';
import { causeOf } from '../host-files.ts';
import { OAuth, type PendingSignIn } from './oauth.ts';
import { type ServerEntry, timeoutOf } from './servers-file.ts';
import { callTool } from './tool-call.ts';

export type CallOptions = Pick<RequestOptions, 'signal' | 'onprogress'>;

const MOST_PAGES = 1000;
const LARGEST_MESSAGE = 256 * 2 ** 20;

const statusOf = (error: unknown): number | undefined =>
  error instanceof StreamableHTTPError ? error.code : undefined;

/** One MCP server. It connects when it is needed, and again after a failure. */
export class BackEnd {
  /** What it offered when last asked. */
  knownTools?: readonly Tool[];
  /** Why it is unavailable, if it is. */
  failure?: string;
  private connection?: Promise<Client>;
  private client?: Client;
  private listing?: Promise<readonly Tool[]>;
  private oauth?: OAuth;
  private readonly timeout: number;
  private isClosed = false;

  /** `onChange` is called when `knownTools` or `failure` has changed. */
  constructor(
    readonly name: string,
    readonly entry: ServerEntry,
    private readonly onChange: (backEnd: BackEnd) => void,
  ) {
    this.timeout = timeoutOf(entry);
  }

  get signIn(): PendingSignIn | undefined {
    return this.oauth?.pending;
  }

  tools(): Promise<readonly Tool[]> {
    this.listing ??= this.use((client) => this.listAll(client)).then(
      (tools) => {
        this.settle(tools, undefined);
        return tools;
      },
      (error: Error) => {
        this.listing = undefined;
        this.settle(this.knownTools, error.message);
        throw error;
      },
    );
    return this.listing;
  }

  async call(tool: Tool, input: JsonObject, options: CallOptions): Promise<CallToolResult> {
    try {
      return await this.use((client) => callTool(client, tool, input, { ...options, timeout: this.timeout }));
    } catch (error) {
      // The SDK reports a cancellation as a timeout.
      options.signal?.throwIfAborted();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([this.disconnect(), this.oauth?.close()]);
  }

  private settle(tools: readonly Tool[] | undefined, failure: string | undefined): void {
    const isNews = failure !== this.failure || JSON.stringify(tools) !== JSON.stringify(this.knownTools);
    this.knownTools = tools;
    this.failure = failure;
    if (isNews && !this.isClosed) this.onChange(this);
  }

  private readonly refresh = (): void => {
    this.listing = undefined;
    this.tools().catch(() => {});
  };

  private async listAll(client: Client): Promise<Tool[]> {
    const tools: Tool[] = [];
    let cursor: string | undefined;
    for (let count = 0; count < MOST_PAGES && client.getServerCapabilities()?.tools; count++) {
      const request = { method: 'tools/list', params: { cursor } };
      const page = await client.request(request, ListToolsResultSchema, { timeout: this.timeout });
      tools.push(...page.tools);
      cursor = page.nextCursor;
      if (!cursor) break;
    }
    return tools;
  }

  /** Rejects with a reason that is fit to show. */
  private async use<T>(work: (client: Client) => Promise<T>): Promise<T> {
    if (this.signIn) throw new Error(this.explain(undefined));
    const wasConnected = this.connection !== undefined;
    this.connection ??= this.connect();
    const { connection } = this;
    let client: Client | undefined;
    try {
      client = await connection;
      return await work(client);
    } catch (error) {
      const isAnswer = client && error instanceof McpError;
      if (!isAnswer && this.connection === connection) void this.disconnect();
      // The server has forgotten the session and did nothing, so it is safe to ask again.
      if (wasConnected && client && statusOf(error) === 404) return this.use(work);
      throw new Error(this.explain(error));
    }
  }

  private explain(error: unknown): string {
    if (this.signIn) return `the user must sign in, at ${this.signIn.url}`;
    if (error instanceof McpError && error.code === ErrorCode.RequestTimeout)
      return `no answer within ${this.timeout / 1000} s`;
    if (error instanceof McpError && error.code === ErrorCode.ConnectionClosed) return 'the server has stopped';
    if (error instanceof OAuthError)
      return `it wants authorization, and OAuth failed (${error.message || error.errorCode}); does it need a header?`;
    const { cause, syscall, path } = error as NodeJS.ErrnoException;
    if (syscall?.startsWith('spawn')) return `cannot start ${path}: ${causeOf(error)}`;
    if (cause instanceof Error) return `cannot connect: ${causeOf(cause) || causeOf(error)}`;
    return statusOf(error) ? `status ${statusOf(error)}: ${causeOf(error)}` : causeOf(error);
  }

  private async disconnect(): Promise<void> {
    const { client } = this;
    this.client = this.connection = this.listing = undefined;
    await client?.close();
  }

  private async connect(): Promise<Client> {
    const { entry } = this;
    const { command, args, env, cwd, type, missingVariable } = entry;
    if (missingVariable) throw new Error(`the variable ${missingVariable} is not set`);
    if (command !== undefined)
      return this.open(new StdioClientTransport({ command, args, env, cwd, maxBufferSize: LARGEST_MESSAGE }));
    try {
      return await this.open(this.remoteTransport(entry, type === 'sse'));
    } catch (error) {
      const mayBeOlder = type === undefined && [400, 404, 405].includes(statusOf(error) ?? 0);
      if (!mayBeOlder) throw error;
      return this.open(this.remoteTransport(entry, true));
    }
  }

  private remoteTransport({ url = '', headers = {}, oauth = true }: ServerEntry, isSse: boolean): Transport {
    if (!/^https?:\/\//.test(url) || !URL.canParse(url)) throw new Error('its url is not a web address');
    if (oauth && !new Headers(headers).has('authorization'))
      this.oauth ??= new OAuth(url, oauth === true ? {} : oauth, this.refresh);
    const Remote = isSse ? SSEClientTransport : StreamableHTTPClientTransport;
    const transport = new Remote(new URL(url), { requestInit: { headers }, authProvider: this.oauth });
    if (this.oauth) this.oauth.redeem = (code) => transport.finishAuth(code);
    return transport;
  }

  private async open(transport: Transport): Promise<Client> {
    if (this.isClosed) throw new Error('it has been closed');
    const jsonSchemaValidator = new CfWorkerJsonSchemaValidator();
    const client = new Client({ name: 'sandbox-shell', version: VERSION }, { jsonSchemaValidator });
    this.client = client;
    client.setNotificationHandler(ToolListChangedNotificationSchema, this.refresh);
    // The SDK's own timeout does not cover the wait for an SSE stream to open.
    let timer: NodeJS.Timeout | undefined;
    const overdue = new Promise((_, reject) => {
      timer = setTimeout(reject, this.timeout, new McpError(ErrorCode.RequestTimeout, 'timed out'));
    });
    await Promise.race([client.connect(transport, { timeout: this.timeout }), overdue]).finally(() =>
      clearTimeout(timer),
    );
    client.onclose = () => this.client === client && void this.disconnect();
    return client;
  }
}
