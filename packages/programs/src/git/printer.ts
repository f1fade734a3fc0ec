import type { ProcessContext } from '@sandbox-shell/core/command/context';
import { encode } from '@sandbox-shell/core/io/encoding';

const COLORS = {
  bold: '1',
  dim: '2',
  ul: '4',
  red: '31',
  green: '32',
  yellow: '33',
  blue: '34',
  magenta: '35',
  cyan: '36',
  white: '37',
};
const ESCAPES = new Map([...'\x07\b\t\n\v\f\r"\\'].map((character, i) => [character, 'abtnvfr"\\'[i]]));

/** Where git's words go. Each method takes whole lines, with their newlines. */
export class Printer {
  quiet = false;
  colorful = false;

  constructor(private readonly ctx: ProcessContext) {}

  async out(text: string): Promise<void> {
    if (text !== '') await this.ctx.stdout.write(text);
  }

  async err(text: string): Promise<void> {
    if (text !== '') await this.ctx.stderr.write(text);
  }

  /** Standard output, unless `--quiet`. */
  async report(text: string): Promise<void> {
    if (!this.quiet) await this.out(text);
  }

  /** Standard error, unless `--quiet`. */
  async remark(text: string): Promise<void> {
    if (!this.quiet) await this.err(text);
  }

  /** The escape sequence for words such as `bold red`. Any other word resets. */
  escape(style: string): string {
    const codes = Object.entries(COLORS).filter(([name]) => style.split(' ').includes(name));
    return this.colorful ? `\x1b[${codes.map(([, code]) => code).join(';')}m` : '';
  }

  paint(style: string, text: string): string {
    return text && this.escape(style) + text + this.escape('reset');
  }
}

export const lines = (items: Iterable<string>, end = '\n'): string => [...items].map((item) => item + end).join('');

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export const short = (oid: string): string => oid.slice(0, 7);

/** In double quotes with C's escapes, if the path holds anything but printable ASCII. */
export function quotePath(path: string): string {
  const octal = (character: string): string =>
    [...encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = path.replace(/[^ -~]|["\\]/gu, (one) => (ESCAPES.has(one) ? `\\${ESCAPES.get(one)}` : octal(one)));
  return escaped === path ? path : `"${escaped}"`;
}
