// How an archive is compressed. gzip is built in; any other kind needs its program, which a host may add.

import type { Child, SpawnOptions } from '../../../command/context.ts';
import { decode } from '../../../io/encoding.ts';
import { Input } from '../../../io/input.ts';
import { Pipe } from '../../../io/pipe.ts';
import type { ByteReader, Bytes } from '../byte-reader.ts';
import { compress, decompress, startsWithGzip } from '../gzip-format.ts';
import { fatal, type TarContext } from './options.ts';

const KINDS = [
  { program: 'gzip', suffix: /\.(t?gz|taz)$/ },
  { program: 'bzip2', suffix: /\.(bz2|tbz2?)$/, magic: /^BZh\d1AY&SY/ },
  { program: 'xz', suffix: /\.t?xz$/, magic: /^.7zXZ\0/s },
  { program: 'zstd', suffix: /\.t?zst$/, magic: /^\(\udcb5\/\udcfd/u },
] as const;

const LONGEST_MAGIC = 10;

/** The command that the options ask for. */
const requested = ({ options }: TarContext): string | undefined =>
  options.useCompressProgram ?? KINDS.find(({ program }) => options[program])?.program;

/** The command to compress a new archive with. It is looked for at once, so that its absence costs no old archive. */
export async function chooseCompressor(ctx: TarContext, file = ''): Promise<string | undefined> {
  const command = requested(ctx) ?? KINDS.find(({ suffix }) => ctx.options.autoCompress && suffix.test(file))?.program;
  if (command !== undefined && command !== 'gzip') await requireProgram(ctx, command);
  return command;
}

/** The command that an archive was compressed with, by the options or by its first bytes. */
export async function findCompressor(ctx: TarContext, archive: ByteReader): Promise<string | undefined> {
  const start = decode(await archive.peek(LONGEST_MAGIC));
  const detected = KINDS.find((kind) => 'magic' in kind && kind.magic.test(start))?.program;
  return requested(ctx) ?? ((await startsWithGzip(archive)) ? 'gzip' : detected);
}

export const compressed = (ctx: TarContext, command: string, plain: Bytes): Bytes =>
  command === 'gzip' ? compress(plain, ctx.task) : filter(ctx, command, plain);

export const decompressed = (ctx: TarContext, command: string, archive: ByteReader): Bytes =>
  command === 'gzip' ? decompress(archive, ctx.task) : filter(ctx, `${command} -d`, archive);

async function requireProgram({ env, fs }: TarContext, command: string): Promise<void> {
  const [program] = command.trim().split(' ');
  const directories = program.includes('/') ? [''] : (env.get('PATH') ?? '').split(':');
  for (const directory of directories) if (await fs.exists(directory ? `${directory}/${program}` : program)) return;
  throw fatal(`${program}: Cannot exec: No such file or directory`);
}

/** Runs a command line with `source` as its input, and gives its status. It need not read everything. */
export async function feed(ctx: TarContext, command: string, source: Bytes, options: SpawnOptions): Promise<number> {
  const pipe = new Pipe();
  const [stdin, sink] = [pipe.open('read'), pipe.open('write')];
  let child: Child;
  try {
    child = await ctx.spawn(['/bin/sh', '-c', command], { ...options, stdin }).finally(() => stdin.release());
    for await (const bytes of source) if (pipe.readers > 0) await ctx.task.wait(Promise.resolve(sink.write(bytes)));
  } finally {
    sink.release();
  }
  return ctx.task.wait(child.exited);
}

async function* filter(ctx: TarContext, command: string, source: Bytes): AsyncGenerator<Uint8Array> {
  await requireProgram(ctx, command);
  const pipe = new Pipe();
  const [stdout, result] = [pipe.open('write'), pipe.open('read')];
  const status = feed(ctx, command, source, { stdout }).finally(() => stdout.release());
  // A failure is raised below, once the output has ended.
  status.catch(() => {});
  try {
    yield* new Input(result, ctx.task);
  } finally {
    result.release();
  }
  if ((await status) !== 0) throw fatal(`Child returned status ${await status}`);
}
