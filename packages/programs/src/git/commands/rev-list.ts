import { UsageError } from '@sandbox-shell/core/command/errors';
import { requireCommit, splitRange } from '../history/revisions.ts';
import { rewriteCount, SELECT_OPTIONS, selectCommits } from '../history/select.ts';
import { ancestry } from '../history/walk.ts';
import { defineSubcommand } from '../subcommand.ts';

export const revList = defineSubcommand({
  name: 'rev-list',
  summary: 'List or count commits',
  usage: 'REVISION... [--] [PATH]...',
  options: {
    count: { help: 'print only how many' },
    parents: { help: 'add the parents' },
    leftRight: { help: 'tell the two sides of A...B apart' },
    ...SELECT_OPTIONS,
  },
  rewrite: rewriteCount,
  async run(call) {
    const { repo, options, printer, args } = call;
    if (args.length === 0 && !(options.all || options.branches || options.tags || options.remotes))
      throw new UsageError('missing revision');
    const [left, dots] = args.map(splitRange).find(Boolean) ?? [];
    const onLeft =
      options.leftRight && left && dots === '...' ? await ancestry(repo, [await requireCommit(repo, left)]) : new Set();
    const totals = { '<': 0, '>': 0 };
    for await (const { commit } of selectCommits(call, options)) {
      const side = onLeft.has(commit.oid) ? '<' : '>';
      const oids = [commit.oid, ...(options.parents ? commit.parents : [])];
      totals[side]++;
      if (!options.count) await printer.out(`${options.leftRight ? side : ''}${oids.join(' ')}\n`);
    }
    if (options.count) await printer.out(`${options.leftRight ? `${totals['<']}\t` : ''}${totals['>']}\n`);
  },
});
