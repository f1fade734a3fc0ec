import { defineCommand } from '../../../command/define.ts';
import { CommandError, UsageError } from '../../../command/errors.ts';
import { isSameFile, type Stat } from '../../../fs/file-system.ts';
import { basename, joinPath } from '../../../fs/path.ts';
import { compareText } from '../../../io/encoding.ts';
import { asSystemError } from '../../../io/errors.ts';
import { compileGlob, type Glob } from '../../../pattern/glob.ts';
import { compareFiles, type Operand } from './files.ts';
import { type Context, options } from './options.ts';
import { chooseStyle, type Style } from './style.ts';

const isDirectory = ({ stat }: Operand): boolean => stat?.type === 'directory';

function kindOf({ type, size }: Stat): string {
  if (type === 'file') return size === 0 ? 'regular empty file' : 'regular file';
  if (type === 'symlink') return 'symbolic link';
  return type === 'directory' || type === 'fifo' ? type : 'character special file';
}

/** Decides which files are compared with which. */
class Walk {
  foundDifference = false;

  constructor(
    private readonly ctx: Context,
    private readonly style: Style,
    private readonly excluded: readonly Glob[],
  ) {}

  async compareOperands(paths: readonly string[]): Promise<void> {
    let pair = await this.look(paths);
    if (pair && isDirectory(pair[0]) !== isDirectory(pair[1]) && !pair.some(({ absent }) => absent)) {
      const file = paths[isDirectory(pair[0]) ? 1 : 0];
      if (file === '-') throw new CommandError("cannot compare '-' to a directory");
      pair = await this.look(pair.map((each) => (isDirectory(each) ? joinPath(each.path, basename(file)) : file)));
    }
    if (pair) await this.compare(pair, []);
  }

  private mayBeAbsent(side: number): boolean {
    return this.ctx.options.newFile || (side === 0 && this.ctx.options.unidirectionalNewFile);
  }

  private async look(paths: readonly string[]): Promise<Operand[] | undefined> {
    const { fs } = this.ctx;
    const pair: Operand[] = [];
    for (const [side, path] of paths.entries()) {
      try {
        pair.push(
          path === '-' ? { path } : { path, stat: await fs[this.ctx.options.noDereference ? 'lstat' : 'stat'](path) },
        );
      } catch (error) {
        const { code, message } = asSystemError(error);
        const other = paths[1 - side];
        const excused = code === 'ENOENT' && this.mayBeAbsent(side) && (other === '-' || (await fs.exists(other)));
        if (excused) pair.push({ path, absent: true });
        else await this.ctx.fail(`${path}: ${message}`);
      }
    }
    return pair.length === 2 ? pair : undefined;
  }

  private async compare(pair: readonly Operand[], ancestors: readonly Operand[][]): Promise<void> {
    const [first, second] = pair;
    const nested = ancestors.length > 0;
    if (pair.every((each) => each.absent || isDirectory(each))) {
      if (first.stat && second.stat && isSameFile(first.stat, second.stat)) return;
      if (!nested || this.ctx.options.recursive) return this.compareDirectories(pair, ancestors);
      return this.ctx.stdout.write(`Common subdirectories: ${first.path} and ${second.path}\n`);
    }
    if (first.stat?.type === 'symlink' && second.stat?.type === 'symlink') {
      if ((await this.ctx.fs.readLink(first.path)) === (await this.ctx.fs.readLink(second.path))) return;
      return this.report(`Symbolic links ${first.path} and ${second.path} differ`);
    }
    const isSpecial = ({ stat }: Operand): boolean =>
      nested ? stat?.type !== 'file' : stat?.type === 'directory' || stat?.type === 'symlink';
    if (first.stat && second.stat && pair.some(isSpecial)) {
      return this.report(
        `File ${first.path} is a ${kindOf(first.stat)} while file ${second.path} is a ${kindOf(second.stat)}`,
      );
    }
    if (await compareFiles(this.ctx, this.style, pair, nested)) this.foundDifference = true;
  }

  private async compareDirectories(pair: readonly Operand[], ancestors: readonly Operand[][]): Promise<void> {
    const loops = ({ stat }: Operand, side: number): boolean =>
      !stat || ancestors.some((above) => above[side].stat?.ino === stat.ino && above[side].stat?.dev === stat.dev);
    if (pair.every(loops)) return this.ctx.fail(`${pair[pair[0].absent ? 1 : 0].path}: recursive directory loop`);
    const listings: Set<string>[] = [];
    for (const { path, absent } of pair) {
      try {
        listings.push(new Set(absent ? [] : await this.ctx.fs.list(path)));
      } catch (error) {
        return this.ctx.fail(`${path}: ${asSystemError(error).message}`);
      }
    }
    for (const name of [...new Set([...listings[0], ...listings[1]])].sort(compareText)) {
      if (this.excluded.some((glob) => glob.matches(name))) continue;
      const lacking = listings.findIndex((names) => !names.has(name));
      if (lacking >= 0 && !this.mayBeAbsent(lacking)) {
        await this.report(`Only in ${pair[1 - lacking].path}: ${name}`);
        continue;
      }
      const children = await this.look(pair.map(({ path }) => joinPath(path, name)));
      if (children) await this.compare(children, [...ancestors, [...pair]]);
    }
  }

  private async report(difference: string): Promise<void> {
    this.foundDifference = true;
    await this.ctx.stdout.write(`${difference}\n`);
  }
}

function pairOperands({ args, argv, options: { fromFile, toFile } }: Context): string[][] {
  if (fromFile !== undefined && toFile !== undefined)
    throw new CommandError('--from-file and --to-file both specified');
  if (fromFile !== undefined) return args.map((path) => [fromFile, path]);
  if (toFile !== undefined) return args.map((path) => [path, toFile]);
  if (args.length < 2) throw new UsageError(`missing operand after '${args[0] ?? argv.at(-1) ?? 'diff'}'`);
  if (args.length > 2) throw new UsageError(`extra operand '${args[2]}'`);
  return [args];
}

export const diff = defineCommand({
  name: 'diff',
  summary: 'Show how files differ, line by line',
  usage: 'FILE1 FILE2',
  description: 'Either operand may be a directory. The status is 0 for no difference, 1 for some, and 2 for trouble.',
  options,
  // The old way to give the amount of context: `-u3`.
  rewrite: (args) =>
    args.map((arg, i) =>
      args.slice(0, i).includes('--')
        ? arg
        : arg.replace(/^(-[abBiNprw]*)([uc])(?=\d+$)/, (_, flags, format) => flags + format.toUpperCase()),
    ),
  failureStatus: 2,
  examples: [
    ['diff -u old.txt new.txt', 'show the changes as a patch'],
    ['diff -rq site backup', 'list the files that differ between two trees'],
  ],
  async run(ctx) {
    if (ctx.options.label.length > 2) throw new CommandError('too many file label options');
    const patterns = [...ctx.options.exclude];
    for (const file of ctx.options.excludeFrom) patterns.push(...(await ctx.fs.readText(file)).split('\n'));
    const walk = new Walk(
      ctx,
      chooseStyle(ctx),
      patterns.map((pattern) => compileGlob(pattern)),
    );
    for (const paths of pairOperands(ctx)) await walk.compareOperands(paths);
    return walk.foundDifference ? 1 : 0;
  },
});
