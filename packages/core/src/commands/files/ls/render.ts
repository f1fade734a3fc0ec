import { escapeUnprintable, quoteName, quoteNameIfNeeded, quoteValue, singleQuote } from '../../../format/quote.ts';
import { strftime } from '../../../format/time.ts';
import { displayWidth } from '../../../format/width.ts';
import { nanosecondsOf, type Stat } from '../../../fs/file-system.ts';
import { diskUsage, modeString, ownerName, typeMark } from '../describe.ts';
import { alignRows } from '../table.ts';
import type { Entry } from './entry.ts';
import { arrange, type Cell } from './layout.ts';
import type { LsContext } from './options.ts';
import type { Settings } from './settings.ts';

const HALF_A_YEAR_MS = 15_778_476_000;
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/gu;

interface Column {
  readonly show: (stat: Stat) => string;
  readonly left?: boolean;
  /** What a sealed entry shows, if not `?`. */
  readonly unknown?: (stat: Stat) => string;
}

export function showName(name: string, { quoting, hideControls }: Settings): string {
  const quoted = quote(name, quoting);
  return hideControls ? quoted.replace(UNPRINTABLE, '?') : quoted;
}

function quote(name: string, style: string): string {
  if (style === 'c') return `"${escapeUnprintable(name).replaceAll('"', '\\"')}"`;
  if (style === 'escape') return escapeUnprintable(name).replaceAll(' ', '\\ ');
  if (style === 'locale') return quoteValue(name);
  if (!style.startsWith('shell')) return name;
  // A colon needs quotes in a message, but not in a listing.
  const colonless = name.replaceAll(':', '_');
  if (!style.endsWith('always') && quoteNameIfNeeded(colonless) === colonless) return name;
  return style.includes('escape') || name.search(UNPRINTABLE) < 0 ? quoteName(name) : singleQuote(name);
}

/** The lines for one group of entries. Details are as wide as the widest among `peers`. */
export function render(
  entries: readonly Entry[],
  ctx: LsContext,
  settings: Settings,
  peers: readonly Entry[] = [],
): string[] {
  const { layout } = settings;
  const columns = detailColumns(ctx, settings);
  const rows = entries
    .concat(peers)
    .map(({ stat, sealed }) => [
      ...columns.map(({ show, unknown }) => (sealed ? (unknown?.(stat) ?? '?') : show(stat))),
      '',
    ]);
  const details = layout === 'commas' ? rows.map((row) => row.join(' ')) : alignRows(rows, (i) => !!columns[i]?.left);
  const cells = nameCells(entries, settings).map(({ text, width }, i) => ({
    text: details[i] + text,
    width: details[i].length + width,
  }));
  if (layout !== 'long') return arrange(cells, settings);
  return cells.map(({ text }, i) => text + linkTarget(entries[i], settings));
}

function nameCells(entries: readonly Entry[], settings: Settings): Cell[] {
  const { layout, quoting, colors } = settings;
  const names = entries.map(({ name }) => showName(name, settings));
  const isQuoted = (text: string): boolean => /^['"]/.test(text);
  const indents = /^shell(-escape)?$/.test(quoting) && !/commas|single/.test(layout) && names.some(isQuoted);
  return entries.map(({ name, stat, target }, i) => {
    const indent = indents && !isQuoted(names[i]) ? ' ' : '';
    const mark = target && layout === 'long' ? '' : markFor(stat, settings);
    const painted = colors?.paint(names[i], name, target && !target.stat ? undefined : stat) ?? names[i];
    return { text: indent + painted + mark, width: indent.length + displayWidth(names[i]) + mark.length };
  });
}

function markFor(stat: Stat | undefined, { marks }: Settings): string {
  const mark = stat && marks !== 'none' ? typeMark(stat) : '';
  return (marks === 'slash' && mark !== '/') || (marks === 'file-type' && mark === '*') ? '' : mark;
}

function linkTarget({ target }: Entry, settings: Settings): string {
  if (!target) return '';
  const name = showName(target.name, settings);
  const mark = settings.marks === 'slash' ? '' : markFor(target.stat, settings);
  return ` -> ${settings.colors?.paint(name, target.name, target.stat) ?? name}${mark}`;
}

function detailColumns(ctx: LsContext, settings: Settings): Column[] {
  const { options } = ctx;
  const columns: Column[] = [];
  if (options.inode) columns.push({ show: ({ ino }) => String(ino) });
  if (options.size) columns.push({ show: (stat) => settings.showBlocks(diskUsage(stat)) });
  const context = options.context ? [{ show: () => '?' }] : [];
  if (settings.layout !== 'long') return [...columns, ...context];
  const owner = (key: 'uid' | 'gid'): Column =>
    options.numericUidGid
      ? { show: (stat) => String(stat[key]) }
      : { show: (stat) => ownerName(ctx, stat[key]), left: true };
  columns.push(
    { show: modeString, unknown: (stat) => modeString(stat)[0].padEnd(10, '?') },
    { show: ({ nlink }) => String(nlink) },
  );
  if (!options.noOwner) columns.push(owner('uid'));
  if (!options.noGroup && !options.longWithoutGroup) columns.push(owner('gid'));
  if (options.author) columns.push(owner('uid'));
  columns.push(
    ...context,
    { show: ({ size, device }) => device?.join(', ') ?? settings.showSize(size) },
    timeColumn(ctx, settings),
  );
  return columns;
}

function timeColumn({ env }: LsContext, { time, timeFormats }: Settings): Column {
  const now = Date.now();
  const isRecent = (ms: number): boolean => ms > now - HALF_A_YEAR_MS && ms < now + 1;
  return {
    show: (stat) =>
      strftime(timeFormats[Number(isRecent(stat[time]))], stat[time], env.get('TZ'), nanosecondsOf(stat, time)),
    unknown: () => '?'.padStart(strftime(timeFormats[0], 0, 'UTC0').length),
    left: true,
  };
}
