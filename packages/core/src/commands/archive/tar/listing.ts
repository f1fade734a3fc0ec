import { escapeUnprintable } from '../../../format/quote.ts';
import { strftime } from '../../../format/time.ts';
import { permissionLetters } from '../../../fs/mode.ts';
import type { Output } from '../../../io/output.ts';
import type { TarMember } from './format.ts';
import type { TarContext } from './options.ts';

const TYPE_LETTERS = { file: '-', directory: 'd', symlink: 'l', hardlink: 'h', fifo: 'p', device: 'c' };

/** Names members as they pass, in as much detail as was asked for. */
export class Listing {
  private readonly detail: number;
  /** For the owner and the size together. It only grows. */
  private width = 19;

  constructor(
    private readonly ctx: TarContext,
    private readonly output: Output,
  ) {
    this.detail = ctx.options.utc ? 2 : ctx.given.filter(({ key }) => key === 'verbose' || key === 'list').length;
  }

  async show(member: TarMember): Promise<void> {
    if (this.detail > 0)
      await this.output.write(`${this.detail > 1 ? this.describe(member) : escapeUnprintable(member.name)}\n`);
  }

  private describe({ name, type, mode, mtimeMs, size, target, uid, gid, user, group }: TarMember): string {
    const { options, env } = this.ctx;
    const owner = options.numericOwner ? `${uid}/${gid}` : `${user || uid}/${group || gid}`;
    this.width = Math.max(this.width, `${owner} ${size}`.length);
    const time = strftime(options.fullTime ? '%F %T' : '%F %R', mtimeMs, options.utc ? 'UTC0' : env.get('TZ'));
    const link = target === undefined ? '' : ` ${type === 'symlink' ? '->' : 'link to'} ${target}`;
    const sizes = owner + String(size).padStart(this.width - owner.length);
    return `${TYPE_LETTERS[type]}${permissionLetters(mode)} ${sizes} ${time} ${escapeUnprintable(name + link)}`;
  }
}
