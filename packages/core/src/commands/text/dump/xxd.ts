import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { FileStream } from '../../../fs/file-stream.ts';
import type { Input } from '../../../io/input.ts';
import { Output } from '../../../io/output.ts';
import { checkOperandCount, orFail, parseOffset, requireInput } from '../arguments.ts';
import { Dump, dottedRow, type RowFormat } from './rows.ts';
import { Reverter } from './xxd-revert.ts';

const options = {
  autoskip: { short: 'a', help: 'show a run of zero lines as *' },
  bits: { short: 'b', group: 'style', help: 'show binary digits' },
  littleEndian: { short: 'e', long: [], group: 'style', help: 'show groups as little-endian numbers' },
  include: { short: 'i', group: 'style', help: 'print a C array' },
  plain: {
    short: 'p',
    long: ['plain', 'ps', 'postscript'],
    group: 'style',
    help: 'print nothing but hexadecimal digits',
  },
  revert: { short: 'r', help: 'turn a dump back into bytes' },
  cols: { short: 'c', value: 'COUNT', help: 'bytes on each line' },
  groupsize: { short: 'g', value: 'COUNT', help: 'bytes in each group' },
  len: { short: 'l', value: 'COUNT', help: 'show at most this many bytes' },
  seek: {
    short: 's',
    long: ['seek', 'skip'],
    value: '[-]OFFSET',
    help: 'start at OFFSET; with -, counted from the end',
  },
  offset: { short: 'o', value: 'OFFSET', help: 'add OFFSET to the offsets shown' },
  decimal: { short: 'd', long: [], help: 'show offsets in decimal' },
  upper: { short: 'u', long: [], help: 'use upper-case digits' },
  name: { short: 'n', value: 'NAME', help: 'with -i, the name of the array' },
  capitalize: { short: 'C', help: 'with -i, put names in upper case' },
} as const;

type Context = CommandContext<typeof options>;
type Options = Context['options'];

const MOST_COLUMNS = 256;
const ONE_DASH_WORD =
  /^-(autoskip|bits|include|plain|ps|postscript|revert|cols|groupsize|len|seek|skip|offset|name|capitalize)$/;

function parseNumber(text: string): number {
  const size = parseOffset(text.replace(/^\+?-/, ''));
  if (size === undefined) throw new CommandError(`invalid number '${text}'`, 1);
  return text.includes('-') ? -size : size;
}

const digitTable = ({ bits, upper }: Options): string[] =>
  Array.from({ length: 256 }, (_, byte) => {
    const digits = bits ? byte.toString(2).padStart(8, '0') : byte.toString(16).padStart(2, '0');
    return upper ? digits.toUpperCase() : digits;
  });

function tableFormat(chosen: Options, columns: number): RowFormat {
  const { bits, littleEndian, decimal } = chosen;
  if (columns > MOST_COLUMNS) throw new CommandError(`invalid number of columns (max. ${MOST_COLUMNS}).`, 1);
  const digits = digitTable(chosen);
  const group = Math.min(columns, parseNumber(chosen.groupsize ?? (bits ? '1' : littleEndian ? '4' : '2')) || columns);
  if (littleEndian && group & (group - 1))
    throw new CommandError('number of octets per group must be a power of 2 with -e.', 1);
  const groupWidth = group * digits[0].length + 1;
  const width = Math.floor((groupWidth * columns - 1) / group) + 2;
  const shift = parseNumber(chosen.offset ?? '0');
  return (row, address) => {
    let text = '';
    for (let start = 0; start < row.length; start += group) {
      let word = '';
      for (let i = start; i < start + group && i < row.length; i++)
        word = littleEndian ? digits[row[i]] + word : word + digits[row[i]];
      text += `${littleEndian ? word.padStart(groupWidth - 1) : word} `;
    }
    return `${(address + shift).toString(decimal ? 10 : 16).padStart(8, '0')}: ${text.padEnd(width)}${dottedRow(row)}\n`;
  };
}

/** Holds back lines of zeros after the first, since a run of them shows as `*` only if it is long enough. */
class ZeroSkipper {
  private zeroRows = 0;
  private second = '';
  private latest = '';

