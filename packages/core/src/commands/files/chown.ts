import type { CommandContext } from '../../command/context.ts';
import { defineCommand } from '../../command/define.ts';
import { CommandError } from '../../command/errors.ts';
import { quoteName, quoteValue } from '../../format/quote.ts';
import type { Attributes } from '../../fs/file-system.ts';
import { CHANGE_OPTIONS, changeEach, referenceStat } from './change-each.ts';
import { ownerName, parseOwner } from './describe.ts';
import { requireOperands } from './operands.ts';

const OPTIONS = {
  ...CHANGE_OPTIONS,
  noDereference: { short: 'h', group: 'follow', help: 'change a symbolic link itself' },
  physical: { short: 'P', long: [], help: 'with -R, follow no symbolic link (the default)' },
  dereference: { group: 'follow', help: 'change what a symbolic link points to (the default)' },
} as const;

type Context = CommandContext<typeof OPTIONS>;
type Owners = Pick<Attributes, 'uid' | 'gid'>;

export const chown = defineCommand({
  name: 'chown',
  summary: 'Change the owner and group of files',
  usage: '[OWNER][:[GROUP]] FILE...',
  description: 'The user is not root, and so cannot give a file away.',
  options: OPTIONS,
  examples: [['chown -R user: .', 'make sure that a tree is your own']],
  async run(ctx) {
    const reference = await referenceStat(ctx);
    requireOperands(ctx, reference ? 1 : 2);
    if (reference) return changeOwners(ctx, ctx.args, { uid: reference.uid, gid: reference.gid });
    const [spec, ...paths] = ctx.args;
    const [user, group] = spec.split(':');
    return changeOwners(ctx, paths, parseOwners(ctx, user, group === '' ? user : group, spec));
  },
});

export const chgrp = defineCommand({
  name: 'chgrp',
  summary: 'Change the group of files',
  usage: 'GROUP FILE...',
  options: OPTIONS,
  examples: [['chgrp user notes.txt', 'give a file to your own group']],
  async run(ctx) {
    const reference = await referenceStat(ctx);
    requireOperands(ctx, reference ? 1 : 2);
    if (reference) return changeOwners(ctx, ctx.args, { gid: reference.gid });
    return changeOwners(ctx, ctx.args.slice(1), parseOwners(ctx, undefined, ctx.args[0]));
  },
});

/** `spec` is what a message quotes, if the names were written as one word. */
export function parseOwners(ctx: CommandContext, user?: string, group?: string, spec?: string): Owners {
  const parse = (name: string, kind: string): number => {
    const id = parseOwner(ctx, name);
    if (id === undefined) throw new CommandError(`invalid ${kind}: ${quoteValue(spec ?? name)}`);
    return id;
  };
  return { ...(user && { uid: parse(user, 'user') }), ...(group && { gid: parse(group, 'group') }) };
}

function changeOwners(ctx: Context, paths: readonly string[], owners: Owners): Promise<number> {
  const keys = (['uid', 'gid'] as const).filter((key) => key in owners);
  const show = (ids: Owners): string => keys.map((key) => ownerName(ctx, ids[key] ?? 0)).join(':');
  const subject = 'uid' in owners ? 'ownership' : 'group';
  return changeEach(ctx, paths, {
    subject,
    follow: !ctx.options.noDereference && !ctx.options.recursive,
    async apply(path, stat) {
      await ctx.fs.update(path, owners, { follow: stat.type !== 'symlink' });
      const changed = keys.some((key) => owners[key] !== stat[key]);
      const what = `${subject} of ${quoteName(path)}`;
      const report = changed ? `changed ${what} from ${show(stat)} to` : `${what} retained as`;
      return { changed, report: `${report} ${show(owners)}` };
    },
  });
}
