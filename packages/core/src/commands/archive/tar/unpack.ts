import { resolvePath } from '../../../fs/path.ts';
import { asSystemError, SystemError } from '../../../io/errors.ts';
import { octalMode } from '../../files/describe.ts';
import { Extractor } from '../extractor.ts';
import type { Member } from '../member.ts';
import { feed } from './compression.ts';
import type { TarContext } from './options.ts';

function actionFor({ type, target }: Member): string {
  if (type === 'hardlink') return `hard link to ‘${target}’`;
  if (type === 'symlink') return `create symlink to ‘${target}’`;
  return type === 'directory' ? 'mkdir' : 'open';
}

/** Extracts members as the options ask, and reports those that it cannot. */
export class Unpacker {
  private readonly extractors = new Map<string, Extractor>();

  constructor(private readonly ctx: TarContext) {}

  async unpack(member: Member, directory: string): Promise<void> {
    const { ctx } = this;
    if (ctx.options.toStdout) {
      for await (const bytes of member.data ?? []) await ctx.stdout.write(bytes);
      return;
    }
    if (ctx.options.toCommand !== undefined) return this.pipeTo(ctx.options.toCommand, member);
    if (ctx.options.absoluteNames) {
      const target = member.type === 'hardlink' ? resolvePath(directory, member.target ?? '') : member.target;
      return this.place({ ...member, name: resolvePath(directory, member.name), target }, '/');
    }
    if (member.name.split('/').includes('..')) return ctx.fail(`${member.name}: Member name contains '..'`);
    await this.place(member, directory);
  }

  private async pipeTo(command: string, { name, size, mode, type, data }: Member): Promise<void> {
    if (type !== 'file' || !data) return;
    const facts = { FILENAME: name, REALNAME: name, SIZE: `${size}`, MODE: octalMode(mode), FILETYPE: 'f' };
    const env = new Map(this.ctx.env);
    for (const [key, value] of Object.entries(facts)) env.set(`TAR_${key}`, value);
    const status = await feed(this.ctx, command, data, { env });
    if (status !== 0) await this.ctx.fail(`${name}: Child returned status ${status}`);
  }

  private async place(member: Member, directory: string): Promise<void> {
    const extractor = this.extractorFor(directory);
    try {
      if (await this.mayReplace(member, extractor.pathOf(member.name))) await extractor.extract(member);
    } catch (error) {
      await this.ctx.fail(`${member.name}: Cannot ${actionFor(member)}: ${asSystemError(error).message}`);
    }
  }

  async finish(): Promise<void> {
    for (const extractor of this.extractors.values()) await extractor.finish();
  }

  private async mayReplace({ name, type, mtimeMs }: Member, path: string): Promise<boolean> {
    const { keepOldFiles, skipOldFiles, keepNewerFiles } = this.ctx.options;
    const existing =
      (keepOldFiles || skipOldFiles || keepNewerFiles) && (await this.ctx.fs.probe(path, { follow: false }));
    if (!existing) return true;
    if (skipOldFiles || (type === 'directory' && existing.type === 'directory')) return false;
    if (keepOldFiles) throw new SystemError('EEXIST');
    if (existing.mtimeMs >= mtimeMs) await this.ctx.warn(`Current ‘${name}’ is newer or same age`);
    return existing.mtimeMs < mtimeMs;
  }

  private extractorFor(directory: string): Extractor {
    const { fs, options } = this.ctx;
    const policy = { modeMask: options.preservePermissions ? 0o7777 : 0o777 & ~fs.umask, keepsTimes: !options.touch };
    const extractor = this.extractors.get(directory) ?? new Extractor(fs, directory, policy);
    this.extractors.set(directory, extractor);
    return extractor;
  }
}
