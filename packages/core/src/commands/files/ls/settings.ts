import { CommandError, UsageError } from '../../../command/errors.ts';
import { quoteValue } from '../../../format/quote.ts';
import { compileGlob } from '../../../pattern/glob.ts';
import { FileColors } from '../colors.ts';
import { timeStyleFormat } from '../describe.ts';
import { chosenUnit, type SizeFormat, sizeFormat } from '../units.ts';
import type { LS_OPTIONS, LsContext } from './options.ts';

/** What the options, the environment and the kind of output come to. */
export interface Settings {
  readonly layout: string;
  readonly order: string;
  readonly marks: string;
  readonly quoting: string;
  readonly hideControls: boolean;
  readonly time: 'atimeMs' | 'mtimeMs' | 'ctimeMs';
  readonly timeFormats: readonly [old: string, recent: string];
  readonly width: number;
  readonly tabSize: number;
  readonly lineEnd: string;
  readonly colors?: FileColors;
  readonly showSize: SizeFormat;
  readonly showBlocks: SizeFormat;
  shows(name: string): boolean;
}

type Key = keyof typeof LS_OPTIONS;
type Shorthands = Partial<Record<string, string>>;

const LAYOUTS: Shorthands = {
  long: 'long',
  noOwner: 'long',
  longWithoutGroup: 'long',
  numericUidGid: 'long',
  fullTime: 'long',
  vertical: 'vertical',
  across: 'across',
  commas: 'commas',
};
const ORDERS: Shorthands = {
  byTime: 'time',
  bySize: 'size',
  byExtension: 'extension',
  byVersion: 'version',
  unsorted: 'none',
  allUnsorted: 'none',
};
const MARKS: Shorthands = { classify: 'classify', fileType: 'file-type', slash: 'slash' };
const QUOTINGS: Shorthands = { literal: 'literal', escape: 'escape', quoteName: 'c', zero: 'literal' };
const TIMES: Shorthands = { changeTime: 'ctime', accessTime: 'atime' };

/** The last choice made, by the option `named` or by a flag that stands for one of its values. */
function lastChoice({ given }: LsContext, named: Key, shorthands: Shorthands): string | undefined {
  const last = given.findLast(({ key }) => key === named || key in shorthands);
  return last && (shorthands[last.key] ?? last.value);
}

export function readSettings(ctx: LsContext): Settings {
  const { options, env } = ctx;
  const { terminal } = ctx.stdout;
  const layout = chooseLayout(ctx);
  const time = lastChoice(ctx, 'time', TIMES);
  const unit = chosenUnit(ctx);
  const when = options.color ?? 'auto';
  const colored = /^(always|yes|force)$/.test(when) || (terminal !== undefined && /auto|tty/.test(when));
  const width = count(options.width, 'line width') ?? terminal?.columns ?? (Number(env.get('COLUMNS')) || 80);
  return {
    layout,
    order: lastChoice(ctx, 'sort', ORDERS) ?? (time && layout !== 'long' ? 'time' : 'name'),
    marks: lastChoice(ctx, 'indicatorStyle', MARKS) ?? 'none',
    quoting:
      lastChoice(ctx, 'quotingStyle', QUOTINGS) ?? env.get('QUOTING_STYLE') ?? (terminal ? 'shell-escape' : 'literal'),
    hideControls: options.hideControlChars || (terminal !== undefined && !options.showControlChars),
    time: time === undefined || time[0] === 'm' ? 'mtimeMs' : /ctime|status/.test(time) ? 'ctimeMs' : 'atimeMs',
    timeFormats: timeFormats(
      lastChoice(ctx, 'timeStyle', { fullTime: 'full-iso' }) ?? env.get('TIME_STYLE') ?? 'locale',
    ),
    width: width || Infinity,
    // Tab stops are not where they seem to be in the text of a page.
    tabSize: colored || terminal ? 0 : (count(options.tabsize, 'tab size') ?? 8),
    lineEnd: options.zero ? '\0' : '\n',
    colors: colored ? new FileColors(env) : undefined,
    showSize: sizeFormat(unit ?? '1'),
    showBlocks: sizeFormat(unit ?? '1024'),
    shows: nameFilter(ctx),
  };
}

function chooseLayout(ctx: LsContext): string {
  let layout = ctx.stdout.terminal ? 'vertical' : 'single-column';
  for (const { key, value } of ctx.given) {
    if (key === 'format') layout = value.replace('verbose', 'long').replace('horizontal', 'across');
    else if ((key === 'onePerLine' || key === 'zero') && layout !== 'long') layout = 'single-column';
    else layout = LAYOUTS[key] ?? layout;
  }
  return layout;
}

function count(text: string | undefined, what: string): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text)) throw new CommandError(`invalid ${what}: ${quoteValue(text)}`);
  return Number(text);
}

function timeFormats(style: string): [string, string] {
  if (style === 'locale' || style.startsWith('posix-')) return ['%b %e  %Y', '%b %e %H:%M'];
  if (style === 'iso') return ['%F ', '%m-%d %R'];
  const format = timeStyleFormat(style);
  if (format === undefined) throw new UsageError(`invalid argument ${quoteValue(style)} for ‘time style’`);
  const [old, recent = old] = format.split('\n');
  return [old, recent];
}

function nameFilter({ options }: LsContext): (name: string) => boolean {
  const all = options.all || options.allUnsorted;
  const showsHidden = all || options.almostAll;
  const patterns = [
    ...options.ignore,
    ...(showsHidden ? [] : options.hide),
    ...(options.ignoreBackups ? ['*~', '.*~'] : []),
  ];
  return (name) => {
    if (name[0] === '.' && !(name === '.' || name === '..' ? all : showsHidden)) return false;
    return !patterns.some((pattern) => (name[0] !== '.' || pattern[0] === '.') && compileGlob(pattern).matches(name));
  };
}
