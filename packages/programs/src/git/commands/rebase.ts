import { fatal, GitError } from '../errors.ts';
import { goTo } from '../history/branches.ts';
import { requireCommit } from '../history/revisions.ts';
import { upstreamOf } from '../history/tracking.ts';
import { editSteps, refuseLocalChanges, resumeRebase, startRebase } from '../merge/rebase.ts';
import { isRebasing, saveRebase } from '../merge/rebase-state.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';

export const rebase = defineSubcommand({
  name: 'rebase',
  summary: "Replay a branch's commits on another base",
  usage: '[UPSTREAM [BRANCH]]',
  maxOperands: 2,
  options: {
    interactive: { short: 'i', help: 'edit the list of steps first' },
    onto: { value: 'BASE', help: 'replay on BASE rather than on UPSTREAM' },
    autosquash: { help: 'meld fixup! and squash! commits into those that they name' },
    continue: { help: 'go on once the conflicts are settled' },
    skip: { help: 'leave out the commit that has conflicts' },
    abort: { help: 'go back to before the rebase' },
    editTodo: { help: 'edit the steps that are left' },
    ...QUIET,
  },
  async run({ repo, options, operands, printer }) {
    const action = (['continue', 'skip', 'abort', 'editTodo'] as const).find((key) => options[key]);
    if (action) {
      const state = await isRebasing(repo);
      if (!state) throw fatal('No rebase in progress?');
      if (action !== 'editTodo') return resumeRebase(repo, state, action);
      return saveRebase(repo, { ...state, todo: await editSteps(repo, state.todo, false) });
    }
    const name = operands[0] ?? upstreamOf(repo, await repo.branch())?.ref;
    if (name === undefined)
      throw new GitError(
        'There is no tracking information for the current branch.\nPlease specify which branch you want to rebase against.',
        1,
      );
    const upstream = await requireCommit(repo, name, fatal(`invalid upstream '${name}'`));
    const ontoName = options.onto ?? name;
    const onto = await requireCommit(repo, ontoName, fatal(`Does not point to a valid commit '${ontoName}'`));
    await refuseLocalChanges(repo, 'rebase', 1);
    printer.quiet = true;
    if (operands[1]) await goTo(repo, { name: operands[1] });
    printer.quiet = options.quiet;
    await startRebase(repo, { ...options, upstream, onto, ontoName });
  },
});
