import { remoteNames } from '../history/tracking.ts';
import { connect, urlOf } from '../remote/connect.ts';
import { defaultRemote, FETCH_OPTIONS, fetchFrom } from '../remote/fetch.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';

export const fetch = defineSubcommand({
  name: 'fetch',
  summary: "Download another repository's branches and tags",
  usage: '[REMOTE [REFSPEC]...]',
  options: { all: { help: 'fetch from every remote' }, ...FETCH_OPTIONS, ...QUIET },
  async run({ repo, options, operands: [name, ...refspecs], printer }) {
    const known = remoteNames(repo);
    const remotes = options.all || (!name && known.length < 2) ? known : [name ?? (await defaultRemote(repo))];
    let status = 0;
    for (const remote of remotes) {
      if (remotes.length > 1) await printer.report(`Fetching ${remote}\n`);
      if (!(await fetchFrom(repo, await connect(repo, urlOf(repo, remote)), { ...options, remote, refspecs })).ok)
        status = 1;
    }
    return status;
  },
});
