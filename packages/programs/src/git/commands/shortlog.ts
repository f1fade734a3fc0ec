import { SELECT_OPTIONS, selectCommits } from '../history/select.ts';
import { lines } from '../printer.ts';
import { sortedPaths, subjectOf } from '../store/formats.ts';
import { defineSubcommand } from '../subcommand.ts';

export const shortlog = defineSubcommand({
  name: 'shortlog',
  summary: 'Group the history by author',
  usage: '[REVISION]... [--] [PATH]...',
  options: {
    ...SELECT_OPTIONS,
    maxCount: { ...SELECT_OPTIONS.maxCount, short: '', help: 'read at most N commits' },
    summary: { short: 's', help: 'show only the counts' },
    numbered: { short: 'n', help: 'sort by the number of commits' },
    email: { short: 'e', help: 'show addresses' },
  },
  async run(call) {
    const { options } = call;
    const subjects = new Map<string, string[]>();
    for await (const { commit } of selectCommits(call, options)) {
      const who = commit.author.name + (options.email ? ` <${commit.author.email}>` : '');
      subjects
        .set(who, subjects.get(who) ?? [])
        .get(who)
        ?.unshift(`      ${subjectOf(commit)}`);
    }
    const groups = sortedPaths(subjects.keys()).map((who) => ({ who, rows: subjects.get(who) ?? [] }));
    if (options.numbered) groups.sort((a, b) => b.rows.length - a.rows.length);
    const texts = groups.map(({ who, rows }) =>
      options.summary ? `${String(rows.length).padStart(6)}\t${who}` : `${who} (${rows.length}):\n${lines(rows)}`,
    );
    await call.printer.out(lines(texts));
  },
});
