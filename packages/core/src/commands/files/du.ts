import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError, UsageError } from '../../command/errors.ts';
import { openInput } from '../../command/inputs.ts';
import { quoteName, quoteValue } from '../../format/quote.ts';
import { parseSize } from '../../format/size.ts';
import { strftime } from '../../format/time.ts';
import { fileKey, type Stat } from '../../fs/file-system.ts';
import { joinPath } from '../../fs/path.ts';
import { compileGlob } from '../../pattern/glob.ts';
import { diskUsage, timeStyleFormat } from './describe.ts';
import { attempt } from './operands.ts';
import { chosenUnit, type SizeFormat, sizeFormat, UNIT_OPTIONS } from './units.ts';

const OPTIONS = {
  all: { short: 'a', help: 'show files too' },
  summarize: { short: 's', help: 'show only the operands' },
  maxDepth: { short: 'd', value: 'N', help: 'show only N levels below each operand' },
  total: { short: 'c', help: 'add a total' },
  ...UNIT_OPTIONS,
  kilobytes: { short: 'k', long: [], help: 'count in blocks of 1K (the default)' },
  megabytes: { short: 'm', long: [], help: 'count in blocks of 1M' },
  blockSize: { short: 'B', value: 'SIZE', help: 'count in blocks of SIZE' },
  bytes: { short: 'b', help: 'count the bytes that files hold' },
  apparentSize: { help: 'count what files hold, and not the blocks that they take' },
  inodes: { help: 'count files' },
  separateDirs: { short: 'S', help: 'do not add subdirectories to a directory' },
  countLinks: { short: 'l', help: 'count a file again for each of its names' },
  dereference: { short: 'L', group: 'links', help: 'follow symbolic links' },
  dereferenceArgs: { short: 'DH', group: 'links', help: 'follow symbolic links that are operands' },
  noDereference: { short: 'P', group: 'links', help: 'follow no symbolic links (the default)' },
  oneFileSystem: { short: 'x', help: 'stay out of other mounts' },
  exclude: { value: 'PATTERN', repeat: true, help: 'leave out what matches' },
  excludeFrom: { short: 'X', value: 'FILE', repeat: true, help: 'read such patterns from FILE' },
  threshold: { short: 't', value: 'SIZE', help: 'hide what is smaller than SIZE, or larger than -SIZE' },
  time: { help: 'show the latest change in each' },
  timeStyle: { value: 'STYLE', help: 'show times as full-iso, long-iso, iso or +FORMAT' },
  files0From: { value: 'FILE', help: 'read the operands from FILE, each ended by NUL' },
  null: { short: '0', help: 'end each line with NUL' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

interface Usage {
  size: number;
  mtimeMs: number;
}

export const du = defineCommand({
  name: 'du',
  summary: 'Show how much space files take',
  usage: '[FILE]...',
  options: OPTIONS,
  examples: [
    ['du -sh .', 'show the size of this directory'],
    ['du -a | sort -n | tail', 'find what is largest'],
  ],
  async run(ctx) {
    const { fs, options } = ctx;
    const patterns = [...options.exclude];
    for (const file of options.excludeFrom) patterns.push(...(await fs.readText(file)).split('\n').filter(Boolean));
    const meter = new Meter(ctx, matchesAnyTail(patterns));
    const listed =
      options.files0From && (await (await openInput(ctx, options.files0From)).text()).split('\0').filter(Boolean);
    const total = { size: 0, mtimeMs: 0 };
    for (const path of listed || (ctx.args.length > 0 ? ctx.args : ['.'])) add(total, await meter.measure(path, []));
    if (options.total) await meter.print('total', total);
  },
});

/** A pattern may match the whole path, or what follows any slash in it. */
function matchesAnyTail(patterns: readonly string[]): (path: string) => boolean {
  const globs = patterns.flatMap((pattern) => [compileGlob(pattern), compileGlob(`*/${pattern}`)]);
  return (path) => globs.some((glob) => glob.matches(path));
}

function add(sum: Usage, part: Usage | undefined): void {
  sum.size += part?.size ?? 0;
  sum.mtimeMs = Math.max(sum.mtimeMs, part?.mtimeMs ?? 0);
}

class Meter {
  private readonly seen = new Set<string>();
  private readonly format: SizeFormat;
  private readonly maxDepth: number;
  private readonly threshold: number;
  private readonly timeFormat: string;

  constructor(
    private readonly ctx: Context,
    private readonly excludes: (path: string) => boolean,
  ) {
    const { all, summarize, maxDepth, threshold = '0', inodes, timeStyle = 'long-iso' } = ctx.options;
    if (all && summarize) throw new UsageError('cannot both summarize and show all entries');
    if (maxDepth !== undefined && !/^\d+$/.test(maxDepth))
      throw new UsageError(`invalid maximum depth ${quoteValue(maxDepth)}`);
    if (summarize && Number(maxDepth) > 0)
      throw new UsageError(`warning: summarizing conflicts with --max-depth=${maxDepth}`);
    this.maxDepth = summarize ? 0 : Number(maxDepth ?? Infinity);
    const bound = parseSize(threshold.replace(/^-/, ''));
    if (bound === undefined) throw new CommandError(`invalid --threshold argument '${threshold}'`);
    this.threshold = threshold.startsWith('-') ? -bound : bound;
    const unit = chosenUnit(ctx) ?? '1024';
    this.format = inodes && parseSize(unit) ? String : sizeFormat(unit);
    const timeFormat = timeStyle === 'iso' ? '%F' : timeStyleFormat(timeStyle);
    if (timeFormat === undefined) throw new UsageError(`invalid argument ${quoteValue(timeStyle)} for ‘time style’`);
    this.timeFormat = timeFormat;
  }

  async measure(path: string, ancestors: readonly Stat[], known?: Stat): Promise<Usage | undefined> {
    const { ctx } = this;
    const { fs, options } = ctx;
    if (this.excludes(path)) return undefined;
    const follow = options.dereference || (options.dereferenceArgs && !known);
    const stat =
      (!follow && known) ||
      (await attempt(ctx, `cannot access ${quoteName(path)}`, follow ? fs.stat(path) : fs.lstat(path)));
    if (!stat || !this.counts(stat, ancestors)) return undefined;
    const own = { size: this.sizeOf(stat), mtimeMs: stat.mtimeMs };
    const below = { size: 0, mtimeMs: 0 };
    const isDirectory = stat.type === 'directory';
    if (isDirectory) {
      const chain = [...ancestors, stat];
      for (const entry of (await attempt(ctx, `cannot read directory ${quoteName(path)}`, fs.entries(path))) ?? []) {
        const usage = await this.measure(joinPath(path, entry.name), chain, entry.stat);
        add(options.separateDirs && entry.stat.type === 'directory' ? below : own, usage);
      }
    }
    const withinThreshold = this.threshold < 0 ? own.size <= -this.threshold : own.size >= this.threshold;
    if (ancestors.length <= this.maxDepth && (isDirectory || options.all || !known) && withinThreshold)
      await this.print(path, own);
    add(own, below);
    return own;
  }

  private counts(stat: Stat, ancestors: readonly Stat[]): boolean {
    const { countLinks, oneFileSystem } = this.ctx.options;
    const key = fileKey(stat);
    if (oneFileSystem && ancestors.length > 0 && ancestors[0].dev !== stat.dev) return false;
    if (countLinks ? ancestors.some((ancestor) => fileKey(ancestor) === key) : this.seen.has(key)) return false;
    this.seen.add(key);
    return true;
  }

  private sizeOf(stat: Stat): number {
    const { inodes, bytes, apparentSize } = this.ctx.options;
    return inodes ? 1 : bytes || apparentSize ? stat.size : diskUsage(stat);
  }

  async print(path: string, { size, mtimeMs }: Usage): Promise<void> {
    const { options, env, stdout } = this.ctx;
    const time = options.time ? `${strftime(this.timeFormat, mtimeMs, env.get('TZ'))}\t` : '';
    await stdout.write(`${this.format(size)}\t${time}${path}${options.null ? '\0' : '\n'}`);
  }
}
