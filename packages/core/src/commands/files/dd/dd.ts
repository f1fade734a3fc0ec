import type { ProcessContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { formatFloat } from '../../../format/number.ts';
import { quoteName, quoteNameIfNeeded } from '../../../format/quote.ts';
import { FileStream } from '../../../fs/file-stream.ts';
import { concatBytes, NO_BYTES } from '../../../io/encoding.ts';
import { checkLimit } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import { Output, WriteError } from '../../../io/output.ts';
import { insist } from '../operands.ts';
import { Converter, DATA_CONVERSIONS } from './converter.ts';
import { readSettings, type Settings } from './settings.ts';

export const dd = defineCommand({
  name: 'dd',
  summary: 'Copy and convert data in blocks',
  usage: '[OPERAND]...',
  description: `if=FILE of=FILE    read and write these instead of standard input and output
bs=N ibs=N obs=N   the size of a block, for both sides or for one
count=N            copy only N blocks
skip=N seek=N      pass over N blocks of the input or the output
conv=LIST          lcase ucase swab sync block unblock notrunc excl nocreat
cbs=N              the size of a record, for block and unblock
iflag=LIST         fullblock count_bytes skip_bytes
oflag=LIST         append seek_bytes
status=LEVEL       none or noxfer to say less, progress to say more`,
  options: {},
  examples: [['dd if=/dev/zero of=zeros bs=1K count=4', 'make a file of 4096 zero bytes']],
  async run(ctx) {
    const settings = readSettings(ctx.args);
    const { inputFile, outputFile = 'standard output' } = settings;
    checkLimit(
      ctx.system.limits,
      'storageBytes',
      Math.max(settings.conversions.has('sync') ? settings.inputBlock : 0, settings.recordSize),
    );
    const input =
      inputFile === undefined
        ? ctx.stdin
        : await insist(`failed to open ${quoteName(inputFile)}`, ctx.fs.openRead(inputFile));
    const output = await openOutput(ctx, settings);
    const copy = new BlockCopy(ctx, settings, input, output);
    if (!(await skip(input, settings.skipBytes)) && settings.status !== 'none')
      await ctx.warn(`${quoteNameIfNeeded(inputFile ?? 'standard input')}: cannot skip to specified offset`);
    try {
      await copy.run();
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
      await ctx.fail(`error writing ${quoteName(outputFile)}: ${error.reason.message}`);
    }
    if (settings.conversions.has('fsync') || settings.conversions.has('fdatasync')) {
      const failures = output.stream.kind === 'file' ? await ctx.fs.vfs.flush() : ['Invalid argument'];
      for (const failure of failures) await ctx.fail(`fsync failed for ${quoteName(outputFile)}: ${failure}`);
    }
    if (settings.status !== 'none') await ctx.stderr.write(copy.report());
  },
});

async function openOutput(
  ctx: ProcessContext,
  { outputFile, conversions, seekBytes, append }: Settings,
): Promise<Output> {
  const flags = { write: true, append, create: !conversions.has('nocreat'), exclusive: conversions.has('excl') };
  const stream =
    outputFile === undefined
      ? ctx.stdout.stream
      : await insist(`failed to open ${quoteName(outputFile)}`, ctx.fs.open(outputFile, flags));
  if (stream instanceof FileStream) {
    if (outputFile !== undefined && !conversions.has('notrunc')) await stream.handle.truncate(seekBytes);
    stream.seek(stream.position + seekBytes);
  } else if (seekBytes > 0 && stream.kind === 'pipe') {
    throw new CommandError(`${quoteName(outputFile ?? 'standard output')}: cannot seek: Illegal seek`);
  }
  return new Output(stream, ctx.task);
}

/** Tells whether there was that much to skip. */
async function skip(input: Input, count: number): Promise<boolean> {
  const { stream } = input;
  if (stream instanceof FileStream && count > 0) {
    stream.seek(stream.position + count);
    return stream.position <= stream.handle.stat().size;
  }
  for (let left = count; left > 0; ) {
    const bytes = await input.readBytes();
    if (!bytes) return false;
    input.unread(bytes.subarray(left));
    left -= bytes.length;
  }
  return true;
}

/** Moves whole chunks and only counts the blocks in them, so that a small block size costs nothing. */
class BlockCopy {
  private fullBlocks = 0;
  private partialBlocks = 0;
  private bytesRead = 0;
  private bytesWritten = 0;
  /** How much of the current block has been read. */
  private filled = 0;
  private readonly converter: Converter;
  private readonly converts: boolean;
  private readonly startMs = performance.now();
  private reportedMs = this.startMs;

  constructor(
    private readonly ctx: ProcessContext,
    private readonly settings: Settings,
    private readonly input: Input,
    private readonly output: Output,
  ) {
    this.converter = new Converter(settings);
    this.converts = DATA_CONVERSIONS.some((word) => settings.conversions.has(word));
  }

  async run(): Promise<void> {
    const { input, settings } = this;
    const waitsForBlocks = settings.fullBlocks || (input.stream.kind !== 'pipe' && !input.terminal);
    for (let wanted = this.wanted(); wanted > 0; wanted = this.wanted()) {
      const chunk = await input.readBytes();
      if (!chunk) break;
      const bytes = chunk.subarray(0, wanted);
      input.unread(chunk.subarray(bytes.length));
      this.bytesRead += bytes.length;
      this.fullBlocks += Math.floor((this.filled + bytes.length) / settings.inputBlock);
      this.filled = (this.filled + bytes.length) % settings.inputBlock;
      await this.write(waitsForBlocks ? bytes : concatBytes([bytes, this.endBlock()]), false);
    }
    await this.write(this.endBlock(), true);
  }

  private wanted(): number {
    const { maxBlocks, maxBytes, inputBlock } = this.settings;
    return Math.min(
      (maxBlocks - this.fullBlocks - this.partialBlocks) * inputBlock - this.filled,
      maxBytes - this.bytesRead,
    );
  }

  /** Counts a block that was cut short, and gives its padding. */
  private endBlock(): Uint8Array {
    const { conversions, inputBlock } = this.settings;
    const { filled } = this;
    if (filled === 0) return NO_BYTES;
    this.partialBlocks++;
    this.filled = 0;
    if (!conversions.has('sync')) return NO_BYTES;
    return new Uint8Array(inputBlock - filled).fill(conversions.has('block') || conversions.has('unblock') ? 0x20 : 0);
  }

  private async write(bytes: Uint8Array, last: boolean): Promise<void> {
    const converted = this.converts ? this.converter.convert(bytes, last) : bytes;
    await this.output.write(converted);
    this.bytesWritten += converted.length;
    if (this.settings.status !== 'progress' || performance.now() - this.reportedMs < 1000) return;
    this.reportedMs = performance.now();
    await this.ctx.stderr.write(`\r${this.transferLine()}`);
  }

  report(): string {
    const { fullBlocks, partialBlocks, bytesWritten, settings } = this;
    const { outputBlock } = settings;
    const { truncatedRecords } = this.converter;
    const asRead =
      settings.sameBlocks && !this.converts && !settings.conversions.has('sync') && bytesWritten === this.bytesRead;
    const written = asRead
      ? [fullBlocks, partialBlocks]
      : [Math.floor(bytesWritten / outputBlock), Math.sign(bytesWritten % outputBlock)];
    return [
      this.reportedMs > this.startMs ? '\n' : '',
      `${fullBlocks}+${partialBlocks} records in\n${written.join('+')} records out\n`,
      truncatedRecords > 0 ? `${truncatedRecords} truncated record${truncatedRecords === 1 ? '' : 's'}\n` : '',
      settings.status === 'noxfer' ? '' : `${this.transferLine()}\n`,
    ].join('');
  }

  private transferLine(): string {
    const bytes = this.bytesWritten;
    const seconds = Math.max(performance.now() - this.startMs, 0.001) / 1000;
    const sizes = [bytes >= 1000 && scaled(bytes, 1000, 10), bytes >= 1024 && scaled(bytes, 1024, 10)].filter(Boolean);
    const amount = `${bytes} byte${bytes === 1 ? '' : 's'}${sizes.length > 0 ? ` (${sizes.join(', ')})` : ''}`;
    const time = formatFloat({ flags: '', width: 0, precision: undefined, conversion: 'g' }, seconds);
    return `${amount} copied, ${time} s, ${scaled(bytes / seconds, 1000, 100)}/s`;
  }
}

/** Amounts under `decimalBelow` get one decimal. */
function scaled(bytes: number, base: 1000 | 1024, decimalBelow: number): string {
  let power = 1;
  while (Math.round(bytes / base ** power) >= base) power++;
  const amount = bytes / base ** power;
  const unit = base === 1000 ? `${'kMGTPE'[power - 1]}B` : `${'KMGTPE'[power - 1]}iB`;
  return `${amount.toFixed(amount < decimalBelow - 0.05 ? 1 : 0)} ${unit}`;
}
