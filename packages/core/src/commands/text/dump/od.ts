import type { CommandContext, ProcessContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { forEachInput } from '../../../command/inputs.ts';
import { parseOffset } from '../arguments.ts';
import { toByteText } from '../byte-text.ts';
import { type OutputType, parseTypes } from './od-types.ts';
import { Dump, dottedRow, type RowFormat, starRepeats } from './rows.ts';

const SHORTHANDS = {
  a: { short: 'a', long: [], help: 'named characters: -t a' },
  o1: { short: 'b', long: [], help: 'octal bytes: -t o1' },
  c: { short: 'c', long: [], help: 'characters and escapes: -t c' },
  u2: { short: 'd', long: [], help: 'unsigned pairs of bytes: -t u2' },
  u4: { short: 'D', long: [], help: 'unsigned 32-bit numbers: -t u4' },
  f4: { short: 'f', long: [], help: 'floats: -t f4' },
  f8: { short: 'Fe', long: [], help: 'doubles: -t f8' },
  d4: { short: 'i', long: [], help: 'signed 32-bit numbers: -t d4' },
  d8: { short: 'lIL', long: [], help: 'signed 64-bit numbers: -t d8' },
  o2: { short: 'oB', long: [], help: 'octal pairs of bytes, which is the default: -t o2' },
  o4: { short: 'O', long: [], help: 'octal 32-bit numbers: -t o4' },
  d2: { short: 's', long: [], help: 'signed pairs of bytes: -t d2' },
  x2: { short: 'xh', long: [], help: 'hexadecimal pairs of bytes: -t x2' },
  x4: { short: 'XH', long: [], help: 'hexadecimal 32-bit numbers: -t x4' },
} as const;

function parseCount(text: string, option: string): number {
  const count = parseOffset(text);
  if (count === undefined)
    throw new CommandError(`invalid ${/^\d/.test(text) ? 'suffix in ' : ''}${option} argument '${text}'`);
  return count;
}

/** The old form of `-j`: a last `+OFFSET`, in octal unless it has `0x`, and in blocks with `b`. */
function rewrite(args: string[]): string[] {
  const [, offset] = /^\+(0x[\da-f]+|[0-7]+b?)$/i.exec(args.at(-1) ?? '') ?? [];
  if (offset === undefined || args.some((arg) => /^-[AjNtvw-]/.test(arg))) return args;
  return [`-j${offset.replace(/^(?!0)/, '0')}`, ...args.slice(0, -1)];
}

function addressFormat(radix: string): (address: number) => string {
  if (radix[0] === 'n') return () => '';
  if (radix[0] === 'x') return (address) => address.toString(16).padStart(6, '0');
  if (/^[do]/.test(radix)) return (address) => address.toString(radix[0] === 'o' ? 8 : 10).padStart(7, '0');
  throw new CommandError(`invalid output address radix '${radix[0]}'; it must be one character from [doxn]`);
}

/** Spare columns are spread among the fields, so that the lines of all types are equally wide. */
function lineFormat(type: OutputType, rowSize: number, lineWidth: number): (row: Uint8Array) => string {
  const { size, width, showsText, show } = type;
  const fields = rowSize / size;
  const spare = lineWidth - width * fields;
  const spareFrom = (field: number): number => Math.floor((spare * (fields - field)) / fields);
  return (row) => {
    let text = '';
    for (let i = 0; i * size < row.length; i++)
      text += show(row, i * size).padStart(width + spareFrom(i) - spareFrom(i + 1));
    return showsText ? `${text.padEnd(lineWidth)}  >${dottedRow(row)}<\n` : `${text}\n`;
  };
}

function rowFormat(types: readonly OutputType[], rowSize: number, showAddress: (address: number) => string): RowFormat {
  const lineWidth = Math.max(...types.map(({ size, width }) => ((width + 1) * rowSize) / size));
  const lines = types.map((type) => lineFormat(type, rowSize, lineWidth));
  const indent = ' '.repeat(showAddress(0).length);
  return (row, address) => showAddress(address) + lines.map((line) => line(row)).join(indent);
}

async function printStrings(
  ctx: ProcessContext & Pick<CommandContext, 'args'>,
  shortest: number,
  { skip, length }: { skip: number; length: number },
  showAddress: (address: number) => string,
): Promise<void> {
  let text = '';
  await forEachInput(ctx, async (input) => {
    text += toByteText(await input.bytes());
  });
  for (const { 1: run, 2: end, index } of text.slice(skip, skip + length).matchAll(/([ -~]*)([^ -~]|$)/g)) {
    if (end === '\0' && run.length >= shortest)
      await ctx.stdout.write(`${showAddress(skip + index).replace(/.$/, '$& ')}${run}\n`);
  }
}

export const od = defineCommand({
  name: 'od',
  summary: 'Show bytes as numbers or characters',
  usage: '[FILE]...',
  description:
    'A TYPE is a (names), c (characters), or one of d, u, o, x and f with a size in bytes, such as x1.\n' +
    'A z after it adds the printable characters to each line.',
  options: {
    addressRadix: { short: 'A', value: 'RADIX', help: 'show offsets in d, o or x; n for none' },
    format: { short: 't', value: 'TYPE', help: 'how to show the bytes; each TYPE gets a line' },
    skipBytes: { short: 'j', value: 'COUNT', help: 'skip this many bytes' },
    readBytes: { short: 'N', value: 'COUNT', help: 'show at most this many bytes' },
    strings: { short: 'S', value: 'LENGTH', help: 'show only printable strings of at least LENGTH that end in NUL' },
    outputDuplicates: { short: 'v', help: 'print repeated lines, not a *' },
    width: { short: 'w', value: 'BYTES', implied: '32', help: 'bytes on each line; the default is 16' },
    endian: { value: 'ORDER', choices: ['big', 'little'], help: 'the order of the bytes in a number' },
    ...SHORTHANDS,
  },
  examples: [
    ['od -c notes.txt', 'show each character, even unprintable ones'],
    ['printf AB | od -An -tx1', 'show bytes in hexadecimal'],
  ],
  rewrite,
  async run(ctx) {
    const { addressRadix = 'o', skipBytes = '0', readBytes, width = '16', endian, outputDuplicates } = ctx.options;
    const asked = ctx.given.flatMap(({ key, value }) => (key === 'format' ? [value] : key in SHORTHANDS ? [key] : []));
    const types = (asked.some(Boolean) ? asked : ['o2']).flatMap((text) => parseTypes(text, endian === 'big'));
    const showAddress = addressFormat(addressRadix);
    const unit = Math.max(...types.map(({ size }) => size));
    let rowSize = parseCount(width, '-w');
    if (rowSize === 0 || rowSize % unit !== 0) {
      await ctx.warn(`warning: invalid width ${rowSize}; using ${unit} instead`);
      rowSize = unit;
    }
    const format = rowFormat(types, rowSize, showAddress);
    const range = {
      skip: parseCount(skipBytes, '-j'),
      length: readBytes === undefined ? Infinity : parseCount(readBytes, '-N'),
    };
    if (ctx.options.strings !== undefined)
      return printStrings(ctx, parseCount(ctx.options.strings, '-S'), range, showAddress);
    const dump = new Dump(ctx.stdout, rowSize, outputDuplicates ? format : starRepeats(format), range);
    if (!(await dump.readOperands(ctx))) return;
    if (dump.address < range.skip) throw new CommandError('cannot skip past end of combined input');
    if (addressRadix[0] !== 'n') await ctx.stdout.write(`${showAddress(dump.address)}\n`);
  },
});
