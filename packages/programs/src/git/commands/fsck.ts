import { GitError } from '../errors.ts';
import { gatherObjects } from '../remote/peer.ts';
import { MODE } from '../store/formats.ts';
import { hashOf } from '../store/objects.ts';
import { defineSubcommand } from '../subcommand.ts';

export const fsck = defineSubcommand({
  name: 'fsck',
  summary: 'Check that all that the refs and the index lead to is intact',
  maxOperands: 0,
  options: {
    full: { help: 'check packed objects too, which is always so' },
    noDangling: { help: 'do not list unreachable objects, which is always so' },
  },
  async run({ repo, printer }) {
    const [head, index] = [await repo.head(), await repo.index()];
    const staged = [...index.files.values()].filter(({ mode }) => mode !== MODE.submodule).map(({ oid }) => oid);
    const starts = [...(head ? [head] : []), ...(await repo.refs.list()).values(), ...staged];
    const damaged = new Set<string>();
    const isDamaged = async (oid: string): Promise<boolean> => {
      if (damaged.has(oid)) return true;
      try {
        if (hashOf(await repo.objects.read(oid)) === oid) return false;
        await printer.err(`error: hash mismatch for ${oid}\n`);
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        await printer.err(`${error.message.replace('fatal', 'error')}\n`);
      }
      damaged.add(oid);
      return true;
    };
    await gatherObjects(repo.objects, starts, isDamaged);
    return Number(damaged.size > 0);
  },
});
