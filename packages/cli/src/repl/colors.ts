import type { Candidate, Highlight } from '@sandbox-shell/core';

type Look = Highlight['kind'] | Candidate['kind'] | 'hint';

/** The same colours as in the element. */
const CODES: Partial<Record<Look, number>> = {
  command: 32,
  alias: 32,
  function: 32,
  keyword: 35,
  operator: 35,
  option: 36,
  string: 33,
  variable: 34,
  directory: 34,
  unknown: 31,
  error: 31,
  comment: 2,
  hint: 2,
};

export const hasColors = !process.env.NO_COLOR && process.env.TERM !== 'dumb';

/** Control characters show as `^[`, so that a file's name or a paste cannot steer the terminal. */
export function colored(text: string, look?: Look): string {
  const visible = text.replace(/[^\P{Cc}\n\t]/gu, (control) =>
    control < '\x80' ? `^${String.fromCharCode(control.charCodeAt(0) ^ 64)}` : '?',
  );
  const code = look && CODES[look];
  return hasColors && code && text ? `\x1b[${code}m${visible}\x1b[0m` : visible;
}

export function highlighted(text: string, highlights: readonly Highlight[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, kind } of highlights) {
    if (start >= text.length) break;
    result += colored(text.slice(done, start)) + colored(text.slice(start, end), kind);
    done = end;
  }
  return result + colored(text.slice(done));
}
