import { spawn } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { text } from 'node:stream/consumers';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { expect, test } from 'vitest';
import { CLI } from '../built-cli.test-support.ts';
import { listen } from '../listener/listen.ts';
import { atEnd, bash, connect, folder, serversFile } from './mcp.test-support.ts';

/** An MCP server with its own authorization server, whose user agrees to everything. */
async function guardedServer() {
  const state = { access: '', refresh: '', challenge: '', grants: [] as string[], clients: [] as string[] };
  const { url, close } = await listen({ defaultPort: 0 }, async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url, url);
    const json = (body: object, status = 200) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (pathname.includes('oauth-protected-resource'))
      return json({ resource: `${url}/mcp`, authorization_servers: [url] });
    if (pathname.includes('oauth-authorization-server')) {
      const endpoints = {
        authorization_endpoint: `${url}/authorize`,
        token_endpoint: `${url}/token`,
        registration_endpoint: `${url}/register`,
      };
      return json({
        issuer: url,
        ...endpoints,
        response_types_supported: ['code'],
        code_challenge_methods_supported: ['S256'],
      });
    }
    if (pathname === '/register') return json({ ...JSON.parse(await text(request)), client_id: 'registered' }, 201);
    if (pathname === '/authorize') {
      state.challenge = query.get('code_challenge');
      state.clients.push(query.get('client_id'));
      return response
        .writeHead(302, { location: `${query.get('redirect_uri')}?code=c&state=${query.get('state')}` })
        .end();
    }
    if (pathname === '/token') {
      const form = new URLSearchParams(await text(request));
      const proof = createHash('sha256')
        .update(`${form.get('code_verifier')}`)
        .digest('base64url');
      if (proof !== state.challenge && form.get('refresh_token') !== state.refresh)
        return json({ error: 'invalid_grant' }, 400);
      Object.assign(state, { access: randomUUID(), refresh: randomUUID() }).grants.push(form.get('grant_type'));
      return json({ access_token: state.access, refresh_token: state.refresh, token_type: 'Bearer' });
    }
    if (request.headers.authorization !== `Bearer ${state.access}`) return json({ error: 'invalid_token' }, 401);
    if (request.method !== 'POST') return json({}, 405);
    const server = new McpServer({ name: 'vault', version: '1' });
    server.registerTool('open', {}, () => ({ content: [{ type: 'text', text: 'gold' }] }));
    const transport = new StreamableHTTPServerTransport();
    await server.connect(transport);
    await transport.handleRequest(request, response);
  });
  atEnd(close);
  return { url: `${url}/mcp`, state };
}

const addressIn = (message: string): string => /sign in,? at (\S+)/.exec(message)?.[1];

test('the user signs in once; tokens are stored, refreshed and asked for again when revoked', async () => {
  const { url, state } = await guardedServer();
  const args = ['mcp', '--config', serversFile({ vault: { url } })];
  const first = await connect(args);
  const page = addressIn((await bash(first, 'vault open')).stderr);
  expect((await fetch(`${new URL(page).searchParams.get('redirect_uri')}?code=c&state=wrong`)).status).toBe(400);
  expect(await (await fetch(page)).text()).toContain('You are signed in');
  expect(await bash(first, 'vault open')).toMatchObject({ stdout: 'gold\n' });
  await first.close();
  const store = path.join(folder, 'sandbox-shell/oauth');
  expect(fs.readdirSync(store).map((file) => fs.statSync(path.join(store, file)).mode & 0o777)).toEqual([0o600]);

  const second = await connect(args);
  expect(await bash(second, 'vault open')).toMatchObject({ stdout: 'gold\n' });
  state.access = 'expired';
  expect(await bash(second, 'vault open')).toMatchObject({ stdout: 'gold\n' });
  expect(state.grants).toEqual(['authorization_code', 'refresh_token']);

  state.access = state.refresh = 'revoked';
  await fetch(addressIn((await bash(second, 'vault open')).stderr));
  expect(await bash(second, 'vault open')).toMatchObject({ stdout: 'gold\n' });
});

test('--login waits for the sign-in, and --logout forgets it', async () => {
  const { url, state } = await guardedServer();
  const config = serversFile({ vault: { url, oauth: { clientId: 'mine' } } });
  const run = async (flag: string, visit: (page: string) => Promise<unknown> = fetch) => {
    const env = { XDG_CONFIG_HOME: folder, BROWSER: path.join(folder, 'no-browser') };
    const child = spawn(process.execPath, [CLI, 'mcp', '--config', config, flag], { env });
    const exited = once(child, 'exit');
    let last = '';
    for await (const line of readline.createInterface(child.stdout)) {
      if (addressIn(line)) await visit(addressIn(line));
      else last = line;
    }
    return [last, (await exited)[0]];
  };
  const decline = (page: string) => {
    const query = new URL(page).searchParams;
    return fetch(`${query.get('redirect_uri')}?error=access_denied&state=${query.get('state')}`);
  };
  expect(await run('--login')).toEqual(['vault: 1 tool', 0]);
  expect(await run('--login', decline)).toEqual(['vault: 1 tool', 0]);
  expect(state.clients).toEqual(['mine']);
  expect(await run('--logout')).toEqual(['vault: signed out', 0]);
  expect(await run('--login', decline)).toEqual(['vault: the sign-in failed: access_denied', 1]);
});
