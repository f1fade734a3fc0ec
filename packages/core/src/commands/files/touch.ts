import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { daysInMonth } from '../../format/calendar.ts';
import { parseDate } from '../../format/parse-date.ts';
import { quoteName, quoteValue } from '../../format/quote.ts';
import { toEpochMs, toZonedTime } from '../../format/time.ts';
import { FileStream } from '../../fs/file-stream.ts';
import type { Attributes, Stat } from '../../fs/file-system.ts';
import { asSystemError } from '../../io/errors.ts';
import { insist, succeeds } from './operands.ts';

const OPTIONS = {
  access: { short: 'a', long: [], help: 'set only the access time' },
  modification: { short: 'm', long: [], help: 'set only the modification time' },
  time: { value: 'WORD', choices: ['atime', 'access', 'use', 'mtime', 'modify'], help: 'set only this time' },
  noCreate: { short: 'c', help: 'do not make missing files' },
  date: { short: 'd', value: 'DATE', help: 'use DATE instead of now' },
  stamp: { short: 't', long: [], value: 'STAMP', help: 'use [[CC]YY]MMDDhhmm[.ss] instead of now' },
  reference: { short: 'r', value: 'FILE', help: "use FILE's times instead of now" },
  noDereference: { short: 'h', help: 'change a symbolic link itself' },
  force: { short: 'f', long: [], help: 'has no effect, as in GNU touch' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

/** A path that is wrong in another way is an error even with `-c`. */
const isAbsent = ({ fs }: Context, path: string): Promise<boolean> =>
  fs.stat(path).then(
    () => false,
    (error) => asSystemError(error).code === 'ENOENT',
  );

export const touch = defineCommand({
  name: 'touch',
  summary: 'Make empty files, or set the times of files',
  usage: 'FILE...',
  options: OPTIONS,
  examples: [
    ['touch notes.txt', 'make a file if it is missing'],
    ["touch -d '2 days ago' notes.txt", 'make it look older'],
  ],
  async run(ctx) {
    const { fs, options, stdout } = ctx;
    const times = await chooseTimes(ctx);
    if (ctx.args.length === 0) throw new UsageError('missing file operand');
    const follow = !options.noDereference;
    for (const name of ctx.args) {
      const path = name !== '-' ? name : stdout.stream instanceof FileStream ? stdout.stream.path : undefined;
      if (path === undefined) continue;
      const missing = !(await fs.probe(path, { follow }));
      if (missing && options.noCreate && (await isAbsent(ctx, path))) continue;
      const creates = missing && follow && !options.noCreate && !path.endsWith('/');
      if (
        creates &&
        !(await succeeds(ctx, `cannot touch ${quoteName(path)}`, fs.writeFile(path, '', { append: true })))
      )
        continue;
      await succeeds(ctx, `setting times of ${quoteName(path)}`, fs.update(path, times, { follow }));
    }
  },
});

async function chooseTimes({ options, env, fs }: Context): Promise<Attributes> {
  const { stamp, date, reference, time = '' } = options;
  if (stamp !== undefined && (date ?? reference) !== undefined)
    throw new UsageError('cannot specify times from more than one source');
  const base: Pick<Stat, 'atimeMs' | 'mtimeMs' | 'atimeNs' | 'mtimeNs'> =
    reference === undefined
      ? { atimeMs: Date.now(), mtimeMs: Date.now() }
      : await insist(
          `failed to get attributes of ${quoteName(reference)}`,
          options.noDereference ? fs.lstat(reference) : fs.stat(reference),
        );
  const resolve = (baseMs: number, baseNs?: number): [ms: number, ns?: number] => {
    const zone = env.get('TZ');
    if (stamp === undefined && date === undefined) return [baseMs, baseNs];
    const instant = date === undefined ? undefined : parseDate(date, baseMs, zone);
    const ms = stamp === undefined ? instant?.epochMs : parseStamp(stamp, zone);
    if (ms === undefined) throw new CommandError(`invalid date format ${quoteValue(stamp ?? date ?? '')}`);
    return [ms, instant?.nanoseconds];
  };
  const [atimeMs, atimeNs] = resolve(base.atimeMs, base.atimeNs);
  const [mtimeMs, mtimeNs] = resolve(base.mtimeMs, base.mtimeNs);
  const access = options.access || /^[au]/.test(time);
  const modification = options.modification || time.startsWith('m');
  return {
    ...((access || !modification) && { atimeMs, atimeNs }),
    ...((modification || !access) && { mtimeMs, mtimeNs }),
  };
}

function parseStamp(stamp: string, zone: string | undefined): number | undefined {
  const match = /^(\d\d|\d{4})?(\d\d)(\d\d)(\d\d)(\d\d)(?:\.(\d\d))?$/.exec(stamp);
  if (!match) return undefined;
  const [written, month, day, hour, minute, second] = match.slice(1).map((digits) => Number(digits ?? 0));
  const century = match[1]?.length === 2 ? (written < 69 ? 2000 : 1900) : 0;
  const year = match[1] ? century + written : toZonedTime(Date.now(), zone).year;
  const validDay = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  if (!validDay || hour > 23 || minute > 59 || second > 60) return undefined;
  return toEpochMs({ year, month, day, hour, minute, second }, zone);
}
