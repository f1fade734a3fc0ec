// The only part of the network that loads with the shell.
import { checkedLimits } from '../io/limits.ts';
import type { NetworkLimits, NetworkOptions, NetworkUsage } from './api.ts';

const DEFAULT_NETWORK_LIMITS: NetworkLimits = {
  requests: 10_000,
  bytesSent: 1_000_000_000,
  bytesReceived: 1_000_000_000,
  responseBytes: 10_000_000,
  timeMs: 120_000,
};

/** One shell's way out, and what it has used. */
export interface NetworkAccess {
  readonly options: NetworkOptions;
  readonly limits: NetworkLimits;
  readonly usage: { -readonly [Name in keyof NetworkUsage]: number };
}

export function networkAccess(option: NetworkOptions | 'off' | 'full' = 'off'): NetworkAccess | undefined {
  const options = typeof option === 'string' ? { policy: option } : option;
  if (typeof options !== 'object' || !['off', 'allowlist', 'full'].includes(options.policy ?? 'allowlist'))
    throw new TypeError("The network policy must be 'off', 'allowlist' or 'full'");
  if (options.policy === 'off') return undefined;
  if (!Array.isArray(options.allow ?? [])) throw new TypeError('network.allow must be an array');
  const limits = checkedLimits(DEFAULT_NETWORK_LIMITS, options.limits);
  return { options, limits, usage: { requests: 0, refused: 0, bytesSent: 0, bytesReceived: 0, timeMs: 0 } };
}
