import { fatal, hint } from '../errors.ts';
import { checkBranchName, goTo, interpret, startOrphan, TRACK_OPTIONS } from '../history/branches.ts';
import { pendingOperation } from '../merge/state.ts';
import { HEADS, REMOTES, TAGS } from '../store/refs.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';
import { moveFiles } from '../work/update.ts';

export const switchBranch = defineSubcommand({
  name: 'switch',
  summary: 'Go to a branch',
  usage: 'BRANCH\n-c NAME [START]',
  maxOperands: 1,
  options: {
    create: { short: 'c', value: 'NAME', help: 'create a branch and go to it' },
    forceCreate: { short: 'C', value: 'NAME', help: 'like -c, but replace the branch if it exists' },
    orphan: { value: 'NAME', help: 'start a branch with no history and no files' },
    detach: { short: 'd', help: 'go to a commit, not to a branch' },
    force: { short: 'f', long: ['force', 'discard-changes'], help: 'throw away local changes' },
    ...TRACK_OPTIONS,
    ...QUIET,
  },
  async run({ repo, options, operands: [name] }) {
    const pending = await pendingOperation(repo);
    if (pending)
      throw fatal(
        `cannot switch branch while ${pending.name.replace(/e$/, '')}ing\nConsider "git ${pending.name} --abort".`,
      );
    if (options.orphan !== undefined) {
      await checkBranchName(repo, options.orphan, false);
      await moveFiles(repo, await repo.headFiles(), new Map(), 'checkout');
      return startOrphan(repo, options.orphan);
    }
    const create = options.create ?? options.forceCreate;
    if ((name ?? create) === undefined && !options.detach) throw fatal('missing branch or commit argument');
    const destination = await interpret(repo, { ...options, name, create, reset: options.forceCreate !== undefined });
    if (!destination) throw fatal(`invalid reference: ${name}`);
    if (destination.create === undefined && !options.detach && !(await repo.refs.get(HEADS + destination.name))) {
      const ref = await repo.refs.expand(name);
      const kind = ref?.startsWith(TAGS) ? 'tag' : ref?.startsWith(REMOTES) ? 'remote branch' : 'commit';
      const advice = hint('If you want to detach HEAD at the commit, try again with the --detach option.');
      throw fatal(`a branch is expected, got ${kind} '${destination.name}'\n${advice}`);
    }
    await goTo(repo, destination);
  },
});
