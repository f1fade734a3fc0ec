import { defineCommand } from '../../../command/define.ts';
import { UsageError } from '../../../command/errors.ts';
import { decode } from '../../../io/encoding.ts';
import { WriteError } from '../../../io/output.ts';
import type { HttpRequest } from '../../../network/http.ts';
import { asNetworkError, readNumber } from '../web.ts';
import { readFile } from './body.ts';
import { CookieJar } from './cookies.ts';
import { type CurlContext, CurlError, OPTIONS, STATUS } from './options.ts';
import { prepareRequests } from './request.ts';
import { openOutput, type Session, type Target, Transfer } from './transfer.ts';
import { writeOut } from './write-out.ts';

const LONGEST_RETRY_DELAY = 600;

export const curl = defineCommand({
  name: 'curl',
  summary: 'Make HTTP requests',
  usage: 'URL...',
  description:
    "Requests must pass the host's network policy: a refusal has status 9, and an exceeded limit 63.\n" +
    'file:// URLs need no network.',
  options: OPTIONS,
  usageStatus: STATUS.usage,
  examples: [
    ['curl -fsSL -o page.html https://example.com', 'save a page, following redirects'],
    [`curl --json '{"name":"Ada"}' https://api.example.com/users`, 'post JSON'],
  ],
  async run(ctx) {
    const urls = [...ctx.options.url, ...ctx.args];
    if (urls.length === 0) throw new UsageError('no URL specified');
    if (ctx.options.proto?.startsWith('=') === false) throw new UsageError("option --proto: only '=LIST' is supported");
    try {
      return await transferAll(ctx, urls);
    } catch (error) {
      return report(ctx, asCurlError(error));
    }
  },
});

function asCurlError(error: unknown): CurlError {
  if (error instanceof CurlError) return error;
  if (error instanceof WriteError)
    return new CurlError(STATUS.write, `Failure writing output: ${error.reason.message}`);
  const { kind, message } = asNetworkError(error);
  return new CurlError(STATUS[kind === 'request' ? 'url' : kind], message);
}

async function report(ctx: CurlContext, error?: CurlError): Promise<number> {
  if (error && (!ctx.options.silent || ctx.options.showError)) await ctx.warn(`(${error.status}) ${error.message}`);
  return error?.status ?? 0;
}

async function transferAll(ctx: CurlContext, urls: readonly string[]): Promise<number> {
  const { dumpHeader, cookieJar, writeOut: formatOption = '' } = ctx.options;
  const requestFor = await prepareRequests(ctx);
  const format = formatOption.startsWith('@')
    ? decode(await readFile(ctx, formatOption.slice(1))).replace(/[\r\n]/g, '')
    : formatOption;
  const session = {
    ctx,
    jar: await openJar(ctx),
    headerDump: dumpHeader ? await openOutput(ctx, dumpHeader) : undefined,
  };
  const targets = ctx.given.flatMap(({ key, value }): Target[] =>
    key === 'output' ? [{ path: value }] : key === 'remoteName' ? [{ remoteName: true }] : [],
  );
  let status = 0;
  for (const [i, url] of urls.entries()) {
    const { transfer, error } = await transferWithRetries(session, targets[i] ?? {}, () => requestFor(url));
    status = await report(ctx, error);
    await writeOut(ctx, format, transfer, url, error);
  }
  if (cookieJar && session.jar) await (await openOutput(ctx, cookieJar)).write(session.jar.text);
  return status;
}

async function openJar(ctx: CurlContext): Promise<CookieJar | undefined> {
  const files = ctx.options.cookie.filter((text) => !text.includes('='));
  if (files.length === 0 && !ctx.options.cookieJar) return undefined;
  const jar = new CookieJar();
  for (const file of files)
    if (file === '-' || (await ctx.fs.exists(file))) jar.load(decode(await readFile(ctx, file)));
  return jar;
}

async function transferWithRetries(
  session: Session,
  target: Target,
  request: () => HttpRequest,
): Promise<{ transfer: Transfer; error?: CurlError }> {
  const { ctx } = session;
  const { options } = ctx;
  const retries = readNumber(options.retry, '--retry') ?? 0;
  const fixedDelay = readNumber(options.retryDelay, '--retry-delay');
  for (let tries = 0; ; tries++) {
    const transfer = new Transfer(session, target);
    try {
      if (await transfer.run(request(), tries < retries)) return { transfer };
    } catch (thrown) {
      const error = asCurlError(thrown);
      if (tries >= retries || !isWorthRetrying(ctx, error)) return { transfer, error };
    }
    const delay = fixedDelay || Math.min(2 ** tries, LONGEST_RETRY_DELAY);
    if (!options.silent)
      await ctx.stderr.write(`Warning: Will retry in ${delay} seconds. ${retries - tries} retries left.\n`);
    await ctx.task.sleep(1000 * delay);
  }
}

function isWorthRetrying({ options }: CurlContext, { status }: CurlError): boolean {
  if (status === STATUS.policy) return false;
  return options.retryAllErrors || status === STATUS.timeout || (options.retryConnrefused && status === STATUS.connect);
}
