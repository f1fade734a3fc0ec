import { isLoopback, isPublic, parseAddress } from './addresses.ts';
import type { HeaderList, NetworkOptions } from './api.ts';
import { NetworkError } from './errors.ts';
import { mergeHeaders } from './headers.ts';
import { type Destination, Rule } from './rules.ts';

export const refusal = (reason: string): NetworkError =>
  new NetworkError('policy', `Refused by the network policy: ${reason}`);

export interface Permit {
  /** What the host adds to the request. */
  readonly headers: HeaderList;
  /** Throws unless the destination's name may lead to this address. */
  checkAddress(address: string): void;
}

function describe({ scheme, host, port, path, methods }: Destination): string {
  const shownPort = `${scheme}:${port}` === 'http:80' || `${scheme}:${port}` === 'https:443' ? '' : `:${port}`;
  return `${methods.join(' as ')} ${scheme}://${host}${shownPort}${scheme === 'ssh' ? '' : path}`.trimStart();
}

/** Throws unless the destination may be tried. `checksAddresses` says whether the permit's check will be used. */
export function permit(
  { policy, allow = [] }: NetworkOptions,
  destination: Destination,
  checksAddresses = false,
): Permit {
  const { host } = destination;
  const rules = allow.map((rule) => new Rule(typeof rule === 'string' ? { url: rule } : rule));
  const matching = rules.filter((rule) => rule.matches(destination));
  const named = matching.length > 0;
  const isLocalName = /(^|\.)localhost$/.test(host);
  const notListed = refusal(`${describe(destination)} is not on the allowlist`);

  const checkAddress = (text: string): void => {
    const address = parseAddress(text);
    if (address === undefined) throw refusal(`${host} has an address that cannot be checked`);
    const mayRename = named || policy === 'full';
    if (rules.some((rule) => (rule.isRange || mayRename) && rule.covers(address, destination))) return;
    if (named && isLocalName && isLoopback(address)) return;
    if (!mayRename) throw notListed;
    if (!isPublic(address)) throw refusal(`${host} is at a private address, which the allowlist does not cover`);
  };

  if (parseAddress(host) !== undefined) checkAddress(host);
  else if (isLocalName && !checksAddresses) checkAddress('127.0.0.1');
  else if (!named && policy !== 'full') {
    if (!checksAddresses || !rules.some((rule) => rule.isRange && rule.fits(destination))) throw notListed;
  }
  return { headers: matching.map((rule) => rule.headers).reduce(mergeHeaders, []), checkAddress };
}
