import type { Stat } from '../../fs/file-system.ts';
import { SET_GROUP_ID, SET_USER_ID, STICKY } from '../../fs/mode.ts';
import { isExecutable } from './describe.ts';

const TYPE_COLORS = 'di=01;34:ln=01;36:pi=33:cd=01;33:ex=01;32:su=37;41:sg=30;43:st=37;44:ow=34;42:tw=30;42';

const bySuffix = (color: string, suffixes: string): string[] =>
  suffixes.split(' ').map((suffix) => `*.${suffix}=${color}`);

/** What Debian's `dircolors` adds. */
const USUAL_COLORS = [
  'or=40;31;01:pi=40;33:cd=40;33;01',
  ...bySuffix('01;31', 'tar tgz zip gz bz2 xz zst 7z rar deb rpm jar'),
  ...bySuffix('01;35', 'jpg jpeg gif bmp png svg tif tiff webp avif mov mp4 mkv webm avi'),
  ...bySuffix('00;36', 'aac flac m4a mid mp3 ogg opus wav'),
  ...bySuffix('00;90', 'bak old orig rej swp tmp'),
].join(':');

/** The colours of file names, as `LS_COLORS` sets them. */
export class FileColors {
  private readonly codes = new Map<string, string>();
  private readonly suffixes: [suffix: string, code: string][] = [];

  constructor(env: ReadonlyMap<string, string>) {
    for (const rule of `${TYPE_COLORS}:${env.get('LS_COLORS') || USUAL_COLORS}`.split(':')) {
      const [key, code = ''] = rule.split('=');
      if (key.startsWith('*')) this.suffixes.unshift([key.slice(1).toLowerCase(), code]);
      else this.codes.set(key, code);
    }
  }

  /** Wraps `text` in the colour of the file `name`. A broken link, and what it points to, have no stat. */
  paint(text: string, name: string, stat: Stat | undefined): string {
    const code = this.codeFor(name, stat);
    return code && !/^0+$/.test(code) ? `\x1b[${code}m${text}\x1b[0m` : text;
  }

  private codeFor(name: string, stat: Stat | undefined): string | undefined {
    if (!stat) return this.codes.get('or') ?? this.codes.get('ln');
    const key = colorKey(stat);
    const lowerCase = name.toLowerCase();
    const rule = key === 'fi' ? this.suffixes.find(([suffix]) => lowerCase.endsWith(suffix)) : undefined;
    return rule?.[1] ?? this.codes.get(key);
  }
}

function colorKey(stat: Stat): string {
  const { type, mode } = stat;
  if (type === 'directory') return mode & 0o002 ? (mode & STICKY ? 'tw' : 'ow') : mode & STICKY ? 'st' : 'di';
  if (type !== 'file') return { symlink: 'ln', fifo: 'pi', device: 'cd' }[type];
  return mode & SET_USER_ID ? 'su' : mode & SET_GROUP_ID ? 'sg' : isExecutable(stat) ? 'ex' : 'fi';
}
