import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { OAuthClientProvider } from '@modelcontextprotocol/sdk/client/auth.js';
import type {
  OAuthClientInformationMixed,
  OAuthClientMetadata,
  OAuthTokens,
} from '@modelcontextprotocol/sdk/shared/auth.js';
import { messageOf } from '@sandbox-shell/agent/wording';
import { type Listener, listen } from '../listener/listen.ts';
import type { OAuthSettings } from './servers-file.ts';
import { TokenStore } from './token-store.ts';

export interface PendingSignIn {
  /** The page for the user to open. */
  readonly url: string;
  /** Resolves when the user is back, with the reason if that brought no tokens. */
  readonly ended: Promise<string | undefined>;
}

const CALLBACK = '/callback';

/** The SDK runs the protocol. This keeps its tokens, and takes the user's return from the browser on loopback. */
export class OAuth implements OAuthClientProvider {
  pending?: PendingSignIn;
  redirectUrl = `http://127.0.0.1${CALLBACK}`;
  /** Trades a code for tokens, through the transport that was refused. */
  redeem?: (code: string) => Promise<void>;
  private readonly store: TokenStore;
  private listener?: Promise<Listener>;
  private secret = '';
  private verifier = '';
  private end?: (failure?: string) => void;

  constructor(
    url: string,
    private readonly settings: OAuthSettings,
    private readonly onSignedIn: () => void,
  ) {
    this.store = new TokenStore(url);
  }

  get clientMetadata(): OAuthClientMetadata {
    return {
      client_name: 'sandbox-shell',
      redirect_uris: [this.redirectUrl],
      grant_types: ['authorization_code', 'refresh_token'],
      response_types: ['code'],
      token_endpoint_auth_method: 'none',
      scope: this.settings.scope,
    };
  }

  /** The SDK asks this before it needs `redirectUrl`, so the port is open only once a server has refused a request. */
  async clientInformation(): Promise<OAuthClientInformationMixed | undefined> {
    const { client, port = 0 } = this.store.read();
    const { clientId, clientSecret, callbackPort } = this.settings;
    this.listener ??= this.listenOn(callbackPort ?? port).catch((error) => {
      if (callbackPort === undefined) return this.listenOn(0);
      this.listener = undefined;
      throw error;
    });
    this.redirectUrl = (await this.listener).url + CALLBACK;
    if (clientId === undefined) return client;
    return { ...(client?.client_id === clientId && client), client_id: clientId, client_secret: clientSecret };
  }

  saveClientInformation(client: OAuthClientInformationMixed): void {
    const isConfigured = client.client_id === this.settings.clientId;
    const port = Number(new URL(this.redirectUrl).port);
    this.store.update({ client: isConfigured ? { ...client, client_secret: undefined } : client, port });
  }

  tokens(): OAuthTokens | undefined {
    return this.store.read().tokens;
  }

  saveTokens(tokens: OAuthTokens): void {
    this.store.update({ tokens });
    if (!this.pending) void this.close();
  }

  invalidateCredentials(scope: string): void {
    if (scope === 'all' || scope === 'client') this.store.erase();
    else if (scope === 'tokens') this.store.update({ tokens: undefined });
  }

  state(): string {
    this.secret ||= randomUUID();
    return this.secret;
  }

  saveCodeVerifier(verifier: string): void {
    this.verifier = verifier;
  }

  codeVerifier(): string {
    return this.verifier;
  }

  redirectToAuthorization(url: URL): void {
    if (!/^https?:$/.test(url.protocol)) throw new Error('its sign-in page is not a web address');
    const ended =
      this.pending?.ended ??
      new Promise<string | undefined>((resolve) => {
        this.end = resolve;
      });
    this.pending = { url: url.href, ended };
  }

  async close(): Promise<void> {
    const { listener } = this;
    this.listener = undefined;
    await (await listener?.catch(() => undefined))?.close();
  }

  private listenOn(port: number): Promise<Listener> {
    // A browser brings no token. The secret in `state` stands in for one.
    return listen({ defaultPort: port, isPublic: () => true }, (request, response) => this.welcome(request, response));
  }

  private async welcome(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams: query } = new URL(request.url ?? '', this.redirectUrl);
    const answer = (status: number, text: string): Promise<void> =>
      new Promise((resolve) => {
        response
          .on('close', resolve)
          .writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' })
          .end(`${text}\n`);
      });
    if (pathname !== CALLBACK || !this.pending || !this.secret || query.get('state') !== this.secret)
      return answer(400, 'This is not the sign-in that sandbox-shell is waiting for.');
    this.secret = '';
    const code = query.get('code');
    const failure = code
      ? await this.redeem?.(code).then(() => undefined, messageOf)
      : (query.get('error_description') ?? query.get('error') ?? 'no code came back');
    const isSignedIn = failure === undefined;
    this.pending = undefined;
    const answered = isSignedIn
      ? answer(200, 'You are signed in, and can close this page.')
      : answer(400, `The sign-in failed: ${failure}`);
    if (!response.destroyed) await answered;
    void this.close();
    if (isSignedIn) this.onSignedIn();
    this.end?.(failure);
  }
}
