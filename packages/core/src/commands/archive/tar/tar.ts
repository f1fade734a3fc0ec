import { defineCommand } from '../../../command/define.ts';
import { CommandError, UsageError } from '../../../command/errors.ts';
import { statStream } from '../../../fs/devices.ts';
import { NO_BYTES } from '../../../io/encoding.ts';
import { succeeds } from '../../files/operands.ts';
import { ByteReader, type Bytes, bytesOf, CorruptData, gather } from '../byte-reader.ts';
import { reportDifferences } from './compare.ts';
import { chooseCompressor, compressed, decompressed, findCompressor } from './compression.ts';
import { type Layout, readTar, type TarMember, writeTar } from './format.ts';
import { Listing } from './listing.ts';
import { chosenAction, expandOldStyle, fatal, OPTIONS, orFatal, type TarContext } from './options.ts';
import { Packer } from './pack.ts';
import { Renamer } from './rename.ts';
import { Selection } from './selection.ts';
import { Unpacker } from './unpack.ts';

const FAILURE = 2;

export const tar = defineCommand({
  name: 'tar',
  summary: 'Put many files into one archive, and take them out again',
  usage: '[FILE]...',
  description: 'Without -P, extraction never writes outside its directory, whatever names and links the archive holds.',
  options: OPTIONS,
  examples: [
    ['tar -czf site.tgz site', 'pack and compress a directory'],
    ['tar -tvf site.tgz', 'see what is inside'],
    ['tar -xf site.tgz -C /tmp', 'unpack it in /tmp'],
  ],
  failureStatus: FAILURE,
  usageStatus: FAILURE,
  rewrite: expandOldStyle,
  async run(context) {
    let failed = false;
    const fail = (message: string): Promise<void> => {
      failed = true;
      return context.fail(message);
    };
    const ctx: TarContext = Object.assign(Object.create(context), { fail });
    const action = chosenAction(ctx);
    const selection = await Selection.read(ctx);
    let differs = false;
    try {
      if (action === 'create') await create(ctx, selection);
      else if (action === 'list' || action === 'extract' || action === 'compare') differs = await read(ctx, selection);
      else await rewrite(ctx, selection);
    } catch (error) {
      throw error instanceof CorruptData ? fatal(error.message) : error;
    }
    if (failed) await ctx.warn('Exiting with failure status due to previous errors');
    return Number(differs);
  },
});

const archiveName = ({ options }: TarContext): string | undefined => (options.file === '-' ? undefined : options.file);

function chosenLayout({ options }: TarContext): Layout {
  const { blockingFactor = '20', posix, format = posix ? 'pax' : 'gnu' } = options;
  if (!/^[1-9]\d{0,4}$/.test(blockingFactor)) throw new UsageError(`${blockingFactor}: Invalid blocking factor`);
  return { dialect: format === 'posix' ? 'pax' : format, blocksPerRecord: Number(blockingFactor) };
}

async function create(ctx: TarContext, selection: Selection): Promise<void> {
  const { options, fs } = ctx;
  const file = archiveName(ctx);
  if (selection.operands.length === 0 && options.filesFrom.length === 0)
    throw new UsageError('Cowardly refusing to create an empty archive');
  if (file === undefined && ctx.stdout.terminal)
    throw fatal('Refusing to write archive contents to terminal (missing -f option?)');
  const layout = chosenLayout(ctx);
  const compressor = await chooseCompressor(ctx, file);
  const output = file === undefined ? ctx.stdout : await orFatal(file, fs.openWrite(file));
  const packer = new Packer(ctx, new Listing(ctx, file === undefined ? ctx.stderr : ctx.stdout));
  const plain = writeTar(packer.members(selection, statStream(output.stream)), layout);
  for await (const bytes of compressor ? compressed(ctx, compressor, plain) : plain) await output.write(bytes);
  await removePacked(ctx, packer);
}

async function removePacked(ctx: TarContext, { packed }: Packer): Promise<void> {
  for (const { path, name, type } of packed.reverse())
    await succeeds(ctx, `${name}: Cannot remove`, type === 'directory' ? ctx.fs.rmdir(path) : ctx.fs.remove(path));
}

async function* membersOf(ctx: TarContext, source: Bytes): AsyncGenerator<TarMember> {
  const raw = new ByteReader(source);
  const compressor = await findCompressor(ctx, raw);
  const reader = compressor ? new ByteReader(decompressed(ctx, compressor, raw)) : raw;
  for await (const member of readTar(reader, ctx.options.ignoreZeros)) {
    await ctx.task.tick();
    yield member;
  }
  // gzip's CRC comes last, and a writer at the other end of a pipe must be let finish.
  if (compressor || (source === ctx.stdin && ctx.stdin.stream.kind === 'pipe')) while (await reader.some());
}

/** Lists, extracts or compares. Tells whether a difference was found. */
async function read(ctx: TarContext, selection: Selection): Promise<boolean> {
  const { options } = ctx;
  const file = archiveName(ctx);
  if (file === undefined && ctx.stdin.terminal)
    throw fatal('Refusing to read archive contents from terminal (missing -f option?)');
  const input = file === undefined ? ctx.stdin : await orFatal(file, ctx.fs.openRead(file));
  const listing = new Listing(ctx, options.extract && options.toStdout ? ctx.stderr : ctx.stdout);
  const renamer = new Renamer(ctx);
  const unpacker = new Unpacker(ctx);
  let differs = false;
  let sawAbsolute = options.absoluteNames;
  for await (const member of membersOf(ctx, input)) {
    const operand = selection.find(member.name);
    const renamed = renamer.rename(member);
    if (
      (selection.operands.length > 0 && !operand) ||
      selection.excludes(member.name) ||
      (options.extract && renamed.name === '')
    )
      continue;
    if (member.name.startsWith('/') && !sawAbsolute) await ctx.warn("Removing leading `/' from member names");
    sawAbsolute ||= member.name.startsWith('/');
    await listing.show(options.showTransformedNames ? renamed : member);
    const directory = operand?.directory ?? selection.directory;
    if (options.extract) await unpacker.unpack(renamed, directory);
    if (options.compare && (await reportDifferences(ctx, renamed, directory))) differs = true;
  }
  await unpacker.finish();
  await selection.reportMissing();
  return differs;
}

/** Appends, updates or deletes. The archive is replaced only once its new form is complete. */
async function rewrite(ctx: TarContext, selection: Selection): Promise<void> {
  const { options, fs } = ctx;
  const file = archiveName(ctx);
  if (file === undefined) throw new UsageError("Options '-Aru' and '--delete' are incompatible with '-f -'");
  const existing = await fs.probe(file);
  const old = existing || options.delete ? await orFatal(file, fs.readFile(file)) : NO_BYTES;
  if (await findCompressor(ctx, new ByteReader(bytesOf(old))))
    throw new CommandError('Cannot update compressed archives');
  const packer = new Packer(ctx, new Listing(ctx, ctx.stdout));
  async function* members(): AsyncGenerator<TarMember> {
    for await (const member of old.length > 0 ? membersOf(ctx, bytesOf(old)) : []) {
      if (options.update) packer.stored.set(member.name, member.mtimeMs);
      if (!options.delete || !selection.find(member.name)) yield member;
    }
    if (!options.delete) yield* packer.members(selection, existing);
  }
  await orFatal(file, fs.writeFile(file, await gather(writeTar(members(), chosenLayout(ctx)), ctx.system.limits)));
  await removePacked(ctx, packer);
  if (options.delete) await selection.reportMissing();
}
