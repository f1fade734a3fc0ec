import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { CommandError } from '../../../command/errors.ts';
import { statStream } from '../../../fs/devices.ts';
import { isSameFile } from '../../../fs/file-system.ts';
import { basename, trimSlashes } from '../../../fs/path.ts';
import { encode } from '../../../io/encoding.ts';
import { asSystemError } from '../../../io/errors.ts';
import { compileGlob } from '../../../pattern/glob.ts';
import { rawMode } from '../../files/describe.ts';
import { CorruptData, gather } from '../byte-reader.ts';
import { Collector, type Found } from '../collector.ts';
import { Crc32 } from '../crc32.ts';
import { deflateWhole } from '../deflate.ts';
import { DEFAULT_LEVEL } from '../gzip-format.ts';
import { chosenLevel, LEVEL_OPTIONS } from '../levels.ts';
import { spreadLists } from './arguments.ts';
import { DEFLATED, readZip, STORED, savedPercent, writeZip, type ZipEntry } from './format.ts';

const OPTIONS = {
  recursePaths: { short: 'r', help: 'add all that directories hold' },
  junkPaths: { short: 'j', help: 'store names without their directories' },
  noDirEntries: { short: 'D', help: 'store no entries for directories' },
  symlinks: { short: 'y', help: 'store symbolic links as links' },
  exclude: { short: 'x', value: 'PATTERN...', repeat: true, help: 'leave out what matches' },
  include: { short: 'i', value: 'PATTERN...', repeat: true, help: 'add only what matches' },
  namesStdin: { short: '@', help: 'read more names from standard input' },
  update: { short: 'u', help: 'replace entries only with newer files' },
  delete: { short: 'd', help: 'remove the entries that match the operands' },
  move: { short: 'm', help: 'remove files once they are in the archive' },
  noExtra: { short: 'X', help: 'store only the coarse local times of the original format' },
  quiet: { short: 'q', help: 'name no files' },
  level0: { short: '0', long: [], help: 'do not compress' },
  ...LEVEL_OPTIONS,
} as const;

type Context = CommandContext<typeof OPTIONS>;

const STATUS = { damaged: 3, nothingToDo: 12, cannotWrite: 15, usage: 16, unreadable: 18 };

export const zip = defineCommand({
  name: 'zip',
  summary: 'Put files into a zip archive',
  usage: 'ARCHIVE FILE...',
  options: OPTIONS,
  examples: [["zip -r site.zip site -x '*.log'", 'pack a directory without its logs']],
  usageStatus: STATUS.usage,
  rewrite: spreadLists(['-x', '-i', '--exclude', '--include']),
  run: (ctx) => new Zip(ctx).run(),
});

