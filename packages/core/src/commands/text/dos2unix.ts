import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { decode } from '../../io/encoding.ts';
import { asSystemError } from '../../io/errors.ts';

const options = {
  newfile: { short: 'n', help: 'take the operands as pairs: read the first, and write the second' },
  oldfile: { short: 'o', help: 'convert each file in place, which is the default' },
  keepdate: { short: 'k', help: "keep each file's time" },
  force: { short: 'f', help: 'convert binary files too' },
  keepBom: { short: 'b', group: 'mark', help: 'keep a byte order mark, as unix2dos does by default' },
  removeBom: { short: 'r', group: 'mark', help: 'drop a byte order mark, as dos2unix does by default' },
  addBom: { short: 'm', help: 'start with a byte order mark' },
  followSymlink: { short: 'F', help: 'convert what a symbolic link points to, instead of skipping it' },
  quiet: { short: 'q', help: 'print no messages' },
} as const;

type Context = CommandContext<typeof options>;
type System = 'Unix' | 'DOS';

const BYTE_ORDER_MARK = '\ufeff';
const BINARY = /[^\t\n\f\r -\uffff]/;

/** UTF-16 is known by its mark, and becomes UTF-8. */
function readText(bytes: Uint8Array): string {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  return encoding ? new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes) : decode(bytes);
}

/** Gives nothing for a binary file. */
async function convert(ctx: Context, bytes: Uint8Array, system: System, label: string): Promise<string | undefined> {
  const { force, quiet, addBom, keepBom, removeBom } = ctx.options;
  const text = readText(bytes);
  const at = force ? -1 : text.search(BINARY);
  if (at >= 0) {
    const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(2, '0');
    if (!quiet) await ctx.warn(`Binary symbol 0x${code} found at line ${text.slice(0, at).split('\n').length}`);
    if (!quiet) await ctx.warn(`Skipping binary file ${label}`);
    return undefined;
  }
  const marked = text.startsWith(BYTE_ORDER_MARK);
  const mark = addBom || (marked && (keepBom || (system === 'DOS' && !removeBom))) ? BYTE_ORDER_MARK : '';
  return mark + text.slice(marked ? 1 : 0).replace(/\r?\n/g, system === 'DOS' ? '\r\n' : '\n');
}

async function convertFile(ctx: Context, source: string, target: string, system: System): Promise<void> {
  const { fs, options: chosen } = ctx;
  const tell = async (message: string): Promise<void> => (chosen.quiet ? undefined : ctx.warn(message));
  if (!chosen.followSymlink && (await fs.probe(target, { follow: false }))?.type === 'symlink') {
    return tell(`Skipping symbolic link ${target}.`);
  }
  const { type, mode, atimeMs, mtimeMs } = await fs.stat(source);
  if (type !== 'file') return tell(`Skipping ${source}, not a regular file.`);
  const text = await convert(ctx, await fs.readFile(source), system, source);
  if (text === undefined) return;
  await fs.writeFile(target, text, { mode });
  if (chosen.keepdate) await fs.update(target, { atimeMs, mtimeMs });
  await tell(`converting file ${source} ${chosen.newfile ? `to file ${target} in` : 'to'} ${system} format...`);
}

async function convertAll(ctx: Context, system: System): Promise<number> {
  const { args, options: chosen } = ctx;
  if (args.length === 0) {
    const text = await convert(ctx, await ctx.stdin.bytes(), system, 'stdin');
    await ctx.stdout.write(text ?? '');
    return text === undefined && !chosen.quiet ? 1 : 0;
  }
  const step = chosen.newfile ? 2 : 1;
  if (args.length % step !== 0) throw new CommandError(`target of file ${args.at(-1)} not specified in new-file mode`);
  let status = 0;
  for (let i = 0; i < args.length; i += step) {
    try {
      await convertFile(ctx, args[i], args[i + step - 1], system);
    } catch (error) {
      const { code, message, path = args[i] } = asSystemError(error);
      if (chosen.quiet) continue;
      await ctx.warn(`${path}: ${message}`);
      if (code === 'ENOENT') await ctx.warn(`Skipping ${args[i]}, not a regular file.`);
      status = code === 'ENOENT' ? 2 : 1;
    }
  }
  return status;
}

export const dos2unix = defineCommand({
  name: 'dos2unix',
  summary: 'Change line ends from CR LF to LF',
  usage: '[FILE]...',
  options,
  examples: [['dos2unix script.sh', 'mend a file that was saved on Windows']],
  run: (ctx) => convertAll(ctx, 'Unix'),
});

export const unix2dos = defineCommand({
  name: 'unix2dos',
  summary: 'Change line ends from LF to CR LF',
  usage: '[FILE]...',
  options,
  examples: [['unix2dos < notes.txt > windows.txt', 'make a copy for Windows']],
  run: (ctx) => convertAll(ctx, 'DOS'),
});
