import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { quoteName, quoteValue } from '../../format/quote.ts';
import { parseSize } from '../../format/size.ts';
import { FileStream } from '../../fs/file-stream.ts';
import { BLOCK_SIZE } from './describe.ts';
import { attempt, insist } from './operands.ts';

const ADJUSTMENTS: Readonly<Record<string, (size: number, amount: number) => number>> = {
  '': (_, amount) => amount,
  '+': (size, amount) => size + amount,
  '-': (size, amount) => Math.max(size - amount, 0),
  '<': Math.min,
  '>': Math.max,
  '/': (size, amount) => Math.floor(size / amount) * amount,
  '%': (size, amount) => Math.ceil(size / amount) * amount,
};

export const truncate = defineCommand({
  name: 'truncate',
  summary: 'Shrink or extend files to a size',
  usage: 'FILE...',
  description: 'Before SIZE, + and - add and take away, < and > set a bound, and / and % round down and up.',
  options: {
    size: { short: 's', value: 'SIZE', help: 'set or adjust the size' },
    reference: { short: 'r', value: 'FILE', help: "start from FILE's size" },
    noCreate: { short: 'c', help: 'do not make missing files' },
    ioBlocks: { short: 'o', help: 'count SIZE in blocks of 4096 bytes' },
  },
  examples: [['truncate -s 0 notes.txt', 'empty a file']],
  async run(ctx) {
    const { fs, options } = ctx;
    const { size, reference } = options;
    if (size === undefined && reference === undefined)
      throw new UsageError('you must specify either ‘--size’ or ‘--reference’');
    const [, sign = '', digits] = /^\s*([-+<>/%])?\s*(.*)$/s.exec(size ?? '+0') ?? [];
    const amount = parseSize(digits);
    if (amount === undefined) throw new CommandError(`Invalid number: ${quoteValue(size ?? '')}`);
    if (amount === 0 && (sign === '/' || sign === '%')) throw new CommandError('division by zero');
    if (reference !== undefined && sign === '')
      throw new UsageError('you must specify a relative ‘--size’ with ‘--reference’');
    if (ctx.args.length === 0) throw new UsageError('missing file operand');
    const base =
      reference === undefined ? undefined : await insist(`cannot stat ${quoteName(reference)}`, fs.stat(reference));
    for (const path of ctx.args) {
      if (options.noCreate && !(await fs.exists(path))) continue;
      const stream = await attempt(
        ctx,
        `cannot open ${quoteName(path)} for writing`,
        fs.open(path, { write: true, create: true }),
      );
      if (!stream) continue;
      const current = (base ?? (await fs.stat(path))).size;
      const wanted = ADJUSTMENTS[sign](current, options.ioBlocks ? amount * BLOCK_SIZE : amount);
      if (stream instanceof FileStream) await stream.handle.truncate(wanted);
      else await ctx.fail(`failed to truncate ${quoteName(path)} at ${wanted} bytes: Invalid argument`);
      fs.close({ stream });
    }
  },
});
