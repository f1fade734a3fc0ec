// Joining another commit's history to HEAD, for merge and pull.
import type { OptionValues } from '@sandbox-shell/core/command/options';
import { compareFiles, compareTrees } from '../compare/changes.ts';
import { formatChanges } from '../compare/report.ts';
import { fatal, GitError } from '../errors.ts';
import { CommitFormat } from '../history/pretty.ts';
import { editMessage } from '../history/record.ts';
import { listCommits, mergeBases } from '../history/walk.ts';
import { short } from '../printer.ts';
import type { Repository } from '../store/repository.ts';
import { QUIET } from '../subcommand.ts';
import { moveFiles, Obstacle } from '../work/update.ts';
import { markPending, pendingOperation, proposeMessage, refuseConflicts } from './state.ts';
import { ancestorFiles, mergeIntoIndex } from './trees.ts';

export const FAVOR = {
  strategyOption: {
    short: 'X',
    value: 'SIDE',
    choices: ['ours', 'theirs'],
    help: 'settle conflicting lines for one side',
  },
} as const;

export const MERGE_OPTIONS = {
  ff: { group: 'ff', help: 'only move the branch where that is enough, which is the default' },
  noFf: { group: 'ff', help: 'always make a merge commit' },
  ffOnly: { group: 'ff', help: 'refuse to make a merge commit' },
  squash: { help: 'stage the changes, for one ordinary commit' },
  noCommit: { help: 'stop before the merge commit' },
  edit: { short: 'e', group: 'edit', help: 'open the editor, which is the default at a terminal' },
  noEdit: { group: 'edit', help: 'take the message as it is' },
  noStat: { short: 'n', help: 'do not list the changed files' },
  allowUnrelatedHistories: { help: 'merge even without a common ancestor' },
  ...FAVOR,
  ...QUIET,
} as const;

type Options = OptionValues<typeof MERGE_OPTIONS>;

export interface Incoming {
  readonly oid: string;
  /** For conflict markers. */
  readonly label: string;
  /** Such as `branch 'topic'`. */
  readonly description: string;
  readonly message?: string;
  /** For the reflog. */
  readonly action: string;
}

export async function refuseUnfinishedMerge(repo: Repository, activity: string): Promise<void> {
  await refuseConflicts(repo, activity);
  const pending = await pendingOperation(repo);
  if (!pending) return;
  const marker = `${pending.name.toUpperCase().replace('-', '_')}_HEAD`;
  throw fatal(
    `You have not concluded your ${pending.name} (${marker} exists).\nPlease, commit your changes before you merge.`,
  );
}

async function reportChanges(repo: Repository, from: string, to: string, { noStat }: Options): Promise<void> {
  if (!noStat)
    await repo.printer.report(
      await formatChanges(repo, await compareTrees(repo, from, to), { stat: true, summary: true }),
    );
}

