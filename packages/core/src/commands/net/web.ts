// What curl and wget share.
import { UsageError } from '../../command/errors.ts';
import { decode, fromLatin1 } from '../../io/encoding.ts';
import type { HeaderList } from '../../network/api.ts';
import { NetworkError } from '../../network/errors.ts';
import { headerValue } from '../../network/headers.ts';
import { type HttpResponse, headerText, parseUrl } from '../../network/http.ts';

export const FORM_TYPE = 'application/x-www-form-urlencoded';

/** A URL without a scheme is HTTP. */
export const readUrl = (text: string): URL => parseUrl(/^[a-z][a-z\d+.-]*:\//i.test(text) ? text : `http://${text}`);

export function asNetworkError(error: unknown): NetworkError {
  if (error instanceof NetworkError) return error;
  throw error;
}

export function readNumber(text: string | undefined, option: string): number | undefined {
  if (text !== undefined && !/^(\d+\.?\d*|\.\d+)$/.test(text))
    throw new UsageError(`option ${option}: expected a proper numerical parameter`);
  return text === undefined ? undefined : Number(text);
}

export function readHeader(line: string): HeaderList[number] {
  const colon = line.indexOf(':');
  if (colon < 1) throw new UsageError(`invalid header: '${line}'`);
  return [line.slice(0, colon), headerText(line.slice(colon + 1).trim())];
}

export const headerLines = (headers: HeaderList): string[] =>
  headers.map(([name, value]) => `${name}: ${decode(fromLatin1(value))}`);

export const responseHead = ({ status, statusText, headers }: HttpResponse): string[] => [
  `HTTP/1.1 ${status} ${statusText}`,
  ...headerLines(headers),
];

export const percentDecode = (text: string): string =>
  decode(
    fromLatin1(headerText(text).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))),
  );

/** The name that the server suggests, without any folder. It is never that of a hidden file, such as `.bashrc`. */
export function suggestedName({ headers }: HttpResponse): string | undefined {
  const [, quoted, bare] =
    /filename=(?:"([^"]*)"|([^;\s]*))/i.exec(headerValue(headers, 'content-disposition') ?? '') ?? [];
  return decode(fromLatin1(quoted ?? bare ?? '')).replace(/^(.*[/\\])?\.*/, '') || undefined;
}
