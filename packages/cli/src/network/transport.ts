import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import type { TransportRequest, TransportResponse } from '@sandbox-shell/core';
import { NetworkError, type Transport } from '@sandbox-shell/core';
import { connectChecked, type Resolver, resolveBySystem } from './checked-address.ts';

export interface NodeTransportOptions {
  /** Replaces the system's DNS lookup. */
  readonly resolve?: Resolver;
  /** Replaces the trusted certificate authorities, in PEM. */
  readonly ca?: string | readonly string[];
}

/** HTTP/1.1 on Node's own modules, with one connection for each request. It is the default in Node. */
export const nodeTransport = (options: NodeTransportOptions = {}): Transport => ({
  checksAddresses: true,
  send: (request) => send(request, options),
});

async function send(
  request: TransportRequest,
  { resolve = resolveBySystem, ca }: NodeTransportOptions,
): Promise<TransportResponse> {
  const { method, body, signal } = request;
  const url = new URL(request.url);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const isSecure = url.protocol === 'https:';
  const plain = await connectChecked(host, Number(url.port || (isSecure ? 443 : 80)), request, resolve);
  const socket = isSecure ? await secure(plain, host, ca) : plain;
  const hasBody = body !== undefined || /^(POST|PUT|PATCH)$/.test(method);
  const length = hasBody ? ['Content-Length', String(body?.length ?? 0)] : [];
  const response = await new Promise<IncomingMessage>((answered, failed) => {
    const headers = ['Host', url.host, ...request.headers.flat(), ...length];
    process
      .getBuiltinModule('node:http')
      .request({ path: url.pathname + url.search, method, headers, signal, createConnection: () => socket }, answered)
      .on('error', failed)
      .end(body);
  });
  // An error that comes before the body is read is thrown when it is.
  response.on('error', () => {});
  const { statusCode = 0, statusMessage = '', rawHeaders } = response;
  return {
    status: statusCode,
    statusText: statusMessage,
    headers: rawHeaders.flatMap((name, i) => (i % 2 === 0 ? [[name, rawHeaders[i + 1]] as const] : [])),
    body: chunksOf(request.decompress ? decompressed(response) : response),
  };
}

function secure(socket: Socket, host: string, ca: NodeTransportOptions['ca']): Promise<Socket> {
  const servername = process.getBuiltinModule('node:net').isIP(host) ? undefined : host;
  return new Promise((connected, failed) => {
    const tls = process.getBuiltinModule('node:tls').connect({ socket, host, servername, ca: ca && [ca].flat() });
    tls.once('secureConnect', () => connected(tls));
    tls.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      failed(new NetworkError('tls', `TLS with ${host} failed: ${code?.startsWith('ERR_SSL') ? code : message}`));
    });
  });
}

function decompressed(response: IncomingMessage): Readable {
  const encoding = response.headers['content-encoding']?.toLowerCase() ?? '';
  if (!/^(br|deflate|(x-)?gzip)$/.test(encoding)) return response;
  const zlib = process.getBuiltinModule('node:zlib');
  const decoder = encoding === 'br' ? zlib.createBrotliDecompress() : zlib.createUnzip();
  return process.getBuiltinModule('node:stream').pipeline(response, decoder, () => {});
}

// Buffers become plain arrays, whose `slice` copies, as the shell expects.
async function* chunksOf(stream: Readable): AsyncGenerator<Uint8Array> {
  try {
    for await (const buffer of stream) yield new Uint8Array(buffer);
  } catch (error) {
    const wasCut = (error as NodeJS.ErrnoException).code === 'ECONNRESET';
    throw wasCut ? new NetworkError('transfer', 'The connection closed before the response was complete') : error;
  }
}
