import { fileURLToPath } from 'node:url';
import { test as base } from '@playwright/test';
import { serve } from '../../scripts/static-server.mjs';

export { expect } from '@playwright/test';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SCRIPT_TAG = '<script type="module" src="/dist/sandbox-shell.js"></script>';

type Headers = Record<string, string>;
type Body = string | Uint8Array;

/** A plain static host for one test, on a free port: the built package under /dist/, and the demo under /. */
export interface Site {
  readonly origin: string;
  /** What has been fetched so far, by path. */
  readonly served: Map<string, Body>;
  /** Serves a file, and gives its address. */
  file(path: string, body: Body, headers?: Headers): string;
  /** Serves a page with this body, and gives its address. */
  page(body: string, headers?: Headers): string;
  close(): void;
}

export async function startSite(
  headers: Headers = {},
  folders: Record<string, string> = { '/dist/': `${ROOT}dist`, '/': `${ROOT}demo` },
): Promise<Site> {
  const documents = new Map<string, { body: Body; headers?: Headers }>();
  const served = new Map<string, Body>();
  const { origin, close } = await serve({ folders, documents, headers, onServe: served.set.bind(served) });
  const file: Site['file'] = (path, body, headers) => {
    documents.set(path, { body, headers });
    return origin + path;
  };
  const page: Site['page'] = (body, headers) => file(`/page-${documents.size}.html`, wholePage(body), headers);
  return { origin, served, file, page, close };
}

const wholePage = (body: string): string => `<!doctype html>
<html lang="en">
<head><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><title>Test</title></head>
<body>${body}</body>
</html>`;

const siteFixture =
  (headers?: Headers) =>
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async ({}, use: (site: Site) => Promise<void>): Promise<void> => {
    const site = await startSite(headers);
    await use(site);
    site.close();
  };

/** `site` sends no special headers. `cdn` is a second origin, which allows CORS. */
export const test = base.extend<{ site: Site; cdn: Site }>({
  site: siteFixture(),
  cdn: siteFixture({ 'access-control-allow-origin': '*' }),
});
