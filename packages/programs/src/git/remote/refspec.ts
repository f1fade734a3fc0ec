import { HEADS, REMOTES, TAGS } from '../store/refs.ts';
import type { Setup } from '../store/repository.ts';

/** `+source:target`, where both may hold one `*`. */
export interface Refspec {
  readonly source: string;
  readonly target?: string;
  readonly force: boolean;
}

export function parseRefspec(text: string): Refspec {
  const [source, target] = text.replace(/^\+/, '').split(':');
  return { source, target, force: text[0] === '+' };
}

export const defaultRefspec = (remote: string, branch = '*'): string =>
  `+${HEADS}${branch}:${REMOTES}${remote}/${branch}`;

export const fetchRefspecs = ({ config }: Setup, remote: string): Refspec[] =>
  config.all(`remote.${remote}.fetch`).map(parseRefspec);

/** What a name that fits one pattern becomes under the other. */
export function translate(name: string, from = '', to = ''): string | undefined {
  const [start, end] = from.split('*');
  if (end === undefined) return name === from ? to : undefined;
  const fits = name.startsWith(start) && name.endsWith(end) && !name.endsWith('^{}');
  return fits ? to.split('*').join(name.slice(start.length, name.length - end.length)) : undefined;
}

/** The ref here that mirrors one of the remote's. */
export const mirrorOf = (setup: Setup, remote: string, name: string): string | undefined =>
  fetchRefspecs(setup, remote)
    .map(({ source, target }) => translate(name, source, target))
    .find(Boolean);

/** The full name that a short one means among a peer's refs. */
export const expandAmong = (refs: ReadonlyMap<string, string>, name: string): string | undefined =>
  ['', 'refs/', TAGS, HEADS].map((prefix) => prefix + name).find((full) => refs.has(full));
