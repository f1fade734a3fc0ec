import { UsageError } from '../../../command/errors.ts';
import { joinPath, trimSlashes } from '../../../fs/path.ts';
import { compileRegex } from '../../../pattern/regex.ts';
import type { Member } from '../member.ts';
import type { TarContext } from './options.ts';

/** What a transform can apply to: names (`r`), and the targets of symbolic (`s`) and hard (`h`) links. */
type Scope = 'r' | 's' | 'h';
type Transform = (text: string, scope: Scope) => string;

const EXPRESSION =
  /^(?:flags=([rshRSH]*)|s(.)((?:\\.|(?!\2)[^\\])*)\2((?:\\.|(?!\2)[^\\])*)\2([gixrshRSH\d]*))(?:;|$)/s;

/** Applies `--transform`, `--strip-components` and `--one-top-level`. */
export class Renamer {
  private readonly transforms: Transform[] = [];
  private readonly stripped: number;

  constructor({ options }: TarContext) {
    const { stripComponents = '0', extract, list } = options;
    if (!/^\d+$/.test(stripComponents)) throw new UsageError(`${stripComponents}: Invalid number of elements`);
    this.stripped = extract || list ? Number(stripComponents) : 0;
    let scopes = 'rsh';
    for (let rest of options.transform) {
      while (rest !== '') {
        const [whole, defaults, , pattern, replacement, flags] = EXPRESSION.exec(rest) ?? [];
        if (!whole) throw new UsageError('Invalid transform expression');
        if (defaults === undefined) this.transforms.push(substitution(pattern, replacement, scopes + flags));
        scopes = defaults ?? scopes;
        rest = rest.slice(whole.length);
      }
    }
    if (extract && options.oneTopLevel !== undefined)
      this.transforms.push(intoDirectory(options.oneTopLevel || archiveStem(options.file)));
  }

  /** The name is empty if nothing is left of it. */
  rename<T extends Member>(member: T): T {
    const { type, target } = member;
    const name = this.apply(trimSlashes(member.name), 'r');
    return {
      ...member,
      name: type === 'directory' ? joinPath(name, '') : name,
      target: target && this.apply(target, type === 'symlink' ? 's' : 'h'),
    };
  }

  private apply(text: string, scope: Scope): string {
    const kept =
      this.stripped === 0 || scope === 's'
        ? text
        : text.replace(/^\/+/, '').split(/\/+/).slice(this.stripped).join('/');
    return kept && this.transforms.reduce((result, transform) => transform(result, scope), kept);
  }
}

function archiveStem(file = ''): string {
  const [, stem] = /([^/]+?)(?:\.tar(?:\.\w+)?|\.t(?:gz|bz2?|xz|zst))$/.exec(file) ?? [];
  if (stem) return stem;
  throw new UsageError('Cannot deduce top-level directory name; please set it explicitly with --one-top-level=DIR');
}

const intoDirectory =
  (directory: string): Transform =>
  (text, scope) =>
    scope === 's' || `${text.replace(/^[./]*\//, '')}/`.startsWith(`${directory}/`) ? text : `${directory}/${text}`;

function substitution(pattern: string, replacement: string, flags: string): Transform {
  const regex = compileRegex(pattern, {
    syntax: flags.includes('x') ? 'extended' : 'basic',
    ignoreCase: flags.includes('i'),
  });
  const first = Number(/\d+/.exec(flags)?.[0] ?? 1);
  const last = flags.includes('g') ? Infinity : first;
  return (text, scope) => {
    if (flags.lastIndexOf(scope) <= flags.lastIndexOf(scope.toUpperCase())) return text;
    let result = '';
    let done = 0;
    for (let count = 1, from = 0; count <= last && (count === 1 || from < text.length); count++) {
      const match = regex.exec(text, from);
      if (!match) break;
      from = Math.max(match.end, match.start + 1);
      if (count < first) continue;
      result += text.slice(done, match.start);
      result += replacement.replace(
        /\\(\d)|\\(.)|&/gs,
        (_, digit = 0, literal) => literal ?? match.group(Number(digit)) ?? '',
      );
      done = match.end;
    }
    return result + text.slice(done);
  };
}
