import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { parseLongDouble } from '../../format/binary-float.ts';
import { formatDecimal } from '../../format/decimal.ts';
import { FLOAT_CONVERSIONS, formatFloat } from '../../format/number.ts';
import { parseFormat } from '../../format/printf.ts';
import { quoteValue } from '../../format/quote.ts';
import { byteLength, type Chunk, encode } from '../../io/encoding.ts';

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

const BLOCK_SIZE = 10_000;
const LONGEST_BLOCK_SEPARATOR = 16;

/** The numbers of one block, each after a separator. */
function buildBlock(index: number, separator: string): Uint8Array {
  const block = encode((separator + index * BLOCK_SIZE).repeat(BLOCK_SIZE));
  const stride = block.length / BLOCK_SIZE;
  for (let i = 0; i < BLOCK_SIZE; i++) {
    for (let rest = i, at = (i + 1) * stride - 1; rest > 0; rest = (rest / 10) | 0) block[at--] += rest % 10;
  }
  return block;
}

/** A block differs from the one before it only in some leading digits, so it is quicker to copy than to build. */
function nextBlock(previous: Uint8Array | undefined, index: number, separator: string): Uint8Array {
  const [before, leading] = [String(index - 1), String(index)];
  if (!previous || before.length < leading.length) return buildBlock(index, separator);
  const block = previous.slice();
  for (let digit = 0; digit < leading.length; digit++) {
    if (before[digit] !== leading[digit]) fillColumn(block, byteLength(separator) + digit, leading.charCodeAt(digit));
  }
  return block;
}

function fillColumn(block: Uint8Array, column: number, byte: number): void {
  const stride = (block.length / BLOCK_SIZE) | 0;
  for (let at = column; at < block.length; at += stride) block[at] = byte;
}

/** Counts up by one. It gives single numbers as text, and whole blocks as bytes. */
function* countUp(first: number, last: number, separator: string): Generator<Chunk> {
  let block: Uint8Array | undefined;
  for (let next = first; next <= last; ) {
    if (next > Math.max(first, 0) && next % BLOCK_SIZE === 0 && next + BLOCK_SIZE - 1 <= last) {
      block = nextBlock(block, next / BLOCK_SIZE, separator);
      yield block;
      next += BLOCK_SIZE;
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
    const plain =
      format === undefined && !equalWidth && scale === 0 && by === 1n && separator.length <= LONGEST_BLOCK_SEPARATOR;
    const pieces =
      plain && [from, to].map(Number).every(Number.isSafeInteger)
        ? countUp(Number(from), last.infinite ? Number.MAX_SAFE_INTEGER : Number(to), separator)
        : progression(from, by, last.infinite ? undefined : to, show);
    let batch: string | undefined;
    for (const piece of pieces) {
      if (typeof piece === 'string') batch = batch === undefined ? piece : batch + separator + piece;
      if (typeof piece === 'string' && (batch ?? '').length < BATCH_LENGTH) continue;
      await stdout.write(batch ?? '');
      if (typeof piece !== 'string') await stdout.write(piece);
      batch = '';
    }
    if (batch !== undefined) await stdout.write(`${batch}\n`);
  },
});
