import { compareVersions } from '../../../format/version-order.ts';
import { displayWidth } from '../../../format/width.ts';
import type { Stat } from '../../../fs/file-system.ts';
import { compareText } from '../../../io/encoding.ts';
import type { LsContext } from './options.ts';
import type { Settings } from './settings.ts';

export interface Entry {
  readonly name: string;
  readonly stat: Stat;
  /** Its directory cannot be searched, so only its type is known. */
  readonly sealed?: true;
  /** For a symbolic link. A broken one has no stat. */
  readonly target?: { readonly name: string; readonly stat?: Stat };
}

const extension = (name: string): string => (name.includes('.') ? name.slice(name.lastIndexOf('.')) : '');

const leadsToDirectory = ({ stat, target }: Entry): boolean => (target?.stat ?? stat).type === 'directory';

export function sortEntries(entries: Entry[], { options }: LsContext, { order, time }: Settings): Entry[] {
  if (order === 'none') return entries;
  const orders: Record<string, (a: Entry, b: Entry) => number> = {
    name: () => 0,
    time: (a, b) => b.stat[time] - a.stat[time],
    size: (a, b) => b.stat.size - a.stat.size,
    extension: (a, b) => compareText(extension(a.name), extension(b.name)),
    version: (a, b) => compareVersions(a.name, b.name),
    width: (a, b) => displayWidth(a.name) - displayWidth(b.name),
  };
  entries.sort((a, b) => orders[order](a, b) || compareText(a.name, b.name));
  if (options.reverse) entries.reverse();
  if (options.groupDirectoriesFirst) entries.sort((a, b) => Number(leadsToDirectory(b)) - Number(leadsToDirectory(a)));
  return entries;
}
