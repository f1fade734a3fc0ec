// The words of an expression that change the search, and are always true.

import { CommandError } from '../../../command/errors.ts';
import { InformationRequest } from '../../../command/options.ts';
import { quoteValue } from '../../../format/quote.ts';
import { toEpochMs, toZonedTime } from '../../../format/time.ts';
import { REGEX_TYPES } from './regex-types.ts';
import type { Primary, Search, Site } from './search.ts';

const setting =
  (change: (site: Site) => Partial<Search>): Primary =>
  (site) => {
    Object.assign(site.search, change(site));
    return () => true;
  };

function levels({ name, argument }: Site): number {
  const text = argument();
  if (/^\d+$/.test(text)) return Number(text);
  throw new CommandError(`Expected a positive decimal integer argument to ${name}, but got ${quoteValue(text)}`);
}

function regexType({ argument }: Site): string {
  const type = argument();
  if (REGEX_TYPES.has(type)) return type;
  const valid = [...REGEX_TYPES.keys()].map(quoteValue).join(', ');
  throw new CommandError(`Unknown regular expression type ${quoteValue(type)}; valid types are ${valid}.`);
}

function endOfDay({ search }: Site): number {
  const zone = search.ctx.env.get('TZ');
  const today = toZonedTime(search.startMs, zone);
  return toEpochMs({ ...today, day: today.day + 1, hour: 0, minute: 0, second: 0 }, zone);
}

const inform: Primary = ({ name }) => {
  throw new InformationRequest(name.endsWith('help') ? 'help' : 'version');
};

export const SETTINGS: Record<string, Primary> = {
  '-d': setting(() => ({ contentsFirst: true })),
  '-daystart': setting((site) => ({ endOfDayMs: endOfDay(site) })),
  '-depth': setting(() => ({ contentsFirst: true })),
  '-files0-from': setting(({ argument }) => ({ rootsFile: argument() })),
  '-follow': setting(() => ({ follow: 'all' })),
  '-ignore_readdir_race': setting(() => ({ ignoresVanished: true })),
  '-maxdepth': setting((site) => ({ maxDepth: levels(site) })),
  '-mindepth': setting((site) => ({ minDepth: levels(site) })),
  '-mount': setting(() => ({ sameDevice: true })),
  '-noignore_readdir_race': setting(() => ({ ignoresVanished: false })),
  '-regextype': setting((site) => ({ regexType: regexType(site) })),
  '-xdev': setting(() => ({ sameDevice: true })),
  // The help says why these change nothing.
  '-noleaf': setting(() => ({})),
  '-nowarn': setting(() => ({})),
  '-warn': setting(() => ({})),
  '-help': inform,
  '--help': inform,
  '-version': inform,
  '--version': inform,
};
