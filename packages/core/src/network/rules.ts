import { type AddressRange, inRange, parseAddress, parseRange } from './addresses.ts';
import type { HeaderList, NetworkRule } from './api.ts';
import { NetworkError } from './errors.ts';
import { isValidHeader } from './headers.ts';

const DEFAULT_PORTS = new Map(Object.entries({ http: 80, https: 443, ssh: 22 }));
const PATTERN = /^(?:(https?|ssh):\/\/)?(\*\.)?(\[[^\]]+\]|[^\s/:*@?#\\]+)(?::(\d{1,5}|\*))?(\/[^?#*]*)?$/i;
/** A `..` that a server may act on, though the URL standard does not. */
const HIDDEN_PARENT = /(\/|%(25)*(2f|5c))(\.|%(25)*2e){2}($|[/;]|%(25)*(2f|5c|3b|00))/i;

/** Where a request or an ssh connection goes. */
export interface Destination {
  readonly scheme: string;
  /** In its normal form. */
  readonly host: string;
  readonly port: number;
  readonly path: string;
  /** The request's method, and any that a header asks the server to use instead. None for ssh. */
  readonly methods: readonly string[];
}

/** Lower case, with one spelling for each IP address and no final dot. */
export const normalHost = (host: string): string | undefined =>
  /[/?#@\\]/.test(host) || !URL.canParse(`http://${host}:80`)
    ? undefined
    : new URL(`http://${host}`).hostname.replace(/\.$/, '');

export function destinationOf(url: URL, methods: readonly string[]): Destination {
  const scheme = url.protocol.slice(0, -1);
  const port = Number(url.port || DEFAULT_PORTS.get(scheme));
  return { scheme, host: url.hostname.replace(/\.$/, ''), port, path: url.pathname, methods };
}

/** One entry of an allowlist. */
export class Rule {
  readonly headers: HeaderList;
  /** Set for a range, and for a single address. */
  private readonly range?: AddressRange;
  readonly isRange: boolean;
  private readonly host: string = '';
  private readonly subdomains: boolean = false;
  private readonly scheme?: string;
  private readonly ports?: readonly number[] | 'any';
  private readonly path: string = '/';
  private readonly methods?: readonly string[];

  constructor({ url, methods, ports, headers = {} }: NetworkRule) {
    const invalid = (part: string): NetworkError =>
      new NetworkError('policy', `The network rule ${JSON.stringify(url)} has an invalid ${part}`);
    this.headers = Object.entries(headers);
    this.methods = methods?.map((method) => method.toUpperCase());
    if (!this.headers.every(isValidHeader)) throw invalid('header');
    this.range = parseRange(url);
    this.isRange = this.range !== undefined;
    this.ports = ports ?? 'any';
    if (!this.isRange) {
      const [, scheme, wildcard, name = '', port, path = '/'] = PATTERN.exec(url) ?? [];
      const host = normalHost(name);
      if (!host || /^[\d.]+\/\d+$/.test(url)) throw invalid('form');
      const start = parseAddress(host);
      this.range = start === undefined ? undefined : { start, freeBits: 0n };
      this.host = host;
      this.subdomains = wildcard !== undefined;
      this.scheme = scheme?.toLowerCase();
      this.ports = ports ?? (port === '*' ? 'any' : port ? [Number(port)] : undefined);
      this.path = new URL(`http://host${path}`).pathname;
    }
    if (this.headers.length > 0) this.scheme ??= 'https';
  }

  /** Whether it allows the destination as it is written. */
  matches(destination: Destination): boolean {
    const { host } = destination;
    const address = parseAddress(host);
    if (address !== undefined) return this.covers(address, destination);
    return (
      !this.isRange && (this.subdomains ? host.endsWith(`.${this.host}`) : host === this.host) && this.fits(destination)
    );
  }

  /** Whether it allows the destination at this address. */
  covers(address: bigint, destination: Destination): boolean {
    return this.range !== undefined && inRange(this.range, address) && this.fits(destination);
  }

  /** Whether all but the host is right. */
  fits({ scheme, port, path, methods }: Destination): boolean {
    const ports = this.ports ?? [DEFAULT_PORTS.get(scheme)];
    // A bare host name is a web site: ssh has to be asked for, by scheme, port or range.
    const rightScheme = this.scheme ? scheme === this.scheme : scheme !== 'ssh' || this.ports !== undefined;
    const rightMethods =
      !this.methods || (scheme !== 'ssh' && methods.every((method) => this.methods?.includes(method)));
    return rightScheme && rightMethods && (ports === 'any' || ports.includes(port)) && this.fitsPath(path);
  }

  private fitsPath(path: string): boolean {
    if (this.path === '/') return true;
    return (path === this.path || path.startsWith(this.path.replace(/\/?$/, '/'))) && !HIDDEN_PARENT.test(path);
  }
}
