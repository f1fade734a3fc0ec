import { isSameFile, type Stat } from '../../../fs/file-system.ts';
import { joinPath } from '../../../fs/path.ts';
import { asSystemError } from '../../../io/errors.ts';
import { ByteReader } from '../byte-reader.ts';
import type { TarMember } from './format.ts';
import type { TarContext } from './options.ts';

/** Prints how a member differs from the file of its name, and tells whether it does. */
export async function reportDifferences(ctx: TarContext, member: TarMember, directory: string): Promise<boolean> {
  const locate = (name: string): string =>
    ctx.options.absoluteNames && name.startsWith('/') ? name : joinPath(directory, name);
  const name = member.name.replace(/(?<=.)\/$/, '');
  try {
    const found = await differences(ctx, member, await ctx.fs.lstat(locate(name)), locate);
    for (const difference of found) await ctx.stdout.write(`${name}: ${difference}\n`);
    return found.length > 0;
  } catch (error) {
    const { code, message } = asSystemError(error);
    await (code === 'ENOENT'
      ? ctx.warn(`${name}: Warning: Cannot stat: ${message}`)
      : ctx.fail(`${name}: Cannot open: ${message}`));
    return true;
  }
}

async function differences(
  ctx: TarContext,
  member: TarMember,
  stat: Stat,
  locate: (name: string) => string,
): Promise<string[]> {
  const { type, target = '' } = member;
  const path = locate(member.name);
  if (type === 'hardlink')
    return isSameFile(stat, await ctx.fs.lstat(locate(target))) ? [] : [`Not linked to ${target}`];
  if (type !== stat.type) return ['File type differs'];
  if (type === 'symlink') return (await ctx.fs.readLink(path)) === target ? [] : ['Symlink differs'];
  const found = stat.mode === member.mode ? [] : ['Mode differs'];
  if (type !== 'file') return found;
  if (stat.uid !== member.uid) found.push('Uid differs');
  if (stat.gid !== member.gid) found.push('Gid differs');
  if (Math.floor(stat.mtimeMs / 1000) !== Math.floor(member.mtimeMs / 1000)) found.push('Mod time differs');
  if (stat.size !== member.size) found.push('Size differs');
  else if (!(await hasContent(ctx, path, member))) found.push('Contents differ');
  return found;
}

async function hasContent({ fs }: TarContext, path: string, { data }: TarMember): Promise<boolean> {
  const input = await fs.openRead(path);
  const file = new ByteReader(input);
  try {
    for await (const stored of data ?? []) {
      const actual = await file.read(stored.length);
      if (stored.some((byte, i) => byte !== actual[i])) return false;
    }
    return true;
  } finally {
    fs.close(input);
  }
}
