import type { ShellOptions, Transport } from '@sandbox-shell/core';

const lazyNodeTransport: Transport = {
  checksAddresses: true,
  send: async (request) => (await import('./transport.ts')).nodeTransport().send(request),
};

/** In Node, gives a shell the transport that checks addresses, unless the host has chosen another. Safe in a browser. */
export function withDefaultTransport(options: ShellOptions = {}): ShellOptions {
  const network = options.network === 'full' ? ({ policy: 'full' } as const) : options.network;
  if (typeof network !== 'object' || !globalThis.process?.getBuiltinModule) return options;
  return { ...options, network: { ...network, transport: network.transport ?? lazyNodeTransport } };
}