async function noteSquash(repo: Repository, head: string, oid: string): Promise<void> {
  const format = await CommitFormat.load(repo, { noDecorate: true });
  const log = (await listCommits(repo, [oid], [head])).map((commit) =>
    format.text(commit).replace(/\x1b\[[\d;]*m/g, ''),
  );
  await repo.disk.write('SQUASH_MSG', ['Squashed commit of the following:\n', ...log].join('\n'));
  await repo.printer.out('Squash commit -- not updating HEAD\n');
}

async function fastForward(repo: Repository, head: string, { oid, action }: Incoming, options: Options): Promise<void> {
  await repo.printer.report(`Updating ${short(head)}..${short(oid)}\n`);
  await moveFiles(repo, await repo.headFiles(), await repo.objects.files(oid), 'merge');
  await repo.printer.report('Fast-forward\n');
  await (options.squash ? noteSquash(repo, head, oid) : repo.refs.set('HEAD', oid, `${action}: Fast-forward`));
  await reportChanges(repo, head, oid, options);
}

async function combine(
  repo: Repository,
  bases: readonly string[],
  { oid, label }: Incoming,
  options: Options,
): Promise<string[]> {
  const labels = {
    base: bases.length === 1 ? short(bases[0]) : 'merged common ancestors',
    ours: 'HEAD',
    theirs: label,
  };
  try {
    const staged = await compareFiles(repo, await repo.headFiles(), (await repo.index()).files, { renames: false });
    if (staged.length > 0)
      throw new Obstacle(
        'merge',
        staged.map(({ path }) => path),
      );
    return await mergeIntoIndex(repo, await ancestorFiles(repo, bases), await repo.objects.files(oid), {
      labels,
      favor: options.strategyOption,
    });
  } catch (error) {
    throw error instanceof Obstacle ? new GitError(`${error.message}\nMerge with strategy ort failed.`, 2) : error;
  }
}

async function conclude(
  repo: Repository,
  head: string,
  incoming: Incoming,
  draft: string,
  options: Options,
): Promise<void> {
  const { ctx, objects, disk } = repo;
  const atTerminal = ctx.stdin.terminal && ctx.stdout.terminal && ctx.env.get('GIT_MERGE_AUTOEDIT') !== 'no';
  const edits = options.edit || (atTerminal && !options.noEdit && incoming.message === undefined);
  const message = edits ? await editMessage(repo, draft) : draft;
  if (!message)
    throw new GitError(
      "error: Empty commit message.\nNot committing merge; use 'git commit' to complete the merge.",
      1,
    );
  const tree = await objects.writeTree((await repo.index()).files);
  const { oid } = await repo.writeCommit({ tree, parents: [head, incoming.oid], message });
  const outcome = "Merge made by the 'ort' strategy.";
  await repo.refs.set('HEAD', oid, `${incoming.action}: ${outcome}`);
  await disk.remove('MERGE_HEAD', 'MERGE_MSG');
  await repo.printer.report(`${outcome}\n`);
  await reportChanges(repo, head, oid, options);
}

export async function mergeCommit(repo: Repository, incoming: Incoming, options: Options): Promise<number> {
  const { printer, refs } = repo;
  const [{ oid }, head, branch = 'HEAD'] = [incoming, await repo.head(), await repo.branch()];
  const policy = options.ff ? 'true' : options.noFf ? 'false' : options.ffOnly ? 'only' : repo.config.get('merge.ff');
  if (options.squash && options.noFf) throw fatal("options '--squash' and '--no-ff' cannot be used together");
  if (!head) {
    await moveFiles(repo, new Map(), await repo.objects.files(oid), 'merge');
    await refs.set('HEAD', oid, 'initial pull');
    return 0;
  }
  const bases = await mergeBases(repo, [head], oid);
  if (bases.length === 0 && !options.allowUnrelatedHistories) throw fatal('refusing to merge unrelated histories');
  if (bases.includes(oid)) {
    await printer.report('Already up to date.\n');
    return 0;
  }
  await repo.disk.write('ORIG_HEAD', `${head}\n`);
  if (bases.includes(head) && policy !== 'false') {
    await fastForward(repo, head, incoming, options);
    return 0;
  }
  if (policy === 'only') throw fatal('Not possible to fast-forward, aborting.');
  const conflicts = await combine(repo, bases, incoming, options);
  const message =
    incoming.message ?? `Merge ${incoming.description}${/^(main|master)$/.test(branch) ? '' : ` into ${branch}`}\n`;
  await (options.squash ? noteSquash(repo, head, oid) : markPending(repo, 'merge', oid));
  if (!options.squash) await proposeMessage(repo, message, conflicts);
  if (conflicts.length > 0) await printer.out('Automatic merge failed; fix conflicts and then commit the result.\n');
  else if (options.squash || options.noCommit)
    await printer.err('Automatic merge went well; stopped before committing as requested\n');
  else await conclude(repo, head, incoming, message, options);
  return Number(conflicts.length > 0);
}
