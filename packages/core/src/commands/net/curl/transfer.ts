import { UsageError } from '../../../command/errors.ts';
import { parseSize } from '../../../format/size.ts';
import { dirname, joinPath } from '../../../fs/path.ts';
import { asSystemError } from '../../../io/errors.ts';
import type { Output } from '../../../io/output.ts';
import { headerValue, headerValues, mergeHeaders } from '../../../network/headers.ts';
import { follow, type HttpRequest, type HttpResponse, isRedirect, send } from '../../../network/http.ts';
import { headerLines, percentDecode, readNumber, responseHead, suggestedName } from '../web.ts';
import type { CookieJar } from './cookies.ts';
import { type CurlContext, CurlError, STATUS } from './options.ts';

const DEFAULT_MAX_REDIRECTS = 50;
const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504];
const RANGE_NOT_SATISFIABLE = 416;
const PARTIAL_CONTENT = 206;

/** What the transfers of one command share. */
export interface Session {
  readonly ctx: CurlContext;
  readonly jar?: CookieJar;
  readonly headerDump?: Output;
}

/** Where a body goes: to a file, to the file that the URL names, or without either to standard output. */
export interface Target {
  readonly path?: string;
  readonly remoteName?: boolean;
}

export async function openOutput(
  ctx: CurlContext,
  path: string,
  options?: { append?: boolean; exclusive?: boolean },
): Promise<Output> {
  try {
    if (path === '-') return ctx.stdout;
    if (ctx.options.createDirs) await ctx.fs.mkdir(dirname(path), { parents: true });
    return await ctx.fs.openWrite(path, options);
  } catch (error) {
    throw new CurlError(STATUS.write, `Failed to open the file ${path}: ${asSystemError(error).message}`);
  }
}

/** One try at one URL. Its fields are what `--write-out` reports. */
export class Transfer {
  readonly startMs = Date.now();
  firstByteMs?: number;
  request?: HttpRequest;
  response?: HttpResponse;
  path?: string;
  redirects = -1;
  downloaded = 0;
  head = '';
  private readonly ctx: CurlContext;

  constructor(
    private readonly session: Session,
    private readonly target: Target,
  ) {
    this.ctx = session.ctx;
  }

  /** With `mayRetry`, a status that is worth another try ends this one, and gives false. */
  async run(request: HttpRequest, mayRetry: boolean): Promise<boolean> {
    const { options } = this.ctx;
    this.request = request;
    this.path = this.choosePath(request.url);
    if (request.url.protocol === 'file:') return this.copyFile(request.url).then(() => true);
    const offset = await this.resumeOffset();
    const first = { ...request, headers: mergeHeaders(request.headers, offset ? [['Range', `bytes=${offset}-`]] : []) };
    const maxRedirects = options.maxRedirs === '-1' ? Infinity : readNumber(options.maxRedirs, '--max-redirs');
    const step = (next: HttpRequest): Promise<HttpResponse> => this.step(next);
    try {
      const response = await (options.location
        ? follow(first, maxRedirects ?? DEFAULT_MAX_REDIRECTS, step)
        : step(first));
      if (mayRetry && TRANSIENT_STATUSES.includes(response.status)) return false;
      if (!offset || response.status !== RANGE_NOT_SATISFIABLE) await this.deliver(response, offset);
      return true;
    } finally {
      this.response?.close();
    }
  }

  private inOutputFolder(name: string): string {
    const { outputDir } = this.ctx.options;
    return outputDir && name !== '-' ? joinPath(outputDir, name) : name;
  }

