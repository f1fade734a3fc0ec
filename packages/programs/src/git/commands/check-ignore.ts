import { fatal } from '../errors.ts';
import { defineSubcommand, QUIET } from '../subcommand.ts';
import { IgnoreRules } from '../work/ignore.ts';
import { Worktree } from '../work/worktree.ts';

export const checkIgnore = defineSubcommand({
  name: 'check-ignore',
  summary: 'Tell which paths are ignored, and why',
  usage: 'PATH...',
  options: { verbose: { short: 'v', help: 'show the rule' }, ...QUIET },
  async run({ repo, options, operands, printer }) {
    if (operands.length === 0) throw fatal('no path specified');
    const [index, rules, worktree] = [await repo.index(), new IgnoreRules(repo), new Worktree(repo)];
    let status = 1;
    for (const operand of operands) {
      const path = repo.fromTop(operand);
      const isFolder = operand.endsWith('/') || (await worktree.stat(path))?.type === 'directory';
      const cause = path && !index.has(path) && (await rules.explain(path, isFolder));
      if (!cause) continue;
      status = 0;
      await printer.report(`${options.verbose ? `${cause.rule.origin}\t` : ''}${operand}\n`);
    }
    return status;
  },
});
