import { UsageError } from '@sandbox-shell/core/command/errors';
import { fatal } from '../errors.ts';
import { findObject } from '../history/revisions.ts';
import { quotePath } from '../printer.ts';
import { describeEntry, MODE } from '../store/formats.ts';
import { defineSubcommand } from '../subcommand.ts';

export const lsTree = defineSubcommand({
  name: 'ls-tree',
  summary: "List a commit's files",
  usage: 'COMMIT [PATH]...',
  options: {
    recursive: { short: 'r', long: [], help: 'list what is in folders' },
    folders: { short: 'd', long: [], help: 'list only folders' },
    nameOnly: { help: 'list only the names' },
  },
  async run({ repo, options, operands: [name, ...operands], printer }) {
    if (name === undefined) throw new UsageError('missing commit');
    const root = await findObject(repo, name, 'tree');
    if (!root) throw fatal(`Not a valid object name ${name}`);
    const wanted = (operands.length > 0 ? operands : ['.']).map((operand) => {
      const path = repo.fromTop(operand);
      return path && /(^|\/)\.{0,2}$/.test(operand) ? `${path}/` : path;
    });
    const list = async (oid: string, folder: string): Promise<void> => {
      for (const [entryName, entry] of await repo.objects.tree(oid)) {
        const [path, isTree] = [folder + entryName, entry.mode === MODE.tree];
        const leadsOn = isTree && wanted.some((one) => one.startsWith(`${path}/`));
        const isChosen = wanted.some((one) => `${path}/`.startsWith(one.replace(/[^/]$/, '$&/')));
        const opens = leadsOn || (isTree && isChosen && options.recursive);
        if (isChosen && !leadsOn && (options.folders ? isTree : !opens))
          await printer.out(`${options.nameOnly ? '' : describeEntry(entry)}${quotePath(repo.fromHere(path))}\n`);
        if (opens) await list(entry.oid, `${path}/`);
      }
    };
    await list(root, '');
  },
});
