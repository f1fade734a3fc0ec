import { DIFF_OPTIONS, orElse } from '../compare/report.ts';
import { LogWriter } from '../history/log-writer.ts';
import { CommitFormat, PRETTY_OPTIONS } from '../history/pretty.ts';
import { findObject, resolveRange, splitOperands, splitRange, unknownRevision } from '../history/revisions.ts';
import { walk } from '../history/walk.ts';
import { lines } from '../printer.ts';
import { MODE, parseTag } from '../store/formats.ts';
import { defineSubcommand } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';

export const show = defineSubcommand({
  name: 'show',
  summary: 'Show a commit, a tag, or a file as it was (COMMIT:PATH)',
  usage: '[OBJECT]... [--] [PATH]...',
  options: { ...PRETTY_OPTIONS, ...DIFF_OPTIONS, noPatch: { ...DIFF_OPTIONS.noPatch, long: ['no-patch', 'quiet'] } },
  async run(call) {
    const { repo, options, printer, ctx } = call;
    const { revisions, paths } = await splitOperands(repo, call);
    const { matches } = new Pathspec(repo, paths);
    const format = await CommitFormat.load(repo, options);
    const writer = new LogWriter(repo, format, { ...orElse(options, 'patch'), combined: true });

    const showObject = async (name: string, oid: string): Promise<void> => {
      const { type, body } = await repo.objects.read(oid);
      if (type === 'blob') return ctx.stdout.write(body);
      if (type === 'commit') return writer.write({ commit: await repo.objects.commit(oid), matches });
      if (type === 'tree') {
        const names = [...(await repo.objects.tree(oid))].map(([entry, { mode }]) =>
          mode === MODE.tree ? `${entry}/` : entry,
        );
        return printer.out(`${printer.paint('yellow', `tree ${name}`)}\n\n${lines(names)}`);
      }
      const { tagger, message, object, ...tag } = parseTag(body);
      const date = tagger && !options.format ? `Date:   ${format.date(tagger)}\n` : '';
      const who = tagger && !options.oneline ? `Tagger: ${tagger.name} <${tagger.email}>\n${date}` : '';
      await printer.out(
        `${printer.paint('yellow', `tag ${tag.name}`)}\n${who}\n${message}${format.separates ? '\n' : ''}`,
      );
      await showObject(name, object);
    };

    for (const name of revisions.length > 0 ? revisions : ['HEAD']) {
      if (splitRange(name)) {
        const { starts, ends } = await resolveRange(repo, [name]);
        for await (const commit of walk(repo, starts, ends)) await writer.write({ commit, matches });
        continue;
      }
      const oid = await findObject(repo, name);
      if (!oid) throw unknownRevision(name);
      await showObject(name, oid);
    }
  },
});
