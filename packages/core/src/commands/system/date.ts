import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { forEachInput } from '../../command/inputs.ts';
import { type Instant, parseDate } from '../../format/parse-date.ts';
import { quoteValue } from '../../format/quote.ts';
import { strftime } from '../../format/time.ts';
import { nanosecondsOf } from '../../fs/file-system.ts';
import { refuseExtraOperands } from './operand-count.ts';

const DEFAULT_FORMAT = '%a %b %e %H:%M:%S %Z %Y';
const EMAIL_FORMAT = '%a, %d %b %Y %H:%M:%S %z';
const ISO_FORMATS: Record<string, string> = {
  date: '%Y-%m-%d',
  hours: '%Y-%m-%dT%H%:z',
  minutes: '%Y-%m-%dT%H:%M%:z',
  seconds: '%Y-%m-%dT%H:%M:%S%:z',
  ns: '%Y-%m-%dT%H:%M:%S,%N%:z',
};
const RFC_3339_FORMATS: Record<string, string> = {
  date: '%Y-%m-%d',
  seconds: '%Y-%m-%d %H:%M:%S%:z',
  ns: '%Y-%m-%d %H:%M:%S.%N%:z',
};

const SETTING = /^(0[1-9]|1[0-2])([0-3]\d)([0-2]\d)([0-5]\d)(\d\d|\d{4})?(?:\.(\d\d))?$/;

export const date = defineCommand({
  name: 'date',
  summary: 'Print a date and time',
  usage: '[+FORMAT]',
  description: `FORMAT is that of strftime: %Y year, %m month, %d day, %H hour, %M minute, %S second, %N nanosecond,
%F the date, %T the time, %A weekday, %B month name, %j day of the year, %V ISO week, %s seconds since 1970,
%z offset, %Z zone. After the %, - drops the padding, _ pads with spaces and ^ gives capitals. TZ sets the zone.`,
  options: {
    date: { short: 'd', value: 'STRING', help: 'show the time that STRING describes, instead of now' },
    file: { short: 'f', value: 'FILE', help: 'like -d, for each line of FILE' },
    reference: { short: 'r', value: 'FILE', help: 'show when FILE was last changed' },
    iso8601: {
      short: 'I',
      long: ['iso-8601'],
      value: 'UNIT',
      implied: 'date',
      choices: Object.keys(ISO_FORMATS),
      help: 'use ISO 8601, down to UNIT',
    },
    rfc3339: {
      long: ['rfc-3339'],
      value: 'UNIT',
      choices: Object.keys(RFC_3339_FORMATS),
      help: 'use RFC 3339, down to UNIT',
    },
    rfcEmail: { short: 'R', long: ['rfc-email', 'rfc-2822', 'rfc-822'], help: 'use the format of mail headers' },
    set: { short: 's', value: 'STRING', help: 'try to set the clock, which only root may do' },
    utc: { short: 'u', long: ['utc', 'universal'], help: 'use UTC' },
  },
  examples: [
    ['date +%F', "print today's date"],
    ["date -d 'next friday' +%A,%e.%B", 'work out a date'],
    ['TZ=Asia/Tokyo date -d @0', 'show a timestamp in another zone'],
  ],
  async run(ctx) {
    const { args, options } = ctx;
    const sources = [options.date, options.file, options.reference].filter((source) => source !== undefined);
    if (sources.length > 1) throw new UsageError('the options to specify dates for printing are mutually exclusive');
    refuseExtraOperands(args, 1);
    const setting =
      args.length > 0 && args[0][0] !== '+' ? describeSetting(args.splice(0)[0], sources.length > 0) : options.set;
    const formats = [
      args[0]?.slice(1),
      options.iso8601 && ISO_FORMATS[options.iso8601],
      options.rfc3339 && RFC_3339_FORMATS[options.rfc3339],
      options.rfcEmail ? EMAIL_FORMAT : undefined,
    ].filter((format) => format !== undefined);
    if (formats.length > 1) throw new CommandError('multiple output formats specified');

    const zone = options.utc ? 'UTC0' : ctx.env.get('TZ');
    const show = async ({ epochMs, nanoseconds }: Pick<Instant, 'epochMs'> & Partial<Instant>): Promise<void> =>
      ctx.stdout.write(`${strftime(formats[0] ?? DEFAULT_FORMAT, epochMs, zone, nanoseconds)}\n`);
    const showDescribed = (text: string): Promise<void> => {
      const instant = parseDate(text, Date.now(), zone);
      return instant ? show(instant) : ctx.fail(`invalid date ${quoteValue(text)}`);
    };
    if (setting !== undefined && parseDate(setting, Date.now(), zone))
      await ctx.fail('cannot set date: Operation not permitted');
    if (setting !== undefined) return showDescribed(setting);
    if (options.date !== undefined) return showDescribed(options.date);
    if (options.reference !== undefined) {
      const stat = await ctx.fs.stat(options.reference);
      return show({ epochMs: stat.mtimeMs, nanoseconds: nanosecondsOf(stat, 'mtimeMs') });
    }
    if (options.file === undefined) return show({ epochMs: Date.now() });
    await forEachInput(
      ctx,
      async (input) => {
        for await (const lines of input.lines()) for (const line of lines) await showDescribed(line);
      },
      { names: [options.file] },
    );
  },
});

/** `MMDDhhmm[[CC]YY][.ss]`, as `-s` would take it. */
function describeSetting(operand: string, hasSource: boolean): string {
  if (hasSource) {
    throw new UsageError(`the argument ${quoteValue(operand)} lacks a leading '+';
when using an option to specify date(s), any non-option
argument must be a format string beginning with '+'`);
  }
  const [, month, day, hour, minute, year, second = '00'] = SETTING.exec(operand) ?? [];
  if (!month) throw new CommandError(`invalid date ${quoteValue(operand)}`);
  return `${month}/${day}${year ? `/${year}` : ''} ${hour}:${minute}:${second}`;
}