  private choosePath(url: URL): string | undefined {
    const name = this.target.remoteName ? url.pathname.replace(/.*\//, '') : this.target.path;
    if (name === '') throw new CurlError(STATUS.write, 'Remote file name has no length');
    return name && this.inOutputFolder(name);
  }

  private async resumeOffset(): Promise<number> {
    const { continueAt } = this.ctx.options;
    if (continueAt !== '-') return readNumber(continueAt, '-C') ?? 0;
    return (this.path && (await this.ctx.fs.probe(this.path))?.size) || 0;
  }

  private async step(next: HttpRequest): Promise<HttpResponse> {
    const { ctx, jar, headerDump } = this.session;
    const { options } = ctx;
    const { url } = next;
    const scheme = url.protocol.slice(0, -1);
    if (!/^https?$/.test(scheme) || options.proto?.slice(1).split(',').includes(scheme) === false)
      throw new CurlError(STATUS.protocol, `Protocol "${scheme}" not supported or disabled`);
    const cookie = [...(jar?.pairsFor(url) ?? []), ...headerValues(next.headers, 'cookie')].join('; ');
    const headers = mergeHeaders(next.headers, cookie ? [['Cookie', cookie]] : []);
    this.request = { ...next, method: options.request ?? next.method, headers };
    this.redirects++;
    const requestLine = `${this.request.method} ${url.pathname}${url.search} HTTP/1.1`;
    await this.trace('>', [requestLine, `Host: ${url.host}`, ...headerLines(headers)]);
    const [maxTime, connectTimeout] = [
      readNumber(options.maxTime, '-m'),
      readNumber(options.connectTimeout, '--connect-timeout'),
    ];
    const response = await send(ctx, this.request, {
      deadline: maxTime ? this.startMs + 1000 * maxTime : undefined,
      responseMs: connectTimeout ? 1000 * connectTimeout : undefined,
    });
    // The jar's cookies are chosen anew for each request, so a redirect must not carry them on.
    this.response = { ...response, request: { ...this.request, headers: next.headers } };
    this.firstByteMs = Date.now();
    jar?.takeFrom(response);
    const head = `${responseHead(response).join('\r\n')}\r\n\r\n`;
    this.head += head;
    await this.trace('<', responseHead(response));
    await headerDump?.write(head);
    return this.response;
  }

  private async trace(sign: string, lines: readonly string[]): Promise<void> {
    if (this.ctx.options.verbose)
      await this.ctx.stderr.write([...lines, ''].map((line) => `${sign} ${line}\r\n`).join(''));
  }

  private async deliver(response: HttpResponse, offset: number): Promise<void> {
    const { options } = this.ctx;
    const { status } = response;
    const showsHead = options.include || options.head;
    const failure =
      status >= 400 ? new CurlError(STATUS.http, `The requested URL returned error: ${status}`) : undefined;
    const dropsBody = options.head || (failure && options.fail);
    if (failure && options.fail && !showsHead) throw failure;
    if (offset > 0 && status !== PARTIAL_CONTENT && !isRedirect(response))
      throw new CurlError(STATUS.range, "HTTP server doesn't seem to support byte ranges. Cannot resume.");
    if (!dropsBody) this.checkSize(Number(headerValue(response.headers, 'content-length')));
    const suggested = this.target.remoteName && options.remoteHeaderName ? suggestedName(response) : undefined;
    if (suggested) this.path = this.inOutputFolder(suggested);
    const output = await openOutput(this.ctx, this.path ?? '-', { append: offset > 0, exclusive: Boolean(suggested) });
    if (showsHead) await output.write(this.head);
    await this.write(dropsBody ? [] : response.body, output);
    if (failure && (options.fail || options.failWithBody)) throw failure;
  }

  private checkSize(size: number): void {
    const { maxFilesize } = this.ctx.options;
    const max = maxFilesize === undefined ? 0 : parseSize(maxFilesize.toUpperCase());
    if (max === undefined) throw new UsageError('option --max-filesize: expected a proper numerical parameter');
    if (max > 0 && size > max) throw new CurlError(STATUS.limit, 'Maximum file size exceeded');
  }

  private async write(body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>, output: Output): Promise<void> {
    for await (const bytes of body) {
      if (output.terminal && this.path === undefined && this.downloaded === 0 && bytes.includes(0))
        throw new CurlError(
          STATUS.write,
          'Binary output can mess up your terminal. Use "--output FILE" or "--output -".',
        );
      this.downloaded += bytes.length;
      this.checkSize(this.downloaded);
      await output.write(bytes);
    }
    this.ctx.fs.close(output);
  }

  private async copyFile(url: URL): Promise<void> {
    const { head, range, continueAt, proto } = this.ctx.options;
    const path = percentDecode(url.pathname);
    if (url.host || head || range || continueAt || this.request?.body || proto?.includes('file') === false)
      throw new CurlError(STATUS.protocol, 'Protocol "file" can only read a whole local file');
    const bytes = await this.ctx.fs.readFile(path).catch((error) => {
      throw new CurlError(STATUS.file, `Couldn't open file ${path}: ${asSystemError(error).message}`);
    });
    await this.write([bytes], await openOutput(this.ctx, this.path ?? '-'));
  }
}
