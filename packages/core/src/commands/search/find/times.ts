// The tests on times.

import { CommandError } from '../../../command/errors.ts';
import { parseDate } from '../../../format/parse-date.ts';
import { quoteValue } from '../../../format/quote.ts';
import { invalidArgument, type Primary, type Site } from './search.ts';
import { referenceStat } from './tests.ts';

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
const FIELDS = { a: 'atimeMs', c: 'ctimeMs', m: 'mtimeMs' } as const;
const LETTERS = ['a', 'c', 'm'] as const;

type Letter = keyof typeof FIELDS;

/** Days round down, so `+1` means at least two days. Minutes round up. */
function ageTest(site: Site, unitMs: number): (ageMs: number) => boolean {
  const text = site.argument();
  if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(text)) invalidArgument(site, text);
  const bound = Math.abs(Number(text)) * unitMs;
  const oldest = unitMs === DAY_MS ? bound + unitMs : bound;
  if (text[0] === '-') return (age) => age < bound;
  return text[0] === '+' ? (age) => age >= oldest : (age) => age < oldest && age >= oldest - unitMs;
}

const aged =
  (letter: Letter, unitMs: number): Primary =>
  (site) => {
    const accepts = ageTest(site, unitMs);
    const now = site.search.endOfDayMs ?? site.search.startMs;
    return ({ stat }) => accepts(now - stat[FIELDS[letter]]);
  };

function dateArgument({ search, argument }: Site): number {
  const text = argument();
  const instant = parseDate(text, search.startMs, search.ctx.env.get('TZ'));
  if (!instant) throw new CommandError(`I cannot figure out how to interpret ${quoteValue(text)} as a date or time`);
  return instant.epochMs;
}

const newer =
  (letter: Letter, reference: Letter | 't'): Primary =>
  async (site) => {
    const time = reference === 't' ? dateArgument(site) : (await referenceStat(site))[FIELDS[reference]];
    return ({ stat }) => stat[FIELDS[letter]] > time;
  };

const testsOf = (letter: Letter): [string, Primary][] => [
  [`-${letter}min`, aged(letter, MINUTE_MS)],
  [`-${letter}time`, aged(letter, DAY_MS)],
  [letter === 'm' ? '-newer' : `-${letter}newer`, newer(letter, 'm')],
  ...[...LETTERS, 't' as const].map((other): [string, Primary] => [`-newer${letter}${other}`, newer(letter, other)]),
];

export const TIME_TESTS: Record<string, Primary> = {
  ...Object.fromEntries(LETTERS.flatMap(testsOf)),
  '-used'(site) {
    const accepts = ageTest(site, DAY_MS);
    return ({ stat }) => stat.atimeMs >= stat.ctimeMs && accepts(stat.atimeMs - stat.ctimeMs);
  },
};
