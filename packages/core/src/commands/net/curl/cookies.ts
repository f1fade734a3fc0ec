import { headerValues } from '../../../network/headers.ts';
import type { HttpResponse } from '../../../network/http.ts';

const HTTP_ONLY = '#HttpOnly_';

interface Cookie {
  readonly domain: string;
  readonly subdomains: boolean;
  readonly path: string;
  readonly secure: boolean;
  readonly httpOnly: boolean;
  /** In seconds since 1970. 0 is never. */
  readonly expires: number;
  readonly name: string;
  readonly value: string;
}

const isWithinDomain = (host: string, domain: string): boolean => host === domain || host.endsWith(`.${domain}`);

/** Cookies, kept in the Netscape file format. */
export class CookieJar {
  private readonly cookies = new Map<string, Cookie>();

  private add(cookie: Cookie): void {
    this.cookies.set([cookie.domain, cookie.path, cookie.name].join('\t'), cookie);
  }

  private get current(): Cookie[] {
    return [...this.cookies.values()].filter(({ expires }) => expires === 0 || expires * 1000 > Date.now());
  }

  load(text: string): void {
    for (const line of text.split(/\r?\n/)) {
      const [domain, subdomains, path, secure, expires, name, value = ''] = line.replace(HTTP_ONLY, '').split('\t');
      if (name === undefined || domain.startsWith('#')) continue;
      const flags = {
        subdomains: subdomains === 'TRUE',
        secure: secure === 'TRUE',
        httpOnly: line.startsWith(HTTP_ONLY),
      };
      this.add({ ...flags, domain: domain.replace(/^\./, ''), path, expires: Number(expires), name, value });
    }
  }

  get text(): string {
    const lines = this.current.map(({ domain, subdomains, path, secure, httpOnly, expires, name, value }) => {
      const [wide, safe] = [subdomains, secure].map((flag) => String(flag).toUpperCase());
      return [
        (httpOnly ? HTTP_ONLY : '') + (subdomains ? '.' : '') + domain,
        wide,
        path,
        safe,
        expires,
        name,
        value,
      ].join('\t');
    });
    return ['# Netscape HTTP Cookie File', '', ...lines, ''].join('\n');
  }

  takeFrom({ request: { url }, headers }: HttpResponse): void {
    for (const header of headerValues(headers, 'set-cookie')) {
      const [[name, value], ...rest] = header.split(';').map((pair) => pair.split(/=(.*)/).map((part) => part.trim()));
      const attributes = new Map(rest.map(([key, text = '']) => [key.toLowerCase(), text]));
      const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase() || undefined;
      const mayShare =
        !domain || domain === url.hostname || (domain.includes('.') && isWithinDomain(url.hostname, domain));
      if (value === undefined || !mayShare) continue;
      const maxAge = attributes.get('max-age');
      const expiresMs = maxAge ? Date.now() + 1000 * Number(maxAge) : Date.parse(attributes.get('expires') ?? '');
      this.add({
        domain: domain ?? url.hostname,
        subdomains: domain !== undefined,
        path: attributes.get('path') || url.pathname.replace(/[^/]*$/, ''),
        secure: attributes.has('secure'),
        httpOnly: attributes.has('httponly'),
        expires: Number.isNaN(expiresMs) ? 0 : Math.max(1, Math.floor(expiresMs / 1000)),
        name,
        value,
      });
    }
  }

  pairsFor({ hostname, pathname, protocol }: URL): string[] {
    return this.current
      .filter(({ domain, subdomains }) => (subdomains ? isWithinDomain(hostname, domain) : hostname === domain))
      .filter(
        ({ path, secure }) =>
          `${pathname}/`.startsWith(path.replace(/\/?$/, '/')) && (!secure || protocol === 'https:'),
      )
      .map(({ name, value }) => `${name}=${value}`);
  }
}
