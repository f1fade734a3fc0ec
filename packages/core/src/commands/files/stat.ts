import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { expandEscapes } from '../../format/escapes.ts';
import { formatInteger } from '../../format/number.ts';
import { type Directive, formatString, pad, parseFormat } from '../../format/printf.ts';
import { quoteName } from '../../format/quote.ts';
import { strftime } from '../../format/time.ts';
import { statStream } from '../../fs/devices.ts';
import { nanosecondsOf, type Stat } from '../../fs/file-system.ts';
import { BLOCK_SIZE, diskUsage, modeString, ownerName, rawMode, typeName } from './describe.ts';
import { attempt, requireOperands } from './operands.ts';
import { volumeOf } from './volumes.ts';

const OPTIONS = {
  dereference: { short: 'L', help: 'follow symbolic links' },
  format: { short: 'c', value: 'FORMAT', group: 'format', help: 'print FORMAT and a newline for each file' },
  printf: { value: 'FORMAT', group: 'format', help: 'like --format, with backslash escapes and no newline' },
  terse: { short: 't', help: 'print all on one line' },
  fileSystem: { short: 'f', help: 'describe the filesystem that holds each file' },
} as const;

type Context = CommandContext<typeof OPTIONS>;

/** Text, a number with its printf conversion, or a time in milliseconds. */
type Field =
  | string
  | { readonly value: number; readonly conversion: string }
  | { readonly epochMs: number; readonly nanoseconds?: number };
type Fields = Readonly<Record<string, Field | undefined>>;

const number = (value: number, conversion = 'u'): Field => ({ value, conversion });

const longFormat = (isDevice: boolean): string => `  File: %N
  Size: %-10s\tBlocks: %-10b IO Block: %-6o %F
Device: %Hd,%Ld\tInode: %-11i Links: ${isDevice ? '%-5h Device type: %Hr,%Lr' : '%h'}
Access: (%04a/%10.10A)  Uid: (%5u/%8U)   Gid: (%5g/%8G)
Access: %x
Modify: %y
Change: %z
 Birth: %w
`;
const TERSE_FORMAT = '%n %s %b %f %u %g %D %i %h %t %T %X %Y %Z %W %o\n';
const VOLUME_FORMAT = `  File: "%n"
    ID: %-8i Namelen: %-7l Type: %T
Block size: %-10s Fundamental block size: %S
Blocks: Total: %-10b Free: %-10f Available: %a
Inodes: Total: %-10c Free: %d
`;
const TERSE_VOLUME_FORMAT = '%n %i %l %t %s %S %b %f %a %c %d\n';

export const stat = defineCommand({
  name: 'stat',
  summary: 'Show the size, permissions, owner and times of files',
  usage: 'FILE...',
  description: `In FORMAT: %n name, %N quoted name, %s size, %b blocks, %F type, %a and %A permissions, %f raw mode,
%u and %U owner, %g and %G group, %h links, %i inode, %d device, %m mount point, %x %y %z times of access,
modification and change, and %X %Y %Z the same in seconds.`,
  options: OPTIONS,
  examples: [["stat -c '%s %n' *", 'list sizes in bytes']],
  async run(ctx) {
    requireOperands(ctx);
    const { fs, options } = ctx;
    const { format, printf, fileSystem, terse } = options;
    const given = format ?? (printf && expandEscapes(printf, 'printf').text);
    const follow = options.dereference || fileSystem;
    for (const path of ctx.args) {
      const problem = `cannot ${fileSystem ? 'read file system information for' : 'statx'} ${quoteName(path)}`;
      const info =
        path === '-'
          ? statStream(ctx.stdin.stream)
          : await attempt(ctx, problem, follow ? fs.stat(path) : fs.lstat(path));
      if (!info) continue;
      const usual = fileSystem
        ? terse
          ? TERSE_VOLUME_FORMAT
          : VOLUME_FORMAT
        : terse
          ? TERSE_FORMAT
          : longFormat(info.type === 'device');
      const fields = await (fileSystem ? volumeFields : fileFields)(ctx, path, info, given ?? usual);
      await ctx.stdout.write(render(given ?? usual, fields) + (format === undefined ? '' : '\n'));
    }
  },
});

