import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { formatDecimal } from '../../format/decimal.ts';
import { type Directive, pad, parseFormat } from '../../format/printf.ts';
import { quoteValue } from '../../format/quote.ts';
import { parseSize } from '../../format/size.ts';

const OPTIONS = {
  from: { value: 'UNIT', choices: ['none', 'auto', 'si', 'iec', 'iec-i'], help: 'read suffixes such as K as UNIT' },
  to: { value: 'UNIT', choices: ['none', 'si', 'iec', 'iec-i'], help: 'scale the output to UNIT' },
  fromUnit: { value: 'N', help: 'the input counts units of size N' },
  toUnit: { value: 'N', help: 'the output counts units of size N' },
  round: { value: 'METHOD', choices: ['up', 'down', 'from-zero', 'towards-zero', 'nearest'], help: 'how to round' },
  format: { value: 'FORMAT', help: 'print with a printf FORMAT that has one %f' },
  padding: { value: 'N', help: 'pad to N columns; a negative N aligns left' },
  suffix: { value: 'SUFFIX', help: 'add SUFFIX to the output, and accept it in the input' },
  grouping: { help: 'group digits as the locale does, which in C.UTF-8 is not at all' },
  field: { value: 'FIELDS', help: 'convert these fields, such as 2 or 1,3-5, instead of the first' },
  delimiter: { short: 'd', value: 'X', help: 'separate fields with X instead of blanks' },
  header: { value: 'N', implied: '1', help: 'leave the first N lines as they are' },
  invalid: { value: 'MODE', choices: ['abort', 'fail', 'warn', 'ignore'], help: 'what a bad number does' },
  zeroTerminated: { short: 'z', help: 'lines end with NUL' },
} as const;

type Options = CommandContext<typeof OPTIONS>['options'];

const SUFFIXES = 'KMGTPEZY';
const BAD_NUMBER_STATUS = 2;

/** An exact value. The denominator is positive. */
interface Fraction {
  readonly top: bigint;
  readonly bottom: bigint;
}

class BadNumber extends CommandError {
  constructor(message: string) {
    super(message, BAD_NUMBER_STATUS);
  }
}

function round({ top, bottom }: Fraction, method: Options['round'] = 'from-zero'): bigint {
  const [whole, rest, sign] = [top / bottom, top % bottom, top < 0 ? -1n : 1n];
  const away = {
    up: top > 0,
    down: top < 0,
    'from-zero': true,
    'towards-zero': false,
    nearest: 2n * rest * sign >= bottom,
  };
  return rest !== 0n && away[method] ? whole + sign : whole;
}

function readNumber(text: string, from: Options['from'] = 'none'): Fraction & { places: number } {
  const [, whole, fraction = '', suffix] = /^(-?\d*)(?:\.(\d+))?\s*(.*)$/s.exec(text) ?? [];
  if (!/\d/.test(whole + fraction) || suffix[0] === '.') throw new BadNumber(`invalid number: ${quoteValue(text)}`);
  const value = { top: BigInt(whole + fraction), bottom: 10n ** BigInt(fraction.length) };
  if (suffix === '') return { ...value, places: fraction.length };
  const power = SUFFIXES.indexOf(suffix[0]) + 1;
  if (power === 0) throw new BadNumber(`invalid suffix in input: ${quoteValue(text)}`);
  if (from === 'none') throw new BadNumber(`rejecting suffix in input: ${quoteValue(text)} (consider using --from)`);
  const binary = suffix[1] === 'i' && (from === 'auto' || from === 'iec-i');
  if (from === 'iec-i' && !binary)
    throw new BadNumber(`missing 'i' suffix in input: ${quoteValue(text)} (e.g Ki/Mi/Gi)`);
  const extra = suffix.slice(binary ? 2 : 1);
  if (extra) throw new BadNumber(`invalid suffix in input ${quoteValue(text)}: ${quoteValue(extra)}`);
  return { ...value, top: value.top * (binary || from === 'iec' ? 1024n : 1000n) ** BigInt(power), places: 0 };
}

const roundTo = ({ top, bottom }: Fraction, places: number, method: Options['round']): bigint =>
  round({ top: top * 10n ** BigInt(places), bottom }, method);

function scaled(value: Fraction, precision: number | undefined, { to, round: method }: Options): [string, string] {
  const base = to === 'si' ? 1000n : 1024n;
  const reaches = ({ top, bottom }: Fraction, bound: bigint): boolean => (top < 0 ? -top : top) >= bound * bottom;
  let [current, power] = [value, 0];
  for (; reaches(current, base); power++) current = { top: current.top, bottom: current.bottom * base };
  const kept = precision === undefined ? Number(!reaches(current, 10n)) : Math.min(power * 3, precision);
  current = { top: roundTo(current, kept, method), bottom: 10n ** BigInt(kept) };
  if (reaches(current, base)) [current, power] = [{ top: current.top, bottom: current.bottom * base }, power + 1];
  if (power > SUFFIXES.length) throw new BadNumber('value too large to be printed (cannot handle values > 999Y)');
  const places = precision ?? Number(power > 0 && !reaches(current, 10n));
  const unit = power > 0 ? SUFFIXES[power - 1] + (to === 'iec-i' ? 'i' : '') : '';
  return [formatDecimal(roundTo(current, places, 'nearest'), places), unit];
}

