import { UsageError } from '../../../command/errors.ts';
import type { Comparison } from './comparison.ts';
import type { Context } from './options.ts';
import { PatchFormats } from './patch-formats.ts';
import { SideBySide } from './side-by-side.ts';
import { fillTemplates } from './templates.ts';

export interface Style {
  readonly contextLines: number;
  /** Common lines are printed too, so even equal files give output. */
  readonly showsAll: boolean;
  print(comparison: Comparison, titles: readonly string[]): Iterable<string>;
}

const STYLE_OPTIONS = [
  ['normal', /^normal$/],
  ['unified', /^unified/],
  ['context', /^context/],
  ['ed', /^ed$/],
  ['rcs', /^rcs$/],
  ['columns', /^sideBySide$/],
  ['templates', /^ifdef$|Format$/],
] as const;

function chooseContextLines({ given }: Context): number {
  const lengths = given.filter(({ key }) => /^(unified|context)/.test(key));
  const counts = lengths.map(({ key, value }) => {
    if (key.endsWith('Default')) return 3;
    if (!/^\d+$/.test(value)) throw new UsageError(`invalid context length '${value}'`);
    return Number(value);
  });
  return counts.length > 0 ? Math.max(...counts) : 3;
}

export function chooseStyle(ctx: Context): Style {
  const { options, given } = ctx;
  const asked = STYLE_OPTIONS.filter(([, keys]) => given.some(({ key }) => keys.test(key))).map(([name]) => name);
  if (asked.length > 1) throw new UsageError('conflicting output style options');
  const name = asked.at(0) ?? (options.showCFunction ? 'context' : 'normal');
  const colored = options.color === 'always' || (options.color === 'auto' && ctx.stdout.terminal !== undefined);
  if (name === 'templates') {
    return { contextLines: 0, showsAll: true, print: (comparison) => fillTemplates(comparison, options) };
  }
  if (name === 'columns') {
    const columns = new SideBySide(options, colored);
    return { contextLines: 0, showsAll: !options.suppressCommonLines, print: (comparison) => columns.rows(comparison) };
  }
  const contextLines = name === 'unified' || name === 'context' ? chooseContextLines(ctx) : 0;
  const formats = new PatchFormats(options, contextLines, colored);
  return { contextLines, showsAll: false, print: (comparison, titles) => formats[name](comparison, titles) };
}
