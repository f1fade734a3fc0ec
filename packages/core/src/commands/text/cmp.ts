import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { UsageError } from '../../command/errors.ts';
import { openInput } from '../../command/inputs.ts';
import { FileStream } from '../../fs/file-stream.ts';
import { asSystemError } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';
import { orFail, parseOffset } from './arguments.ts';
import { caretNotation } from './byte-text.ts';
import { takeFirst } from './portion.ts';

const options = {
  printBytes: { short: 'b', help: 'show the bytes that differ' },
  ignoreInitial: { short: 'i', value: 'SKIP[:SKIP2]', help: 'skip this many bytes of each file' },
  verbose: { short: 'l', help: 'list every difference: its position, and both bytes in octal' },
  bytes: { short: 'n', value: 'LIMIT', help: 'compare at most this many bytes' },
  quiet: { short: 's', long: ['quiet', 'silent'], help: 'print nothing' },
} as const;

type Context = CommandContext<typeof options>;

const LARGEST_OFFSET = 2 ** 63;

function parseCount(text: string, option: string): number {
  const count = parseOffset(text);
  if (count === undefined) throw new UsageError(`invalid --${option} value '${text}'`);
  return count;
}

const octal = (byte: number): string => byte.toString(8).padStart(3);

const bytesLeft = ({ stream }: Input): number =>
  stream instanceof FileStream ? stream.handle.stat().size - stream.position : LARGEST_OFFSET;

class Comparer {
  private offset = 0;
  private newlines = 0;
  private atLineStart = false;
  private differs = false;

  constructor(
    private readonly ctx: Context,
    private readonly names: readonly string[],
    private readonly offsetWidth: number,
  ) {}

  async run(inputs: readonly Input[], limit: number): Promise<number> {
    const { verbose, quiet } = this.ctx.options;
    while (this.offset < limit && (verbose || !this.differs)) {
      const first = await orFail(this.names[0], () => inputs[0].readBytes());
      const second = await orFail(this.names[1], () => inputs[1].readBytes());
      if (!first && !second) break;
      if (!first || !second) {
        if (!quiet) await this.ctx.warn(`EOF on ${this.names[first ? 1 : 0]} ${this.describeEnd()}`);
        return 1;
      }
      const size = Math.min(first.length, second.length, limit - this.offset);
      inputs[0].unread(first.subarray(size));
      inputs[1].unread(second.subarray(size));
      const report = this.compare(first, second, size);
      if (!quiet) await this.ctx.stdout.write(report);
    }
    return this.differs ? 1 : 0;
  }

  private compare(first: Uint8Array, second: Uint8Array, size: number): string {
    let report = '';
    for (let i = 0; i < size; i++) {
      if (first[i] !== second[i]) {
        this.differs = true;
        report += this.describe(this.offset + i + 1, first[i], second[i]);
        if (!this.ctx.options.verbose) break;
      }
      if (first[i] === 0x0a) this.newlines++;
    }
    this.offset += size;
    this.atLineStart = first[size - 1] === 0x0a;
    return report;
  }

  private describe(position: number, a: number, b: number): string {
    const { verbose, printBytes } = this.ctx.options;
    const shown = (byte: number, width = 0): string =>
      printBytes ? `${octal(byte)} ${caretNotation(byte).padEnd(width)}` : octal(byte);
    if (verbose) return `${String(position).padStart(this.offsetWidth)} ${shown(a, 4)} ${shown(b)}\n`;
    const place = `${this.names.join(' ')} differ: byte ${position}, line ${this.newlines + 1}`;
    return printBytes ? `${place} is ${shown(a)} ${shown(b)}\n` : `${place}\n`;
  }

  private describeEnd(): string {
    if (this.offset === 0) return 'which is empty';
    if (this.ctx.options.verbose) return `after byte ${this.offset}`;
    return `after byte ${this.offset}, ${this.atLineStart ? `line ${this.newlines}` : `in line ${this.newlines + 1}`}`;
  }
}

export const cmp = defineCommand({
  name: 'cmp',
  summary: 'Compare two files byte by byte',
  usage: 'FILE1 [FILE2 [SKIP1 [SKIP2]]]',
  description: 'The status is 0 for equal files, 1 for different ones, and 2 for trouble.',
  options,
  failureStatus: 2,
  examples: [['cmp -s a.bin b.bin && echo same', 'test whether two files are equal']],
  async run(ctx) {
    const { args, options: chosen } = ctx;
    if (args.length === 0) throw new UsageError(`missing operand after '${ctx.argv.at(-1) ?? 'cmp'}'`);
    if (args.length > 4) throw new UsageError(`extra operand '${args[4]}'`);
    if (chosen.verbose && chosen.quiet) throw new UsageError('options -l and -s are incompatible');
    const names = [args[0], args[1] ?? '-'];
    const skips = chosen.ignoreInitial?.split(':') ?? ['0'];
    const limit = chosen.bytes === undefined ? LARGEST_OFFSET : parseCount(chosen.bytes, 'bytes');
    const inputs: Input[] = [];
    for (const [side, name] of names.entries()) {
      const count = parseCount(args[2 + side] ?? skips[side] ?? skips[0], 'ignore-initial');
      try {
        inputs.push(await openInput(ctx, name));
        await takeFirst(inputs[side], { count });
      } catch (error) {
        const { message } = asSystemError(error);
        if (!chosen.quiet) await ctx.warn(`${name}: ${message}`);
        return 2;
      }
    }
    if (inputs[0].stream === inputs[1].stream) return 0;
    return new Comparer(ctx, names, String(Math.min(limit, ...inputs.map(bytesLeft))).length).run(inputs, limit);
  },
});
