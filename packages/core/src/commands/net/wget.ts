import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { VERSION } from '../../command/help.ts';
import { openInput } from '../../command/inputs.ts';
import { strftime } from '../../format/time.ts';
import { dirname, joinPath } from '../../fs/path.ts';
import { encode } from '../../io/encoding.ts';
import { SystemError } from '../../io/errors.ts';
import { type Output, WriteError } from '../../io/output.ts';
import { headerValue, mergeHeaders } from '../../network/headers.ts';
import {
  basicAuthorization,
  follow,
  type HttpRequest,
  type HttpResponse,
  headerText,
  isRedirect,
  send,
} from '../../network/http.ts';
import {
  asNetworkError,
  FORM_TYPE,
  percentDecode,
  readHeader,
  readNumber,
  readUrl,
  responseHead,
  suggestedName,
} from './web.ts';

const STATUS = { generic: 1, usage: 2, file: 3, network: 4, tls: 5, authentication: 6, server: 8 };
const DEFAULT_MAX_REDIRECTS = 20;
const LONGEST_RETRY_DELAY = 10;

const OPTIONS = {
  outputDocument: { short: 'O', value: 'FILE', help: "write all to FILE; '-' is standard output" },
  directoryPrefix: { short: 'P', value: 'FOLDER', help: 'save files in FOLDER' },
  inputFile: { short: 'i', value: 'FILE', help: 'read URLs from FILE' },
  outputFile: { short: 'o', value: 'FILE', help: 'write messages to FILE' },
  quiet: { short: 'q', help: 'print no messages' },
  noVerbose: { help: 'print one line for each file (also -nv)' },
  serverResponse: { short: 'S', help: 'print the response headers' },
  noClobber: { help: 'skip files that exist (also -nc)' },
  continue: { short: 'c', help: 'resume a partly downloaded file' },
  spider: { help: 'only check that the URL exists' },
  contentDisposition: { help: 'use the file name that the server suggests' },
  contentOnError: { help: 'keep the body of an error response' },
  header: { value: 'LINE', repeat: true, help: 'send a header' },
  userAgent: { short: 'U', value: 'NAME', help: 'send this User-Agent' },
  referer: { value: 'URL', help: 'send this Referer' },
  user: { long: ['user', 'http-user'], value: 'USER', help: 'use basic authentication' },
  password: { long: ['password', 'http-password'], value: 'PASSWORD', help: 'the password for --user' },
  method: { value: 'METHOD', help: 'use this method' },
  postData: { long: ['post-data', 'body-data'], value: 'DATA', group: 'body', help: 'send DATA' },
  postFile: { long: ['post-file', 'body-file'], value: 'FILE', group: 'body', help: 'send a file' },
  maxRedirect: { value: 'N', help: 'follow at most N redirects, instead of 20' },
  timeout: { short: 'T', value: 'SECONDS', help: 'give up if no response has begun after this long' },
  tries: { short: 't', value: 'N', help: 'try up to N times when a connection breaks or times out, instead of once' },
} as const;

const TWO_LETTER_OPTIONS = new Map(Object.entries({ '-nv': '--no-verbose', '-nc': '--no-clobber' }));

type Context = CommandContext<typeof OPTIONS>;

export const wget = defineCommand({
  name: 'wget',
  summary: 'Download files',
  usage: 'URL...',
  description: "Requests must pass the host's network policy. A refusal is reported even with -q.",
  options: OPTIONS,
  usageStatus: STATUS.usage,
  failureStatus: STATUS.file,
  rewrite: (args) => args.map((arg) => TWO_LETTER_OPTIONS.get(arg) ?? arg),
  examples: [['wget -qO- https://example.com', 'print a page']],
  async run(ctx) {
    const { inputFile, outputFile, outputDocument, postFile, postData, noClobber } = ctx.options;
    const listed = inputFile ? await (await openInput(ctx, inputFile)).text() : '';
    const urls = [
      ...ctx.args,
      ...listed
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean),
    ];
    if (urls.length === 0) throw new UsageError('missing URL', STATUS.generic);
    if (noClobber && outputDocument && (await ctx.fs.exists(outputDocument)))
      throw new CommandError(`File ‘${outputDocument}’ already there; not retrieving.`, STATUS.generic);
    const body = postFile ? await ctx.fs.readFile(postFile) : postData === undefined ? undefined : encode(postData);
    const downloader = new Downloader(ctx, outputFile ? await ctx.fs.openWrite(outputFile) : ctx.stderr, body);
    const statuses: number[] = [];
    for (const url of urls) statuses.push(await downloader.download(url));
    return statuses.filter(Boolean).sort()[0];
  },
});

class Downloader {
  /** With `-O`, every body goes to one output. It is opened only once there is something for it. */
  private shared?: Output;

  constructor(
    private readonly ctx: Context,
    private readonly log: Output,
    private readonly body?: Uint8Array,
  ) {}

  private get now(): string {
    return strftime('%F %T', Date.now(), this.ctx.env.get('TZ'));
  }

  private async say(verbose: string, brief = ''): Promise<void> {
    const { quiet, noVerbose } = this.ctx.options;
    if (!quiet) await this.log.write(noVerbose ? brief : verbose);
  }

