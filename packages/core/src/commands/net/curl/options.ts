import type { CommandContext } from '../../../command/context.ts';

export const OPTIONS = {
  url: { value: 'URL', repeat: true, help: 'a URL, as an operand is' },
  request: { short: 'X', value: 'METHOD', help: 'use this method' },
  head: { short: 'I', help: 'fetch and print only the headers' },
  header: {
    short: 'H',
    value: 'LINE',
    repeat: true,
    help: "send a header; 'Name:' removes one, and @FILE holds several",
  },
  userAgent: { short: 'A', value: 'NAME', help: 'send this User-Agent' },
  referer: { short: 'e', value: 'URL', help: 'send this Referer' },
  user: { short: 'u', value: 'USER:PASSWORD', help: 'use basic authentication' },
  oauth2Bearer: { value: 'TOKEN', help: 'send a bearer token' },
  cookie: { short: 'b', value: 'DATA', repeat: true, help: 'send NAME=VALUE, or the cookies in a file' },
  cookieJar: { short: 'c', value: 'FILE', help: 'save cookies' },
  range: { short: 'r', value: 'RANGE', help: 'ask for these bytes only' },
  continueAt: { short: 'C', value: 'OFFSET', help: "resume at OFFSET, or with '-' where the output file ends" },
  compressed: { help: 'ask for a compressed response, and decompress it' },
  data: { short: 'd', long: ['data', 'data-ascii'], value: 'DATA', help: 'post DATA, or @FILE without its newlines' },
  dataRaw: { value: 'DATA', help: 'post DATA, even if it starts with @' },
  dataBinary: { value: 'DATA', help: 'post DATA, or @FILE as it is' },
  dataUrlencode: { value: 'DATA', help: 'post [NAME=]CONTENT or [NAME]@FILE, URL-encoded' },
  json: { value: 'DATA', help: 'post DATA or @FILE as JSON' },
  get: { short: 'G', help: 'put the data in the URL, and use GET' },
  form: { short: 'F', value: 'NAME=CONTENT', help: 'post a multipart field; @FILE attaches a file, <FILE reads one' },
  formString: { value: 'NAME=TEXT', help: 'post a multipart field, taken literally' },
  uploadFile: { short: 'T', value: 'FILE', help: 'put a file' },
  output: { short: 'o', value: 'FILE', help: "write one URL's body to FILE" },
  remoteName: { short: 'O', help: "write one URL's body to a file named as in the URL" },
  remoteHeaderName: { short: 'J', help: 'with -O, prefer the name that the server suggests' },
  outputDir: { value: 'FOLDER', help: 'put output files here' },
  createDirs: { help: 'make the folders that output files need' },
  include: { short: 'i', help: 'print the headers before the body' },
  dumpHeader: { short: 'D', value: 'FILE', help: 'write the headers to FILE' },
  writeOut: { short: 'w', value: 'FORMAT', help: 'print FORMAT afterwards, with variables such as %{http_code}' },
  location: { short: 'L', help: 'follow redirects' },
  maxRedirs: { value: 'N', help: 'follow at most N redirects, instead of 50' },
  proto: { value: '=LIST', help: 'allow only these protocols' },
  fail: { short: 'f', group: 'fail', help: 'fail with no output on an HTTP error' },
  failWithBody: { group: 'fail', help: 'fail on an HTTP error, and keep the body' },
  maxTime: { short: 'm', value: 'SECONDS', help: 'give up on a transfer after this long' },
  connectTimeout: { value: 'SECONDS', help: 'give up if no response has begun after this long' },
  maxFilesize: { value: 'BYTES', help: 'give up on a larger body' },
  retry: { value: 'N', help: 'try again up to N times after a timeout, or a status of 408, 429 or 5xx' },
  retryDelay: { value: 'SECONDS', help: 'wait this long between tries, instead of 1, 2, 4...' },
  retryConnrefused: { help: 'also try again after a failure to connect' },
  retryAllErrors: { help: 'try again after any error' },
  silent: { short: 's', help: 'print no error messages' },
  showError: { short: 'S', help: 'print error messages, even with -s' },
  verbose: { short: 'v', help: 'print the request and response headers on standard error' },
  noProgressMeter: { help: 'show no progress (always so)' },
  noBuffer: { short: 'N', help: 'write output as it arrives (always so)' },
  globoff: { short: 'g', help: 'take {} and [] in URLs literally (always so)' },
  tls12: { long: ['tlsv1.2'], help: 'use TLS 1.2 or later (always so)' },
} as const;

export type CurlContext = CommandContext<typeof OPTIONS>;

/** A failure with one of curl's exit statuses. */
export class CurlError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const STATUS = {
  protocol: 1,
  usage: 2,
  url: 3,
  dns: 6,
  connect: 7,
  policy: 9,
  http: 22,
  write: 23,
  read: 26,
  timeout: 28,
  range: 33,
  file: 37,
  redirects: 47,
  transfer: 56,
  tls: 60,
  limit: 63,
} as const;