  pass(line: string, isZero: boolean): string {
    if (!isZero) return this.release(this.zeroRows) + line;
    if (++this.zeroRows === 2) this.second = line;
    this.latest = line;
    return this.zeroRows === 1 ? line : '';
  }

  finish(): string {
    return this.zeroRows > 1 ? this.release(this.zeroRows - 1) + this.latest : '';
  }

  private release(run: number): string {
    this.zeroRows = 0;
    return run === 2 ? this.second : run > 2 ? '*\n' : '';
  }
}

function startOf({ stream }: Input, seek: number): number {
  if (seek >= 0) return seek;
  const size = stream instanceof FileStream ? stream.handle.stat().size : 0;
  if (size + seek < 0) throw new CommandError('Sorry, cannot seek.', 4);
  return size + seek;
}

async function printDump(
  { options: chosen, args }: Context,
  input: Input,
  output: Output,
  columns: number,
): Promise<void> {
  const skip = startOf(input, parseNumber(chosen.seek ?? '0'));
  const length = chosen.len === undefined ? Infinity : parseNumber(chosen.len);
  const dumpWith = async (format: RowFormat): Promise<number> => {
    const dump = new Dump(output, columns, format, { skip, length });
    await dump.read(input);
    await dump.finish();
    return Math.max(0, dump.address - skip);
  };
  const digits = digitTable(chosen);
  if (chosen.plain) {
    const ending = chosen.cols === '0' ? '' : '\n';
    await dumpWith((row) => row.reduce((text, byte) => text + digits[byte], '') + ending);
    return output.write(ending ? '' : '\n');
  }
  if (!chosen.include) {
    const format = tableFormat(chosen, columns);
    const skipper = new ZeroSkipper();
    const isZero = (row: Uint8Array): boolean => chosen.autoskip && row.length === columns && !row.some(Boolean);
    await dumpWith((row, address) => skipper.pass(format(row, address), isZero(row)));
    return output.write(skipper.finish());
  }
  const name = (chosen.name ?? (args[0] === '-' ? undefined : args[0]))?.replace(/\W/g, '_').replace(/^\d/, '__$&');
  const cased = (text: string): string => (chosen.capitalize ? text.toUpperCase() : text);
  const item = (byte: number): string => (chosen.upper ? '0X' : '0x') + digits[byte];
  if (name) await output.write(`unsigned char ${cased(name)}[] = {\n`);
  const size = await dumpWith((row, address) => `${address > skip ? ',\n' : ''}  ${Array.from(row, item).join(', ')}`);
  await output.write((size > 0 ? '\n' : '') + (name ? `};\nunsigned int ${cased(`${name}_len`)} = ${size};\n` : ''));
}

export const xxd = defineCommand({
  name: 'xxd',
  summary: 'Make a hexadecimal dump, or turn one back into bytes',
  usage: '[INPUT [OUTPUT]]',
  options,
  failureStatus: 2,
  usageStatus: 1,
  examples: [
    ['echo hello | xxd', 'show bytes beside their text'],
    ['echo 68690a | xxd -r -p', 'turn hexadecimal digits into bytes'],
  ],
  rewrite: (args) => args.map((arg) => (ONE_DASH_WORD.test(arg) ? `-${arg}` : arg)),
  async run(ctx) {
    checkOperandCount(ctx.args, 0, 2);
    const [source = '-', target = '-'] = ctx.args;
    const { revert, plain, include, bits, littleEndian, cols = '0', seek = '0' } = ctx.options;
    const columns = parseNumber(cols) || (plain ? 30 : include ? 12 : bits ? 6 : 16);
    if (columns < 0) throw new CommandError(`invalid number of columns (max. ${MOST_COLUMNS}).`, 1);
    if (revert && (include || bits || littleEndian))
      throw new CommandError('Sorry, cannot revert this type of hexdump', 255);
    const input = await requireInput(ctx, source);
    const open = async (): Promise<Output> =>
      new Output(await ctx.fs.open(target, { write: true, create: true, truncate: !revert }), ctx.task);
    const output = target === '-' ? ctx.stdout : await orFail(target, open);
    if (!revert) return printDump(ctx, input, output, columns);
    const reverter = new Reverter(output, parseNumber(seek));
    return plain ? reverter.readPlain(input) : reverter.readRows(input, columns);
  },
});