const matchesAny = (patterns: readonly string[], name: string): boolean =>
  patterns.some((pattern) => compileGlob(pattern.replace(/^\.\//, '')).matches(name));

class Zip {
  private readonly path: string;
  private readonly entries = new Map<string, ZipEntry>();
  private readonly added: Found[] = [];
  private readonly addedNames = new Set<string>();
  private changed = false;
  private status = 0;

  constructor(private readonly ctx: Context) {
    const [name = '-'] = ctx.args;
    this.path = name === '-' || basename(name).includes('.') ? name : `${name}.zip`;
  }

  async run(): Promise<number> {
    const { ctx, path, entries } = this;
    const { fs, options, env } = ctx;
    if (path === '-' && ctx.stdout.terminal)
      return this.error(STATUS.usage, 'Invalid command arguments', 'cannot write zip file to terminal');
    const names = [
      ...ctx.args.slice(1),
      ...(options.namesStdin ? (await ctx.stdin.text()).split('\n').filter(Boolean) : []),
    ];
    try {
      const old = path !== '-' && (await fs.exists(path)) ? readZip(await fs.readFile(path), env.get('TZ')) : [];
      if (old.some(({ encrypted }) => encrypted)) throw new CorruptData('encryption is not supported');
      for (const entry of old) entries.set(entry.name, entry);
      await (options.delete ? this.delete(names) : this.add(ctx.args.length > 0 || options.namesStdin ? names : ['-']));
      if (!this.changed)
        return options.update ? STATUS.nothingToDo : await this.error(STATUS.nothingToDo, 'Nothing to do!');
      const archive = writeZip([...entries.values()], env.get('TZ'), !options.noExtra);
      await (path === '-' ? ctx.stdout.write(archive) : fs.writeFile(path, archive));
    } catch (error) {
      if (error instanceof CorruptData)
        return this.error(STATUS.damaged, 'Zip file structure invalid', `${path}: ${error.message}`);
      return this.error(STATUS.cannotWrite, 'Could not create output file', `${path}: ${asSystemError(error).message}`);
    }
    for (const { path, type } of options.move ? this.added.reverse() : []) {
      if (type !== 'directory') await fs.remove(path);
      else if ((await fs.list(path)).length === 0) await fs.rmdir(path);
    }
    return this.status;
  }

  private async say(line: string, evenIfQuiet = false): Promise<void> {
    const { options, stdout, stderr } = this.ctx;
    if (evenIfQuiet || !options.quiet) await (this.path === '-' ? stderr : stdout).write(`${line}\n`);
  }

  private async error(status: number, problem: string, detail = this.path): Promise<number> {
    await this.say(`\nzip error: ${problem} (${detail})`, true);
    return status;
  }

  private async delete(patterns: readonly string[]): Promise<void> {
    for (const pattern of patterns) {
      const names = [...this.entries.keys()].filter((name) => matchesAny([pattern], name));
      if (names.length === 0) await this.say(`\tzip warning: name not matched: ${pattern}`);
      for (const name of names) {
        this.changed = this.entries.delete(name);
        await this.say(`deleting: ${name}`);
      }
    }
  }

  private async add(names: readonly string[]): Promise<void> {
    const { fs, options, stdin } = this.ctx;
    const archive = await fs.probe(this.path);
    const collector = new Collector(fs, {
      enters: () => options.recursePaths,
      follow: !options.symlinks,
      hardLinks: false,
      accepts: (_, stat) => stat.type !== 'fifo' && stat.type !== 'device' && !(archive && isSameFile(archive, stat)),
      onError: (name, action) => {
        if (action === 'open') this.status = STATUS.unreadable;
        return this.say(
          `\tzip warning: ${action === 'stat' ? 'name not matched' : 'could not open for reading'}: ${name}`,
        );
      },
    });
    for (const name of names) {
      if (name === '-') await this.store('-', { stat: { ...statStream(stdin.stream), type: 'file' }, data: stdin });
      else for await (const found of collector.collect(name, trimSlashes(name))) await this.consider(found);
    }
  }

  private async consider(found: Found): Promise<void> {
    const { junkPaths, noDirEntries, exclude, include, update } = this.ctx.options;
    const whole = found.name.replace(/^(?:\.{0,2}\/)+/, '');
    const name = junkPaths ? basename(whole) : whole;
    if (name === '' || (found.type === 'directory' && (junkPaths || noDirEntries))) return;
    if (matchesAny(exclude, whole) || (include.length > 0 && !matchesAny(include, whole))) return;
    if (update && found.mtimeMs < (this.entries.get(name)?.mtimeMs ?? -Infinity) + 1000) return;
    if (this.addedNames.has(name)) {
      if (junkPaths) throw new CommandError(`cannot repeat names in zip file: ${name}`, STATUS.usage);
      return;
    }
    await this.store(name, found);
    this.added.push(found);
    this.addedNames.add(name);
  }

  private async store(name: string, { stat, data, target }: Pick<Found, 'stat' | 'data' | 'target'>): Promise<void> {
    const { ctx } = this;
    const plain = data ? await gather(data, ctx.system.limits) : encode(target ?? '');
    const level = data && plain.length > 0 && !name.endsWith('.zip') ? (chosenLevel(ctx) ?? DEFAULT_LEVEL) : 0;
    const crc = new Crc32();
    if (level === 0) crc.update(plain);
    const deflated = level === 0 ? plain : await deflateWhole(plain, level, crc, ctx.task);
    const [method, packed] = deflated.length < plain.length ? [DEFLATED, deflated] : [STORED, plain];
    const verb = this.entries.has(name) ? 'updating' : '  adding';
    this.entries.set(name, {
      name,
      rawMode: rawMode(stat),
      mtimeMs: stat.mtimeMs,
      method,
      encrypted: false,
      crc: crc.value,
      size: plain.length,
      packed,
    });
    this.changed = true;
    await this.say(
      `${verb}: ${name} (${method === STORED ? 'stored' : 'deflated'} ${savedPercent(plain.length, packed.length)})`,
    );
  }
}
