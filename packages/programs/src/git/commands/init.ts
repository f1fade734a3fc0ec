import { resolvePath } from '@sandbox-shell/core/fs/path';
import { fatal, hint } from '../errors.ts';
import { isValidRef } from '../store/refs.ts';
import { Repository } from '../store/repository.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';

const BRANCH_ADVICE = `Using 'master' as the name for the initial branch. To choose another
for all new repositories, which also hides this hint:

\tgit config --global init.defaultBranch main

To rename this one:

\tgit branch -m main`;

export const init = defineSubcommand({
  name: 'init',
  summary: 'Create an empty repository',
  usage: '[FOLDER]',
  maxOperands: 1,
  options: {
    initialBranch: { short: 'b', value: 'NAME', help: 'name the first branch' },
    bare: { help: 'have no working files, as a repository to push to' },
    ...QUIET,
  },
  async run(call) {
    const { options, printer, config, ctx } = call;
    const path = resolvePath(call.cwd, call.operands[0] ?? '.');
    const branch = options.initialBranch ?? config.get('init.defaultbranch');
    if (branch !== undefined && !isValidRef(branch)) throw fatal(`invalid initial branch name: '${branch}'`);
    const existed = await ctx.fs.exists(`${path}${options.bare ? '' : '/.git'}/HEAD`);
    const { disk } = await Repository.create(call, path, branch ?? 'master', options.bare);
    if (existed && options.initialBranch) await printer.err(`warning: re-init: ignored --initial-branch=${branch}\n`);
    if (!existed && !branch) await printer.remark(`${hint(BRANCH_ADVICE)}\n`);
    await printer.report(
      `${existed ? 'Reinitialized existing' : 'Initialized empty'} Git repository in ${disk.root}/\n`,
    );
  },
});
