import { UsageError } from '@sandbox-shell/core/command/errors';
import { fatal } from '../errors.ts';
import { requireCommit } from '../history/revisions.ts';
import { isAncestor, mergeBases } from '../history/walk.ts';
import { lines } from '../printer.ts';
import { defineSubcommand } from '../subcommand.ts';

export const mergeBase = defineSubcommand({
  name: 'merge-base',
  summary: 'Find where two histories parted',
  usage: 'COMMIT COMMIT...',
  options: {
    all: { short: 'a', help: 'print every best common ancestor' },
    isAncestor: { help: 'succeed if the first commit leads to the second' },
  },
  async run({ repo, options, operands, printer }) {
    if (operands.length < 2) throw new UsageError('expected two commits');
    const oids: string[] = [];
    for (const name of operands) oids.push(await requireCommit(repo, name, fatal(`Not a valid object name ${name}`)));
    if (options.isAncestor) return Number(!(await isAncestor(repo, oids[0], oids[1])));
    const bases = await mergeBases(repo, oids.slice(1), oids[0]);
    await printer.out(lines(options.all ? bases : bases.slice(0, 1)));
    return Number(bases.length === 0);
  },
});
