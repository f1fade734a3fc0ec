import { LogWriter } from '../history/log-writer.ts';
import { CommitFormat, PRETTY_OPTIONS } from '../history/pretty.ts';
import { refOf, unknownRevision } from '../history/revisions.ts';
import { rewriteCount, SELECT_OPTIONS } from '../history/select.ts';
import { COLOR, defineSubcommand, wholeNumber } from '../subcommand.ts';

export const reflog = defineSubcommand({
  name: 'reflog',
  summary: 'Show where HEAD or a branch has been',
  usage: '[show] [REF]',
  maxOperands: 1,
  options: { maxCount: SELECT_OPTIONS.maxCount, ...PRETTY_OPTIONS, ...COLOR },
  rewrite: (args) => rewriteCount(args[0] === 'show' ? args.slice(1) : args),
  async run({ repo, options, operands: [name = 'HEAD'] }) {
    const ref = await refOf(repo, name);
    if (!ref) throw unknownRevision(name);
    const format = await CommitFormat.load(repo, { ...options, oneline: true });
    const writer = new LogWriter(repo, format, {});
    const entries = (await repo.refs.log(ref)).slice(0, wholeNumber(options.maxCount, Infinity));
    for (const [i, { oid, person, message }] of entries.entries()) {
      const selector = `${name}@{${options.date ? format.date(person) : i}}`;
      await writer.write({ commit: await repo.objects.commit(oid), visit: { selector, message } });
    }
  },
});
