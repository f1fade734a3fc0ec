import { encode, toLatin1 } from '../io/encoding.ts';
import type { HeaderList, RequestSigning } from './api.ts';
import { NetworkError } from './errors.ts';

const LIFETIME_SECONDS = 300;
const NONCE_BYTES = 64;

export const base64 = (bytes: Uint8Array | ArrayBuffer): string => btoa(toLatin1(new Uint8Array(bytes)));

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The headers that sign a request by RFC 9421. The body is bound by its digest. */
export async function signatureHeaders(
  { key, keyId, tag, agent }: RequestSigning,
  { url, method, body }: { readonly url: URL; readonly method: string; readonly body?: Uint8Array },
): Promise<HeaderList> {
  const fields: [string, string][] = [];
  if (body) fields.push(['content-digest', `sha-256=:${base64(await crypto.subtle.digest('SHA-256', body.slice()))}:`]);
  if (agent) fields.push(['signature-agent', quoted(agent)]);
  const covered = [['@method', method], ['@authority', url.host], ['@target-uri', url.href], ...fields];
  const created = Math.floor(Date.now() / 1000);
  const parameters = [
    `(${covered.map(([name]) => quoted(name)).join(' ')})`,
    `created=${created}`,
    `expires=${created + LIFETIME_SECONDS}`,
    `keyid=${quoted(keyId)}`,
    'alg="ed25519"',
    `nonce=${quoted(base64(crypto.getRandomValues(new Uint8Array(NONCE_BYTES))))}`,
    ...(tag ? [`tag=${quoted(tag)}`] : []),
  ].join(';');
  const base = [...covered, ['@signature-params', parameters]].map(([name, value]) => `${quoted(name)}: ${value}`);
  const signature = await sign(key, base.join('\n'));
  return [...fields, ['signature-input', `sig1=${parameters}`], ['signature', `sig1=:${base64(signature)}:`]];
}

async function sign(key: RequestSigning['key'], text: string): Promise<ArrayBuffer> {
  try {
    const usable = 'algorithm' in key ? key : await crypto.subtle.importKey('jwk', key, 'Ed25519', false, ['sign']);
    return await crypto.subtle.sign('Ed25519', usable, encode(text).slice());
  } catch {
    throw new NetworkError('request', 'Cannot sign the request: that needs a private Ed25519 key and Web Crypto');
  }
}
