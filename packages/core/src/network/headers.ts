import type { HeaderList } from './api.ts';

export const isToken = (text: string): boolean => /^[\w!#$%&'*+.^`|~-]+$/.test(text);

export const isValidHeader = ([name, value]: HeaderList[number]): boolean =>
  isToken(name) && typeof value === 'string' && /^[\t -~\x80-\xff]*$/.test(value);

export const headerValues = (headers: HeaderList, name: string): string[] =>
  headers.filter(([other]) => other.toLowerCase() === name.toLowerCase()).map(([, value]) => value);

export const headerValue = (headers: HeaderList, name: string): string | undefined => headerValues(headers, name)[0];

export const withoutHeaders = (headers: HeaderList, names: readonly string[]): HeaderList =>
  headers.filter(([name]) => !names.some((other) => other.toLowerCase() === name.toLowerCase()));

/** Those in `changes` replace all that have their names. */
export function mergeHeaders(headers: HeaderList, changes: HeaderList): HeaderList {
  const names = changes.map(([name]) => name);
  return [...withoutHeaders(headers, names), ...changes];
}
