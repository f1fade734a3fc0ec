// curl and wget, through the default transport, against a server on loopback.
import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { createVerifier, httpbis } from 'http-message-signatures';
import { afterAll, describe, expect, test } from 'vitest';
import { createShell } from '../../../../entries/core.ts';
import { nodeTransport } from './transport.ts';

const received: { request: http.IncomingMessage; body: Buffer }[] = [];
let failuresLeft = 0;

const server = http.createServer(async (request, response) => {
  const body = await buffer(request);
  received.push({ request, body });
  const { method, url = '', headers } = request;
  const [, route, value] = url.split('/');
  const reply = (status: number, content: string | Buffer, fields = {}) =>
    response.writeHead(status, fields).end(content);
  response.sendDate = false;
  if (route === 'status') reply(Number(value), 'body\n', { Location: '/echo' });
  else if (route === 'loop') reply(302, '', { Location: '/loop' });
  else if (route === 'header') reply(200, `${headers[value]}\n`);
  else if (route === 'login')
    reply(302, '', { 'Set-Cookie': ['id=7; Path=/', 'old=1; Max-Age=0'], Location: '/header/cookie' });
  else if (route === 'zeros') reply(200, gzipSync(Buffer.alloc(Number(value))), { 'Content-Encoding': 'gzip' });
  else if (route === 'named') reply(200, 'named\n', { 'Content-Disposition': 'attachment; filename="../.profile"' });
  else if (route === 'digits')
    reply(headers.range ? 206 : 200, '0123456789'.slice(Number(/\d+/.exec(headers.range ?? '0'))));
  else if (route === 'flaky') reply(failuresLeft-- > 0 ? 503 : 200, 'once\n');
  else if (route === 'cut') response.writeHead(200, { 'Content-Length': 9 }).write('abc', () => response.destroy());
  else if (route !== 'hang') reply(200, `${method} ${url} ${body}\n`);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address();
const origin = `http://127.0.0.1:${port}`;
afterAll(() => void server.close().closeAllConnections());

const run = (script: string, network = {}) =>
  createShell({ env: { U: origin }, files: { f: 'a b\nc\n' }, network: { allow: [origin], ...network } }).exec(script);

describe.each(['curl', 'wget'])('%s', (tool) => {
  const rows = [
    ['curl $U/echo?q=1', 'GET /echo?q=1 \n'],
    ['curl -d a=1 -d @f --data-raw @f $U/', 'POST / a=1&a bc&@f\n'],
    ['curl -X PATCH --data-binary @- $U/ < f', 'PATCH / a b\nc\n\n'],
    ['curl -G --data-urlencode "q=é &" --data-urlencode n@f $U/?a', 'GET /?a&q=%C3%A9+%26&n=a+b%0Ac%0A \n'],
    ['curl -T f $U/up/', 'PUT /up/f a b\nc\n\n'],
    ['curl --json {} $U/header/content-type $U/header/accept', 'application/json\napplication/json\n'],
    ['curl -H "Accept:" -H "X-A;" -A me $U/header/{accept,x-a,user-agent}', 'undefined\n\nme\n'],
    ['curl http://me:p%40@127.0.0.1:${U##*:}/header/authorization', 'Basic bWU6cEA=\n'],
    ['curl -L -d x $U/status/{302,307}', 'GET /echo \nPOST /echo x\n'],
    ['curl -sL --max-redirs 3 -w "%{num_redirects} %{exitcode}" $U/loop', '3 47'],
    ['curl -o /dev/null -w "%{http_code} %{size_download} %header{location}\\n" $U/status/404', '404 5 /echo\n'],
    ['curl -fsS -o out $U/status/404 2>&1; ls', 'curl: (22) The requested URL returned error: 404\nf\n'],
    ['curl -s --fail-with-body $U/status/500; echo $?', 'body\n22\n'],
    [
      'curl -I $U/status/201 | head -2; curl -D h -o b $U/; head -1 h',
      'HTTP/1.1 201 Created\r\nLocation: /echo\r\nHTTP/1.1 200 OK\r\n',
    ],
    ['curl --create-dirs --output-dir d -O $U/x.txt -OJ $U/named; ls -A d', 'profile\nx.txt\n'],
    ['curl -L -c jar $U/login; curl -b jar -b x=1 $U/header/cookie', 'id=7\nid=7; x=1\n'],
    ['printf 0123 > digits; curl -C - -O $U/digits; cat digits', '0123456789'],
    ['curl --compressed $U/zeros/5000 | wc -c', '5000\n'],
    ['curl -s --compressed -o z $U/zeros/10000001; echo $?', '63\n'],
    ['curl -s -m 0.05 $U/hang; echo $?', '28\n'],
    ['curl -so /dev/null $U/cut; echo $?', '56\n'],
    ['curl -s -o no/such $U/; echo $?; curl -s -d @nope $U/; echo $?; curl -s ftp://x; echo $?', '23\n26\n1\n'],
    ['curl file://$PWD/f', 'a b\nc\n'],
    ['wget -qO- $U/a $U/status/302', 'GET /a \nGET /echo \n'],
    ['wget -q -P d $U/a $U/a $U/; wget -q -nc -P d $U/a; ls d', 'a\na.1\nindex.html\n'],
    ['wget -q $U/..%2Fa%20b; ls -A', '..%2Fa b\nf\n'],
    ['wget -qO- --post-file f --header "X-A: 1" $U/ $U/header/x-a', 'POST / a b\nc\n\n1\n'],
    ['wget -q -O f $U/status/404; echo $?; cat f', '8\na b\nc\n'],
    ['wget -q --spider $U/a; echo $?; wget -q $U/status/401; echo $?; ls', '0\n6\nf\n'],
    ['printf 0123 > digits; wget -qc $U/digits; cat digits', '0123456789'],
    ['wget $U/digits 2>&1 | grep -c "‘digits’ saved \\[10\\]"', '1\n'],
  ];
  test.each(rows.filter(([script]) => script.includes(tool)))('%s', async (script, stdout) => {
    expect(await run(script)).toMatchObject({ stdout, stderr: '' });
  });
});

test('curl -F sends a form that a standard parser reads', async () => {
  await run('curl -F a=1 -F "b=<f" -F "c=@f;type=text/x;filename=n" $U/');
  const { request, body } = received.at(-1);
  const form = await new Response(body, { headers: request.headers }).formData();
  expect([form.get('a'), form.get('b'), await form.get('c').text()]).toEqual(['1', 'a b\nc\n', 'a b\nc\n']);
  expect(form.get('c')).toMatchObject({ name: 'n', type: 'text/x' });
});

test('curl --retry keeps only the last body', async () => {
  failuresLeft = 2;
  expect(await run('curl -s --retry 3 --retry-delay 0.01 $U/flaky')).toMatchObject({
    stdout: 'once\n',
    network: { requests: 3 },
  });
});

describe('the address that a name resolves to', () => {
  const resolve = async (host: string) => (host === 'a.test' ? ['127.0.0.1'] : Promise.reject(new Error('not found')));
  const fetchWith = (network: object, url = `a.test:${port}`) =>
    run(`curl ${url}`, { transport: nodeTransport({ resolve }), ...network });

  test.each([{ allow: ['a.test:*'] }, { policy: 'full', allow: [] }])(
    'is refused if private, under %j',
    async (network) => {
      const before = received.length;
      expect((await fetchWith(network)).stderr).toMatch(
        /^curl: \(9\) Refused by the network policy: a.test is at a private address/,
      );
      expect(received).toHaveLength(before);
    },
  );

  test.each([[['127.0.0.0/8']], [['a.test:*', '127.0.0.1:*']]])('is allowed by %j', async (allow) => {
    expect((await fetchWith({ allow })).stdout).toBe('GET / \n');
  });

  test('a failure of DNS or TLS does not read as a refusal', async () => {
    expect((await fetchWith({ allow: ['b.test:*'] }, `b.test:${port}`)).stderr).toBe(
      'curl: (6) Could not resolve host: b.test\n',
    );
    expect((await fetchWith({ allow: ['127.0.0.0/8'] }, `https://a.test:${port}`)).stderr).toMatch(
      /^curl: \(60\) TLS with a.test/,
    );
  });
});

test('an independent library verifies the signature', async () => {
  const { generateKeyPairSync, createHash } = await import('node:crypto');
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const signing = {
    key: privateKey.export({ format: 'jwk' }),
    keyId: 'k1',
    tag: 'web-bot-auth',
    agent: 'https://bot.test',
  };
  await run('curl -H "Signature: forged" -d hello $U/echo?a=1', { signing });
  const { method, url, headers } = received.at(-1).request;
  const keyLookup = async ({ keyid }) => ({
    id: keyid,
    algs: ['ed25519'],
    verify: createVerifier(publicKey, 'ed25519'),
  });
  const verify = (change: object) =>
    httpbis.verifyMessage({ keyLookup }, { method, url: origin + url, headers, ...change });
  expect(await verify({})).toBe(true);
  expect(await verify({ url: `${origin}/echo?a=2` })).toBe(false);
  expect(await verify({ headers: { ...headers, 'content-digest': 'sha-256=:AA==:' } })).toBe(false);
  expect(headers['content-digest']).toBe(`sha-256=:${createHash('sha256').update('hello').digest('base64')}:`);
});
