// Any web page can send requests to a port on its visitor's machine, and by DNS rebinding can read the answers.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';

export interface Guard {
  /** The names that the server goes by, besides `localhost` and IP addresses. */
  readonly hosts: readonly string[];
  /** The other origins whose pages may call. `*` is all. */
  readonly origins: readonly string[];
  readonly token?: string;
}

export interface Refusal {
  readonly status: 401 | 403;
  readonly message: string;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** An address cannot be rebound, so only names need to be known. */
function isOurHost(header: string, { hosts }: Guard): boolean {
  const [, bracketed, name = bracketed] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(header.toLowerCase()) ?? [];
  return name !== undefined && (isIP(name) !== 0 || name === 'localhost' || hosts.includes(name));
}

/** Refuses a request that is meant for another host, or that comes from another site's page. */
export function checkSource({ host = '', origin }: IncomingHttpHeaders, guard: Guard): Refusal | undefined {
  if (!isOurHost(host, guard))
    return { status: 403, message: `This server does not answer to the host '${host}'. See --allow-host.` };
  const allowed = [`http://${host}`, `https://${host}`, ...guard.origins];
  if (origin === undefined || allowed.includes(origin) || allowed.includes('*')) return undefined;
  return { status: 403, message: `Pages on ${origin} may not call this server. See --cors-origin.` };
}

export function checkToken({ authorization = '' }: IncomingHttpHeaders, { token }: Guard): Refusal | undefined {
  const [, given = ''] = /^Bearer +(.+)$/i.exec(authorization) ?? [];
  if (token === undefined || timingSafeEqual(digest(given), digest(token))) return undefined;
  return { status: 401, message: "This server needs its token, as 'Authorization: Bearer TOKEN'." };
}
