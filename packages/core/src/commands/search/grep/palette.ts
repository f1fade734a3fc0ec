import { CommandError } from '../../../command/errors.ts';
import { quoteValue } from '../../../format/quote.ts';
import type { GrepContext } from './options.ts';

const DEFAULT_COLORS = 'mt=01;31:fn=35:ln=32:bn=32:se=36';

/** Colours by their two-letter names in `$GREP_COLORS`. Empty when colour is off. */
export class Palette {
  private readonly colors = new Map<string, string>();

  constructor(ctx: GrepContext) {
    if (!wantsColor(ctx)) return;
    const legacy = ctx.env.get('GREP_COLOR');
    for (const item of [DEFAULT_COLORS, legacy && `mt=${legacy}`, ctx.env.get('GREP_COLORS')].join(':').split(':')) {
      const [name, color = ''] = item.split('=');
      if (/^[\d;]*$/.test(color)) for (const key of name === 'mt' ? ['ms', 'mc'] : [name]) this.colors.set(key, color);
    }
  }

  get enabled(): boolean {
    return this.colors.size > 0;
  }

  /** The `rv` capability: with -v, selected lines and context swap colours. */
  get reverses(): boolean {
    return this.colors.has('rv');
  }

  start(name: string): string {
    const color = this.colors.get(name);
    return color ? this.sequence(color) : '';
  }

  paint(name: string, text: string): string {
    const start = this.enabled && this.start(name);
    return start ? start + text + this.sequence('') : text;
  }

  private sequence(color: string): string {
    return `\x1b[${color}m${this.colors.has('ne') ? '' : '\x1b[K'}`;
  }
}

function wantsColor({ options: { color = 'never' }, stdout, env }: GrepContext): boolean {
  if (/^(always|yes|force)$/i.test(color)) return true;
  if (/^(never|no|none)$/i.test(color)) return false;
  if (/^(auto|tty|if-tty)$/i.test(color)) return stdout.terminal !== undefined && env.get('TERM') !== 'dumb';
  throw new CommandError(`invalid argument ${quoteValue(color)} for ‘--color’`);
}
