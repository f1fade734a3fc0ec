import { UsageError } from '@sandbox-shell/core/command/errors';
import { rewriteCount, SELECT_OPTIONS, selectCommits } from '../history/select.ts';
import { defineSubcommand } from '../subcommand.ts';

export const revList = defineSubcommand({
  name: 'rev-list',
  summary: 'List or count commits',
  usage: 'REVISION... [--] [PATH]...',
  options: { count: { help: 'print only how many' }, parents: { help: 'add the parents' }, ...SELECT_OPTIONS },
  rewrite: rewriteCount,
  async run(call) {
    const { options, printer, args } = call;
    if (args.length === 0 && !(options.all || options.branches || options.tags || options.remotes))
      throw new UsageError('missing revision');
    let total = 0;
    for await (const { commit } of selectCommits(call, options)) {
      total++;
      if (!options.count) await printer.out(`${[commit.oid, ...(options.parents ? commit.parents : [])].join(' ')}\n`);
    }
    if (options.count) await printer.out(`${total}\n`);
  },
});