  async download(text: string): Promise<number> {
    const maxTries = readNumber(this.ctx.options.tries, '--tries') ?? 1;
    for (let tries = 1; ; tries++) {
      try {
        return await this.tryOnce(readUrl(text));
      } catch (error) {
        if (error instanceof SystemError || error instanceof WriteError) throw error;
        const { kind, message } = asNetworkError(error);
        if (kind === 'policy' || kind === 'limit' || !this.ctx.options.quiet)
          await this.log.write(`wget: ${message}\n`);
        if (kind === 'request' || kind === 'tls') return kind === 'tls' ? STATUS.tls : STATUS.generic;
        if (kind === 'redirects') return STATUS.server;
        // What has gone to a shared output cannot be taken back.
        if (tries === maxTries || this.shared || (kind !== 'timeout' && kind !== 'transfer')) return STATUS.network;
        await this.ctx.task.sleep(1000 * Math.min(tries, LONGEST_RETRY_DELAY));
      }
    }
  }

  private async tryOnce(url: URL): Promise<number> {
    const { options, fs } = this.ctx;
    const path = options.outputDocument ?? this.inFolder(nameIn(url));
    const existing = path === '-' ? undefined : await fs.probe(path);
    if (existing && options.noClobber && !this.shared) {
      await this.say(`File ‘${path}’ already there; not retrieving.\n\n`);
      return 0;
    }
    const offset = options.continue && !this.shared ? (existing?.size ?? 0) : 0;
    const maxRedirects = readNumber(options.maxRedirect, '--max-redirect') ?? DEFAULT_MAX_REDIRECTS;
    const response = await follow(this.requestFor(url, offset), maxRedirects, (request) => this.step(request));
    try {
      const { status, statusText } = response;
      if (offset > 0 && status === 416) await this.say('\n    The file is already fully retrieved; nothing to do.\n\n');
      else if (status >= 400) {
        if (options.contentOnError) await this.save(response, path);
        const message = `${this.now} ERROR ${status}: ${statusText}.\n`;
        await this.say(`${message}\n`, `${url}:\n${message}`);
        return status === 401 ? STATUS.authentication : STATUS.server;
      } else if (options.spider)
        await this.say('Remote file exists.\n\n', `${this.now} URL: ${url} ${status} ${statusText}\n`);
      else await this.save(response, path);
      return 0;
    } finally {
      response.close();
    }
  }

  private requestFor(url: URL, offset: number): HttpRequest {
    const { options } = this.ctx;
    const { body } = this;
    const defaults = Object.entries({
      'User-Agent': options.userAgent ?? `Wget/${VERSION} (sandbox-shell)`,
      Accept: '*/*',
      Referer: options.referer,
      Range: offset > 0 && `bytes=${offset}-`,
      Authorization: options.user && basicAuthorization(`${options.user}:${options.password ?? ''}`),
      'Content-Type': body && FORM_TYPE,
    }).flatMap(([name, value]) => (value ? [[name, headerText(value)] as const] : []));
    const method = options.method?.toUpperCase() ?? (body ? 'POST' : options.spider ? 'HEAD' : 'GET');
    return { url, method, headers: mergeHeaders(defaults, options.header.map(readHeader)), body };
  }

  private async step(request: HttpRequest): Promise<HttpResponse> {
    const { options } = this.ctx;
    await this.say(`--${this.now}--  ${request.url}\n`);
    const seconds = readNumber(options.timeout, '--timeout');
    const response = await send(this.ctx, request, { responseMs: seconds ? 1000 * seconds : undefined });
    const { status, statusText, headers } = response;
    await this.say(
      `HTTP request sent, awaiting response... ${options.serverResponse ? '' : `${status} ${statusText}`}\n`,
    );
    if (options.serverResponse) await this.log.write(`  ${responseHead(response).join('\n  ')}\n`);
    if (isRedirect(response)) await this.say(`Location: ${headerValue(headers, 'location')} [following]\n`);
    return response;
  }

  private inFolder(name: string): string {
    const { directoryPrefix } = this.ctx.options;
    return directoryPrefix ? joinPath(directoryPrefix, name) : name.replace(/^-$/, './-');
  }

  private async save(response: HttpResponse, wantedPath: string): Promise<void> {
    const { options, fs, stdout } = this.ctx;
    const append = response.status === 206;
    const path = options.outputDocument ?? (await this.freePath(response, wantedPath));
    const [length = 'unspecified', type] = ['content-length', 'content-type'].map((name) =>
      headerValue(response.headers, name),
    );
    await this.say(
      `Length: ${length}${type ? ` [${type.split(';')[0]}]` : ''}\nSaving to: ‘${path === '-' ? 'STDOUT' : path}’\n\n`,
    );
    const output = this.shared ?? (path === '-' ? stdout : await fs.openWrite(path, { append }));
    if (options.outputDocument) this.shared = output;
    let size = 0;
    for await (const bytes of response.body) {
      size += bytes.length;
      await output.write(bytes);
    }
    if (!this.shared) fs.close(output);
    const outcome = path === '-' ? 'written to stdout' : `‘${path}’ saved`;
    await this.say(
      `${this.now} - ${outcome} [${size}]\n\n`,
      `${this.now} URL:${response.request.url} [${size}] -> "${path}" [1]\n`,
    );
  }

  /** A file that exists is kept, and the new one gets a number. */
  private async freePath(response: HttpResponse, wantedPath: string): Promise<string> {
    const { options, fs } = this.ctx;
    const suggested = options.contentDisposition && !options.continue ? suggestedName(response) : undefined;
    const base = suggested ? this.inFolder(suggested) : wantedPath;
    await fs.mkdir(dirname(base), { parents: true });
    let path = base;
    for (let number = 1; !options.continue && (await fs.exists(path)); number++) path = `${base}.${number}`;
    return path;
  }
}

const nameIn = ({ pathname, search }: URL): string =>
  percentDecode((pathname.replace(/.*\//, '') || 'index.html') + search).replace(/[/\x00-\x1f]/g, encodeURIComponent);
