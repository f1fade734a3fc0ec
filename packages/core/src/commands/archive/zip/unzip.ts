import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError, UsageError } from '../../../command/errors.ts';
import { basename, joinPath } from '../../../fs/path.ts';
import { decode } from '../../../io/encoding.ts';
import { asSystemError } from '../../../io/errors.ts';
import { compileGlob } from '../../../pattern/glob.ts';
import { insist } from '../../files/operands.ts';
import { CorruptData, gather } from '../byte-reader.ts';
import { Extractor } from '../extractor.ts';
import type { Member } from '../member.ts';
import { spreadLists } from './arguments.ts';
import { contentOf, readZip, STORED, type ZipEntry } from './format.ts';
import { listEntries } from './listing.ts';

const OPTIONS = {
  list: { short: 'l', long: [], help: 'list the entries' },
  verbose: { short: 'v', long: [], help: 'list them with their compression and CRCs' },
  names: { long: ['names'], help: 'list only their names; also written -Z1' },
  test: { short: 't', long: [], help: 'check the entries' },
  pipe: { short: 'p', long: [], help: 'extract to standard output' },
  directory: { short: 'd', long: [], value: 'DIRECTORY', help: 'extract into DIRECTORY' },
  exclude: { short: 'x', long: [], value: 'PATTERN...', repeat: true, help: 'leave out what matches' },
  junkPaths: { short: 'j', long: [], help: 'make no directories' },
  overwrite: { short: 'o', long: [], help: 'replace files without asking' },
  never: { short: 'n', long: [], help: 'never replace files' },
  update: { short: 'u', long: [], help: 'pass over files that are up to date' },
  ignoreCase: { short: 'C', long: [], help: 'ignore case in patterns' },
  quiet: { short: 'q', long: [], help: 'name no files; twice for even less' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

const STATUS = { warning: 1, damaged: 2, noArchive: 9, usage: 10, noMatch: 11, cannotWrite: 50 };
const SYMLINK_BITS = 0o12;

export const unzip = defineCommand({
  name: 'unzip',
  summary: 'List, check and extract zip archives',
  usage: 'ARCHIVE [PATTERN]...',
  description: 'Extraction never writes outside its directory, whatever names and links the archive holds.',
  options: OPTIONS,
  examples: [
    ['unzip -l site.zip', 'see what is inside'],
    ['unzip site.zip -d /tmp', 'unpack it in /tmp'],
  ],
  usageStatus: STATUS.usage,
  rewrite: (args) => spreadLists(['-x'])(args).map((arg) => (arg === '-Z1' ? '--names' : arg)),
  async run(ctx) {
    const { options, args } = ctx;
    const [path, all] = await openArchive(ctx);
    const quietness = ctx.given.filter(({ key }) => key === 'quiet').length;
    const matches = (pattern: string, { name }: ZipEntry): boolean =>
      compileGlob(pattern, { ignoreCase: options.ignoreCase }).matches(name);
    const patterns = args.slice(1);
    const entries = all.filter(
      (entry) =>
        (patterns.length === 0 || patterns.some((pattern) => matches(pattern, entry))) &&
        !options.exclude.some((pattern) => matches(pattern, entry)),
    );
    if (quietness === 0 && !options.pipe && !options.names) await ctx.stdout.write(`Archive:  ${path}\n`);
    if (options.list || options.verbose || options.names) {
      const style = options.names ? 'names' : options.verbose ? 'verbose' : 'short';
      await ctx.stdout.write(listEntries(entries, style, quietness < 2, ctx.env.get('TZ')));
      return entries.length === 0 && patterns.length > 0 ? STATUS.noMatch : 0;
    }
    const status = await new Unzip(ctx, quietness > 0 || options.pipe).run(entries);
    if (options.test && (quietness < 2 || status > 0))
      await ctx.stdout.write(
        status > 0
          ? `At least one error was detected in ${path}.\n`
          : `No errors detected in compressed data of ${path}.\n`,
      );
    const unmatched = patterns.filter((pattern) => !all.some((entry) => matches(pattern, entry)));
    for (const pattern of unmatched) await ctx.stderr.write(`caution: filename not matched:  ${pattern}\n`);
    return status || (unmatched.length > 0 ? STATUS.noMatch : 0);
  },
});

async function openArchive({ args: [name], fs, env }: Context): Promise<[path: string, entries: ZipEntry[]]> {
  if (name === undefined) throw new UsageError('missing archive operand');
  for (const path of [name, `${name}.zip`, `${name}.ZIP`]) {
    if ((await fs.probe(path))?.type === 'directory' || !(await fs.may('read', path))) continue;
    try {
      return [path, readZip(await fs.readFile(path), env.get('TZ'))];
    } catch (error) {
      throw error instanceof CorruptData ? new CommandError(`${path}: ${error.message}`, STATUS.noArchive) : error;
    }
  }
  throw new CommandError(` cannot find or open ${name}, ${name}.zip or ${name}.ZIP.`, STATUS.noArchive);
}

class Unzip {
  private status = 0;
  private replaces?: boolean;

  constructor(
    private readonly ctx: Context,
    private readonly quiet: boolean,
  ) {
    this.replaces = ctx.options.never ? false : ctx.options.overwrite || undefined;
  }

  async run(entries: readonly ZipEntry[]): Promise<number> {
    const { options } = this.ctx;
    const extractor = options.test || options.pipe ? undefined : await this.openTarget();
    for (const entry of entries) {
      try {
        await this.ctx.task.tick();
        await (extractor ? this.extract(entry, extractor) : this.read(entry));
      } catch (error) {
        if (error instanceof CorruptData) await this.warn(STATUS.damaged, `${entry.name}  ${error.message}`);
        else
          await this.warn(
            STATUS.cannotWrite,
            `error:  cannot create ${entry.name}\n        ${asSystemError(error).message}`,
          );
      }
    }
    await extractor?.finish();
    return this.status;
  }

  private async openTarget(): Promise<Extractor> {
    const { fs, options } = this.ctx;
    const { directory = '.' } = options;
    if (!(await fs.exists(directory)))
      await insist(`cannot create extraction directory ${directory}`, fs.mkdir(directory));
    return new Extractor(fs, await fs.realPath(`${directory}/`), { modeMask: 0o777, keepsTimes: true });
  }

  private async say(line: string): Promise<void> {
    if (!this.quiet) await this.ctx.stdout.write(`${line}\n`);
  }

  private async warn(status: number, line: string): Promise<void> {
    this.status = Math.max(this.status, status);
    await this.ctx.stderr.write(`${line}\n`);
  }

  private async read(entry: ZipEntry): Promise<void> {
    const { options, stdout, task } = this.ctx;
    for await (const bytes of contentOf(entry, task)) if (options.pipe) await stdout.write(bytes);
    await this.say(`    testing: ${entry.name.padEnd(22)}   OK`);
  }

  private async extract(entry: ZipEntry, extractor: Extractor): Promise<void> {
    const { fs, options } = this.ctx;
    const member = await this.toMember(entry);
    if (member.name === '' || (options.junkPaths && member.type === 'directory')) return;
    const shown = joinPath(options.directory ?? '', member.name);
    const existing = await fs.probe(extractor.pathOf(member.name), { follow: false });
    if (existing?.type === 'directory' && member.type === 'directory') return;
    if (existing && ((options.update && existing.mtimeMs >= member.mtimeMs) || !(await this.mayReplace(shown)))) return;
    await extractor.extract(member);
    if (member.type === 'directory') await this.say(`   creating: ${shown}`);
    else if (member.type === 'symlink') await this.say(`    linking: ${shown.padEnd(22)}  -> ${member.target} `);
    else await this.say(`${entry.method === STORED ? ' extracting' : '  inflating'}: ${shown.padEnd(22)}  `);
  }

  private async toMember(entry: ZipEntry): Promise<Member> {
    const { fs, options, task } = this.ctx;
    const { rawMode, mtimeMs, size } = entry;
    const safe = entry.name
      .split('/')
      .filter((part) => part !== '..')
      .join('/')
      .replace(/^\/+/, '');
    if (safe !== entry.name)
      await this.warn(STATUS.warning, `warning:  dropped the leading / or ../ from ${entry.name}`);
    const type = entry.name.endsWith('/') ? 'directory' : rawMode >> 12 === SYMLINK_BITS ? 'symlink' : 'file';
    const mode = rawMode || (type === 'directory' ? 0o777 : 0o666) & ~fs.umask;
    const data = contentOf(entry, task);
    const target = type === 'symlink' ? decode(await gather(data, task.limits)) : undefined;
    return { name: options.junkPaths ? basename(safe) : safe, type, mode, mtimeMs, size, data, target };
  }

  private async mayReplace(name: string): Promise<boolean> {
    const { stdin, stderr } = this.ctx;
    while (this.replaces === undefined) {
      await stderr.write(`replace ${name}? [y]es, [n]o, [A]ll, [N]one: `);
      const answer = (await stdin.readLine())?.[0];
      if (answer === 'y' || answer === 'n') return answer === 'y';
      if (answer === undefined) await this.warn(STATUS.warning, ' NULL\n(EOF or read error, treating as "[N]one" ...)');
      if (answer === undefined || answer === 'A' || answer === 'N') this.replaces = answer === 'A';
    }
    return this.replaces;
  }
}
