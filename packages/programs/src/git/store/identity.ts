import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { parseDate } from '@sandbox-shell/core/format/parse-date';
import { strftime } from '@sandbox-shell/core/format/time';
import { fatal } from '../errors.ts';
import type { Config } from './config.ts';
import type { Person } from './formats.ts';

export type Moment = Pick<Person, 'seconds' | 'zone'>;

function momentAt(ms: number, { env }: ProcessContext): Moment {
  return { seconds: Math.floor(ms / 1000), zone: strftime('%z', ms, env.get('TZ')) };
}

export function parseMoment(text: string, ctx: ProcessContext): Moment {
  const [, seconds, given] = /^@?((?<=@)\d+|\d{9,})(?: ([+-]\d{4}))?$/.exec(text) ?? [];
  const words = text.replace(/(?<=\w)\.(?=[a-z])/gi, ' ');
  const ms = seconds ? Number(seconds) * 1000 : parseDate(words, Date.now(), ctx.env.get('TZ'))?.epochMs;
  if (ms === undefined || ms < 0) throw fatal(`invalid date format: ${text}`);
  const written = /:\d\d(?: \d{4})? ?([+-]\d\d):?(\d\d)$/.exec(text)?.slice(1).join('');
  const moment = momentAt(ms, ctx);
  return { ...moment, zone: given ?? written ?? (/(Z|UTC|GMT)$/.test(text) ? '+0000' : moment.zone) };
}

/** Without a name or an address in the variables or the settings, they are made from the user and the host. */
export function identify(
  role: 'AUTHOR' | 'COMMITTER',
  ctx: ProcessContext,
  config: Config,
): Person & { guessed: boolean } {
  const { env, system } = ctx;
  const name = env.get(`GIT_${role}_NAME`) || config.get('user.name');
  const email = env.get(`GIT_${role}_EMAIL`) ?? config.get('user.email') ?? env.get('EMAIL');
  const date = env.get(`GIT_${role}_DATE`);
  const tidy = (text: string): string => text.replace(/[<>\n]/g, '').trim();
  return {
    name: tidy(name || system.user),
    email: tidy(email ?? `${system.user}@${system.hostname}`),
    ...(date ? parseMoment(date, ctx) : momentAt(Date.now(), ctx)),
    guessed: !name || email === undefined,
  };
}