async function fileFields(ctx: Context, path: string, info: Stat, format: string): Promise<Fields> {
  const { options, env, fs } = ctx;
  const quote = options.format === undefined && options.printf === undefined ? String : quoteName;
  const time = (letter: string, key: 'atimeMs' | 'mtimeMs' | 'ctimeMs'): string | undefined =>
    format.includes(letter) ? strftime('%F %T.%N %z', info[key], env.get('TZ'), nanosecondsOf(info, key)) : undefined;
  const [major, minor] = info.device ?? [0, 0];
  return {
    n: path,
    N: quote(path) + (info.type === 'symlink' ? ` -> ${quote(await fs.readLink(path))}` : ''),
    m: format.includes('m') && path !== '-' ? (await volumeOf(ctx, path, options.dereference)).point : undefined,
    a: number(info.mode, 'o'),
    A: modeString(info),
    f: number(rawMode(info), 'x'),
    F: typeName(info),
    s: number(info.size),
    b: number(diskUsage(info) / 512),
    B: number(512),
    o: number(BLOCK_SIZE),
    d: number(info.dev),
    D: number(info.dev, 'x'),
    Hd: number(info.dev >> 8),
    Ld: number(info.dev & 0xff),
    r: number(major * 256 + minor),
    R: number(major * 256 + minor, 'x'),
    Hr: number(major),
    Lr: number(minor),
    t: number(major, 'x'),
    T: number(minor, 'x'),
    h: number(info.nlink),
    i: number(info.ino),
    u: number(info.uid),
    U: ownerName(ctx, info.uid),
    g: number(info.gid),
    G: ownerName(ctx, info.gid),
    w: '-',
    W: number(0),
    x: time('x', 'atimeMs'),
    y: time('y', 'mtimeMs'),
    z: time('z', 'ctimeMs'),
    X: { epochMs: info.atimeMs, nanoseconds: nanosecondsOf(info, 'atimeMs') },
    Y: { epochMs: info.mtimeMs, nanoseconds: nanosecondsOf(info, 'mtimeMs') },
    Z: { epochMs: info.ctimeMs },
  };
}

async function volumeFields(ctx: Context, path: string, info: Stat): Promise<Fields> {
  const { kind, bytes, usedBytes, files, usedFiles } = await volumeOf(ctx, path);
  const free = number(Math.floor((bytes - usedBytes) / BLOCK_SIZE));
  const sizes = {
    s: number(BLOCK_SIZE),
    S: number(BLOCK_SIZE),
    b: number(Math.floor(bytes / BLOCK_SIZE)),
    f: free,
    a: free,
  };
  return {
    n: path,
    i: number(info.dev, 'x'),
    l: number(255),
    t: number(0),
    T: kind,
    c: number(files),
    d: number(files - usedFiles),
    ...sizes,
  };
}

function render(format: string, fields: Fields): string {
  const parts = [...parseFormat(format, 'plain')];
  return parts
    .map((part, index) => {
      if (typeof part === 'string') return part;
      let key = part.conversion;
      const next = parts[index + 1];
      // %Hd and its like have two letters.
      if (typeof next === 'string' && fields[key + next[0]]) {
        key += next[0];
        parts[index + 1] = next.slice(1);
      }
      return key === '' ? '%' : renderField(part, fields[key] ?? '?');
    })
    .join('');
}

function renderField(spec: Directive, field: Field): string {
  if (typeof field === 'string') return formatString(spec, field);
  if ('value' in field) return formatInteger({ ...spec, conversion: field.conversion }, field.value);
  const digits = /\.\D$/.test(spec.source) ? 9 : (spec.precision ?? 0);
  const fraction =
    digits > 0
      ? `.${strftime('%N', field.epochMs, undefined, field.nanoseconds).padEnd(digits, '0').slice(0, digits)}`
      : '';
  const text = strftime('%s', field.epochMs) + fraction;
  return spec.flags.includes('0') && !spec.flags.includes('-') ? text.padStart(spec.width, '0') : pad(spec, text);
}
