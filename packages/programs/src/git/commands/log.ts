import { DIFF_OPTIONS } from '../compare/report.ts';
import { fatal } from '../errors.ts';
import { LogWriter } from '../history/log-writer.ts';
import { CommitFormat, PRETTY_OPTIONS } from '../history/pretty.ts';
import { rewriteCount, SELECT_OPTIONS, selectCommits } from '../history/select.ts';
import { defineSubcommand } from '../subcommand.ts';

export const log = defineSubcommand({
  name: 'log',
  summary: 'Show the history',
  usage: '[REVISION]... [--] [PATH]...',
  options: { ...PRETTY_OPTIONS, graph: { help: 'draw the branches' }, ...SELECT_OPTIONS, ...DIFF_OPTIONS },
  rewrite: rewriteCount,
  async run(call) {
    const { repo, options } = call;
    if (options.graph && options.reverse) throw fatal("options '--reverse' and '--graph' cannot be used together");
    const writer = new LogWriter(repo, await CommitFormat.load(repo, options), options);
    for await (const item of selectCommits(call, options)) await writer.write(item);
  },
});
