import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { NO_BYTES } from '../../../io/encoding.ts';
import { parseOffset } from '../arguments.ts';
import { fromByteText } from '../byte-text.ts';
import { bytesUsed, parseUnits, showUnits, stretch } from './hexdump-format.ts';
import { Dump, type RowFormat, starRepeats } from './rows.ts';

const options = {
  canonical: { short: 'C', help: 'hexadecimal bytes, with the text beside them' },
  oneByteOctal: { short: 'b', help: 'octal bytes' },
  oneByteChar: { short: 'c', help: 'characters and escapes' },
  twoBytesDecimal: { short: 'd', help: 'decimal pairs of bytes' },
  twoBytesOctal: { short: 'o', help: 'octal pairs of bytes' },
  twoBytesHex: { short: 'x', help: 'hexadecimal pairs of bytes' },
  format: { short: 'e', value: 'FORMAT', help: 'a layout of your own' },
  formatFile: { short: 'f', value: 'FILE', help: 'take a FORMAT from each line of FILE' },
  length: { short: 'n', value: 'COUNT', help: 'show at most this many bytes' },
  skip: { short: 's', value: 'COUNT', help: 'skip this many bytes' },
  noSqueezing: { short: 'v', help: 'print repeated lines, not a *' },
} as const;

type Context = CommandContext<typeof options>;

const withOffsets = (unit: string): string[] => ['"%07.7_Ax\n"', `"%07.7_ax " ${unit} "\n"`];

const LAYOUTS = new Map([
  ['canonical', ['"%08.8_Ax\n"', '"%08.8_ax  " 8/1 "%02x " "  " 8/1 "%02x "', '"  |" 16/1 "%_p" "|\n"']],
  ['oneByteOctal', withOffsets('16/1 "%03o "')],
  ['oneByteChar', withOffsets('16/1 "%3_c "')],
  ['twoBytesDecimal', withOffsets('8/2 "  %05u "')],
  ['twoBytesOctal', withOffsets('8/2 " %06o "')],
  ['twoBytesHex', withOffsets('8/2 "   %04x "')],
]);

async function formatSources({ given, fs }: Context): Promise<string[]> {
  const sources: string[] = [];
  for (const { key, value } of given) {
    if (key === 'formatFile')
      sources.push(...(await fs.readText(value)).split('\n').filter((line) => /^\s*[^\s#]/.test(line)));
    else sources.push(...(key === 'format' ? [value] : (LAYOUTS.get(key) ?? [])));
  }
  return sources.length > 0 ? sources : withOffsets('8/2 "%04x "');
}

function parseCount(text: string | undefined, what: string): number | undefined {
  const count = text === undefined ? undefined : parseOffset(text);
  if (text !== undefined && count === undefined)
    throw new CommandError(`failed to parse ${what}: '${text}': Invalid argument`);
  return count;
}

async function run(ctx: Context): Promise<void> {
  const parsed = (await formatSources(ctx)).map(parseUnits);
  const rowSize = Math.max(1, ...parsed.map(bytesUsed));
  const formats = parsed.map((units) => stretch(units, rowSize).filter(({ isFinal }) => !isFinal));
  const format: RowFormat = (row, address) =>
    formats.map((units) => showUnits(units, row, address, row.length < rowSize ? row.length : Infinity)).join('');
  const range = {
    skip: parseCount(ctx.options.skip, 'offset') ?? 0,
    length: parseCount(ctx.options.length, 'length') ?? Infinity,
  };
  const dump = new Dump(ctx.stdout, rowSize, ctx.options.noSqueezing ? format : starRepeats(format), range);
  if (!(await dump.readOperands(ctx))) throw new CommandError('all input file arguments failed');
  const final = parsed
    .flat()
    .filter(({ isFinal }) => isFinal)
    .slice(-1);
  if (dump.address > 0) await ctx.stdout.write(fromByteText(showUnits(final, NO_BYTES, dump.address, Infinity)));
}

export const hexdump = defineCommand({
  name: 'hexdump',
  summary: 'Show bytes in hexadecimal, or in a layout of your own',
  usage: '[FILE]...',
  description:
    'A FORMAT is a list of units, each COUNT/SIZE "PRINTF-FORMAT". Besides the usual conversions,\n' +
    '%_ax is the offset, %_Ax the final offset, %_p a printable character and %_c an escaped one.',
  options,
  examples: [
    ['hexdump -C image.png | head', 'look at the start of a file'],
    [`printf AB | hexdump -ve '1/1 "%02x"'`, 'print nothing but hexadecimal digits'],
  ],
  run,
});

export const hd = defineCommand({
  name: 'hd',
  summary: 'Show bytes as hexdump -C does',
  usage: '[FILE]...',
  options,
  examples: [['echo hello | hd', 'show bytes beside their text']],
  rewrite: (args) => ['-C', ...args],
  run,
});
