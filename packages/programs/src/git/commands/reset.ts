import { statusLetter } from '../compare/changes.ts';
import { fatal } from '../errors.ts';
import { oneLine } from '../history/record.ts';
import { requireCommit, splitOperands } from '../history/revisions.ts';
import { clearPending, pendingOperation } from '../merge/state.ts';
import { lines } from '../printer.ts';
import { sortedPaths } from '../store/formats.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';
import { Pathspec } from '../work/pathspec.ts';
import { readStatus } from '../work/status.ts';
import { moveFiles, resetFiles, undoMerge } from '../work/update.ts';

export const reset = defineSubcommand({
  name: 'reset',
  summary: 'Move the branch to another commit, or unstage files',
  usage: '[COMMIT]\n[COMMIT] [--] PATH...',
  options: {
    soft: { group: 'mode', help: 'keep the index and the working files' },
    mixed: { group: 'mode', help: 'keep the working files, which is the default' },
    hard: { group: 'mode', help: 'throw away all changes to tracked files' },
    keep: { group: 'mode', help: 'update the files, but stop rather than lose changes' },
    merge: { group: 'mode', help: 'throw away what is staged, as after a failed merge' },
    ...QUIET,
  },
  async run(call) {
    const { repo, options, printer } = call;
    const { revisions, paths } = await splitOperands(repo, call);
    const [name = 'HEAD', ...extra] = revisions;
    paths.unshift(...extra);
    const [head, index] = [await repo.head(), await repo.index()];
    const oid = revisions.length > 0 ? await requireCommit(repo, name) : head;
    const mode = (['soft', 'hard', 'keep', 'merge'] as const).find((key) => options[key]);
    if (mode && paths.length > 0) throw fatal(`Cannot do ${mode} reset with paths.`);
    if (
      (mode === 'soft' || mode === 'keep') &&
      (index.conflicts.size > 0 || (await pendingOperation(repo))?.name === 'merge')
    )
      throw fatal(`Cannot do a ${mode} reset in the middle of a merge.`);
    const files = await repo.objects.files(oid);
    if (mode === 'hard') await resetFiles(repo, files);
    if (mode === 'keep') await moveFiles(repo, await repo.headFiles(), files, 'merge');
    if (mode === 'merge') await undoMerge(repo, files);
    if (!mode || mode === 'keep') {
      for (const path of sortedPaths(index.paths(), files.keys()).filter(new Pathspec(repo, paths).matches))
        index.set(path, files.get(path));
      await index.save();
    }
    if (paths.length === 0) {
      if (head) await repo.disk.write('ORIG_HEAD', `${head}\n`);
      if (oid) await repo.refs.set('HEAD', oid, `reset: moving to ${name}`);
      await clearPending(repo);
    }
    if (mode === 'hard' && oid) await printer.report(`HEAD is now at ${await oneLine(repo, oid)}\n`);
    const left = mode ? [] : (await readStatus(repo, { untracked: 'no' })).unstaged;
    if (left.length > 0)
      await printer.report(
        `Unstaged changes after reset:\n${lines(left.map((file) => `${statusLetter(file)}\t${file.path}`))}`,
      );
  },
});
