import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { forEachInput } from '../../../command/inputs.ts';
import { checkLimit, type SystemError } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import { numberMeans, parseOffset } from '../arguments.ts';
import { Printer, toByteText } from '../byte-text.ts';

const options = {
  all: { short: 'a', help: 'scan the whole file, as strings always does' },
  printFileName: { short: 'f', help: "put the file's name before each string" },
  bytes: { short: 'n', value: 'LENGTH', help: 'the shortest string to print; the default is 4' },
  radix: { short: 't', value: 'RADIX', choices: ['o', 'd', 'x'], help: 'put the offset before each string' },
  octal: { short: 'o', long: [], help: 'the same as -t o' },
  encoding: {
    short: 'e',
    value: 'KIND',
    choices: ['s', 'S', 'l', 'b', 'L', 'B'],
    help: '7-bit (s), 8-bit (S), or little- or big-endian 16-bit (l, b) or 32-bit (L, B)',
  },
  includeAllWhitespace: { short: 'w', help: 'let strings hold newlines and carriage returns' },
  outputSeparator: { short: 's', value: 'STRING', help: 'end each string with STRING, not a newline' },
} as const;

type Context = CommandContext<typeof options>;

const RADIXES = { o: 8, d: 10, x: 16 };
/** The zero bytes before and after each character. */
const PADDING = { s: [0, 0], S: [0, 0], l: [0, 1], b: [1, 0], L: [0, 3], B: [3, 0] };

async function printStrings(ctx: Context, input: Input, label: string, shortest: number): Promise<void> {
  const {
    encoding = 's',
    includeAllWhitespace,
    octal,
    radix = octal ? 'o' : undefined,
    outputSeparator = '\n',
  } = ctx.options;
  const [before, after] = PADDING[encoding];
  const size = before + 1 + after;
  const character = `[\\t -~${includeAllWhitespace ? '\\n-\\r' : ''}${encoding === 'S' ? '\\x80-\\xff' : ''}]`;
  const runs = new RegExp(size === 1 ? `${character}+` : `(?:\\0{${before}}${character}\\0{${after}})+`, 'g');
  const printer = new Printer(ctx.stdout);
  let held = '';
  let offset = 0;
  for (let more = true; more; ) {
    const chunk = await input.read();
    more = chunk !== null;
    const text = held + toByteText(chunk ?? '');
    let settled = Math.max(0, text.length - size + 1);
    for (const { 0: run, index } of text.matchAll(runs)) {
      if (more && index + run.length + size > text.length) settled = index;
      else if (run.length >= shortest * size) {
        const place = radix ? `${(offset + index).toString(RADIXES[radix]).padStart(7)} ` : '';
        printer.add(label + place + run.replaceAll('\0', '') + toByteText(outputSeparator));
      }
    }
    held = text.slice(settled);
    offset += settled;
    checkLimit(ctx.task.limits, 'stringLength', held.length);
    await printer.flush();
  }
}

function describe(name: string, { code, message }: SystemError): string {
  if (code === 'EISDIR') return `Warning: '${name}' is a directory`;
  return code === 'ENOENT' ? `'${name}': No such file` : `${name}: ${message}`;
}

export const strings = defineCommand({
  name: 'strings',
  summary: 'Print the readable text in binary files',
  usage: '[FILE]...',
  options,
  examples: [['strings -n 8 data.bin', 'show runs of at least eight printable characters']],
  rewrite: numberMeans('n', 'ns'),
  run(ctx) {
    const { bytes = '4', printFileName } = ctx.options;
    const shortest = parseOffset(bytes);
    if (!shortest) throw new CommandError(`invalid minimum string length ${bytes}`);
    const labelOf = (name: string): string =>
      printFileName ? toByteText(`${name === '-' ? '{standard input}' : name}: `) : '';
    return forEachInput(ctx, (input, name) => printStrings(ctx, input, labelOf(name), shortest), { describe });
  },
});
