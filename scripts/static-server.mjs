import fs from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/**
 * Serves folders on the loopback address. `folders` maps the start of a path, such as `/dist/`, to a folder.
 * `documents` is a live Map from a path to `{ body, headers }`, and comes first. Port 0 takes a free one.
 */
export async function serve({ folders, documents = new Map(), headers = {}, port = 0, onServe }) {
  const server = http.createServer(async (request, response) => {
    const pathname = request.url.split('?')[0].replace(/\/$/, '/index.html');
    const found = documents.get(pathname) ?? (await readFrom(folders, pathname).catch(() => undefined));
    if (!found) return response.writeHead(404, headers).end('Not found');
    onServe?.(pathname, found.body);
    const type = TYPES[path.extname(pathname)] ?? 'text/plain; charset=utf-8';
    response.writeHead(200, { 'content-type': type, ...headers, ...found.headers }).end(found.body);
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

async function readFrom(folders, pathname) {
  const [prefix, folder] = Object.entries(folders).find(([start]) => pathname.startsWith(start));
  const inside = path.join('/', decodeURIComponent(pathname.slice(prefix.length)));
  return { body: await fs.readFile(path.join(folder, inside)) };
}
