// The only part of the network that loads with the shell.
import type { NetworkOptions, NetworkUsage } from './api.ts';

/** One shell's way out, and what it has used. */
export interface NetworkAccess {
  readonly options: NetworkOptions;
  readonly usage: { -readonly [Name in keyof NetworkUsage]: number };
}

export function networkAccess(option: NetworkOptions | 'off' | 'full' = 'off'): NetworkAccess | undefined {
  const options = typeof option === 'string' ? { policy: option } : option;
  if (typeof options !== 'object' || !['off', 'allowlist', 'full'].includes(options.policy ?? 'allowlist'))
    throw new TypeError("The network policy must be 'off', 'allowlist' or 'full'");
  if (options.policy === 'off') return undefined;
  return { options, usage: { requests: 0, refused: 0, bytesSent: 0, bytesReceived: 0, timeMs: 0 } };
}
