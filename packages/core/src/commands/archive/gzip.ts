import type { CommandContext } from '../../command/context.ts';
import { type Command, defineCommand, type Manual } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import type { Stat } from '../../fs/file-system.ts';
import { basename, joinPath } from '../../fs/path.ts';
import { asSystemError } from '../../io/errors.ts';
import type { Input } from '../../io/input.ts';
import type { Output } from '../../io/output.ts';
import { confirm } from '../files/operands.ts';
import { ByteReader, CorruptData } from './byte-reader.ts';
import { compress, DEFAULT_LEVEL, decompress, GzipTally, type Origin, startsWithGzip } from './gzip-format.ts';
import { chosenLevel, LEVEL_OPTIONS } from './levels.ts';

const OPTIONS = {
  decompress: { short: 'd', long: ['decompress', 'uncompress'], help: 'decompress' },
  stdout: { short: 'c', long: ['stdout', 'to-stdout'], help: 'write to standard output, and keep the files' },
  keep: { short: 'k', help: 'keep the files that were read' },
  force: { short: 'f', help: 'replace files, follow links, and with -dc pass on what is not compressed' },
  recursive: { short: 'r', help: 'work on all the files in directories' },
  test: { short: 't', help: 'check compressed files' },
  list: { short: 'l', help: 'show the sizes of compressed files' },
  suffix: { short: 'S', value: 'SUFFIX', help: 'use SUFFIX instead of .gz' },
  noName: { short: 'n', group: 'name', help: 'store no name and time' },
  name: { short: 'N', group: 'name', help: 'restore the stored name and time' },
  quiet: { short: 'q', group: 'talk', help: 'print no warnings' },
  verbose: { short: 'v', group: 'talk', help: 'show how much each file shrank' },
  ...LEVEL_OPTIONS,
} as const;

type Context = CommandContext<typeof OPTIONS>;
type Options = Context['options'];

const WARNING_STATUS = 2;

function defineGzip(manual: Omit<Manual, 'options'>, implied: Partial<Options>): Command {
  return defineCommand({
    ...manual,
    usage: '[FILE]...',
    options: OPTIONS,
    run: (ctx) => new Gzip(ctx, { ...ctx.options, ...implied }).run(),
  });
}

export const gzip = defineGzip(
  {
    name: 'gzip',
    summary: 'Compress files',
    examples: [['gzip -k notes.txt', 'make notes.txt.gz, and keep the original']],
  },
  {},
);
export const gunzip = defineGzip(
  { name: 'gunzip', summary: 'Decompress files', examples: [['gunzip notes.txt.gz', 'get notes.txt back']] },
  { decompress: true },
);
export const zcat = defineGzip(
  {
    name: 'zcat',
    summary: 'Print compressed files',
    examples: [['zcat log.gz | tail', 'see the end of a compressed log']],
  },
  { decompress: true, stdout: true },
);

class Sizes extends GzipTally {
  packedSize = 0;

  get ratio(): string {
    const saved = this.plainSize === 0 ? 0 : (this.plainSize - this.packedSize + this.overhead) / this.plainSize;
    return `${(saved * 100).toFixed(1).padStart(5)}%`;
  }

  row(name: string): string {
    return `${String(this.packedSize).padStart(19)} ${String(this.plainSize).padStart(19)} ${this.ratio} ${name}\n`;
  }
}

class Gzip {
  private status = 0;
  private readonly unpacks: boolean;
  private readonly suffixes: string[];
  private totals?: Sizes;

  constructor(
    private readonly ctx: Context,
    private readonly options: Options,
  ) {
    if (options.suffix === '') throw new CommandError("invalid suffix ''");
    this.unpacks = options.decompress || options.test || options.list;
    this.suffixes = [options.suffix ?? '.gz', '.gz', '.z', '-gz', '-z', '_z', '.tgz', '.taz'];
  }

  async run(): Promise<number> {
    const { args, stdout } = this.ctx;
    for (const path of args.length > 0 ? args : ['-']) await this.visit(path);
    if (this.totals && args.length > 1 && !this.options.quiet) await stdout.write(this.totals.row('(totals)'));
    return this.status;
  }

  // All three commands speak as gzip, as the originals do.
  private async report(status: number, message: string, lead = ''): Promise<void> {
    if (this.status !== 1) this.status = status;
    if (status === 1 || !this.options.quiet) await this.ctx.stderr.write(`${lead}gzip: ${message}\n`);
  }

  private async visit(operand: string): Promise<void> {
    const { fs } = this.ctx;
    const needsSuffix = this.unpacks && !this.suffixOf(operand) && !(await fs.probe(operand, { follow: false }));
    const path = operand === '-' ? 'stdin' : needsSuffix ? operand + this.suffixes[0] : operand;
    try {
      await (operand === '-' ? this.filterStandardInput() : this.visitPath(path));
    } catch (error) {
      if (error instanceof CorruptData) await this.report(1, `${path}: ${error.message}`, '\n');
      else await this.report(1, `${asSystemError(error).path ?? path}: ${asSystemError(error).message}`);
    }
  }

  private async filterStandardInput(): Promise<void> {
    const { stdin, stdout } = this.ctx;
    const [end, way, verb] = this.unpacks
      ? [stdin, 'read from', 'decompression']
      : [stdout, 'written to', 'compression'];
    if (end.terminal && !this.options.force)
      throw new CommandError(`compressed data not ${way} a terminal. Use -f to force ${verb}.`);
    await this.filter(stdin, 'stdin', {});
  }

