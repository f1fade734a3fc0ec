// Node's modules are fetched at run time, not imported, because `sandbox-shell/core` reaches this file and must also
// pass through a browser's bundler.
import type { Socket } from 'node:net';
import type { ConnectionControl } from '@sandbox-shell/core';
import { NetworkError } from '@sandbox-shell/core';

/** Gives the IP addresses of a host name. */
export type Resolver = (host: string) => Promise<readonly string[]>;

export async function resolveBySystem(host: string): Promise<string[]> {
  const found = await process.getBuiltinModule('node:dns/promises').lookup(host, { all: true });
  return found.map(({ address }) => address);
}

/** Resolves the name once, and connects only to addresses that the policy has passed, so DNS cannot change its answer. */
export async function connectChecked(
  host: string,
  port: number,
  control: ConnectionControl,
  resolve: Resolver,
): Promise<Socket> {
  const net = process.getBuiltinModule('node:net');
  const addresses = net.isIP(host) ? [host] : await resolve(host).catch(() => []);
  if (addresses.length === 0) throw new NetworkError('dns', `Could not resolve host: ${host}`);
  const allowed = allowedAmong(addresses, control).map((address) => ({ address, family: net.isIP(address) }));
  control.signal.throwIfAborted();
  return new Promise((connected, failed) => {
    const socket = net.connect({
      host,
      port,
      signal: control.signal,
      noDelay: true,
      autoSelectFamily: true,
      lookup: (_name, _options, answer) => setImmediate(answer, null, allowed),
    });
    socket.once('connect', () => connected(socket));
    socket.on('error', ({ code }: NodeJS.ErrnoException) => {
      const reason = code === 'ECONNREFUSED' ? 'Connection refused' : code;
      failed(new NetworkError('connect', `Failed to connect to ${host} port ${port}: ${reason}`));
    });
  });
}

function allowedAmong(addresses: readonly string[], control: ConnectionControl): string[] {
  const refusals: unknown[] = [];
  const allowed = addresses.filter((address) => {
    try {
      control.checkAddress(address);
      return true;
    } catch (refusal) {
      refusals.push(refusal);
      return false;
    }
  });
  if (allowed.length === 0) throw refusals[0];
  return allowed;
}
