import { UsageError } from '../../../command/errors.ts';
import { openInput } from '../../../command/inputs.ts';
import { basename } from '../../../fs/path.ts';
import { type Chunk, concatBytes, decode, toBytes, toLatin1 } from '../../../io/encoding.ts';
import { asSystemError } from '../../../io/errors.ts';
import { FORM_TYPE } from '../web.ts';
import { type CurlContext, CurlError, STATUS } from './options.ts';

const TYPES_BY_EXTENSION = new Map(
  Object.entries({
    gif: 'image/gif',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    png: 'image/png',
    svg: 'image/svg+xml',
    txt: 'text/plain',
    htm: 'text/html',
    html: 'text/html',
    pdf: 'application/pdf',
    xml: 'application/xml',
  }),
);

export interface Body {
  readonly method: 'POST' | 'PUT';
  readonly bytes: Uint8Array;
  readonly type?: string;
}

export async function readFile(ctx: CurlContext, name: string): Promise<Uint8Array> {
  try {
    const input = await openInput(ctx, name);
    return await input.bytes().finally(() => ctx.fs.close(input));
  } catch (error) {
    throw new CurlError(STATUS.read, `Failed to read ${name}: ${asSystemError(error).message}`);
  }
}

/** What the data, form and upload options ask to send. */
export async function readBody(ctx: CurlContext): Promise<Body | undefined> {
  const { json, uploadFile } = ctx.options;
  const data: Chunk[] = [];
  const form: Chunk[] = [];
  const boundary = '-'.repeat(24) + crypto.getRandomValues(new BigUint64Array(1))[0].toString(16).padStart(16, '0');
  for (const { key, value } of ctx.given) {
    if (key === 'form' || key === 'formString')
      form.push(`--${boundary}\r\n`, ...(await formPart(ctx, key, value)), '\r\n');
    else if (key === 'json') data.push(await dataPiece(ctx, key, value));
    else if (key.startsWith('data')) data.push(data.length > 0 ? '&' : '', await dataPiece(ctx, key, value));
  }
  if ([data.length > 0, form.length > 0, uploadFile !== undefined].filter(Boolean).length > 1)
    throw new UsageError('only one of -d, -F and -T can be used');
  if (uploadFile !== undefined) return { method: 'PUT', bytes: await readFile(ctx, uploadFile) };
  const post = (pieces: Chunk[], type: string): Body => ({
    method: 'POST',
    bytes: concatBytes(pieces.map(toBytes)),
    type,
  });
  if (form.length > 0) return post([...form, `--${boundary}--\r\n`], `multipart/form-data; boundary=${boundary}`);
  return data.length > 0 ? post(data, json === undefined ? FORM_TYPE : 'application/json') : undefined;
}

async function dataPiece(ctx: CurlContext, option: string, value: string): Promise<Chunk> {
  if (option === 'dataUrlencode') {
    const at = value.includes('=') ? value.indexOf('=') : value.indexOf('@');
    const content = value[at] === '@' ? await readFile(ctx, value.slice(at + 1)) : value.slice(at + 1);
    return (at > 0 ? `${value.slice(0, at)}=` : '') + urlEncode(content);
  }
  if (option === 'dataRaw' || !value.startsWith('@')) return value;
  const bytes = await readFile(ctx, value.slice(1));
  return option === 'data' ? decode(bytes).replace(/[\r\n]/g, '') : bytes;
}

const percentCode = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

const urlEncode = (content: Chunk): string =>
  toLatin1(toBytes(content)).replace(/[^\w.~-]/g, (byte) => (byte === ' ' ? '+' : percentCode(byte)));

async function formPart(ctx: CurlContext, option: string, field: string): Promise<Chunk[]> {
  const equals = field.indexOf('=');
  if (equals < 0) throw new UsageError(`illegally formatted input field: ${field}`);
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, percentCode)}"`;
  const disposition = `Content-Disposition: form-data; name=${quoted(field.slice(0, equals))}`;
  if (option === 'formString') return [`${disposition}\r\n\r\n`, field.slice(equals + 1)];
  const [value, ...settings] = field.slice(equals + 1).split(/;\s*(?=type=|filename=)/);
  const unquoted = (text: string): string => text.replace(/^"(.*)"$/s, '$1');
  const setting = (name: string): string | undefined =>
    settings.filter((text) => text.startsWith(`${name}=`)).map((text) => unquoted(text.slice(name.length + 1)))[0];
  const path = unquoted(value.slice(1));
  const fileName = setting('filename') ?? (value.startsWith('@') ? basename(path) : undefined);
  const guessedType = TYPES_BY_EXTENSION.get(fileName?.split('.').at(-1)?.toLowerCase() ?? '');
  const type = setting('type') ?? guessedType ?? (value.startsWith('@') ? 'application/octet-stream' : undefined);
  const head =
    disposition + (fileName ? `; filename=${quoted(fileName)}` : '') + (type ? `\r\nContent-Type: ${type}` : '');
  return [`${head}\r\n\r\n`, /^[@<]/.test(value) ? await readFile(ctx, path) : unquoted(value)];
}
