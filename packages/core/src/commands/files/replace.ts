// What cp, mv and install do about a destination that exists.

import type { ProcessContext } from '../../command/context.ts';
import { quoteName } from '../../format/quote.ts';
import { isSameFile, type Stat } from '../../fs/file-system.ts';
import type { Backup } from './backup.ts';
import { attempt, confirm } from './operands.ts';

export const REPLACE_OPTIONS = {
  interactive: { short: 'i', group: 'replace', help: 'ask before replacing' },
  noClobber: { short: 'n', group: 'replace', help: 'never replace' },
  update: { short: 'u', help: 'replace only what is older than the source' },
  verbose: { short: 'v', help: 'name each file' },
} as const;

export interface ReplacePolicy {
  readonly interactive?: boolean;
  readonly noClobber?: boolean;
  readonly update?: boolean;
  readonly backup?: Backup;
}

export interface Transfer {
  readonly from: string;
  readonly to: string;
  readonly stat: Stat;
}

/** Whether the transfer may go on over `existing`, and under what name that was kept. Reports any conflict. */
export async function clearWay(
  ctx: ProcessContext,
  transfer: Transfer,
  existing: Stat,
  policy: ReplacePolicy,
): Promise<{ backup?: string } | undefined> {
  if (policy.noClobber) return undefined;
  const conflict = findConflict(transfer, existing, policy);
  if (conflict) return ctx.fail(conflict).then(() => undefined);
  const { to, stat } = transfer;
  if (policy.update && stat.type !== 'directory' && existing.mtimeMs >= stat.mtimeMs) return undefined;
  if (policy.interactive && !(await confirm(ctx, `overwrite ${quoteName(to)}?`))) return undefined;
  if (!policy.backup) return {};
  const backup = await attempt(ctx, `cannot backup ${quoteName(to)}`, policy.backup.make(to));
  return backup === undefined ? undefined : { backup };
}

function findConflict({ from, to, stat }: Transfer, existing: Stat, { backup }: ReplacePolicy): string | undefined {
  if (isSameFile(stat, existing)) return sameFileMessage(from, to);
  if (backup || (stat.type === 'directory') === (existing.type === 'directory')) return undefined;
  return stat.type === 'directory'
    ? `cannot overwrite non-directory ${quoteName(to)} with directory ${quoteName(from)}`
    : `cannot overwrite directory ${quoteName(to)} with non-directory`;
}

export const sameFileMessage = (from: string, to: string): string =>
  `${quoteName(from)} and ${quoteName(to)} are the same file`;

export const transferLine = ({ from, to }: Transfer, backup?: string): string =>
  `${quoteName(from)} -> ${quoteName(to)}${backup ? ` (backup: ${quoteName(backup)})` : ''}\n`;

/** Keeps two operands with one name from landing on each other, which would lose the first. */
export class MadeFiles {
  private readonly sources = new Map<string, string>();

  constructor(private readonly ctx: ProcessContext) {}

  add(from: string, to: string): void {
    this.sources.set(to, from);
  }

  /** Reports a clash. Directories merge. */
  async admit(from: string, to: string): Promise<boolean> {
    const { ctx } = this;
    const earlier = this.sources.get(to);
    const stat = earlier === undefined ? undefined : await ctx.fs.probe(from, { follow: false });
    if (!stat || stat.type === 'directory') return true;
    if (earlier === from) await ctx.warn(`warning: source file ${quoteName(from)} specified more than once`);
    else await ctx.fail(`will not overwrite just-created ${quoteName(to)} with ${quoteName(from)}`);
    return false;
  }
}
