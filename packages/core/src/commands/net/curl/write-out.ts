import { headerValue } from '../../../network/headers.ts';
import { isRedirect, redirectFrom } from '../../../network/http.ts';
import type { CurlContext, CurlError } from './options.ts';
import type { Transfer } from './transfer.ts';

const TOKEN = /%\{([^}]*)\}|%header\{([^}]*)\}|%%|\\[nrt]|[^%\\]+|./gs;
const ESCAPES = new Map(Object.entries({ '%%': '%', '\\n': '\n', '\\r': '\r', '\\t': '\t' }));

type Value = string | number | null;

function variablesOf(transfer: Transfer, url: string, error?: CurlError): Map<string, Value> {
  const { request, response, startMs, firstByteMs = startMs, downloaded } = transfer;
  const seconds = (Date.now() - startMs) / 1000;
  return new Map(
    Object.entries({
      content_type: (response && headerValue(response.headers, 'content-type')) ?? null,
      errormsg: error?.message ?? null,
      exitcode: error?.status ?? 0,
      filename_effective: transfer.path ?? null,
      http_code: response?.status ?? 0,
      method: request?.method ?? null,
      num_headers: response?.headers.length ?? 0,
      num_redirects: Math.max(0, transfer.redirects),
      redirect_url: response && isRedirect(response) && !error ? redirectFrom(response).url.href : null,
      response_code: response?.status ?? 0,
      scheme: request?.url.protocol.slice(0, -1).toUpperCase() ?? null,
      size_download: downloaded,
      size_header: transfer.head.length,
      size_upload: request?.body?.length ?? 0,
      speed_download: Math.round(downloaded / Math.max(seconds, 0.001)),
      time_starttransfer: (firstByteMs - startMs) / 1000,
      time_total: seconds,
      url,
      url_effective: request?.url.href ?? url,
    }),
  );
}

function show(name: string, value: Value): string {
  if (name.startsWith('time_')) return Number(value).toFixed(6);
  return name.endsWith('_code') ? String(value).padStart(3, '0') : String(value ?? '');
}

export async function writeOut(
  ctx: CurlContext,
  format: string,
  transfer: Transfer,
  url: string,
  error?: CurlError,
): Promise<void> {
  const variables = variablesOf(transfer, url, error);
  let output = ctx.stdout;
  for (const [token, name, header] of format.matchAll(TOKEN)) {
    if (header !== undefined) await output.write(headerValue(transfer.response?.headers ?? [], header) ?? '');
    else if (name === undefined) await output.write(ESCAPES.get(token) ?? token);
    else if (name === 'stdout' || name === 'stderr') output = ctx[name];
    else if (name === 'json') await output.write(JSON.stringify(Object.fromEntries(variables)));
    else if (variables.has(name)) await output.write(show(name, variables.get(name) ?? null));
    else if (name !== 'onerror') await ctx.warn(`unknown --write-out variable: '${name}'`);
    else if (!error) return;
  }
}