  private async visitPath(path: string): Promise<void> {
    const { options } = this;
    const { fs } = this.ctx;
    const inPlace = !options.stdout && !options.test && !options.list;
    const stat = await (inPlace && !options.force ? fs.lstat(path) : fs.stat(path));
    if (stat.type === 'directory') {
      if (!options.recursive) return this.report(WARNING_STATUS, `${path} is a directory -- ignored`);
      for (const { name, stat } of await fs.entries(path)) {
        const wanted = stat.type === 'directory' || this.unpacks === (this.suffixOf(name) !== undefined);
        if (wanted && stat.type !== 'symlink') await this.visit(joinPath(path, name));
      }
      return;
    }
    if (stat.type === 'symlink') return this.report(1, `${path}: Too many levels of symbolic links`);
    if (inPlace && stat.type !== 'file')
      return this.report(WARNING_STATUS, `${path} is not a directory or a regular file - ignored`);
    if (inPlace && stat.nlink > 1 && !options.force)
      return this.report(
        WARNING_STATUS,
        `${path} has ${stat.nlink - 1} other link${stat.nlink > 2 ? 's' : ''} -- file ignored`,
      );
    const origin = options.noName ? {} : { name: basename(path), mtimeMs: stat.mtimeMs };
    const input = await fs.openRead(path);
    await (inPlace ? this.replace(input, path, stat, origin) : this.filter(input, path, origin)).finally(() =>
      fs.close(input),
    );
  }

  private suffixOf(path: string): string | undefined {
    return this.suffixes.find(
      (suffix) => path.toLowerCase().endsWith(suffix.toLowerCase()) && basename(path).length > suffix.length,
    );
  }

  private plainName(path: string): string {
    const suffix = this.suffixOf(path) ?? '';
    return path.slice(0, path.length - suffix.length) + (suffix === '.tgz' || suffix === '.taz' ? '.tar' : '');
  }

  private async filter(input: Input, path: string, origin: Origin): Promise<void> {
    const { test, list, verbose, quiet } = this.options;
    const { stdout, stderr } = this.ctx;
    const sizes = await this.transform(input, test || list ? undefined : stdout, path, origin);
    if (verbose && !list) await stderr.write(`${path}:\t${test ? ' OK' : sizes.ratio}\n`);
    if (!list) return;
    if (!this.totals && !quiet)
      await stdout.write('         compressed        uncompressed  ratio uncompressed_name\n');
    this.totals ??= new Sizes();
    this.totals.packedSize += sizes.packedSize;
    this.totals.plainSize += sizes.plainSize;
    this.totals.overhead = sizes.overhead;
    await stdout.write(sizes.row(input === this.ctx.stdin ? 'stdout' : this.plainName(path)));
  }

  private async replace(input: Input, path: string, { mode, atimeMs, mtimeMs }: Stat, origin: Origin): Promise<void> {
    const { options, unpacks } = this;
    const { fs, stderr } = this.ctx;
    const suffix = this.suffixOf(path);
    if (unpacks && !suffix) return this.report(WARNING_STATUS, `${path}: unknown suffix -- ignored`);
    if (!unpacks && suffix && !options.force)
      return this.report(this.status, `${path} already has ${suffix} suffix -- unchanged`);
    const stored = unpacks && options.name ? await this.storedOrigin(path) : undefined;
    const usual = unpacks ? this.plainName(path) : path + this.suffixes[0];
    const storedPath = stored?.name ? path.slice(0, path.lastIndexOf('/') + 1) + basename(stored.name) : path;
    const target = storedPath === path ? usual : storedPath;
    if (!(await this.clear(target))) return this.report(WARNING_STATUS, `${target} already exists;\tnot overwritten`);
    const output = await fs.openWrite(target, { exclusive: true, mode: 0o600 });
    const sizes = await this.transform(input, output, path, origin)
      .finally(() => fs.close(output))
      .catch(async (error) => {
        await fs.remove(target);
        throw error;
      });
    await fs.update(target, { mode, atimeMs, mtimeMs: stored?.mtimeMs ?? mtimeMs });
    if (!options.keep) await fs.remove(path);
    if (options.verbose)
      await stderr.write(`${path}:\t${sizes.ratio} -- ${options.keep ? 'created' : 'replaced with'} ${target}\n`);
  }

  private async storedOrigin(path: string): Promise<Origin | undefined> {
    const { fs, task } = this.ctx;
    const input = await fs.openRead(path);
    const tally = new GzipTally();
    await decompress(new ByteReader(input), task, tally)
      .next()
      .finally(() => fs.close(input));
    return tally.origin;
  }

  /** Tells whether the name is free now. */
  private async clear(path: string): Promise<boolean> {
    const { ctx } = this;
    if (!(await ctx.fs.probe(path, { follow: false }))) return true;
    const question = `${path} already exists; do you wish to overwrite (y or n)?`;
    if (!this.options.force && !(ctx.stdin.terminal && (await confirm(ctx, question)))) return false;
    await ctx.fs.remove(path);
    return true;
  }

  private async transform(input: Input, output: Output | undefined, path: string, origin: Origin): Promise<Sizes> {
    const { ctx, unpacks } = this;
    const sizes = new Sizes();
    async function* counted(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
      for await (const bytes of source) {
        sizes.packedSize += bytes.length;
        yield bytes;
      }
    }
    const reader = new ByteReader(unpacks ? counted(input) : input);
    const passes = unpacks && this.options.force && output === ctx.stdout && !(await startsWithGzip(reader));
    const level = chosenLevel(ctx) ?? DEFAULT_LEVEL;
    const result = passes
      ? reader
      : unpacks
        ? decompress(reader, ctx.task, sizes)
        : counted(compress(reader, ctx.task, level, origin, sizes));
    for await (const bytes of result) await output?.write(bytes);
    if (sizes.hasTrailingGarbage)
      await this.report(WARNING_STATUS, `${path}: decompression OK, trailing garbage ignored`, '\n');
    return sizes;
  }
}
