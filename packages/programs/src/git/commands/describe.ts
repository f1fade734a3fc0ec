import { fatal } from '../errors.ts';
import { fitsAny } from '../history/ref-list.ts';
import { requireCommit } from '../history/revisions.ts';
import { listCommits, walk } from '../history/walk.ts';
import { short } from '../printer.ts';
import { shortRef, TAGS } from '../store/refs.ts';
import { defineSubcommand, wholeNumber } from '../subcommand.ts';
import { readStatus } from '../work/status.ts';

export const describe = defineSubcommand({
  name: 'describe',
  summary: 'Name a commit after the nearest tag',
  usage: '[COMMIT]',
  maxOperands: 1,
  options: {
    tags: { help: 'use tags without a message too' },
    match: { value: 'PATTERN', repeat: true, help: 'use only matching tags' },
    abbrev: { value: 'N', help: 'add N digits of the id; 0 gives only the tag' },
    long: { help: 'add the count and the id even at a tag' },
    always: { help: 'fall back on the id' },
    dirty: { value: 'MARK', implied: '-dirty', help: 'add MARK if there are uncommitted changes' },
  },
  async run({ repo, options, operands: [name = 'HEAD'], printer }) {
    const start = await requireCommit(repo, name, fatal(`Not a valid object name ${name}`));
    const [all, tags] = [await repo.refs.list(TAGS), new Map<string | undefined, string>()];
    for (const [ref, oid] of all) {
      const commit = await repo.objects.peel(oid, 'commit');
      if ((commit !== oid || (options.tags && !tags.has(commit))) && fitsAny(options.match, shortRef(ref)))
        tags.set(commit, shortRef(ref));
    }
    const status = options.dirty ? await readStatus(repo, { untracked: 'no' }) : undefined;
    const mark = status && status.staged.length + status.unstaged.length > 0 ? options.dirty : '';
    const digits = wholeNumber(options.abbrev, 7);
    for await (const { oid } of walk(repo, [start])) {
      if (!tags.has(oid)) continue;
      const distance = (await listCommits(repo, [start], [oid])).length;
      const suffix =
        digits > 0 && (distance > 0 || options.long) ? `-${distance}-g${start.slice(0, Math.max(4, digits))}` : '';
      return printer.out(`${tags.get(oid)}${suffix}${mark}\n`);
    }
    if (options.always) return printer.out(`${short(start)}${mark}\n`);
    throw fatal(
      all.size === 0
        ? 'No names found, cannot describe anything.'
        : `No ${options.tags ? '' : 'annotated '}tags can describe '${start}'.`,
    );
  },
});
