import { UsageError } from '../../../command/errors.ts';
import { VERSION } from '../../../command/help.ts';
import { basename } from '../../../fs/path.ts';
import { decode } from '../../../io/encoding.ts';
import type { HeaderList } from '../../../network/api.ts';
import { mergeHeaders, withoutHeaders } from '../../../network/headers.ts';
import { basicAuthorization, type HttpRequest, headerText } from '../../../network/http.ts';
import { readHeader, readUrl } from '../web.ts';
import { readBody, readFile } from './body.ts';
import type { CurlContext } from './options.ts';

/** Reads what all the requests share, and gives a function that makes the one for a URL. */
export async function prepareRequests(ctx: CurlContext): Promise<(url: string) => HttpRequest> {
  const { options } = ctx;
  const given = await readBody(ctx);
  const query = options.get && given?.method === 'POST' ? decode(given.bytes) : undefined;
  const body = query === undefined ? given : undefined;
  if (options.head && body) throw new UsageError('-I cannot be used with data to send');
  const method = options.request ?? (options.head ? 'HEAD' : (body?.method ?? 'GET'));
  const headers = await applyHeaderOptions(ctx, defaultHeaders(ctx, body?.type));
  return (text) => {
    const url = readUrl(text);
    if (query) url.search += (url.search ? '&' : '') + query;
    if (options.uploadFile && options.uploadFile !== '-' && url.pathname.endsWith('/'))
      url.pathname += encodeURIComponent(basename(options.uploadFile).toWellFormed());
    return { url, method, headers, body: body?.bytes, decompress: options.compressed };
  };
}

function defaultHeaders({ options }: CurlContext, contentType?: string): HeaderList {
  const { user, oauth2Bearer, range } = options;
  if (user !== undefined && !user.includes(':')) throw new UsageError('give the password too: -u USER:PASSWORD');
  const headers = {
    Authorization: user ? basicAuthorization(user) : oauth2Bearer && `Bearer ${oauth2Bearer}`,
    Range: range && `bytes=${range}`,
    'User-Agent': options.userAgent ?? `curl/${VERSION} (sandbox-shell)`,
    Accept: options.json === undefined ? '*/*' : 'application/json',
    'Accept-Encoding': options.compressed ? 'deflate, gzip, br' : undefined,
    Referer: options.referer,
    Cookie: options.cookie.filter((text) => text.includes('=')).join(';'),
    'Content-Type': contentType,
  };
  return Object.entries(headers).flatMap(([name, value]) => (value ? [[name, headerText(value)] as const] : []));
}

/** `Name:` removes a header, and `Name;` sends an empty one. */
async function applyHeaderOptions(ctx: CurlContext, defaults: HeaderList): Promise<HeaderList> {
  const added: HeaderList[number][] = [];
  const removed: string[] = [];
  for (const option of ctx.options.header) {
    const lines = option.startsWith('@') ? decode(await readFile(ctx, option.slice(1))).split(/\r?\n/) : [option];
    for (const line of lines.filter(Boolean)) {
      const isEmpty = /^[^:]+;$/.test(line);
      const header = readHeader(isEmpty ? `${line.slice(0, -1)}:` : line);
      if (isEmpty || header[1] !== '') added.push(header);
      else removed.push(header[0]);
    }
  }
  return mergeHeaders(withoutHeaders(defaults, removed), added);
}
