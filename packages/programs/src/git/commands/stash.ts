import { UsageError } from '@sandbox-shell/core/command/errors';
import { optionLabel } from '@sandbox-shell/core/command/help';
import { compareTrees } from '../compare/changes.ts';
import { DIFF_OPTIONS, formatChanges, orElse } from '../compare/report.ts';
import { failure, GitError } from '../errors.ts';
import { goTo } from '../history/branches.ts';
import { findObject } from '../history/revisions.ts';
import { applyStash, dropStash, STASH, saveStash } from '../merge/stashes.ts';
import { lines } from '../printer.ts';
import type { Commit } from '../store/formats.ts';
import { type Call, defineSubcommand, QUIET } from '../subcommand.ts';
import { describeStatus, readStatus } from '../work/status.ts';

const OPTIONS = {
  message: { short: 'm', value: 'TEXT', help: 'describe the entry' },
  includeUntracked: { short: 'u', help: 'put untracked files away too' },
  all: { short: 'a', help: 'put untracked and ignored files away too' },
  keepIndex: { short: 'k', help: 'leave what is staged in place' },
  index: { help: 'when applying, stage again what was staged' },
  ...DIFF_OPTIONS,
  patch: { short: 'p', help: 'with show, show the changed lines' },
  ...QUIET,
} as const;

const SAVING = ['message', 'includeUntracked', 'all', 'keepIndex'];
const OPTIONS_OF = new Map(
  Object.entries({
    push: SAVING,
    save: SAVING,
    apply: ['index'],
    pop: ['index'],
    show: ['includeUntracked', ...Object.keys(DIFF_OPTIONS)],
  }),
);

type StashCall = Call<typeof OPTIONS>;

interface Stash {
  readonly name: string;
  /** Absent for a commit that is not in the list. */
  readonly position?: number;
  readonly commit: Commit;
}

async function findStash({ repo }: StashCall, given?: string): Promise<Stash> {
  const name = /^\d*$/.test(given ?? '') ? `${STASH}@{${given ?? 0}}` : (given as string);
  const digits = /^(?:refs\/)?stash@\{(\d+)\}$/.exec(name)?.[1];
  if (given === undefined && !(await repo.refs.get(STASH))) throw new GitError('No stash entries found.', 1);
  const oid = await findObject(repo, name, 'commit');
  const commit = oid && (await repo.objects.commit(oid));
  if (!commit || commit.parents.length < 2) throw failure(`${name} is not a valid reference`);
  return { name, commit, position: digits ? Number(digits) : undefined };
}

async function drop({ repo, printer }: StashCall, { name, position, commit }: Stash): Promise<void> {
  if (position === undefined) throw failure(`'${name}' is not a stash reference`);
  await dropStash(repo, position);
  await printer.report(`Dropped ${name} (${commit.oid})\n`);
}

async function apply(
  call: StashCall,
  stash: Stash,
  { pops = false, index = call.options.index } = {},
): Promise<number> {
  const { repo, printer } = call;
  let clean = false;
  try {
    clean = await applyStash(repo, stash.commit, index);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    await printer.err(`${error.message}\n`);
  }
  await printer.report(await describeStatus(repo, await readStatus(repo)));
  if (pops) await (clean ? drop(call, stash) : printer.out('The stash entry is kept in case you need it again.\n'));
  return Number(!clean);
}

async function push(
  { repo, options, printer }: StashCall,
  operands: readonly string[],
  message = options.message,
): Promise<void> {
  const title = await saveStash(repo, { ...options, message, operands });
  await printer.report(title ? `Saved working directory and index state ${title}\n` : 'No local changes to save\n');
}

export const stash = defineSubcommand({
  name: 'stash',
  summary: 'Put changes away, and bring them back',
  usage: '[push] [--] [PATH]...\nlist | clear\npop | apply | drop | show [STASH]\nbranch NAME [STASH]',
  options: OPTIONS,
  async run(call) {
    const { repo, options, printer, paths = [] } = call;
    const [action = 'push', ...rest] = call.args;
    const stray = call.given.find(({ key }) => key !== 'quiet' && !OPTIONS_OF.get(action)?.includes(key));
    if (stray)
      throw new UsageError(
        `'${action}' does not take ${optionLabel(stray.key, OPTIONS[stray.key as keyof typeof OPTIONS])}`,
      );
    switch (action) {
      case 'push':
        return push(call, [...rest, ...paths]);
      case 'save':
        return push(call, [], rest.join(' ') || options.message);
      case 'list':
        return printer.out(lines((await repo.refs.log(STASH)).map(({ message }, i) => `stash@{${i}}: ${message}`)));
      case 'clear':
        return repo.refs.delete(STASH);
      case 'drop':
        return drop(call, await findStash(call, rest[0]));
      case 'apply':
      case 'pop':
        return apply(call, await findStash(call, rest[0]), { pops: action === 'pop' });
      case 'show': {
        const { parents, oid } = (await findStash(call, rest[0])).commit;
        const files = await compareTrees(repo, parents[0], oid);
        if (options.includeUntracked) files.push(...(await compareTrees(repo, undefined, parents[2])));
        return printer.out(await formatChanges(repo, files, orElse(options, 'stat')));
      }
      case 'branch': {
        if (rest.length === 0) throw new GitError('No branch name specified', 1);
        const entry = await findStash(call, rest[1]);
        await goTo(repo, { create: rest[0], name: entry.commit.parents[0] });
        return apply(call, entry, { pops: true, index: true });
      }
      default:
        throw new UsageError(`unknown subcommand: ${action}`);
    }
  },
});
