import type { CommandContext } from '../../../command/context.ts';
import { defineCommand } from '../../../command/define.ts';
import { openInput } from '../../../command/inputs.ts';
import { displayWidth } from '../../../format/width.ts';
import { FileStream } from '../../../fs/file-stream.ts';
import { STICKY } from '../../../fs/mode.ts';
import { concatBytes, toLatin1 } from '../../../io/encoding.ts';
import { asSystemError } from '../../../io/errors.ts';
import type { Input } from '../../../io/input.ts';
import { requireOperands } from '../operands.ts';
import { type Identity, identifySignature } from './signatures.ts';
import { decodeText, identifyText } from './text.ts';

const SAMPLE_SIZE = 2 ** 20;
const BINARY = 'application/octet-stream';

const OPTIONS = {
  brief: { short: 'b', help: 'print no names' },
  mime: { short: 'i', help: 'print the MIME type and the encoding' },
  mimeType: { help: 'print the MIME type' },
  mimeEncoding: { help: 'print the encoding' },
  dereference: { short: 'L', group: 'links', help: 'follow symbolic links' },
  noDereference: { short: 'h', group: 'links', help: 'describe symbolic links themselves (the default)' },
  noPad: { short: 'N', help: 'do not line the descriptions up' },
  separator: { short: 'F', value: 'TEXT', help: 'put TEXT after each name, instead of a colon' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

export const file = defineCommand({
  name: 'file',
  summary: 'Tell what kind of data files hold',
  usage: 'FILE...',
  description: 'Knows text and its encodings, scripts, and the common archive, image and document formats.',
  options: OPTIONS,
  examples: [['file *', 'describe everything here']],
  async run(ctx) {
    requireOperands(ctx);
    const { options } = ctx;
    const width = options.noPad ? 0 : ctx.args.reduce((widest, path) => Math.max(widest, displayWidth(path)), 0);
    for (const path of ctx.args) {
      const answer = await identify(ctx, path).then(
        (identity) => word(ctx, identity),
        (error) => `cannot open \`${path}' (${asSystemError(error).message})`,
      );
      const padding = ' '.repeat(Math.max(width - displayWidth(path), 0));
      const label = `${path === '-' ? '/dev/stdin' : path}${options.separator ?? ':'} ${padding}`;
      await ctx.stdout.write(`${options.brief ? '' : label}${answer}\n`);
    }
  },
});

function word({ options }: Context, { description, mime, charset = 'binary' }: Identity): string {
  if (options.mime || (options.mimeType && options.mimeEncoding)) return `${mime}; charset=${charset}`;
  return options.mimeType ? mime : options.mimeEncoding ? charset : description;
}

async function identify(ctx: Context, path: string): Promise<Identity> {
  const { fs, options } = ctx;
  const stat = path === '-' ? undefined : await (options.dereference ? fs.stat(path) : fs.lstat(path));
  switch (stat?.type) {
    case 'directory':
      return { description: `${stat.mode & STICKY ? 'sticky, ' : ''}directory`, mime: 'inode/directory' };
    case 'fifo':
      return { description: 'fifo (named pipe)', mime: 'inode/fifo' };
    case 'device':
      return { description: `character special (${(stat.device ?? [0, 0]).join('/')})`, mime: 'inode/chardevice' };
    case 'symlink': {
      const state = (await fs.exists(path)) ? '' : 'broken ';
      return { description: `${state}symbolic link to ${await fs.readLink(path)}`, mime: 'inode/symlink' };
    }
  }
  if (stat && !(await fs.may('read', path))) return { description: 'regular file, no read permission', mime: BINARY };
  const input = await openInput(ctx, path);
  return identifyContent(await sample(input).finally(() => fs.close(input)));
}

/** The start of the data. A large file also gives its last four bytes, where gzip keeps the size. */
async function sample(input: Input): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const bytes of input) {
    pieces.push(bytes);
    size += bytes.length;
    if (size < SAMPLE_SIZE) continue;
    const { stream } = input;
    if (!(stream instanceof FileStream) || stream.position === stream.handle.stat().size) break;
    stream.seek(Math.max(stream.handle.stat().size - 4, stream.position));
  }
  return concatBytes(pieces);
}

function identifyContent(bytes: Uint8Array): Identity {
  if (bytes.length === 0) return { description: 'empty', mime: 'inode/x-empty' };
  if (bytes.length === 1) return { description: 'very short file (no magic)', mime: BINARY };
  const decoded = decodeText(bytes.subarray(0, SAMPLE_SIZE));
  const identity = identifySignature(toLatin1(bytes.subarray(0, 512)), bytes) ?? (decoded && identifyText(decoded));
  return { description: 'data', mime: BINARY, ...identity, charset: decoded?.charset };
}