function unitSize(text = '1'): bigint {
  const size = parseSize(text.replace(/[A-Z]i?$/, (unit) => `${unit}B`).replace(/^(?=[A-Z])/, '1'));
  if (!size || !Number.isFinite(size)) throw new CommandError(`invalid unit size: ${quoteValue(text)}`);
  return BigInt(size);
}

function readFormat(format: string): { before: string; spec: Directive; after: string } {
  const parts = parseFormat(format, 'plain');
  const [spec, extra] = parts.filter((part) => typeof part !== 'string');
  if (!spec || extra)
    throw new CommandError(`format ${quoteValue(format)} has ${spec ? 'too many % directives' : 'no % directive'}`);
  if (spec.conversion !== 'f' || Math.max(spec.width, spec.precision ?? 0) > 4096)
    throw new CommandError(`invalid format ${quoteValue(format)}, directive must be %[0]['][-][N][.][N]f`);
  const index = parts.indexOf(spec);
  return { before: parts.slice(0, index).join(''), spec, after: parts.slice(index + 1).join('') };
}

/** The result takes a number, and the width to pad it to if no option gives one. */
function converterFor(options: Options): (text: string, width: number) => string {
  const { to = 'none', suffix = '', padding } = options;
  const [fromUnit, toUnit] = [options.fromUnit, options.toUnit].map((text) => unitSize(text));
  const { before, spec, after } = readFormat(options.format ?? '%f');
  if (padding !== undefined && !/^[-+]?0*[1-9]\d{0,5}$/.test(padding))
    throw new CommandError(`invalid padding value ${quoteValue(padding)}`);
  if (options.grouping && to !== 'none') throw new CommandError('grouping cannot be combined with --to');
  const left = spec.flags.includes('-');
  const zeros = spec.flags.includes('0') && !left ? spec.width : 0;
  const asked = zeros || !spec.width ? Number(padding ?? 0) : spec.width * (left ? -1 : 1);
  return (text, width) => {
    const { top, bottom, places } = readNumber(
      suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text,
      options.from,
    );
    const value = { top: top * fromUnit, bottom: bottom * toUnit };
    const shown = spec.precision ?? places;
    const [number, unit] =
      to === 'none'
        ? [formatDecimal(roundTo(value, shown, options.round), shown), '']
        : scaled(value, spec.precision, options);
    const filled = number.replace(/\d/, (digit) => '0'.repeat(Math.max(zeros - number.length, 0)) + digit);
    return (
      before +
      pad({ ...spec, flags: asked < 0 ? '-' : '', width: Math.abs(asked) || width }, filled + unit + suffix) +
      after
    );
  };
}

function fieldSelector(list: string): (field: number) => boolean {
  const ranges = list.split(/[, ]/).map((range) => {
    const [, first, dash, last] = /^(?=.)([1-9]\d*)?(-?)([1-9]\d*)?$/.exec(range) ?? [];
    if (dash === undefined) throw new CommandError(`invalid field value ${quoteValue(range)}`);
    return [Number(first ?? 1), Number(dash ? (last ?? Infinity) : first)];
  });
  return (field) => ranges.some(([first, last]) => field >= first && field <= last);
}

export const numfmt = defineCommand({
  name: 'numfmt',
  summary: 'Convert numbers to and from forms such as 1.5K',
  usage: '[NUMBER]...',
  description: 'With si, K is 1000. With iec it is 1024, and iec-i writes it Ki. auto reads K as si and Ki as iec.',
  options: OPTIONS,
  examples: [
    ['numfmt --to=iec 1536', 'print 1.5K'],
    ['numfmt --from=si 2M', 'print 2000000'],
  ],
  async run(ctx) {
    const { delimiter, invalid = 'abort', header = '0', field = '1', zeroTerminated } = ctx.options;
    if (delimiter && [...delimiter].length > 1) throw new CommandError('the delimiter must be a single character');
    if (!/^\d+$/.test(header)) throw new CommandError(`invalid header value ${quoteValue(header)}`);
    const [convert, selected, end] = [converterFor(ctx.options), fieldSelector(field), zeroTerminated ? '\0' : '\n'];
    let headings = ctx.args.length > 0 ? 0 : Number(header);
    let status = 0;
    for await (const lines of ctx.args.length > 0 ? [ctx.args] : ctx.stdin.lines(end)) {
      let output = '';
      for (const line of lines) {
        const fields =
          headings-- > 0 ? undefined : delimiter === undefined ? splitAtBlanks(line) : line.split(delimiter || '\0');
        for (const [i, text] of (fields ?? [line]).entries()) {
          if (i > 0) output += delimiter ?? ' ';
          const aligned = delimiter === undefined && (i > 0 || /^\s/.test(text));
          try {
            output += fields && selected(i + 1) ? convert(text.trimStart(), aligned ? text.length : 0) : text;
          } catch (error) {
            if (!(error instanceof BadNumber)) throw error;
            await ctx.stdout.write(output);
            if (invalid === 'abort') throw error;
            if (invalid !== 'ignore') await ctx.warn(error.message);
            if (invalid === 'fail') status = BAD_NUMBER_STATUS;
            output = text;
          }
        }
        if (!ctx.stdin.unterminated) output += end;
      }
      await ctx.stdout.write(output);
    }
    return status;
  },
});

/** One blank ends a field. Any more belong to the next one, as its padding. */
const splitAtBlanks = (line: string): string[] => line.split(/(?<=\S)\s/);
