import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { parseLongDouble } from '../../format/binary-float.ts';
import { formatDecimal } from '../../format/decimal.ts';
import { FLOAT_CONVERSIONS, formatFloat } from '../../format/number.ts';
import { parseFormat } from '../../format/printf.ts';
import { quoteValue } from '../../format/quote.ts';

/** A decimal number, kept exact so that no step adds a rounding error. */
interface Operand {
  /** The value times 10^places. */
  readonly units: bigint;
  readonly places: number;
  /** The length of the sign and whole part as written, for `-w`. */
  readonly wholeWidth: number;
  readonly infinite?: true;
}

const BATCH_LENGTH = 32_768;
const LARGEST_EXPONENT = 4932;

function parseOperand(text: string): Operand {
  const [, sign, body] = /^\s*([-+]?)(.*)$/s.exec(text) ?? [];
  const unit = sign === '-' ? -1n : 1n;
  if (/^inf(inity)?$/i.test(body)) return { units: unit, places: 0, wholeWidth: 0, infinite: true };
  if (/^0x[\da-f]+$/i.test(body)) return { units: unit * BigInt(body), places: 0, wholeWidth: 0 };
  if (/^nan$/i.test(body)) throw new UsageError(`invalid ‘not-a-number’ argument: ${quoteValue(text)}`);
  const [, whole, fraction = '', exponent = '0'] = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(body) ?? [];
  if (whole === undefined || Math.abs(Number(exponent)) > LARGEST_EXPONENT)
    throw new UsageError(`invalid floating point argument: ${quoteValue(text)}`);
  const places = fraction.length - Number(exponent);
  const units = unit * BigInt(whole + fraction) * 10n ** BigInt(Math.max(-places, 0));
  const wholeWidth = Math.max(whole.length + Number(exponent), 1) + (sign === '-' ? 1 : 0);
  return { units, places: Math.max(places, 0), wholeWidth };
}

function formatterFor(format: string, places: number): (units: bigint) => string {
  const parts = parseFormat(format);
  const [directive, extra] = parts.filter((part) => typeof part !== 'string');
  const refuse = (problem: string): never => {
    throw new CommandError(`format ${quoteValue(format)} ${problem}`);
  };
  if (!directive) refuse('has no % directive');
  const conversion = directive.source.replace(/^%[-+#0 ']*\d*(\.\d*)?L?/, '')[0] ?? refuse('ends in %');
  if (!FLOAT_CONVERSIONS.includes(conversion)) refuse(`has unknown %${conversion} directive`);
  if (extra) refuse('has too many % directives');
  return (units) => {
    const { value } = parseLongDouble(formatDecimal(units, places));
    return parts.map((part) => (typeof part === 'string' ? part : formatFloat(part, value))).join('');
  };
}

const LAST_THREE_DIGITS = Array.from({ length: 1000 }, (_, i) => String(i).padStart(3, '0'));

/** Counts up by one. A whole thousand shares its leading digits, so it takes one `join`. */
function* countUp(first: number, last: number, separator: string): Generator<string> {
  for (let next = first; next <= last; ) {
    if (next > 0 && next % 1000 === 0 && next + 999 <= last) {
      const leading = String(next / 1000);
      yield leading + LAST_THREE_DIGITS.join(separator + leading);
      next += 1000;
    } else yield String(next++);
  }
}

function* progression(
  first: bigint,
  step: bigint,
  last: bigint | undefined,
  show: (units: bigint) => string,
): Generator<string> {
  for (let next = first; last === undefined || (step > 0 ? next <= last : next >= last); next += step) yield show(next);
}

function parseRange(args: string[]): Operand[] {
  if (args.length === 0) throw new UsageError('missing operand');
  if (args.length > 3) throw new UsageError(`extra operand ${quoteValue(args[3])}`);
  const texts = [args.length > 1 ? args[0] : '1', args.length > 2 ? args[1] : '1', args[args.length - 1]];
  const range = texts.map(parseOperand);
  const endless = range.findIndex(({ infinite }) => infinite);
  if (endless === 0 || endless === 1) throw new UsageError(`only LAST can be infinite: ${quoteValue(texts[endless])}`);
  if (range[1].units === 0n) throw new UsageError(`invalid Zero increment value: ${quoteValue(texts[1])}`);
  return range;
}

export const seq = defineCommand({
  name: 'seq',
  summary: 'Print a sequence of numbers',
  usage: 'LAST\nFIRST LAST\nFIRST INCREMENT LAST',
  options: {
    format: { short: 'f', value: 'FORMAT', help: 'print each number with a printf floating-point FORMAT' },
    separator: { short: 's', value: 'STRING', help: 'put STRING between numbers instead of a newline' },
    equalWidth: { short: 'w', help: 'pad with leading zeros to one width' },
  },
  examples: [
    ['seq 5', 'count from 1 to 5'],
    ['seq -s, 0 0.5 2', 'print 0.0,0.5,1.0,1.5,2.0'],
  ],
  optionsFirst: true,
  // A negative number ends the options.
  rewrite(args) {
    let i = 0;
    while (/^-(?!-$)[^\d.]/.test(args[i] ?? '')) i += /^-w*[fs]$|^--[fs][^=]*$/.test(args[i]) ? 2 : 1;
    return /^-[\d.]/.test(args[i] ?? '') ? [...args.slice(0, i), '--', ...args.slice(i)] : args;
  },
  async run({ args, options, stdout }) {
    const { format, separator = '\n', equalWidth } = options;
    const [first, step, last] = parseRange(args);
    if (format !== undefined && equalWidth)
      throw new UsageError('format string may not be specified when printing equal width strings');
    const places = Math.max(first.places, step.places);
    const scale = Math.max(places, last.places);
    const [from, by, to] = [first, step, last].map((operand) => operand.units * 10n ** BigInt(scale - operand.places));
    const unseen = 10n ** BigInt(scale - places);
    const width = equalWidth ? Math.max(first.wholeWidth, last.wholeWidth) + (places > 0 ? places + 1 : 0) : 0;
    const show =
      format === undefined
        ? (units: bigint) => formatDecimal(units / unseen, places, width)
        : formatterFor(format, scale);
    if (last.infinite && to > 0 !== by > 0) return;
    const plain = format === undefined && !equalWidth && scale === 0 && by === 1n;
    const pieces =
      plain && [from, to].map(Number).every(Number.isSafeInteger)
        ? countUp(Number(from), last.infinite ? Number.MAX_SAFE_INTEGER : Number(to), separator)
        : progression(from, by, last.infinite ? undefined : to, show);
    let batch: string | undefined;
    for (const piece of pieces) {
      batch = batch === undefined ? piece : batch + separator + piece;
      if (batch.length < BATCH_LENGTH) continue;
      await stdout.write(batch);
      batch = '';
    }
    if (batch !== undefined) await stdout.write(`${batch}\n`);
  },
});
