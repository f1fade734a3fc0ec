// Creating a branch and going to one, which branch, checkout and switch share.
import { compareFiles, statusLetter } from '../compare/changes.ts';
import { fatal, GitError } from '../errors.ts';
import { clearPending } from '../merge/state.ts';
import { count, lines, quotePath, short } from '../printer.ts';
import { HEADS, isValidRef, REMOTES } from '../store/refs.ts';
import type { Repository } from '../store/repository.ts';
import { moveFiles, resetFiles } from '../work/update.ts';
import { Worktree } from '../work/worktree.ts';
import { oneLine } from './record.ts';
import { expandPrevious, findObject, refOf, requireCommit } from './revisions.ts';
import { describeDistance, distanceOf, remoteNames, setUpstream } from './tracking.ts';
import { listCommits } from './walk.ts';

const DETACHED_ADVICE = `You are in 'detached HEAD' state: commits that you make now belong to no branch.
To keep them, create a branch, now or later:

  git switch -c <new-branch-name>

To go back:

  git switch -

Turn off this advice by setting config variable advice.detachedHead to false
`;

export const TRACK_OPTIONS = {
  track: { short: 't', group: 'track', help: 'follow the branch that it starts from' },
  noTrack: { group: 'track', help: 'follow no branch' },
} as const;

interface Tracking {
  readonly track?: boolean;
  readonly noTrack?: boolean;
}

export async function checkBranchName({ refs }: Repository, name: string, mayExist: boolean): Promise<void> {
  if (!isValidRef(name) || name === 'HEAD' || name[0] === '-') throw fatal(`'${name}' is not a valid branch name`);
  if (!mayExist && (await refs.get(HEADS + name))) throw fatal(`a branch named '${name}' already exists`);
}

export async function createBranch(
  repo: Repository,
  name: string,
  start: string,
  { track, noTrack }: Tracking,
): Promise<void> {
  const oid = await requireCommit(repo, start, fatal(`not a valid object name: '${start}'`));
  const source = await refOf(repo, start);
  const reason = (await repo.refs.get(HEADS + name)) ? 'Reset to' : 'Created from';
  await repo.refs.set(HEADS + name, oid, `branch: ${reason} ${start}`);
  if (source && !noTrack && (source.startsWith(REMOTES) || (track && source.startsWith(HEADS))))
    await setUpstream(repo, name, (await repo.refs.target(source)) ?? source);
}

export interface Destination extends Tracking {
  /** A branch or a commit. With `create`, where the new branch starts. */
  readonly name?: string;
  readonly create?: string;
  /** `create` may exist already. */
  readonly reset?: boolean;
  readonly detach?: boolean;
  readonly force?: boolean;
}

/** Fills in a branch to create where the name is one that only a remote has. Absent if the name means nothing. */
export async function interpret(repo: Repository, wish: Destination): Promise<Destination | undefined> {
  if (wish.name === undefined) return wish;
  const name = await expandPrevious(repo, wish.name);
  if (await findObject(repo, name, 'commit'))
    return {
      ...wish,
      name,
      create: wish.create ?? (wish.track ? name.replace(/^(remotes\/)?[^/]+\//, '') : undefined),
    };
  const sources: string[] = [];
  for (const remote of remoteNames(repo)) if (await repo.refs.get(`${REMOTES}${remote}/${name}`)) sources.push(remote);
  return sources.length === 1 && !wish.create
    ? { ...wish, create: name, name: `${REMOTES}${sources[0]}/${name}` }
    : undefined;
}

async function describeDeparture(repo: Repository, from: string, to: string): Promise<string> {
  const kept = [to];
  for (const oid of (await repo.refs.list()).values()) kept.push((await repo.objects.peel(oid, 'commit')) ?? to);
  const lost = await listCommits(repo, [from], kept);
  if (lost.length === 0) return `Previous HEAD position was ${await oneLine(repo, from)}\n`;
  let list = '';
  for (const { oid } of lost.slice(0, 5)) list += `  ${await oneLine(repo, oid)}\n`;
  const warning = `Warning: you are leaving ${count(lost.length, 'commit')} behind, not connected to\nany of your branches:\n\n${list}\n`;
  if (!repo.config.flag('advice.detachedhead', true)) return warning;
  return `${warning}If you want to keep ${lost.length === 1 ? 'it' : 'them'} by creating a new branch, this may be a good time\nto do so with:\n\n git branch <new-branch-name> ${short(from)}\n\n`;
}

async function carryFiles(repo: Repository, to: string, force?: boolean): Promise<void> {
  const [index, files] = [await repo.index(), await repo.objects.files(to)];
  if (force) return resetFiles(repo, files);
  if (index.conflicts.size > 0) {
    await repo.printer.out(lines([...index.conflicts.keys()].map((path) => `${path}: needs merge`)));
    throw new GitError('error: you need to resolve your current index first', 1);
  }
  await moveFiles(repo, await repo.headFiles(), files, 'checkout');
  const carried = await compareFiles(repo, files, await new Worktree(repo).files(index.paths()), { renames: false });
  await repo.printer.report(lines(carried.map((file) => `${statusLetter(file)}\t${quotePath(file.path)}`)));
}

/** Goes to a branch that has no commits yet. */
export async function startOrphan(repo: Repository, name: string): Promise<void> {
  await repo.refs.link('HEAD', HEADS + name);
  await repo.printer.remark(`Switched to a new branch '${name}'\n`);
}

export async function goTo(repo: Repository, destination: Destination): Promise<void> {
  const { name = 'HEAD', create, reset = false, detach, force } = destination;
  const { refs, printer, config } = repo;
  const [oldBranch, head] = [await repo.branch(), await repo.head()];
  if (create !== undefined) await checkBranchName(repo, create, reset);
  if (create && !head && !destination.name) return startOrphan(repo, create);
  const tip = create || detach ? undefined : await refs.get(HEADS + name);
  const [oid, branch] = [tip ?? (await requireCommit(repo, name)), create ?? (tip && name)];
  if (destination.name || !create || force) await carryFiles(repo, oid, force);
  if (name === 'HEAD' && !create && !detach) return printer.report(describeDistance(await distanceOf(repo, oldBranch)));
  const existed = branch && (await refs.get(HEADS + branch));
  if (!oldBranch && head && head !== oid) await printer.remark(await describeDeparture(repo, head, oid));
  if (create) await createBranch(repo, create, name, destination);
  await refs.moveHead(branch ? HEADS + branch : oid, `checkout: moving from ${oldBranch ?? head} to ${branch ?? name}`);
  await clearPending(repo);
  if (!branch) {
    const advises = oldBranch && !detach && config.flag('advice.detachedhead', true);
    const advice = advises ? `Note: switching to '${name}'.\n\n${DETACHED_ADVICE}\n` : '';
    return printer.remark(`${advice}HEAD is now at ${await oneLine(repo, oid)}\n`);
  }
  const [staying, leaving] = create
    ? ['Reset branch', 'Switched to and reset branch']
    : ['Already on', 'Switched to branch'];
  await printer.remark(
    `${existed ? (branch === oldBranch ? staying : leaving) : 'Switched to a new branch'} '${branch}'\n`,
  );
  if (existed) await printer.report(describeDistance(await distanceOf(repo, branch)));
}
